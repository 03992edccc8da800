import { brand, IllegalArgumentError, proxySafe } from "@effuse/errors";
import { DataRecord } from "@effuse/record-codec";
import { type Schema, SchemaBuilder } from "@effuse/record-schema";
import { quote } from "../errors.js";
import { type FieldValue, isText, MField } from "./field.js";
import { checkRequired, deal, MNode, type Multiplicity, violation } from "./multiplicity.js";

/** A record, or the values of its fields in order. */
export type RecordInput = DataRecord | readonly FieldValue[];

function listOf<T>(items: Iterable<T>, type: new (...args: never[]) => T, what: string): readonly T[] {
  const list = Array.from(items ?? []);
  if (!list.every((item) => item instanceof type)) violation(what);
  return Object.freeze(list);
}

/** Building the schema also checks the names, and that only the last record or field varies. */
function schemaOf(records: readonly MRecord[]): Schema {
  const builder = new SchemaBuilder();
  for (const record of records) {
    builder.record(record.name, record.min, record.max);
    for (const { name, type, scale, allowsEmpty, min, max } of record.fields) {
      // A schema's numbers cannot be empty, so only a string can hold all that such a field can.
      if (isText(type) || allowsEmpty) builder.string(name, min, max);
      else if (scale) builder.decimal(name, scale, min, max);
      else builder.integer(name, min, max);
    }
  }
  return builder.build() as Schema;
}

const requiredFields = (record: MRecord): number => record.fields.reduce((sum, field) => sum + field.min, 0);

/** Immutable metadata for a record: named fields, of which only the last may vary in number. */
export class MRecord extends MNode {
  static {
    brand(MRecord, "MRecord");
  }

  readonly fields: readonly MField[];
  readonly #byName: ReadonlyMap<string, MField>;
  readonly #schema: Schema;

  constructor(name: string, fields: Iterable<MField>, options: { multiplicity?: Multiplicity } = {}) {
    super(name, options.multiplicity);
    proxySafe(this);
    this.fields = listOf(fields, MField, `Record ${quote(name)} can hold only MFields: records do not nest`);
    checkRequired(name, requiredFields(this));
    this.#schema = schemaOf([this]);
    this.#byName = new Map(this.fields.map((field) => [field.name, field]));
    Object.freeze(this);
  }

  /** The field called `name`. Throws a `SchemaViolationError` if there is none. */
  getField(name: string): MField {
    if (typeof name !== "string") throw new IllegalArgumentError(`A name must be text, not ${quote(name)}`);
    return this.#byName.get(name) ?? violation(`Record ${quote(this.name)} has no field ${quote(name)}`);
  }

  /** The fields of a new record: the fewest of each, at its default. */
  defaults(): string[] {
    return this.fields.flatMap((field) => Array<string>(field.min).fill(field.defaultValue));
  }

  /** Checks a record, and gives it with its numbers in normal form. Throws a `SchemaViolationError`. */
  parse(record: RecordInput, emptyFieldValue = ""): DataRecord {
    if (!Array.isArray(record) && !(record instanceof DataRecord)) {
      throw new IllegalArgumentError(`Expected a Record or an array of fields, not ${quote(record)}`);
    }
    const texts: string[] = [];
    for (const [field, values] of deal(this.fields, [...record])) {
      for (const value of values) texts.push(field.parse(value, emptyFieldValue));
    }
    return new DataRecord(texts);
  }

  /** The RecordV2 schema that holds this record. See {@link MContent.toSchema}. */
  toSchema(): Schema {
    return this.#schema;
  }
}

/** Makes a record of each run of fields that stand directly in content. */
function withFieldsInRecords(contentName: string, children: Iterable<MRecord | MField>): MRecord[] {
  const runs: (MRecord | MField[])[] = [];
  for (const child of Array.from(children ?? [])) {
    const last = runs.at(-1);
    if (!(child instanceof MField)) runs.push(child);
    else if (Array.isArray(last)) last.push(child);
    else runs.push([child]);
  }
  const isLoose = (run: MRecord | MField[]): run is MField[] =>
    Array.isArray(run) && run[0] instanceof MField;
  const first = runs.some((run) => (run as MRecord)?.name === contentName) ? undefined : runs.find(isLoose);
  return runs.map((run) =>
    isLoose(run) ? new MRecord(run === first ? contentName : run[0].name, run) : run,
  );
}

/** Immutable metadata for content: named records, of which only the last may vary in number. */
export class MContent {
  static {
    brand(MContent, "MContent");
  }

  readonly name: string;
  readonly records: readonly MRecord[];
  readonly #schema: Schema;

  /**
   * @param records - Fields may stand among them. Each run of fields is one record: the first has the content's name
   * if that is free, and any other has the name of its first field.
   */
  constructor(name: string, records: Iterable<MRecord | MField>) {
    proxySafe(this);
    this.name = new MNode(name).name;
    this.records = listOf(
      withFieldsInRecords(name, records),
      MRecord,
      `Content ${quote(name)} can hold only MRecords and MFields`,
    );
    checkRequired(
      name,
      this.records.reduce((sum, record) => sum + record.min * (requiredFields(record) || 1), 0),
    );
    this.#schema = schemaOf(this.records);
    Object.freeze(this);
  }

  /** The record called `name`. Throws a `SchemaViolationError` if there is none. */
  getRecord(name: string): MRecord {
    return (
      this.records.find((record) => record.name === name) ??
      violation(`Content ${quote(this.name)} has no record ${quote(name)}`)
    );
  }

  /** The records of new content: the fewest of each, at their defaults. */
  defaults(): string[][] {
    return this.records.flatMap((record) => Array.from({ length: record.min }, () => record.defaults()));
  }

  /** Checks content, and gives it with its numbers in normal form. Throws a `SchemaViolationError`. */
  parse(records: readonly RecordInput[], emptyFieldValue = ""): DataRecord[] {
    return deal(this.records, records).flatMap(([metadata, occurrences]) =>
      occurrences.map((record) => metadata.parse(record, emptyFieldValue)),
    );
  }

  /**
   * The RecordV2 schema that accepts all valid content. Schemas have no defaults. A custom field, or a number
   * that may be empty, becomes a string, and a decimal of scale 0 an integer.
   */
  toSchema(): Schema {
    return this.#schema;
  }
}

/** The one record that `metadata` is, or defines. */
export function singleRecord(metadata: MRecord | MContent): MRecord {
  if (metadata instanceof MRecord) return metadata;
  if (metadata instanceof MContent && metadata.records.length === 1) return metadata.records[0];
  throw new IllegalArgumentError("The metadata must be an MRecord, or an MContent that defines one record");
}

export function checkEmptyFieldValue(value: string): string {
  if (typeof value === "string" && !value.includes("\x01") && !value.includes("\x02")) return value;
  throw new IllegalArgumentError(
    `The empty field value must be text without byte 01 or 02, not ${quote(value)}`,
  );
}
