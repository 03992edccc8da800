import { textDecoder } from "@effuse/errors";
import { MalformedMessageError } from "./malformed.js";

/** The bounds that are checked while a body is decoded, so that no service can forget them. */
export interface ReadLimits {
  readonly maxPathBytes: number;
  readonly maxSelectorBytes: number;
  readonly maxScriptBytes: number;
  readonly maxExpressionDepth: number;
}

const utf8 = /* @__PURE__ */ textDecoder("utf-8", { ignoreBOM: true });

// Up to this length, joining characters beats the decoder's fixed cost and still gives a flat string.
const SHORT_TEXT = 12;

/** Reads the protocol's primitives from one message. It never reads past the end. */
export class Reader {
  /** How many recursive values enclose the one being read. */
  depth = 0;
  /** The upper half of the varint last read by {@link Reader.varint}. */
  high = 0;

  constructor(
    private readonly input: Uint8Array,
    public offset = 0,
    readonly limits?: ReadLimits,
  ) {}

  get remaining(): number {
    return this.input.length - this.offset;
  }

  fail(problem: string): never {
    throw new MalformedMessageError(problem, this.offset);
  }

  u8(): number {
    if (this.offset >= this.input.length) this.fail("it ends too soon");
    return this.input[this.offset++];
  }

  /** Reads a varint of up to 64 bits. Returns its lower half, and leaves the upper in `high`. */
  varint(): number {
    let low = 0;
    this.high = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = this.u8();
      const bits = byte & 0x7f;
      if (shift < 32) low |= bits << shift;
      if (shift >= 28) this.high |= shift === 28 ? bits >>> 4 : bits << (shift - 32);
      if (byte < 0x80) return low;
    }
    return this.fail("a number is longer than 10 bytes");
  }

  v32(): number {
    return this.varint();
  }

  /** Exact within the safe integers, and rounded beyond. */
  v64(): number {
    const low = this.varint();
    return this.high * 2 ** 32 + (low >>> 0);
  }

  /** Reads how many items follow. Each takes a byte at least, which bounds what a peer can make us allocate. */
  count(): number {
    const count = this.varint();
    if (count < 0 || this.high !== 0 || count > this.remaining) this.fail("a length runs past the end");
    return count;
  }

  /** Reads the length of a list or map. */
  items(): number {
    const count = this.count();
    this.makes?.(count);
    return count;
  }

  /** Hears how many items are about to be made. The server's reader throws if they are too many. */
  makes?(items: number): void;

  /** A view of the message, not a copy. */
  bytes(): Uint8Array {
    const length = this.count();
    this.offset += length;
    return this.input.subarray(this.offset - length, this.offset);
  }

  text(length = this.count()): string {
    const { input, offset: start } = this;
    this.offset += length;
    if (length <= SHORT_TEXT) {
      let text = "";
      let index = start;
      while (index < this.offset && input[index] < 0x80) text += String.fromCharCode(input[index++]);
      if (index === this.offset) return text;
    }
    return utf8.decode(input.subarray(start, this.offset));
  }

  /** Text that is to be a key of a Map. */
  key(): string {
    return this.text();
  }

  end(): void {
    if (this.remaining > 0) this.fail(`${this.remaining} bytes are left over`);
  }
}
