import type { Batch } from "./batches.js";
import { locateMessage } from "./frames.js";

// Charged for each batch on top of its bytes: the objects that hold it.
const OVERHEAD_BYTES = 128;

/** What was written to a session and may not have arrived. Messages count from 1. */
export class ReplayBuffer {
  /** The number of the last message written. */
  written = 0;
  private bytes = 0;
  private readonly batches: Batch[] = [];
  private forgotten = 0;

  constructor(private readonly limit: number) {}

  /** The floor is above the charge for a lone ping, or each ping would call for another. */
  get needsConfirming(): boolean {
    return this.bytes > Math.max(this.limit / 8, 4 * OVERHEAD_BYTES);
  }

  add(batch: Batch): void {
    this.written += batch.count;
    this.batches.push(batch);
    this.bytes += this.chargeFor(batch);
    while (this.bytes > this.limit) this.forgetOldest();
  }

  /** The client has proved that it has every message up to this one. */
  confirm(sequence: number): void {
    while (this.batches.length > 0 && this.forgotten + this.batches[0].count <= sequence) this.forgetOldest();
  }

  /** The frames after the first `received` messages, or nothing if some of them are gone. */
  after(received: number): Uint8Array[] | undefined {
    if (received < this.forgotten || received > this.written) return undefined;
    const missing: Uint8Array[] = [];
    let toSkip = received - this.forgotten;
    for (const { chunks, count } of this.batches) {
      if (toSkip >= count) {
        toSkip -= count;
        continue;
      }
      for (const chunk of chunks) {
        let offset = 0;
        for (; toSkip > 0 && offset < chunk.length; toSkip--) offset = locateMessage(chunk, offset).end;
        if (offset < chunk.length) missing.push(chunk.subarray(offset));
      }
    }
    return missing;
  }

  private forgetOldest(): void {
    const [oldest] = this.batches;
    this.batches.shift();
    this.forgotten += oldest.count;
    this.bytes -= this.chargeFor(oldest);
  }

  /** At most half the limit, so that a message larger than the limit can be replayed too. */
  private chargeFor({ bytes }: Batch): number {
    return Math.min(bytes + OVERHEAD_BYTES, Math.floor(this.limit / 2));
  }
}
