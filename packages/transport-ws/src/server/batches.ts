import type { Outgoing } from "@effuse/protocol/server";
import { frameOf } from "./frames.js";

/** The messages of one write. Sessions that are due the same messages share it. */
export interface Batch {
  /** One frame for each message. Every session shares these, so they are what a replay buffer keeps. */
  readonly frames: readonly Uint8Array[];
  readonly bytes: number;
  /** The same bytes in as few pieces as is worth it. This copy is garbage once it has been written. */
  readonly chunks: readonly Uint8Array[];
}

// A frame this large is written from where it lies, so that sessions with different batches still share it.
const OWN_CHUNK_BYTES = 16 * 1024;

function join(frames: readonly Uint8Array[], from: number, to: number, bytes: number): Uint8Array {
  if (to - from === 1) return frames[from];
  const joined = Buffer.allocUnsafe(bytes);
  for (let index = from, offset = 0; index < to; offset += frames[index++].length)
    joined.set(frames[index], offset);
  return joined;
}

/** Joins each run of small frames into one buffer. */
export function chunksOf(frames: readonly Uint8Array[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let from = 0; from < frames.length; ) {
    let to = from + 1;
    let bytes = frames[from].length;
    if (bytes < OWN_CHUNK_BYTES)
      while (to < frames.length && frames[to].length < OWN_CHUNK_BYTES) bytes += frames[to++].length;
    chunks.push(join(frames, from, to, bytes));
    from = to;
  }
  return chunks;
}

function sameMessages(some: readonly Outgoing[], others: readonly Outgoing[]): boolean {
  if (some.length !== others.length) return false;
  for (let index = 0; index < some.length; index++) if (some[index] !== others[index]) return false;
  return true;
}

// Sessions fall into a few groups with the same subscriptions, or else into none worth searching for.
const REMEMBERED = 8;

/** Builds the batches of one turn, and remembers the latest few for the sessions that follow. */
export class Batches {
  private recent: { messages: readonly Outgoing[]; batch: Batch }[] = [];
  private built = 0;

  constructor(private readonly canInflate: boolean) {}

  of(messages: readonly Outgoing[]): Batch {
    for (const known of this.recent) if (sameMessages(known.messages, messages)) return known.batch;
    const frames = messages.map((message) => frameOf(message, this.canInflate));
    const chunks = chunksOf(frames);
    const batch = { frames, chunks, bytes: chunks.reduce((sum, { length }) => sum + length, 0) };
    // Only topic messages go to more than one session.
    if (messages[0].topic) this.recent[this.built++ % REMEMBERED] = { messages, batch };
    return batch;
  }

  forget(): void {
    if (this.built > 0) this.recent = [];
    this.built = 0;
  }
}
