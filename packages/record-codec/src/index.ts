/** @module @effuse/record-codec */

export { Bytes, type NodeBuffer, toBuffer, viewOf, windowOf } from "./bytes.js";
export { type Charset, toCharset } from "./charset.js";
export { type ContentEncoding, type RecordContent, RecordContentBuilder } from "./content-builder.js";
export { RecordContentReader } from "./content-reader.js";
export { decodeRecords } from "./decode.js";
export {
  EMPTY_FIELD,
  EMPTY_FIELD_CHAR,
  EMPTY_FIELD_STRING,
  FIELD_DELIMITER,
  FIELD_DELIMITER_CHAR,
  FIELD_DELIMITER_STRING,
  FIELD_MU,
  LIST_DELIMITER,
  LIST_DELIMITER_CHAR,
  LIST_DELIMITER_STRING,
  RECORD_DELIMITER,
  RECORD_DELIMITER_CHAR,
  RECORD_DELIMITER_STRING,
  RECORD_MU,
} from "./delimiters.js";
export { applyRecordDelta, createRecordDelta } from "./delta.js";
export { type ChangeType, diffRecords, type RecordChange, type Records } from "./diff.js";
export { encodeRecords, type RecordsInput } from "./encode.js";
export { toField } from "./field.js";
export { DataRecord, DataRecord as Record, RecordBuilder } from "./record.js";
export type { FieldLayout, RecordLayout, StructuredReader } from "./structured-reader.js";
export { decodeFile, encodingOfFile, plainLines, textOfFile } from "./text-file.js";
