import { IllegalArgumentError } from "@effuse/errors";
import {
  checkCount,
  countIn,
  type FieldDefinition,
  lastOf,
  type RecordDefinition,
  type SchemaNode,
  violation,
} from "./definitions.js";
import { describe } from "./describe.js";
import { occurs, positionOf, RecordModel } from "./model.js";
import type { FieldValue, ModelObject } from "./object-types.js";

/** The last of `nodes`, which is the only one that can gain or lose occurrences. */
function variableOf<T extends SchemaNode>(nodes: readonly T[]): T {
  const last = lastOf(nodes);
  return last.isVariable ? last : violation(`The number of occurrences of ${describe(last.name)} is fixed`);
}

/**
 * A model that can be changed, and always fits its schema. Numbers are normalised as they are stored. A call
 * that would break the schema throws a `SchemaViolationError` and changes nothing.
 */
export class MutableRecordModel<T = ModelObject> extends RecordModel<T> {
  /** Sets an existing occurrence of a field. */
  set(
    recordName: string,
    recordIndex: number,
    fieldName: string,
    fieldIndex: number,
    value: FieldValue,
  ): this;
  /** Sets the first occurrence of a field in the first occurrence of a record. */
  set(recordName: string, fieldName: string, value: FieldValue): this;
  /** Sets the field at a key such as `record(1).field(2)`. */
  set(key: string, value: FieldValue): this;
  set(name: string, ...rest: unknown[]): this {
    const value = rest[rest.length - 1];
    if (value === undefined || (rest.length > 2 && rest.length !== 4)) {
      throw new IllegalArgumentError(
        "Expected (key, value), (record, field, value) or (record, index, field, index, value)",
      );
    }
    if (rest.length === 1) {
      const at = this.schema.resolve(name);
      return this.setField(at.record, at.recordIndex, at.field, at.fieldIndex, value);
    }
    const record = this.schema.getRecord(name);
    if (rest.length === 2) return this.setField(record, 0, record.getField(rest[0] as string), 0, value);
    return this.setField(
      record,
      rest[0] as number,
      record.getField(rest[1] as string),
      rest[2] as number,
      value,
    );
  }

  /** Appends values to the variable last field of one occurrence of a record. */
  add(recordName: string, recordIndex: number, ...values: (FieldValue | readonly FieldValue[])[]): this;
  /** Appends values to the variable last field of a record's last occurrence. */
  add(recordName: string, ...values: (string | bigint | readonly FieldValue[])[]): this;
  /** Appends values to the variable last field of the last record in the model. */
  add(values: readonly FieldValue[]): this;
  add(target: string | readonly FieldValue[], ...rest: unknown[]): this {
    if (Array.isArray(target)) {
      const definitions = this.schema.getRecords();
      const last = definitions.findLast((record) => record.offset < this.records.length) ?? definitions[0];
      return this.add(last.name, target);
    }
    const record = this.schema.getRecord(target as string);
    const field = variableOf(record.fields);
    const index =
      typeof rest[0] === "number" ? (rest.shift() as number) : Math.max(0, this.recordCount(record.name) - 1);
    const fields = this.fieldsOf(record, index);
    const texts = rest.flat().map((value) => field.normalise(value));
    checkCount(field, countIn(field, fields.length) + texts.length);
    for (const text of texts) fields.push(text);
    return this;
  }

  /** Appends an occurrence of the variable last record, with its fields at their defaults. */
  addRecord(): this {
    const record = variableOf(this.schema.getRecords());
    checkCount(record, countIn(record, this.records.length) + 1);
    this.records.push(record.defaults());
    return this;
  }

  /** Removes an occurrence of the variable last record. Throws an `IllegalArgumentError` if there is no such one. */
  removeRecord(index: number): this {
    const record = variableOf(this.schema.getRecords());
    if (!occurs(record, index, this.records.length)) {
      throw new IllegalArgumentError(`${describe(record.name)} has no occurrence ${describe(index)}`);
    }
    checkCount(record, countIn(record, this.records.length) - 1);
    this.records.splice(record.offset + index, 1);
    return this;
  }

  /** Removes an occurrence of the variable last field from one occurrence of a record. */
  removeField(recordName: string, recordIndex: number, fieldIndex: number): this {
    const record = this.schema.getRecord(recordName);
    const field = variableOf(record.fields);
    const fields = this.fieldsOf(record, recordIndex);
    const position = positionOf(field, fieldIndex, fields.length);
    checkCount(field, countIn(field, fields.length) - 1);
    fields.splice(position, 1);
    return this;
  }

  private setField(
    record: RecordDefinition,
    recordIndex: number,
    field: FieldDefinition,
    fieldIndex: number,
    value: unknown,
  ): this {
    const fields = this.fieldsOf(record, recordIndex);
    fields[positionOf(field, fieldIndex, fields.length)] = field.normalise(value);
    return this;
  }
}
