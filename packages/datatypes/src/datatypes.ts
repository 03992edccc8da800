import { IllegalArgumentError } from "@effuse/errors";
import type { DataType, Undeclared, ValueClass } from "./data-type.js";
import { dataTypeNameOf, describe, isUint8Array } from "./kinds.js";
import { type AnyDataType, anyDataType } from "./types/any.js";
import { type BinaryDataType, binaryDataType } from "./types/binary.js";
import { type DoubleDataType, doubleDataType } from "./types/double.js";
import { type Int64DataType, int64DataType } from "./types/int64.js";
import { type JSONDataType, jsonDataType } from "./types/json.js";
import { type RecordV2DataType, recordV2DataType } from "./types/recordv2.js";
import { type StringDataType, stringDataType } from "./types/string.js";

/** The data types, by name. */
export interface DataTypesByName {
  json: JSONDataType;
  string: StringDataType;
  int64: Int64DataType;
  double: DoubleDataType;
  binary: BinaryDataType;
  record_v2: RecordV2DataType;
}

/** Every data type, and ways to look one up. */
export interface DataTypes {
  /** Structured data. `Shape` declares what its values hold, and is not checked. */
  json<Shape = Undeclared>(): JSONDataType<Shape>;
  /** Text. */
  string(): StringDataType;
  /** Signed 64-bit integers. */
  int64(): Int64DataType;
  /** Floating-point numbers. */
  double(): DoubleDataType;
  /** Bytes. */
  binary(): BinaryDataType;
  /** Records of text fields. */
  recordv2(): RecordV2DataType;
  /** The placeholder for all of them. */
  any(): AnyDataType;

  /**
   * The data type for a name, topic type, value class or value, tried in that order; or null. So `15` and
   * `"json"` both give JSON: to infer the type of a user's value, call {@link getByValue}.
   */
  get<Name extends keyof DataTypesByName>(name: Name): DataTypesByName[Name];
  get(nameOrTopicTypeOrValue: unknown): DataType | null;
  /** The data type with this name, in any case; or null. */
  getByName(name: string): DataType | null;
  /** The data type that holds this value; or null. A boolean or plain object is JSON. */
  getByValue(value: unknown): DataType | null;
  /** The data type with this value class. Throws `IllegalArgumentError` if there is none. */
  getByClass(valueClass: ValueClass): DataType;
}

const byTopicType = /* @__PURE__ */ new Map<unknown, DataType>([
  [14, binaryDataType],
  [15, jsonDataType],
  [17, stringDataType],
  [18, int64DataType],
  [19, doubleDataType],
  [20, recordV2DataType],
]);

function getByName(name: string | undefined): DataType | null {
  const wanted = String(name).toLowerCase();
  for (const dataType of byTopicType.values()) if (dataType.name() === wanted) return dataType;
  return null;
}

function findByClass(valueClass: unknown): DataType | null {
  if (valueClass === String) return stringDataType;
  if (valueClass === Number) return doubleDataType;
  const isRecord = (valueClass as ValueClass | undefined)?.prototype instanceof recordV2DataType.RecordV2;
  return isRecord ? recordV2DataType : getByName(dataTypeNameOf(valueClass));
}

function getByValue(value: unknown): DataType | null {
  if (typeof value === "string") return stringDataType;
  if (typeof value === "number") return doubleDataType;
  if (typeof value === "bigint") return int64DataType;
  if (typeof value === "boolean") return jsonDataType;
  if (typeof value !== "object" || value === null) return null;
  if (isUint8Array(value)) return binaryDataType;
  // A plain object, from whichever realm, has at most one prototype above it.
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? findByClass(prototype.constructor) : jsonDataType;
}

function get(key: unknown): DataType | null {
  if (typeof key === "function") return findByClass(key);
  return (typeof key === "string" ? getByName(key) : byTopicType.get(key)) ?? getByValue(key);
}

/** Every data type. To leave the others out of a bundle, import one by name, such as `stringDataType`. */
export const datatypes: DataTypes = {
  json: <Shape>() => jsonDataType as JSONDataType<Shape>,
  string: () => stringDataType,
  int64: () => int64DataType,
  double: () => doubleDataType,
  binary: () => binaryDataType,
  recordv2: () => recordV2DataType,
  any: () => anyDataType,
  get: get as DataTypes["get"],
  getByName,
  getByValue,
  getByClass(valueClass) {
    const dataType = typeof valueClass === "function" && findByClass(valueClass);
    if (dataType) return dataType;
    throw new IllegalArgumentError(`No data type has ${describe(valueClass)} as its value class`);
  },
};
