import { Int64 } from "../int64.js";
import { BIGNUM, FLOAT16, FLOAT32, INDEFINITE, NEGATIVE, NEGATIVE_BIGNUM, WIDTH } from "./format.js";
import type { CborReader } from "./reader.js";
import { decodeText } from "./text.js";
import { copyRange, takeWriter } from "./writer.js";

// A DataView over each input would cost more than copying eight bytes to this one.
const scratchMemory = /* @__PURE__ */ new ArrayBuffer(8);
const scratch = /* @__PURE__ */ new Uint8Array(scratchMemory);
const scratchView = /* @__PURE__ */ new DataView(scratchMemory);

/** A number where that is exact, and an Int64 beyond. */
export function readInteger(reader: CborReader, initial: number): number | Int64 {
  const argument = reader.argument(initial);
  const value = initial < NEGATIVE ? argument : -1 - argument;
  if (Number.isSafeInteger(value)) return value;
  copyRange(reader.bytes, reader.position - 8, reader.position, scratch, 0);
  const exact = scratchView.getBigUint64(0);
  return new Int64(initial < NEGATIVE ? exact : -1n - exact);
}

export function readFloat(reader: CborReader, initial: number): number {
  copyRange(reader.bytes, reader.advance(2 << (initial - FLOAT16)), reader.position, scratch, 0);
  if (initial === FLOAT16) return fromHalf(scratchView.getUint16(0));
  return initial === FLOAT32 ? scratchView.getFloat32(0) : scratchView.getFloat64(0);
}

function fromHalf(half: number): number {
  const sign = half & 0x8000 ? -1 : 1;
  const exponent = (half >> 10) & 0x1f;
  const fraction = half & 0x3ff;
  if (exponent === 0x1f) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (fraction + 0x400) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

/** A copy of a string's content, with its chunks joined. */
function readBytes(reader: CborReader, initial: number): Uint8Array {
  const content = takeWriter();
  reader.string(initial, (start, end) => content.raw(reader.bytes, start, end));
  return content.finish();
}

/** A byte string, or the integer that it is tagged as. */
export function readBytesOrBignum(reader: CborReader, initial: number): Uint8Array | bigint {
  const bytes = readBytes(reader, initial);
  if (reader.tag !== BIGNUM && reader.tag !== NEGATIVE_BIGNUM) return bytes;
  const size = BigInt(bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "0x0"));
  return reader.tag === BIGNUM ? size : -1n - size;
}

/** A string's content as text. */
export function readText(reader: CborReader, initial: number): string {
  if ((initial & WIDTH) === INDEFINITE) {
    const content = readBytes(reader, initial);
    return decodeText(content, 0, content.length);
  }
  const start = reader.advance(reader.argument(initial));
  return decodeText(reader.bytes, start, reader.position);
}
