import { InvalidDataError } from "@effuse/errors";
import type { Records } from "@effuse/record-codec";
import {
  countFault,
  countIn,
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

function validateRecord(record: RecordDefinition, occurrence: number, fields: readonly string[]): void {
  const fault = lengthFault(record.fields, fields.length);
  if (fault)
    throw new InvalidDataError(`The number of fields in ${record.name}(${occurrence}) must be ${fault}`);

  for (const field of record.fields) {
    for (let index = 0; index < countIn(field, fields.length); index++) {
      const text = fields[field.offset + index];
      if (field.accepts(text)) continue;
      throw new InvalidDataError(
        wrongType(`${record.name}(${occurrence}).${field.name}(${index})`, field, text),
      );
    }
  }
}

/** Throws unless every count is within its bounds and every number is well formed. */
export function validate(definitions: readonly RecordDefinition[], records: Records): void {
  const fault = lengthFault(definitions, records.length);
  if (fault) throw new InvalidDataError(`The number of records must be ${fault}`);

  for (const record of definitions) {
    for (let index = 0; index < countIn(record, records.length); index++) {
      validateRecord(record, index, records[record.offset + index]);
    }
  }
}
