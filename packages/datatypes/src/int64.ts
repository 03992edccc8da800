import { IllegalArgumentError } from "@effuse/errors";
import { branded, describe, isUint8Array } from "./kinds.js";

/** What makes an {@link Int64}: a whole number, decimal or `0x` text, or eight big-endian bytes. */
export type Int64SourceType = Int64 | bigint | number | string | Uint8Array;

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

/** An immutable signed 64-bit integer. */
export class Int64 {
  static readonly dataTypeName = /* @__PURE__ */ branded(Int64, "int64");
  private readonly value: bigint;

  /** Throws `IllegalArgumentError` unless `source` is a whole number in range. `radix` applies to text. */
  constructor(source: Int64SourceType, radix?: number) {
    const value = toBigInt(source, radix);
    if (value === undefined || !fitsInt64(value)) {
      const base = radix === undefined ? "" : ` in base ${radix}`;
      throw new IllegalArgumentError(`Expected a signed 64-bit integer${base}, not ${describe(source)}`);
    }
    this.value = value;
    Object.freeze(this);
  }

  /** The exact value. */
  toBigInt(): bigint {
    return this.value;
  }

  /** The nearest number, which is exact within ±(2^53 − 1). */
  toNumber(): number {
    return Number(this.value);
  }

  /** The exact value as text, in base 10 unless told otherwise. */
  toString(radix?: number): string {
    return this.value.toString(radix);
  }

  /** Decimal text, so that `JSON.stringify` loses no digits. */
  toJSON(): string {
    return this.toString();
  }

  /** Whether `other` is an Int64 of the same value. */
  equals(other: unknown): boolean {
    return other instanceof Int64 && other.value === this.value;
  }
}

function toBigInt(source: Int64SourceType, radix: number | undefined): bigint | undefined {
  if (typeof source === "string") return parse(source, radix);
  if (radix !== undefined && radix !== 10) return undefined;
  if (typeof source === "bigint") return source;
  if (typeof source === "number") return Number.isInteger(source) ? BigInt(source) : undefined;
  if (source instanceof Int64) return source.toBigInt();
  if (!isUint8Array(source) || source.length !== 8) return undefined;
  return new DataView(source.buffer, source.byteOffset).getBigInt64(0);
}

function parse(text: string, radix: number | undefined): bigint | undefined {
  let digits = text.replace(/^[+-]/, "");
  let base = radix ?? 10;
  if ((radix ?? 16) === 16 && /^0x/i.test(digits)) [digits, base] = [digits.slice(2), 16];
  if (digits === "" || !Number.isInteger(base) || base < 2) return undefined;
  let size = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit) || size > 2n ** 63n) return undefined;
    size = size * BigInt(base) + BigInt(digit);
  }
  return text[0] === "-" ? -size : size;
}
