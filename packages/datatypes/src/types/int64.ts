import { BYTES } from "../cbor/format.js";
import type { CborReader } from "../cbor/reader.js";
import { readInteger } from "../cbor/scalars.js";
import type { CborWriter } from "../cbor/writer.js";
import type { ValueClass } from "../data-type.js";
import { Int64, type Int64SourceType } from "../int64.js";
import { dataTypeNameOf } from "../kinds.js";
import { ScalarDataType } from "./scalar.js";

/**
 * A signed 64-bit integer or null, as a CBOR integer. Reading gives a number within ±(2^53 − 1), and an
 * {@link Int64} beyond.
 */
export class Int64DataType extends ScalarDataType<number | Int64, Int64SourceType> {
  /** The value class. */
  readonly Int64 = Int64;

  protected read(reader: CborReader, initial: number): number | Int64 {
    if (initial >= BYTES) throw reader.unexpected("an integer or null");
    return readInteger(reader, initial);
  }

  protected write(writer: CborWriter, value: Int64SourceType): void {
    if (Number.isSafeInteger(value)) writer.integer(value as number);
    else writer.bigint(new Int64(value).toBigInt());
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return dataTypeNameOf(valueClass) === "int64";
  }
}

/** The `int64` data type. */
export const int64DataType: Int64DataType = /* @__PURE__ */ new Int64DataType("int64");
