import { InvalidDataError } from "@effuse/errors";
import {
  ARRAY,
  BREAK,
  BYTES,
  EIGHT_BYTES,
  INDEFINITE,
  MAJOR_TYPE,
  MAP,
  MAX_DEPTH,
  ONE_BYTE,
  TAG,
  WIDTH,
} from "./format.js";

/** A cursor over CBOR that never leaves its bytes. `initial` is the first byte of an item, already read. */
export class CborReader {
  position = 0;
  /** The most containers that have been open at once. */
  deepest = 0;
  /** The innermost tag of the latest item, or 0 if it has none. */
  tag = 0;

  constructor(
    readonly bytes: Uint8Array,
    /** What errors call the bytes. */
    private readonly subject = "CBOR",
  ) {}

  invalid(problem: string, position: number): InvalidDataError {
    return new InvalidDataError(`Invalid ${this.subject} at byte ${position}: ${problem}`);
  }

  /** The error for the byte just read. */
  unexpected(wanted: string): InvalidDataError {
    const at = this.position - 1;
    return this.invalid(`expected ${wanted}, found 0x${this.bytes[at].toString(16).padStart(2, "0")}`, at);
  }

  /** Steps over `length` bytes, and gives the position of the first. */
  advance(length: number): number {
    const start = this.position;
    if (length > this.bytes.length - start) throw this.invalid("the data ends too soon", this.bytes.length);
    this.position = start + length;
    return start;
  }

  byte(): number {
    return this.bytes[this.advance(1)];
  }

  /** The initial byte of the next item, after any tags. */
  item(): number {
    let initial = this.byte();
    this.tag = 0;
    while ((initial & MAJOR_TYPE) === TAG) {
      this.tag = this.argument(initial);
      initial = this.byte();
    }
    return initial;
  }

  /** The number in a head. Beyond 2^53 it is rounded, which is harmless in a length: no input is that long. */
  argument(initial: number): number {
    const width = initial & WIDTH;
    if (width < ONE_BYTE) return width;
    if (width > EIGHT_BYTES) throw this.unexpected("a length or number");
    const { bytes } = this;
    let at = this.advance(1 << (width - ONE_BYTE));
    if (width === EIGHT_BYTES && initial < BYTES && bytes[at] > 0x7f) {
      throw this.invalid("the integer does not fit in 64 signed bits", at - 1);
    }
    let argument = 0;
    while (at < this.position) argument = argument * 256 + bytes[at++];
    return argument;
  }

  /** Enters an array or map that lies inside `depth` others. Gives its count, or -1 if a break ends it. */
  enter(initial: number, depth: number): number {
    if (depth >= this.deepest) this.deepest = depth + 1;
    if (depth >= MAX_DEPTH) throw this.invalid(`nested deeper than ${MAX_DEPTH} levels`, this.position - 1);
    return (initial & WIDTH) === INDEFINITE ? -1 : this.argument(initial);
  }

  /** Whether a container has a child at `index`, given the count from `enter`. Steps over its break. */
  hasChild(index: number, count: number): boolean {
    if (count >= 0) return index < count;
    if (this.bytes[this.position] !== BREAK) return true;
    this.position++;
    return false;
  }

  /** The initial byte of a map's key. */
  key(): number {
    return this.checkKey(this.item());
  }

  checkKey(initial: number): number {
    const major = initial & MAJOR_TYPE;
    if (major === ARRAY || major === MAP) throw this.unexpected("a key, which cannot be an array or map");
    return initial;
  }

  /** Steps over a byte or text string. `visit` is given the range of its content, or of each chunk of it. */
  string(initial: number, visit?: (start: number, end: number) => void): void {
    if ((initial & WIDTH) !== INDEFINITE) {
      const start = this.advance(this.argument(initial));
      visit?.(start, this.position);
      return;
    }
    while (this.chunk(initial, visit));
  }

  /** Steps over the next chunk of a string that has no length. Gives false at its end. */
  chunk(initial: number, visit?: (start: number, end: number) => void): boolean {
    const chunk = this.byte();
    if (chunk === BREAK) return false;
    if (chunk === initial || (chunk ^ initial) & MAJOR_TYPE) throw this.unexpected("a chunk of the string");
    this.string(chunk, visit);
    return true;
  }

  expectEnd(): void {
    if (this.position < this.bytes.length) throw this.invalid("bytes are left over", this.position);
  }
}
