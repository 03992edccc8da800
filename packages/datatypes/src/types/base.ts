import { IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import { Bytes, type NodeBuffer, toBuffer, viewOf, windowOf } from "@effuse/record-codec";
import type { DataType, DeltaType, ValueClass, ValueOfClass } from "../data-type.js";
import { type BinaryDelta, noSuchDeltaType } from "../delta/binary-delta.js";
import { dataTypeNameOf, describe, isUint8Array } from "../kinds.js";

const windowIn = (input: Uint8Array | Bytes, offset?: number, length?: number): Uint8Array =>
  windowOf(!isUint8Array(input) && input instanceof Bytes ? viewOf(input) : input, offset, length);

/** The part of {@link DataType} that all types share. A new type extends it with a way to read and to write. */
export abstract class BaseDataType<Value, Source, Serialised extends Bytes = Bytes>
  implements DataType<Value, Source, Serialised>
{
  constructor(private readonly typeName: string) {}

  /** The value of exactly these bytes. */
  protected abstract decode(bytes: Uint8Array): Value;
  /** Whether `decode` gives instances of this class. */
  protected abstract isOwnClass(valueClass: ValueClass): boolean;
  abstract writeValueToArray(value: Source): Uint8Array;
  abstract toBytes(value: Source): Serialised;

  /** Throws `InvalidDataError` unless the bytes are a value. */
  protected check(bytes: Uint8Array): void {
    this.decode(bytes);
  }

  name(): string {
    return this.typeName;
  }

  readValue(input: Uint8Array | Bytes, offset?: number, length?: number): Value {
    return this.decode(windowIn(input, offset, length));
  }

  writeValue(value: Source): NodeBuffer {
    return toBuffer(this.writeValueToArray(value));
  }

  canReadAs(valueClass: ValueClass): boolean {
    if (typeof valueClass !== "function") {
      throw new IllegalArgumentError(`Expected a class, not ${describe(valueClass)}`);
    }
    return valueClass === Object || this.isOwnClass(valueClass) || dataTypeNameOf(valueClass) === "any";
  }

  readAs<Class extends ValueClass>(
    valueClass: Class,
    input: Uint8Array | Bytes,
    offset?: number,
    length?: number,
  ): ValueOfClass<Class, Value> | (Value & null) {
    if (!this.canReadAs(valueClass)) {
      throw new InvalidDataError(`A value of the ${this} cannot be read as ${valueClass.name}`);
    }
    const bytes = windowIn(input, offset, length);
    const value = this.decode(bytes);
    // JSON is the only class that one type's bytes share with another's.
    const converts = dataTypeNameOf(valueClass) === "json" && !this.isOwnClass(valueClass);
    return converts ? Reflect.construct(valueClass, [bytes]) : (value as ValueOfClass<Class, Value>);
  }

  validate(value: Source | Bytes | Uint8Array): void {
    try {
      this.check(
        isUint8Array(value) || value instanceof Bytes ? windowIn(value) : this.writeValueToArray(value),
      );
    } catch (error) {
      throw error instanceof IllegalArgumentError
        ? new InvalidDataError(error.message, { cause: error })
        : error;
    }
  }

  deltaType(nameOrDelta: string | BinaryDelta | ValueClass = "binary"): DeltaType<Value, Source> {
    throw noSuchDeltaType(this.typeName, nameOrDelta);
  }

  toString(): string {
    return `${this.typeName} data type`;
  }
}
