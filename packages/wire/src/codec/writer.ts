import { textEncoder } from "@effuse/errors";

const SLAB_BYTES = 8192;
const LONGEST_IN_PLACE = 1024;
const utf8 = /* @__PURE__ */ textEncoder();

/**
 * Writes the protocol's primitives. Successive messages are cut from one slab, because allocating an
 * ArrayBuffer costs more than encoding a small message.
 */
export class Writer {
  #slab = new Uint8Array(0);
  #start = 0;
  private offset = 0;

  /** Starts a message, forgetting any that was left unfinished. */
  begin(): this {
    this.offset = this.#start;
    return this;
  }

  finish(): Uint8Array {
    const message = this.#slab.subarray(this.#start, this.offset);
    // Do not keep a large message alive for the sake of the room behind it.
    if (this.#slab.length > SLAB_BYTES) {
      this.#slab = new Uint8Array(0);
      this.offset = 0;
    }
    this.#start = this.offset;
    return message;
  }

  u8(byte: number): void {
    this.#reserve(1);
    this.#slab[this.offset++] = byte;
  }

  /** Writes the 64 bits given as two halves. */
  varint(low: number, high: number): void {
    this.#reserve(10);
    while (high !== 0 || low >>> 7 !== 0) {
      this.#slab[this.offset++] = (low & 0x7f) | 0x80;
      low = (low >>> 7) | (high << 25);
      high >>>= 7;
    }
    this.#slab[this.offset++] = low;
  }

  v32(value: number): void {
    this.varint(value | 0, 0);
  }

  v64(value: number): void {
    this.varint(value | 0, Math.floor(value / 2 ** 32) | 0);
  }

  bytes(bytes: Uint8Array): void {
    this.v32(bytes.length);
    this.raw(bytes);
  }

  /** Writes bytes that are encoded already. */
  raw(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#slab.set(bytes, this.offset);
    this.offset += bytes.length;
  }

  /** Like `raw` for each, but the slab grows only once. */
  rawAll(pieces: readonly Uint8Array[]): void {
    this.#reserve(pieces.reduce((sum, { length }) => sum + length, 0));
    for (const piece of pieces) this.raw(piece);
  }

  text(text: string): void {
    if (this.#shortAscii(text)) return;
    if (text.length < 0x80 || text.length > LONGEST_IN_PLACE) this.bytes(utf8.encode(text));
    else {
      // Its size takes two bytes whatever it holds, so it needs no buffer of its own.
      this.#reserve(10 + 3 * text.length);
      const { written } = utf8.encodeInto(text, this.#slab.subarray(this.offset + 2));
      this.v32(written);
      this.offset += written;
    }
  }

  #shortAscii(text: string): boolean {
    if (text.length >= 0x80) return false;
    this.#reserve(1 + text.length);
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) return false;
      this.#slab[this.offset + 1 + index] = unit;
    }
    this.#slab[this.offset] = text.length;
    this.offset += 1 + text.length;
    return true;
  }

  #reserve(bytes: number): void {
    if (this.offset + bytes <= this.#slab.length) return;
    const written = this.#slab.subarray(this.#start, this.offset);
    // The margin is for the few fields that follow a large value.
    this.#slab = new Uint8Array(Math.max(SLAB_BYTES, 2 * written.length + bytes + 256));
    this.#slab.set(written);
    this.#start = 0;
    this.offset = written.length;
  }
}
