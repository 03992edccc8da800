import { brand, IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";

/** Node's `Buffer` in a program that has Node's types, and `Uint8Array` in any other. */
export type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } }
  ? B
  : Uint8Array;

interface NodeGlobals {
  Buffer?: { from(memory: ArrayBufferLike, offset: number, length: number): Uint8Array };
}

// A registered symbol, not a #private field, so that the ESM and CommonJS copies can read each other's values.
const view = Symbol.for("effuse.Bytes.view");
type Viewed = { [view]: Uint8Array };

/** The given part of `bytes`, over the same memory. Throws if it is not wholly inside them. */
export function windowOf(bytes: Uint8Array, offset = 0, length?: number): Uint8Array {
  // Not `instanceof`, which fails for arrays from another realm, such as a test runner's sandbox.
  if (bytes?.[Symbol.toStringTag] !== "Uint8Array") {
    throw new IllegalArgumentError(`Expected a Uint8Array, not ${bytes === null ? null : typeof bytes}`);
  }
  const size = length ?? bytes.length - offset;
  if (offset === 0 && size === bytes.length) return bytes;
  if (!isIndex(offset) || !isIndex(size) || offset + size > bytes.length) {
    throw new OutOfBoundsError(`Offset ${offset} and length ${size} do not fit in ${bytes.length} bytes`);
  }
  return bytes.subarray(offset, offset + size);
}

/** Whether `value` is a whole number that is not negative. */
export const isIndex = (value: number): boolean => Number.isInteger(value) && value >= 0;

/** A `Buffer` over the same memory where there is such a global; elsewhere `bytes` itself. */
export function toBuffer(bytes: Uint8Array): NodeBuffer {
  const buffer = (globalThis as NodeGlobals).Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return (buffer ?? bytes) as NodeBuffer;
}

/** A value's own bytes, without a copy. Do not write to them. */
export function viewOf(value: Bytes): Uint8Array {
  const bytes = (value as unknown as Viewed)[view];
  // A deep Proxy around the value wraps its bytes too, unless they are asked for like this.
  return ArrayBuffer.isView(bytes) ? bytes : Object.getOwnPropertyDescriptor(value, view)?.value;
}

/** An immutable run of bytes: the base of every value class. */
export class Bytes {
  static {
    brand(Bytes, "Bytes");
  }

  /** Wraps part of `bytes` without copying, so the caller must not write to that part afterwards. */
  constructor(bytes: Uint8Array, offset?: number, length?: number) {
    (this as unknown as Viewed)[view] = windowOf(bytes, offset, length);
  }

  /** The number of bytes. */
  length(): number {
    return viewOf(this).length;
  }

  /** A copy of the bytes. */
  asArray(): Uint8Array {
    return new Uint8Array(viewOf(this));
  }

  /** A copy of the bytes: a `Buffer` in Node, and a `Uint8Array` where there is no `Buffer`. */
  asBuffer(): NodeBuffer {
    return toBuffer(this.asArray());
  }

  /** Copies the bytes into `target` at `offset`. Throws, writing nothing, if they do not fit. */
  copyTo(target: Uint8Array, offset?: number): void {
    windowOf(target, offset, this.length()).set(viewOf(this));
  }

  /** Whether `other` is a value with the same bytes. */
  equals(other: unknown): boolean {
    if (!(other instanceof Bytes)) return false;
    const ours = viewOf(this);
    const theirs = viewOf(other);
    let same = 0;
    if (ours.length !== theirs.length) return false;
    while (same < ours.length && ours[same] === theirs[same]) same++;
    return same === ours.length;
  }
}
