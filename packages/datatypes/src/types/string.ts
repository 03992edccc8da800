import { MAJOR_TYPE, TEXT } from "../cbor/format.js";
import type { CborReader } from "../cbor/reader.js";
import { readText } from "../cbor/scalars.js";
import type { CborWriter } from "../cbor/writer.js";
import type { DeltaType, ValueClass } from "../data-type.js";
import type { BinaryDelta } from "../delta/binary-delta.js";
import { BinaryDeltaType } from "../delta/delta-type.js";
import { ScalarDataType } from "./scalar.js";

/** Text, or something with a `toString` of its own. */
export type StringSourceType = string | { toString(): string };

/** Text or null, as a CBOR text string. It has binary deltas. */
export class StringDataType extends ScalarDataType<string, StringSourceType> {
  private readonly deltas: BinaryDeltaType<string | null, StringSourceType | null | undefined> =
    new BinaryDeltaType(this);

  protected read(reader: CborReader, initial: number): string {
    if ((initial & MAJOR_TYPE) !== TEXT) throw reader.unexpected("text or null");
    return readText(reader, initial);
  }

  protected write(writer: CborWriter, value: StringSourceType): void {
    // Nobody means to publish a function's source, or "[object Object]".
    const hasText =
      typeof value !== "function" && typeof value !== "symbol" && typeof value.toString === "function";
    const text = hasText ? String(value) : undefined;
    if (text === undefined || (text === "[object Object]" && text !== value)) throw this.refusal(value);
    writer.text(text);
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return valueClass === String;
  }

  override deltaType(
    nameOrDelta?: string | BinaryDelta | ValueClass,
  ): DeltaType<string | null, StringSourceType | null | undefined> {
    return this.deltas.select(nameOrDelta);
  }
}

/** The `string` data type. */
export const stringDataType: StringDataType = /* @__PURE__ */ new StringDataType("string");
