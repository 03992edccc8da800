import type { Outgoing } from "@effuse/protocol/server";
import { frameOf } from "./frames.js";

/** The frames of one write. Sessions that are due the same messages share it, in their replay buffers too. */
export interface Batch {
  /** Each chunk holds whole frames. */
  readonly chunks: readonly Uint8Array[];
  readonly count: number;
  readonly bytes: number;
}

// A frame this large is written from where it lies, so that sessions with different batches still share it.
const OWN_CHUNK_BYTES = 16 * 1024;

function joinFrames(messages: readonly Outgoing[], canInflate: boolean): Batch {
  const chunks: Uint8Array[] = [];
  let small: Uint8Array[] = [];
  let bytes = 0;
  const endChunk = (): void => {
    if (small.length > 0) chunks.push(small.length === 1 ? small[0] : Buffer.concat(small));
    small = [];
  };
  for (const message of messages) {
    const frame = frameOf(message, canInflate);
    bytes += frame.length;
    if (frame.length < OWN_CHUNK_BYTES) small.push(frame);
    else {
      endChunk();
      chunks.push(frame);
    }
  }
  endChunk();
  return { chunks, count: messages.length, bytes };
}

function sameMessages(some: readonly Outgoing[], others: readonly Outgoing[]): boolean {
  if (some.length !== others.length) return false;
  for (let index = 1; index < some.length; index++) if (some[index] !== others[index]) return false;
  return true;
}

/** Builds the batches of one turn, and finds a batch again by its first message. */
export class Batches {
  private readonly byFirstMessage = new Map<Outgoing, { messages: readonly Outgoing[]; batch: Batch }>();

  constructor(private readonly canInflate: boolean) {}

  of(messages: readonly Outgoing[]): Batch {
    const known = this.byFirstMessage.get(messages[0]);
    if (known && sameMessages(known.messages, messages)) return known.batch;
    const batch = joinFrames(messages, this.canInflate);
    // Only topic messages go to more than one session.
    if (messages[0].topic) this.byFirstMessage.set(messages[0], { messages, batch });
    return batch;
  }

  forget(): void {
    if (this.byFirstMessage.size > 0) this.byFirstMessage.clear();
  }
}
