import { textEncoder } from "@effuse/errors";
import {
  EIGHT_BYTES,
  FLOAT64,
  FOUR_BYTES,
  headSize,
  NEGATIVE,
  ONE_BYTE,
  TEXT,
  TWO_BYTES,
  UNSIGNED,
} from "./format.js";

const LONGEST_HEAD = 9;
// Up to these sizes a loop beats a call into the runtime.
const SHORT_TEXT = 64;
const SHORT_COPY = 32;
const LARGEST_KEPT = 256 * 1024;

const utf8 = /* @__PURE__ */ textEncoder();
let spare: CborWriter | undefined;

/**
 * An empty writer. `finish` hands it back for reuse, so one that failed halfway is never seen again, and a
 * getter that encodes while it is being encoded gets its own.
 */
export function takeWriter(): CborWriter {
  const writer = spare ?? new CborWriter();
  spare = undefined;
  return writer;
}

/** Copies `source[start, end)` to `target` at `at`, and gives the position after it. */
export function copyRange(
  source: Uint8Array,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  if (end - start > SHORT_COPY) target.set(source.subarray(start, end), at);
  else for (let from = start, to = at; from < end; ) target[to++] = source[from++];
  return at + end - start;
}

/** A growing buffer of CBOR, with the shortest heads. */
export class CborWriter {
  position = 0;
  /** Written up to `position`. Any write may replace it with a larger one. */
  bytes = new Uint8Array(1024);
  #view = new DataView(this.bytes.buffer);

  #reserve(length: number): void {
    if (this.position + length > this.bytes.length) this.#grow(length);
  }

  #grow(length: number): void {
    const bytes = new Uint8Array(2 * this.position + length + 1024);
    bytes.set(this.bytes.subarray(0, this.position));
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  byte(byte: number): void {
    this.#reserve(1);
    this.bytes[this.position++] = byte;
  }

  /** Writes a head whose argument is a safe integer. */
  head(major: number, argument: number): void {
    this.#reserve(LONGEST_HEAD);
    const { bytes, position } = this;
    if (argument < ONE_BYTE) {
      bytes[position] = major | argument;
      this.position += 1;
    } else if (argument < 0x100) {
      bytes[position] = major | ONE_BYTE;
      bytes[position + 1] = argument;
      this.position += 2;
    } else if (argument < 0x10000) {
      bytes[position] = major | TWO_BYTES;
      this.#view.setUint16(position + 1, argument);
      this.position += 3;
    } else if (argument < 2 ** 32) {
      bytes[position] = major | FOUR_BYTES;
      this.#view.setUint32(position + 1, argument);
      this.position += 5;
    } else {
      bytes[position] = major | EIGHT_BYTES;
      this.#view.setUint32(position + 1, argument / 2 ** 32);
      this.#view.setUint32(position + 5, argument);
      this.position += 9;
    }
  }

  /** Writes a whole number that fits in 64 signed bits as an integer, and any other as a float. */
  number(value: number): void {
    if (Number.isSafeInteger(value)) this.integer(value);
    else if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) this.bigint(BigInt(value));
    else this.float(value);
  }

  /** Writes a safe integer. */
  integer(value: number): void {
    if (value >= 0) this.head(UNSIGNED, value);
    else this.head(NEGATIVE, -1 - value);
  }

  /** Writes an integer that fits in 64 signed bits. */
  bigint(value: bigint): void {
    const [major, argument] = value < 0n ? [NEGATIVE, -1n - value] : [UNSIGNED, value];
    this.head(major, Number(argument));
    // The head has the right width, but its argument may have been rounded.
    if (argument >= 2n ** 53n) this.#view.setBigUint64(this.position - 8, argument);
  }

  float(value: number): void {
    this.#reserve(LONGEST_HEAD);
    const { position } = this;
    const view = this.#view;
    this.bytes[position] = FLOAT64;
    // NaN has many bit patterns, and equal values must give equal bytes.
    if (Number.isNaN(value)) view.setBigUint64(position + 1, 0x7ff8_0000_0000_0000n);
    else view.setFloat64(position + 1, value);
    this.position += 9;
  }

  text(text: string): void {
    if (text.length > SHORT_TEXT || !this.#ascii(text)) this.#unicode(text);
  }

  /** Writes `text` only if it is all ASCII. */
  #ascii(text: string): boolean {
    const { length } = text;
    const start = this.position;
    this.#reserve(LONGEST_HEAD + length);
    this.head(TEXT, length);
    const { bytes, position } = this;
    let allBits = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      allBits |= code;
      bytes[position + index] = code;
    }
    this.position = allBits < 0x80 ? position + length : start;
    return allBits < 0x80;
  }

  #unicode(text: string): void {
    this.#reserve(LONGEST_HEAD + 3 * text.length);
    // The size is known only afterwards, so leave room for the head that ASCII would need.
    const guess = this.position + headSize(text.length);
    const { written } = utf8.encodeInto(text, this.bytes.subarray(guess));
    const start = this.position + headSize(written);
    if (start !== guess) this.bytes.copyWithin(start, guess, guess + written);
    this.head(TEXT, written);
    this.position += written;
  }

  /** Writes `source[start, end)` as it is. */
  raw(source: Uint8Array, start = 0, end = source.length): void {
    this.#reserve(end - start);
    this.position = copyRange(source, start, end, this.bytes, this.position);
  }

  /** What was written, in memory of its own. The writer must not be used again. */
  finish(): Uint8Array {
    const written = this.bytes.slice(0, this.position);
    this.position = 0;
    if (this.bytes.length <= LARGEST_KEPT) spare = this;
    return written;
  }
}
