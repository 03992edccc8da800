import { IllegalArgumentError } from "@effuse/errors";
import { Bytes } from "@effuse/record-codec";
import { NULL } from "../cbor/format.js";
import { CborReader } from "../cbor/reader.js";
import { type CborWriter, takeWriter } from "../cbor/writer.js";
import type { ValueClass } from "../data-type.js";
import { dataTypeNameOf, describe } from "../kinds.js";
import { BaseDataType } from "./base.js";

/** A type whose bytes are one CBOR item of a single kind, or null. They are therefore JSON too. */
export abstract class ScalarDataType<Value, Source> extends BaseDataType<
  Value | null,
  Source | null | undefined
> {
  protected abstract read(reader: CborReader, initial: number): Value;
  protected abstract write(writer: CborWriter, value: Source): void;

  protected decode(bytes: Uint8Array): Value | null {
    const reader = new CborReader(bytes, this.name());
    const initial = reader.item();
    const value = initial === NULL ? null : this.read(reader, initial);
    reader.expectEnd();
    return value;
  }

  protected refusal(value: unknown): IllegalArgumentError {
    return new IllegalArgumentError(`The ${this} cannot hold ${describe(value)}`);
  }

  writeValueToArray(value: Source | null | undefined): Uint8Array {
    const writer = takeWriter();
    if (value === null || value === undefined) writer.byte(NULL);
    else this.write(writer, value);
    return writer.finish();
  }

  toBytes(value: Source | null | undefined): Bytes {
    return new Bytes(this.writeValueToArray(value));
  }

  override canReadAs(valueClass: ValueClass): boolean {
    return super.canReadAs(valueClass) || dataTypeNameOf(valueClass) === "json";
  }
}
