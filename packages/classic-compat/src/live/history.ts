import { concat } from "../bytes.js";

// Roughly what an array and its map entry cost, so that tiny deltas cannot hold far more than the limit.
const OVERHEAD = 200;

/** The latest deltas, numbered from 1, for subscribers that have fallen behind. */
export class History {
  /** The number of the last delta. */
  sequence = 0;
  readonly #frames = new Map<number, Uint8Array>();
  #size = 0;

  constructor(private readonly maxSize: number) {}

  add(frame: Uint8Array): void {
    this.#frames.set(++this.sequence, frame);
    this.#size += frame.length + OVERHEAD;
    while (this.#size > this.maxSize) {
      const oldest = this.sequence - this.#frames.size + 1;
      this.#size -= (this.#frames.get(oldest) as Uint8Array).length + OVERHEAD;
      this.#frames.delete(oldest);
    }
  }

  /** All the deltas after number `after`, unless some are no longer held. */
  since(after: number): Uint8Array | undefined {
    const held = this.#frames.size;
    const missed = this.sequence - after;
    return missed >= 0 && missed <= held
      ? concat([...this.#frames.values()].slice(held - missed))
      : undefined;
  }
}
