/** @module @effuse/record-schema */

export type { FieldDefinition, FieldType, RecordDefinition, SchemaNode } from "./definitions.js";
export { type Change, RecordV2Delta } from "./delta.js";
export type { Address } from "./key.js";
export type { RecordModel } from "./model.js";
export type { MutableRecordModel } from "./mutable-model.js";
export { isDecimal, isInteger, normaliseDecimal, normaliseInteger } from "./numbers.js";
export type {
  Declared,
  FieldValue,
  ModelObject,
  ObjectInput,
  ObjectOf,
  RecordObject,
  Repeats,
} from "./object-types.js";
export { parseSchema } from "./parse-schema.js";
export { Schema } from "./schema.js";
export { SchemaBuilder } from "./schema-builder.js";
export { validateInSteps } from "./validate-in-steps.js";
export { RecordV2 } from "./value.js";
export { RecordV2Builder } from "./value-builder.js";
