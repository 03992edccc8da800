import type { Outgoing } from "@effuse/host";
import { type Batch, batchOf, chunksOf, type Write } from "./batches.js";
import { Compressor } from "./compressor.js";

// Joined copies may last until the turn ends. Past this many bytes of them, each socket joins for itself.
const MOST_JOINED_BYTES = 64 * 1024 * 1024;
// Sessions fall into a few groups with the same subscriptions, or else into none worth searching for.
const REMEMBERED = 16;

function sameMessages(some: readonly Outgoing[], others: readonly Outgoing[]): boolean {
  if (some.length !== others.length) return false;
  for (let index = 0; index < some.length; index++) if (some[index] !== others[index]) return false;
  return true;
}

/** Makes the writes of one turn that several sessions may be due. */
export class SharedWrites {
  private recent: { messages: readonly Outgoing[]; canInflate: boolean; write: Write }[] = [];
  private readonly compressor = new Compressor();
  private built = 0;
  private joinedBytes = 0;

  /** Frames the first `count` of some messages. */
  frame(messages: readonly Outgoing[], count: number, canInflate: boolean): Batch {
    return batchOf(messages, count, canInflate ? this.compressor : undefined);
  }

  /** Joins a batch's pieces once, so that each session need not. */
  share(batch: Batch): Write {
    if (batch.pieces.length === 1 || this.joinedBytes >= MOST_JOINED_BYTES)
      return { batch, chunks: batch.pieces };
    this.joinedBytes += batch.bytes;
    return { batch, chunks: chunksOf(batch.pieces) };
  }

  /**
   * The write for messages that have left their trail: a part of a long burst, or what was conflated or held back.
   * The latest few are remembered for the sessions that follow.
   */
  of(messages: readonly Outgoing[], canInflate: boolean): Write {
    for (const known of this.recent)
      if (known.canInflate === canInflate && sameMessages(known.messages, messages)) return known.write;
    const batch = this.frame(messages, messages.length, canInflate);
    const write = { batch, chunks: chunksOf(batch.pieces) };
    // Only topic messages go to more than one session.
    if (messages[0].topic) this.recent[this.built++ % REMEMBERED] = { messages, canInflate, write };
    return write;
  }

  endTurn(): void {
    if (this.built > 0) this.recent = [];
    this.built = this.joinedBytes = 0;
    this.compressor.endTurn();
  }
}
