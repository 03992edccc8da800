const SLAB_BYTES = 2048;
const LARGEST_SHARING = SLAB_BYTES / 4;

let slab = new ArrayBuffer(0);
let used = 0;

/**
 * Bytes that are safe to keep. A payload is a view of all that one read took from the socket, so a value that
 * stays in use would hold all of that. Small ones move to a shared slab, which is far cheaper than an allocation.
 */
export function keep(payload: Uint8Array): Uint8Array {
  const { length } = payload;
  if (length > LARGEST_SHARING)
    return length * 2 > payload.buffer.byteLength ? payload : new Uint8Array(payload);
  if (used + length > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const kept = new Uint8Array(slab, used, length);
  kept.set(payload);
  used += length;
  return kept;
}

/**
 * Holds a topic's latest bytes in one buffer, written over at each update. It suits strings and numbers, whose
 * readers keep nothing of the bytes, and spares their updates any allocation.
 */
export class Scratch {
  #buffer = new Uint8Array(0);
  #length = -1;

  /** Valid until the next `hold`. */
  get bytes(): Uint8Array | undefined {
    return this.#length < 0 ? undefined : this.#buffer.subarray(0, this.#length);
  }

  hold(bytes: Uint8Array): void {
    const { length } = bytes;
    const room = this.#buffer.length;
    if (length > room || room > 4 * length + LARGEST_SHARING)
      this.#buffer = new Uint8Array(length + (length >> 2));
    this.#buffer.set(bytes);
    this.#length = length;
  }
}
