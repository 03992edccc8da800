import { Bytes, viewOf } from "@effuse/record-codec";
import { decodeCbor } from "../cbor/decode.js";
import { encodeCbor } from "../cbor/encode.js";
import type { Undeclared } from "../data-type.js";
import { applied, type BinaryDelta, deltaBetween, noSuchDeltaType } from "../delta/binary-delta.js";
import { branded } from "../kinds.js";
import { JSONDelta } from "./delta.js";
import { toJsonText } from "./text.js";

/**
 * An immutable JSON value, held as CBOR and parsed only when asked.
 *
 * @typeParam Shape What `get` is declared to give. It is not checked.
 */
export class JSONValue<Shape = Undeclared> extends Bytes {
  static readonly dataTypeName = /* @__PURE__ */ branded(JSONValue, "json");

  /** Parses the bytes into new objects, which the caller owns. Throws `InvalidDataError` if they are not valid. */
  get(): Shape {
    return decodeCbor(viewOf(this)) as Shape;
  }

  /** The delta from `original`, a JSON value or plain data, to this value: binary unless `type` is `json`. */
  diff(original: unknown, type?: "binary"): BinaryDelta;
  diff(original: unknown, type: "json"): JSONDelta;
  diff(original: unknown, type?: string): BinaryDelta | JSONDelta;
  diff(original: unknown, type = "binary"): BinaryDelta | JSONDelta {
    if (type === "json") return this.jsonDiff(original);
    if (type !== "binary") throw noSuchDeltaType("json", type);
    return deltaBetween(viewOf(toJSONValue(original)), viewOf(this));
  }

  /** The parts in which this value differs from `original`, a JSON value or plain data. */
  jsonDiff(original: unknown): JSONDelta {
    return new JSONDelta(toJSONValue(original).get(), this.get());
  }

  /** The value that `delta` makes of this one. Throws `InvalidDataError` if it does not fit. */
  apply(delta: BinaryDelta): JSONValue<Shape> {
    return new JSONValue(applied(viewOf(this), delta));
  }

  /** The parsed value, so that `JSON.stringify` shows it. */
  toJSON(): Shape {
    return this.get();
  }

  /** The value as JSON text, with every digit of its integers. */
  override toString(): string {
    return toJsonText(this.get()) ?? "null";
  }
}

export function toJSONValue<Shape>(source: Shape | JSONValue<Shape>): JSONValue<Shape> {
  return source instanceof JSONValue ? source : new JSONValue(encodeCbor(source));
}
