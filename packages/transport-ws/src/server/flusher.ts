import type { Batch } from "./batches.js";
import { SharedWrites } from "./shared-writes.js";
import { Trail } from "./trail.js";

/** Totals over all links since the start, for metrics. */
export interface Traffic {
  messagesWritten: number;
  bytesWritten: number;
  /** Updates that conflation merged or dropped. */
  conflated: number;
}

/** A link's part in a flush, in three steps. Only the last may call into the session. */
export interface Flushable {
  /** Takes the next write from the queue, if the connection has room for it. */
  prepareWrite(): void;
  write(): void;
  /** Deals with whatever is left over. */
  finishFlush(): void;
}

// Bounds the bytes that are prepared and not yet written.
const LINKS_AT_ONCE = 256;

/** Gives each link that has something to say one write, at the end of the event loop's turn. */
export class Flusher {
  readonly traffic: Traffic = { messagesWritten: 0, bytesWritten: 0, conflated: 0 };
  /** Where this turn's trails start. */
  origin = new Trail();
  readonly writes = new SharedWrites();
  private due: Flushable[] = [];

  constructor(readonly defer: (run: () => void) => void) {}

  schedule(link: Flushable): void {
    if (this.due.push(link) === 1) this.defer(this.flushAll);
  }

  count({ count, bytes }: Batch): void {
    this.traffic.messagesWritten += count;
    this.traffic.bytesWritten += bytes;
  }

  private readonly flushAll = (): void => {
    const links = this.due;
    this.due = [];
    this.origin = new Trail();
    // Step by step, not link by link: a system call evicts the caches, so code between two of them runs cold.
    for (let from = 0; from < links.length; from += LINKS_AT_ONCE) {
      const to = Math.min(links.length, from + LINKS_AT_ONCE);
      for (let index = from; index < to; index++) links[index].prepareWrite();
      for (let index = from; index < to; index++) links[index].write();
      for (let index = from; index < to; index++) links[index].finishFlush();
    }
    this.writes.endTurn();
  };
}
