const SHARED_BITS = 14;
let shared: Int32Array | undefined;

/**
 * A lossy map from a hash to a position. Tables of up to 2^14 slots share their memory, so only the newest is
 * usable, and only the slots that it needs are cleared.
 */
export class PositionTable {
  readonly #slots: Int32Array;
  readonly #unusedBits: number;

  constructor(entries: number) {
    const bits = 33 - Math.clz32(entries);
    shared ??= new Int32Array(2 ** SHARED_BITS);
    this.#slots = (bits > SHARED_BITS ? new Int32Array(2 ** bits) : shared).fill(-1, 0, 2 ** bits);
    this.#unusedBits = 32 - bits;
  }

  set(hash: number, position: number): void {
    this.#slots[Math.imul(hash, 0x9e3779b1) >>> this.#unusedBits] = position;
  }

  /** A position that may have this hash, or -1. */
  get(hash: number): number {
    return this.#slots[Math.imul(hash, 0x9e3779b1) >>> this.#unusedBits];
  }
}
