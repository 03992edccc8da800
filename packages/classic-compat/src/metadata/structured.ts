import { brand, OutOfBoundsError, proxySafe } from "@effuse/errors";
import { DataRecord, type StructuredReader } from "@effuse/record-codec";
import { quote } from "../errors.js";
import type { FieldValue, MField } from "./field.js";
import { checkOccurs, violation } from "./multiplicity.js";
import { checkEmptyFieldValue, type MContent, type MRecord, singleRecord } from "./record.js";

/** A record that knows its metadata, and so can be read by field name. */
export class StructuredRecord extends DataRecord {
  static {
    brand(StructuredRecord, "StructuredRecord");
  }

  readonly #metadata: MRecord;
  readonly #emptyFieldValue: string;

  /** The fields are not checked: a delta, for one, leaves most of them empty. */
  constructor(fields: Iterable<unknown>, metadata: MRecord | MContent, emptyFieldValue = "") {
    super(fields);
    proxySafe(this);
    this.#metadata = singleRecord(metadata);
    this.#emptyFieldValue = emptyFieldValue;
  }

  get metadata(): MRecord {
    return this.#metadata;
  }

  /** A reader with `get`, `getAll`, `occurs`, `isEmpty` and `validate`. */
  get reader(): StructuredReader {
    return this.newReader(this.#metadata, this.#emptyFieldValue);
  }

  /** One occurrence of a field. */
  getField(name: string, index = 0): string {
    // Comparators call this for every step of a search, so the usual case makes no reader.
    const wanted = this.#metadata.getField(name);
    return index === 0 ? this.get(offsetOf(this.#metadata, wanted)) : this.reader.get(name, index);
  }
}

/** The position of a field's first occurrence in its record. */
export function offsetOf(record: MRecord, field: MField): number {
  let offset = 0;
  for (let index = 0; record.fields[index] !== field; index++) offset += record.fields[index].min;
  return offset;
}

/** @inline */
type Values = FieldValue[] | [Iterable<FieldValue>];

const unwrap = (values: Values): FieldValue[] =>
  values.length === 1 && typeof values[0] === "object" && values[0] !== null && Symbol.iterator in values[0]
    ? [...values[0]]
    : (values as FieldValue[]);

/**
 * Builds records that fit their metadata. Fields start at their defaults, and keep their values after `build`.
 * A call that breaks the metadata throws a `SchemaViolationError` and changes nothing.
 */
export class StructuredBuilder {
  readonly #metadata: MRecord;
  readonly #values = new Map<MField, string[]>();
  #emptyFieldValue = "";

  constructor(metadata: MRecord | MContent) {
    proxySafe(this);
    this.#metadata = singleRecord(metadata);
  }

  /**
   * Sets all of a field's occurrences, given one by one or as a collection. No values, or null, means defaults.
   * Numbers are values here: to set one occurrence, use {@link setAt}.
   */
  set(name: string, ...values: Values): this {
    const field = this.#metadata.getField(name);
    const given = unwrap(values);
    if (given.length === 0 || (values.length === 1 && (values[0] ?? null) === null)) {
      this.#values.delete(field);
      return this;
    }
    checkOccurs(field, given.length);
    this.#values.set(field, this.#parse(field, given));
    return this;
  }

  /** Sets one existing occurrence of a repeating field. Null means the default. */
  setAt(name: string, index: number, value: FieldValue): this {
    const field = this.#repeating(name);
    const texts = this.#textsOf(field);
    if (!Number.isInteger(index) || index < 0 || index >= texts.length) {
      throw new OutOfBoundsError(`${quote(name)} has no occurrence ${index}`);
    }
    [texts[index]] = this.#parse(field, [value]);
    return this;
  }

  /** Appends occurrences to a repeating field. No values, or a lone null, adds nothing. */
  add(name: string, ...values: Values): this {
    const field = this.#repeating(name);
    if (values.length === 1 && (values[0] ?? null) === null) return this;
    const texts = this.#textsOf(field);
    const added = this.#parse(field, unwrap(values));
    checkOccurs(field, texts.length + added.length);
    for (const text of added) texts.push(text);
    return this;
  }

  /** Sets the text that, beside `""`, a field that allows empty values may be given. Use the topic's own. */
  emptyFieldValue(value: string): this {
    this.#emptyFieldValue = checkEmptyFieldValue(value);
    return this;
  }

  /** Puts every field back to its default, and the empty field value back to `""`. */
  reset(): this {
    this.#values.clear();
    this.#emptyFieldValue = "";
    return this;
  }

  /** The record so far. Throws if a string that may not be empty has been given no value. */
  build(): StructuredRecord {
    const texts = this.#metadata.fields.flatMap((field) => this.#textsOf(field));
    const record = this.#metadata.parse(texts, this.#emptyFieldValue);
    return new StructuredRecord(record, this.#metadata, this.#emptyFieldValue);
  }

  #parse(field: MField, values: FieldValue[]): string[] {
    return values.map((value) => field.parse(value, this.#emptyFieldValue));
  }

  #repeating(name: string): MField {
    const field = this.#metadata.getField(name);
    return field.isRepeating ? field : violation(`Field ${quote(name)} does not repeat: use set`);
  }

  #textsOf(field: MField): string[] {
    const texts = this.#values.get(field) ?? Array<string>(field.min).fill(field.defaultValue);
    this.#values.set(field, texts);
    return texts;
  }
}
