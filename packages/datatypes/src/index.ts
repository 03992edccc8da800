/** @module @effuse/datatypes */

export { Bytes } from "@effuse/record-codec";
export {
  type Change,
  type MutableRecordModel,
  type RecordModel,
  RecordV2,
  type RecordV2Builder,
  type RecordV2Delta,
  type Schema,
  type SchemaBuilder,
} from "@effuse/record-schema";
export type { DataType, DeltaType, Undeclared, ValueClass, ValueOfClass } from "./data-type.js";
export { type DataTypes, type DataTypesByName, datatypes } from "./datatypes.js";
export { applyDelta } from "./delta/apply.js";
export { BinaryDelta } from "./delta/binary-delta.js";
export { diffBytes } from "./delta/diff.js";
export { Int64, type Int64SourceType } from "./int64.js";
export type { ChangeMap } from "./json/change-map.js";
export type { JSONDelta } from "./json/delta.js";
export { JSONValue, type JSONValue as JSON, type JSONValue as Json } from "./json/value.js";
export { type AnyDataType, anyDataType } from "./types/any.js";
export { BaseDataType } from "./types/base.js";
export { Binary, type BinaryDataType, binaryDataType } from "./types/binary.js";
export { type DoubleDataType, doubleDataType } from "./types/double.js";
export { type Int64DataType, int64DataType } from "./types/int64.js";
export { type JSONDataType, type JSONDataType as JsonDataType, jsonDataType } from "./types/json.js";
export { type RecordV2DataType, recordV2DataType } from "./types/recordv2.js";
export { type StringDataType, type StringSourceType, stringDataType } from "./types/string.js";
