import type { Batch } from "./batches.js";
import { skipFrames } from "./frames.js";

// Charged on top of the bytes, for the objects that hold a write and each frame in it.
const WRITE_OVERHEAD_BYTES = 64;
const FRAME_OVERHEAD_BYTES = 32;
// Above the charge for a lone ping, or each ping would call for another.
const LEAST_TO_CONFIRM_BYTES = 512;
const FORGOTTEN: Batch = { pieces: [], count: 0, bytes: 0 };

/** What was written to a session and may not have arrived. Messages count from 1. */
export class ReplayBuffer {
  /** The number of the last message written. */
  written = 0;
  /** The length of all the frames kept. */
  frameBytes = 0;
  private bytes = 0;
  private batches: Batch[] = [];
  private oldest = 0;
  private forgotten = 0;

  constructor(private readonly limit: number) {}

  get needsConfirming(): boolean {
    return this.bytes > Math.max(this.limit / 8, LEAST_TO_CONFIRM_BYTES);
  }

  add(batch: Batch): void {
    this.batches.push(batch);
    this.count(batch);
  }

  /** For messages that are written between the parts of the last one, and so arrive before it. */
  addBeforeLast(batch: Batch): void {
    this.batches.splice(-1, 0, batch);
    this.count(batch);
  }

  /** The client has proved that it has every message up to this one. */
  confirm(sequence: number): void {
    while (this.oldest < this.batches.length && this.forgotten + this.batches[this.oldest].count <= sequence)
      this.forgetOldest();
  }

  /** Whether it has all that was written after the first `received` messages. */
  holdsAllAfter(received: number): boolean {
    return received >= this.forgotten && received <= this.written;
  }

  /** What was written after the first `received` messages, or nothing if some of it is gone. */
  after(received: number): Uint8Array[] | undefined {
    if (!this.holdsAllAfter(received)) return undefined;
    const pieces: Uint8Array[] = [];
    let toSkip = received - this.forgotten;
    for (const batch of this.batches) {
      if (pieces.length === 0 && toSkip >= batch.count) toSkip -= batch.count;
      else for (const piece of batch.pieces) pieces.push(piece);
    }
    return skipFrames(pieces, toSkip);
  }

  private count(batch: Batch): void {
    this.written += batch.count;
    this.frameBytes += batch.bytes;
    this.bytes += this.chargeFor(batch);
    while (this.bytes > this.limit) this.forgetOldest();
  }

  /** At most half the limit, so that a message larger than the limit can be replayed too. */
  private chargeFor({ bytes, count }: Batch): number {
    return Math.min(bytes + WRITE_OVERHEAD_BYTES + count * FRAME_OVERHEAD_BYTES, this.limit >> 1);
  }

  private forgetOldest(): void {
    const batch = this.batches[this.oldest];
    this.batches[this.oldest++] = FORGOTTEN;
    this.forgotten += batch.count;
    this.frameBytes -= batch.bytes;
    this.bytes -= this.chargeFor(batch);
    // Dropping them in bulk keeps a long buffer linear.
    if (this.oldest * 2 < this.batches.length) return;
    this.batches = this.batches.slice(this.oldest);
    this.oldest = 0;
  }
}
