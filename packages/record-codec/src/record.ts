import { brand, IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";
import { isIndex } from "./bytes.js";
import { toField } from "./field.js";
import { type RecordLayout, StructuredReader } from "./structured-reader.js";

/** The texts of a collection's items, as fields. Null is a collection of none. */
export function toFields(values: Iterable<unknown> | null | undefined): string[] {
  if (values === null || values === undefined) return [];
  if (!isCollection(values)) {
    throw new IllegalArgumentError(`A record must be a collection of fields, not a single ${typeof values}`);
  }
  return Array.from(values, toField);
}

/** Whether `value` is iterable, strings aside. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/** The fields of a call that was given either one collection or separate values. */
export const unwrap = (fields: unknown[]): Iterable<unknown> =>
  fields.length === 1 && isCollection(fields[0]) ? fields[0] : fields;

/**
 * An immutable list of string fields. It is exported both as `Record` and as `DataRecord`, which does not hide
 * TypeScript's own `Record` type.
 */
export class DataRecord implements Iterable<string> {
  // A pure initialiser rather than a static block, so that bundles which do not use the class can drop it.
  protected static readonly branded = /* @__PURE__ */ brand(DataRecord, "DataRecord");

  private readonly values: readonly string[];

  /** Copies `fields`. Null is an empty field, and anything else is taken as `String(field)`. */
  constructor(fields?: Iterable<unknown> | null) {
    this.values = Object.freeze(toFields(fields));
  }

  /** The class that builds records a field at a time: `new Record.Builder()`. */
  static get Builder(): typeof RecordBuilder {
    return RecordBuilder;
  }

  /** The record with these fields. */
  static of(...fields: unknown[]): DataRecord {
    return new DataRecord(fields);
  }

  /** The field at `index`, counted from 0. Throws an `OutOfBoundsError` if there is none. */
  get(index: number): string {
    if (isIndex(index) && index < this.size()) return this.values[index];
    throw noSuchField(index, this.size());
  }

  /** The number of fields. */
  size(): number {
    return this.values.length;
  }

  /** The fields, in a new array. */
  fields(): string[] {
    return [...this.values];
  }

  /**
   * Reads this record by field name.
   *
   * @param layout - The names and counts of the fields, such as a record of a schema.
   * @param emptyFieldValue - A text that, like `""`, counts as an empty field.
   */
  newReader(layout: RecordLayout, emptyFieldValue = ""): StructuredReader {
    return new StructuredReader(this.values, layout, emptyFieldValue);
  }

  /** Whether `other` is a record with the same fields in the same order. */
  equals(other: unknown): boolean {
    return (
      other instanceof DataRecord &&
      other.size() === this.size() &&
      this.values.every((text, index) => text === other.get(index))
    );
  }

  /** A 32-bit hash that equal records share: the one Java gives a list of these strings. */
  hashCode(): number {
    let hash = 1;
    for (const text of this.values) {
      let textHash = 0;
      for (let at = 0; at < text.length; at++) textHash = (textHash * 31 + text.charCodeAt(at)) | 0;
      hash = (hash * 31 + textHash) | 0;
    }
    return hash;
  }

  /** The fields in the form `[a, b]`. */
  toString(): string {
    return `[${this.values.join(", ")}]`;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.values.values();
  }
}

/** Builds free-format records, whose fields have positions and no names. A call that throws changes nothing. */
export class RecordBuilder {
  private values: string[] = [];

  /** Appends fields, given one by one or as a collection. Null is an empty field. */
  add(...fields: unknown[]): this {
    for (const text of toFields(unwrap(fields))) this.values.push(text);
    return this;
  }

  /** Replaces the field at `index`. Throws an `OutOfBoundsError` if there is none. */
  set(index: number, value: unknown): this {
    if (!isIndex(index) || index >= this.values.length) throw noSuchField(index, this.values.length);
    this.values[index] = toField(value);
    return this;
  }

  /** Removes all fields. */
  reset(): this {
    this.values = [];
    return this;
  }

  /** The record so far. The builder keeps its fields. */
  build(): DataRecord {
    return new DataRecord(this.values);
  }
}

const noSuchField = (index: number, size: number): OutOfBoundsError =>
  new OutOfBoundsError(`There is no field ${index} in a record of size ${size}`);
