import { IllegalArgumentError } from "@effuse/errors";
import type { FieldDefinition, RecordDefinition } from "./definitions.js";
import { describe } from "./describe.js";
import type { Schema } from "./schema.js";

/** One occurrence of a field in one occurrence of a record. */
export interface Address {
  readonly record: RecordDefinition;
  readonly recordIndex: number;
  readonly field: FieldDefinition;
  readonly fieldIndex: number;
}

const KEY = /^(?:([^.()]+)(?:\((\d+)\))?\.)?([^.()]+)(?:\((\d+)\))?$/;

/** Resolves `record(i).field(j)`. An omitted index is 0, and an omitted record is the first. */
export function parseKey(schema: Schema<unknown>, key: string): Address {
  const parts = typeof key === "string" && KEY.exec(key);
  if (!parts) throw new IllegalArgumentError(`${describe(key)} is not a key of the form record(0).field(0)`);
  const record = parts[1] ? schema.getRecord(parts[1]) : schema.getRecords()[0];
  return {
    record,
    recordIndex: Number(parts[2] ?? 0),
    field: record.getField(parts[3]),
    fieldIndex: Number(parts[4] ?? 0),
  };
}
