import { FLOAT16, FLOAT64 } from "../cbor/format.js";
import type { CborReader } from "../cbor/reader.js";
import { readFloat } from "../cbor/scalars.js";
import type { CborWriter } from "../cbor/writer.js";
import type { ValueClass } from "../data-type.js";
import { Int64 } from "../int64.js";
import { kindOf } from "../kinds.js";
import { ScalarDataType } from "./scalar.js";

/** A number or null, always written as a 64-bit CBOR float. */
export class DoubleDataType extends ScalarDataType<number, number> {
  protected read(reader: CborReader, initial: number): number {
    if (initial < FLOAT16 || initial > FLOAT64) throw reader.unexpected("a float or null");
    return readFloat(reader, initial);
  }

  protected write(writer: CborWriter, value: number): void {
    if (typeof value !== "number" && !isNumeric(value)) throw this.refusal(value);
    writer.float(Number(value));
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return valueClass === Number;
  }
}

// The stock client converts anything, so programs pass it these. The rest would become NaN or 0 unnoticed.
const isNumeric = (value: unknown): boolean =>
  typeof value === "string"
    ? value.trim() !== "" && !Number.isNaN(Number(value))
    : typeof value === "bigint" || value instanceof Int64 || kindOf(value) === "Number";

/** The `double` data type. */
export const doubleDataType: DoubleDataType = /* @__PURE__ */ new DoubleDataType("double");
