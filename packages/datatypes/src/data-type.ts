import type { Bytes, NodeBuffer } from "@effuse/record-codec";
import type { BinaryDelta } from "./delta/binary-delta.js";

/** A class that values are read as, such as `String` or `datatypes.json().JSON`. */
export type ValueClass<Instance = unknown> = abstract new (...parameters: never[]) => Instance;

/** What reading as a class gives: primitives for `String` and `Number`, and `Own` for `Object` and `any().valueClass`. */
export type ValueOfClass<Class extends ValueClass, Own> = Class extends StringConstructor
  ? string
  : Class extends NumberConstructor
    ? number
    : Class extends ObjectConstructor | { dataTypeName: "any" | "int64" }
      ? Own
      : InstanceType<Class>;

/**
 * Turns values of one kind into bytes and back. Plain `DataType` stands for any of them.
 *
 * @typeParam Value What reading gives, including null where the type has it.
 * @typeParam Source What writing accepts.
 * @typeParam Serialised The class that holds a value's bytes.
 */
export interface DataType<Value = unknown, Source = Value, Serialised extends Bytes = Bytes> {
  /** The name by which peers know this type. */
  name(): string;

  /**
   * Reads a value from `input`, or from the window that `offset` and `length` give.
   *
   * JSON, binary and record values keep those bytes without copying or checking them, so do not write to them
   * afterwards. The other types throw `InvalidDataError` unless the bytes are exactly one value.
   */
  readValue(input: Uint8Array | Bytes, offset?: number, length?: number): Value;

  /** A value's bytes, in a new array. Throws `IllegalArgumentError` if this type cannot hold it. */
  writeValueToArray(value: Source): Uint8Array;

  /** As {@link writeValueToArray}, but a `Buffer` in Node. */
  writeValue(value: Source): NodeBuffer;

  /** A value's bytes, as an immutable object. */
  toBytes(value: Source): Serialised;

  /** Whether every value of this type can be read as `valueClass`. All can be read as `Object`. */
  canReadAs(valueClass: ValueClass): boolean;

  /** As {@link readValue}, but gives a compatible class. Throws `InvalidDataError` for any other. */
  readAs<Class extends ValueClass>(
    valueClass: Class,
    input: Uint8Array | Bytes,
    offset?: number,
    length?: number,
  ): ValueOfClass<Class, Value> | (Value & null);

  /** Throws `InvalidDataError` unless a value is valid. A `Uint8Array` is taken as a value's bytes. */
  validate(value: Source | Bytes | Uint8Array): void;

  /** The delta type of this name, delta or class of delta. Throws `IllegalArgumentError` if there is none. */
  deltaType(nameOrDelta?: string | BinaryDelta | ValueClass): DeltaType<Value, Source>;
}

/** Makes and applies the deltas between values of one data type. */
export interface DeltaType<Value = unknown, Source = Value> {
  /** Always `binary`. */
  name(): string;

  /** The delta from `oldValue` to `newValue`, which is {@link noChange} if their bytes are equal. */
  diff(oldValue: Source, newValue: Source): BinaryDelta;

  /** The value that `delta` makes of `oldValue`. Throws `InvalidDataError` if it does not fit. */
  apply(oldValue: Source, delta: BinaryDelta): Value;

  /** Wraps a delta's bytes without copying them. They are checked when the delta is applied. */
  readDelta(input: Uint8Array, offset?: number, length?: number): BinaryDelta;

  /** A delta's bytes, in a new array. */
  writeDeltaToArray(delta: BinaryDelta): Uint8Array;

  /** As {@link writeDeltaToArray}, but a `Buffer` in Node. */
  writeDelta(delta: BinaryDelta): NodeBuffer;

  /** The delta between equal values. */
  noChange(): BinaryDelta;

  /** Whether `value` takes no more bytes than `delta`. */
  isValueCheaper(value: Source, delta: BinaryDelta): boolean;
}

/** The type of a value whose shape nobody has declared. It is as lax as the stock client's typings. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, code written for the stock client would not compile
export type Undeclared = any;
