import { OutOfBoundsError } from "@effuse/errors";
import { countIn, lastOf, type RecordDefinition, type SchemaNode } from "./definitions.js";
import { describe } from "./describe.js";
import type { ModelObject } from "./object-types.js";
import { toObject } from "./objects.js";
import type { Schema } from "./schema.js";
import { RecordV2 } from "./value.js";

/** Whether a list of `length` records or fields holds occurrence `index` of `node`. */
export const occurs = (node: SchemaNode, index: number, length: number): boolean =>
  Number.isInteger(index) &&
  index >= 0 &&
  node.offset + index < length &&
  (node.isVariable || index < node.min);

/** Where occurrence `index` of `node` lies in a list of `length` records or fields. */
export function positionOf(node: SchemaNode, index: number, length: number): number {
  if (occurs(node, index, length)) return node.offset + index;
  throw new OutOfBoundsError(`${describe(node.name)} has no occurrence ${describe(index)}`);
}

/**
 * Reads a value's fields by the names in a schema. An unknown name throws a `SchemaViolationError`, and an index
 * with no occurrence an `OutOfBoundsError`.
 *
 * @typeParam T - The plain object that the model converts to.
 */
export class RecordModel<T = ModelObject> {
  /** The schema that names the fields. */
  declare readonly schema: Schema<T>;
  declare protected readonly records: string[][];

  /** @internal */
  constructor(schema: Schema<T>, records: string[][]) {
    this.schema = schema;
    this.records = records;
  }

  /** The text of a field. `fieldIndex` defaults to 0. */
  get(recordName: string, recordIndex: number, fieldName: string, fieldIndex?: number): string;
  /** The text of a field in the first occurrence of a record. */
  get(recordName: string, fieldName: string, fieldIndex?: number): string;
  /** The text at a key such as `record(1).field(2)`. Indexes default to 0, and the record to the first. */
  get(key: string): string;
  get(name: string, second?: number | string, third?: number | string, fieldIndex = 0): string {
    if (typeof second === "string") return this.get(name, 0, second, third as number);
    if (second === undefined && third === undefined) {
      const at = this.schema.resolve(name);
      const fields = this.fieldsOf(at.record, at.recordIndex);
      return fields[positionOf(at.field, at.fieldIndex, fields.length)];
    }
    const record = this.schema.getRecord(name);
    const field = record.getField(third as string);
    const fields = this.fieldsOf(record, second ?? 0);
    return fields[positionOf(field, fieldIndex, fields.length)];
  }

  /** How often a record occurs. */
  recordCount(recordName: string): number {
    return countIn(this.schema.getRecord(recordName), this.records.length);
  }

  /** How often a field, by default the last, occurs in an occurrence of a record, by default the first. */
  fieldCount(recordName: string, recordIndex?: number, fieldName?: string): number;
  /** How often a field occurs in the first occurrence of a record. */
  fieldCount(recordName: string, fieldName: string): number;
  fieldCount(recordName: string, second: number | string = 0, fieldName?: string): number {
    if (typeof second === "string") return this.fieldCount(recordName, 0, second);
    const record = this.schema.getRecord(recordName);
    const field = fieldName === undefined ? lastOf(record.fields) : record.getField(fieldName);
    return countIn(field, this.fieldsOf(record, second).length);
  }

  /** The model's present contents as an immutable value. */
  asValue(): RecordV2 {
    return RecordV2.from(this.records);
  }

  /**
   * The contents as a new plain object, keyed by record name and then field name. Whatever occurs exactly once
   * stands alone, and anything else is an array. Numbers stay strings, and so stay exact.
   *
   * @throws InvalidDataError if the model was made without validation and does not fit its schema.
   */
  toObject(): T {
    return toObject(this.schema, this.records) as T;
  }

  protected fieldsOf(record: RecordDefinition, index: number): string[] {
    return this.records[positionOf(record, index, this.records.length)];
  }
}
