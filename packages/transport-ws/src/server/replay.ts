import { type Batch, chunksOf } from "./batches.js";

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
  // Two arrays rather than one of pairs: a write then adds no object of this session's own.
  private readonly writes: (readonly Uint8Array[])[] = [];
  private readonly charges: number[] = [];
  private forgotten = 0;

  constructor(private readonly limit: number) {}

  get needsConfirming(): boolean {
    return this.bytes > Math.max(this.limit / 8, LEAST_TO_CONFIRM_BYTES);
  }

  add({ frames, bytes }: Batch): void {
    // At most half the limit, so that a message larger than the limit can be replayed too.
    const charge = Math.min(
      bytes + WRITE_OVERHEAD_BYTES + frames.length * FRAME_OVERHEAD_BYTES,
      this.limit >> 1,
    );
    this.written += frames.length;
    this.writes.push(frames);
    this.charges.push(charge);
    this.bytes += charge;
    while (this.bytes > this.limit) this.forgetOldest();
  }

  /** The client has proved that it has every message up to this one. */
  confirm(sequence: number): void {
    while (this.writes.length > 0 && this.forgotten + this.writes[0].length <= sequence) this.forgetOldest();
  }

  /** What was written after the first `received` messages, or nothing if some of it is gone. */
  after(received: number): Uint8Array[] | undefined {
    if (received < this.forgotten || received > this.written) return undefined;
    return chunksOf(this.writes.flat().slice(received - this.forgotten));
  }

  private forgetOldest(): void {
    this.forgotten += this.writes.shift()?.length ?? 0;
    this.bytes -= this.charges.shift() ?? 0;
  }
}
