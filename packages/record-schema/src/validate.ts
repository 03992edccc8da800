import { InvalidDataError } from "@effuse/errors";
import type { Records } from "@effuse/record-codec";
import {
  countFault,
  countIn,
  type FieldDefinition,
  lastOf,
  type RecordDefinition,
  type SchemaNode,
  wrongType,
} from "./definitions.js";

/** Only the last node can vary, so the length of a list is right exactly when it suits that one. */
function lengthFault(nodes: readonly SchemaNode[], length: number): string | undefined {
  const last = lastOf(nodes);
  return countFault(last, length, last.offset);
}

export function checkRecordCount(definitions: readonly RecordDefinition[], count: number): void {
  const fault = lengthFault(definitions, count);
  if (fault) throw new InvalidDataError(`The number of records must be ${fault}`);
}

export function checkFieldCount(record: RecordDefinition, occurrence: number, count: number): void {
  const fault = lengthFault(record.fields, count);
  if (fault)
    throw new InvalidDataError(`The number of fields in ${record.name}(${occurrence}) must be ${fault}`);
}

export const wrongField = (
  record: RecordDefinition,
  occurrence: number,
  field: FieldDefinition,
  index: number,
  text: string,
): InvalidDataError =>
  new InvalidDataError(wrongType(`${record.name}(${occurrence}).${field.name}(${index})`, field, text));

function validateRecord(record: RecordDefinition, occurrence: number, fields: readonly string[]): void {
  checkFieldCount(record, occurrence, fields.length);
  for (const field of record.fields) {
    for (let index = 0; index < countIn(field, fields.length); index++) {
      const text = fields[field.offset + index];
      if (!field.accepts(text)) throw wrongField(record, occurrence, field, index, text);
    }
  }
}

/** Throws unless every count is within its bounds and every number is well formed. */
export function validate(definitions: readonly RecordDefinition[], records: Records): void {
  checkRecordCount(definitions, records.length);
  for (const record of definitions) {
    for (let index = 0; index < countIn(record, records.length); index++) {
      validateRecord(record, index, records[record.offset + index]);
    }
  }
}
