import { type Batch, chunksOf } from "./batches.js";
import { skipFrames } from "./frames.js";

// Charged on top of the bytes, for the objects that hold a write and each frame in it.
const WRITE_OVERHEAD_BYTES = 64;
const FRAME_OVERHEAD_BYTES = 32;
// Above the charge for a lone ping, or each ping would call for another.
const LEAST_TO_CONFIRM_BYTES = 512;

/** What was written to a session and may not have arrived. Messages count from 1. */
export class ReplayBuffer {
  /** The number of the last message written. */
  written = 0;
  private bytes = 0;
  private readonly batches: Batch[] = [];
  private forgotten = 0;

  constructor(private readonly limit: number) {}

  get needsConfirming(): boolean {
    return this.bytes > Math.max(this.limit / 8, LEAST_TO_CONFIRM_BYTES);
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

  /** What was written after the first `received` messages, or nothing if some of it is gone. */
  after(received: number): Uint8Array[] | undefined {
    if (received < this.forgotten || received > this.written) return undefined;
    const pieces = this.batches.flatMap((batch) => batch.pieces);
    return chunksOf(skipFrames(pieces, received - this.forgotten));
  }

  /** At most half the limit, so that a message larger than the limit can be replayed too. */
  private chargeFor({ bytes, count }: Batch): number {
    return Math.min(bytes + WRITE_OVERHEAD_BYTES + count * FRAME_OVERHEAD_BYTES, this.limit >> 1);
  }

  private forgetOldest(): void {
    const oldest = this.batches.shift() as Batch;
    this.forgotten += oldest.count;
    this.bytes -= this.chargeFor(oldest);
  }
}
