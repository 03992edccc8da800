import type { Outgoing } from "@effuse/protocol/server";
import { type Batch, Batches } from "./batches.js";

/** Totals over all links since the start, for metrics. */
export interface Traffic {
  messagesWritten: number;
  bytesWritten: number;
  /** Updates that conflation merged or dropped. */
  conflated: number;
}

/** Gives each link that has something to say one write, at the end of the event loop's turn. */
export class Flusher {
  readonly traffic: Traffic = { messagesWritten: 0, bytesWritten: 0, conflated: 0 };
  private due: { flush(): void }[] = [];
  private readonly plain = new Batches(false);
  private readonly compressed = new Batches(true);

  constructor(readonly defer: (run: () => void) => void) {}

  schedule(link: { flush(): void }): void {
    if (this.due.push(link) === 1) this.defer(this.flushAll);
  }

  batch(messages: readonly Outgoing[], canInflate: boolean): Batch {
    const batch = (canInflate ? this.compressed : this.plain).of(messages);
    this.traffic.messagesWritten += batch.count;
    this.traffic.bytesWritten += batch.bytes;
    return batch;
  }

  private readonly flushAll = (): void => {
    const links = this.due;
    this.due = [];
    for (const link of links) link.flush();
    this.plain.forget();
    this.compressed.forget();
  };
}
