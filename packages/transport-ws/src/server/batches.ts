import type { Outgoing } from "@effuse/host";
import type { Compressor } from "./compressor.js";
import { frameOf, frameTogether } from "./frames.js";

/** Some messages as frames, in the form that is cheapest to keep for a replay. */
export interface Batch {
  /** Each holds whole frames: one topic message's, which all sessions share, or a run of one session's own. */
  readonly pieces: readonly Uint8Array[];
  readonly count: number;
  readonly bytes: number;
}

/** A batch that is ready for a socket. */
export interface Write {
  readonly batch: Batch;
  /** The pieces, or a joined copy that is garbage once it has been written. */
  readonly chunks: readonly Uint8Array[];
}

// A piece this large is written from where it lies, so that sessions with different batches still share it.
const OWN_CHUNK_BYTES = 16 * 1024;

/** Copies `pieces[from, to)` to the start of `target`. */
export function joinInto(
  target: Uint8Array,
  pieces: readonly Uint8Array[],
  from: number,
  to: number,
): Uint8Array {
  for (let index = from, offset = 0; index < to; offset += pieces[index++].length)
    target.set(pieces[index], offset);
  return target;
}

/** Joins each run of small pieces into one buffer. */
export function chunksOf(pieces: readonly Uint8Array[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let from = 0; from < pieces.length; ) {
    let to = from + 1;
    let bytes = pieces[from].length;
    if (bytes < OWN_CHUNK_BYTES)
      while (to < pieces.length && pieces[to].length < OWN_CHUNK_BYTES) bytes += pieces[to++].length;
    chunks.push(to - from === 1 ? pieces[from] : joinInto(Buffer.allocUnsafe(bytes), pieces, from, to));
    from = to;
  }
  return chunks;
}

/** A large request may be on its way to a filter's every session, and so is framed once like a topic's message. */
const mayBeShared = ({ topic, size }: Outgoing): boolean => topic !== undefined || size >= OWN_CHUNK_BYTES;

/** Frames the first `count` of some messages. */
export function batchOf(
  messages: readonly Outgoing[],
  count: number,
  compressor: Compressor | undefined,
): Batch {
  const pieces = new Array<Uint8Array>(count);
  let made = 0;
  let bytes = 0;
  for (let from = 0, to = 1; from < count; from = to++) {
    const shared = mayBeShared(messages[from]);
    while (!shared && to < count && !mayBeShared(messages[to])) to++;
    pieces[made] = shared ? frameOf(messages[from], compressor) : frameTogether(messages, from, to);
    bytes += pieces[made++].length;
  }
  return { pieces: made < count ? pieces.slice(0, made) : pieces, count, bytes };
}
