import { Bytes, type NodeBuffer, viewOf, windowOf } from "@effuse/record-codec";
import type { DeltaType, ValueClass } from "../data-type.js";
import { applied, type BinaryDelta, deltaBetween, noSuchDeltaType } from "../delta/binary-delta.js";
import { BinaryDeltaType } from "../delta/delta-type.js";
import { branded, dataTypeNameOf } from "../kinds.js";
import { BaseDataType } from "./base.js";

const bytesOf = (source: Bytes | Uint8Array): Uint8Array =>
  source instanceof Bytes ? viewOf(source) : windowOf(source);

/** An immutable run of bytes that only the application understands. */
export class Binary extends Bytes {
  static readonly dataTypeName = /* @__PURE__ */ branded(Binary, "binary");

  /** A copy of the bytes: a `Buffer` in Node. */
  get(): NodeBuffer {
    return this.asBuffer();
  }

  /** A copy of the bytes. */
  getArray(): Uint8Array {
    return this.asArray();
  }

  /** The delta from `original` to this value. */
  diff(original: Binary | Uint8Array, type = "binary"): BinaryDelta {
    if (type !== "binary") throw noSuchDeltaType("binary", type);
    return deltaBetween(bytesOf(original), viewOf(this));
  }

  /** The value that `delta` makes of this one. Throws `InvalidDataError` if it does not fit. */
  apply(delta: BinaryDelta): Binary {
    return new Binary(applied(viewOf(this), delta));
  }

  override toString(): string {
    return `Binary <${this.length()} bytes>`;
  }
}

/** Bytes, as they are given. It has binary deltas, and no null. */
export class BinaryDataType extends BaseDataType<Binary, Binary | Uint8Array, Binary> {
  /** The value class. */
  readonly Binary = Binary;
  private readonly deltas: BinaryDeltaType<Binary, Binary | Uint8Array> = new BinaryDeltaType(this);

  /** A value that holds a copy of `bytes`, so the caller may reuse them. */
  from(bytes: Binary | Uint8Array): Binary {
    return bytes instanceof Binary ? bytes : new Binary(this.writeValueToArray(bytes));
  }

  writeValueToArray(value: Binary | Uint8Array): Uint8Array {
    return new Uint8Array(bytesOf(value));
  }

  toBytes(value: Binary | Uint8Array): Binary {
    return this.from(value);
  }

  override deltaType(
    nameOrDelta?: string | BinaryDelta | ValueClass,
  ): DeltaType<Binary, Binary | Uint8Array> {
    return this.deltas.select(nameOrDelta);
  }

  protected decode(bytes: Uint8Array): Binary {
    return new Binary(bytes);
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return dataTypeNameOf(valueClass) === "binary";
  }
}

/** The `binary` data type. */
export const binaryDataType: BinaryDataType = /* @__PURE__ */ new BinaryDataType("binary");
