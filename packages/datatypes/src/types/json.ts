import { InvalidDataError } from "@effuse/errors";
import { encodeCbor } from "../cbor/encode.js";
import { validateCbor } from "../cbor/validate.js";
import type { DeltaType, Undeclared, ValueClass } from "../data-type.js";
import type { BinaryDelta } from "../delta/binary-delta.js";
import { BinaryDeltaType } from "../delta/delta-type.js";
import { JSONValue, toJSONValue } from "../json/value.js";
import { dataTypeNameOf } from "../kinds.js";
import { BaseDataType } from "./base.js";

/**
 * Structured data, as one CBOR item. It has binary deltas.
 *
 * @typeParam Shape What values are declared to hold. It is not checked.
 */
export class JSONDataType<Shape = Undeclared> extends BaseDataType<
  JSONValue<Shape>,
  Shape | JSONValue<Shape>,
  JSONValue<Shape>
> {
  /** The value class. */
  readonly JSON = JSONValue;
  private readonly deltas: BinaryDeltaType<JSONValue<Shape>, Shape | JSONValue<Shape>> = new BinaryDeltaType(
    this,
  );

  /** A value that holds `data` as it is now. Throws `IllegalArgumentError` if JSON cannot hold it. */
  from<Data extends Shape>(data: Data | JSONValue<Data>): JSONValue<Data> {
    return toJSONValue(data);
  }

  /** The value of JSON text. Throws `InvalidDataError` if it does not parse. */
  fromJsonString(text: string): JSONValue<Shape> {
    try {
      return new JSONValue(encodeCbor(JSON.parse(text)));
    } catch (error) {
      throw new InvalidDataError(`Invalid JSON text: ${(error as Error).message}`, { cause: error });
    }
  }

  writeValueToArray(value: Shape | JSONValue<Shape>): Uint8Array {
    return value instanceof JSONValue ? value.asArray() : encodeCbor(value);
  }

  toBytes(value: Shape | JSONValue<Shape>): JSONValue<Shape> {
    return toJSONValue(value);
  }

  override deltaType(
    nameOrDelta?: string | BinaryDelta | ValueClass,
  ): DeltaType<JSONValue<Shape>, Shape | JSONValue<Shape>> {
    return this.deltas.select(nameOrDelta);
  }

  protected decode(bytes: Uint8Array): JSONValue<Shape> {
    return new JSONValue(bytes);
  }

  protected override check(bytes: Uint8Array): void {
    validateCbor(bytes);
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return dataTypeNameOf(valueClass) === "json";
  }
}

/** The `json` data type. */
export const jsonDataType: JSONDataType = /* @__PURE__ */ new JSONDataType("json");
