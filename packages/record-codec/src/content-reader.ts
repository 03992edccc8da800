import { proxySafe } from "@effuse/errors";
import { Bytes, viewOf, windowOf } from "./bytes.js";
import { type Charset, toCharset } from "./charset.js";
import { FIELD_DELIMITER, FIELD_MU, RECORD_DELIMITER, RECORD_MU } from "./delimiters.js";
import { DataRecord } from "./record.js";

/**
 * Reads record content from start to end, a record or a field at a time, in any character set. Iterating it
 * gives the records that remain.
 */
export class RecordContentReader implements Iterable<DataRecord> {
  readonly #bytes: Uint8Array;
  #charset = toCharset("utf-8");
  // Content that ends in a delimiter has an empty item after it, so the end is one past the length.
  #position = 0;
  // Where the last field ends. Only empty records lie beyond.
  readonly #fieldsEnd: number;

  /** Reads part of `content` in place, so the caller must not write to it meanwhile. */
  constructor(content: Bytes | Uint8Array, offset?: number, length?: number) {
    proxySafe(this);
    const bytes = windowOf(content instanceof Bytes ? viewOf(content) : content, offset, length);
    this.#bytes = bytes;
    this.#fieldsEnd = this.#isRecordMu() ? 0 : bytes.findLastIndex((byte) => byte !== RECORD_DELIMITER) + 1;
  }

  /** Whether {@link nextRecord} has a record to give. */
  hasMoreRecords(): boolean {
    return this.#bytes.length > 0 && this.#position <= this.#bytes.length;
  }

  /** Whether {@link nextField} has a field to give, in this record or a later one. */
  hasMoreFields(): boolean {
    return this.#fieldsEnd > 0 && this.#position <= this.#fieldsEnd;
  }

  /** The next record, or the rest of one that {@link nextField} has begun. Null at the end. */
  nextRecord(): DataRecord | null {
    if (!this.hasMoreRecords()) return null;
    if (this.#atEmptyRecord()) {
      this.#position += this.#isRecordMu() ? 2 : 1;
      return new DataRecord();
    }
    const fields = [this.#readField()];
    while (this.#bytes[this.#position - 1] === FIELD_DELIMITER) fields.push(this.#readField());
    return new DataRecord(fields);
  }

  /** The next field, moving on to later records as needed. Null at the end. */
  nextField(): string | null {
    if (!this.hasMoreFields()) return null;
    while (this.#atEmptyRecord()) this.#position++;
    return this.#readField();
  }

  /** Goes back to the start. */
  reset(): this {
    this.#position = 0;
    return this;
  }

  /** Reads in another character set, from the start. The content does not say which one it was written in. */
  charset(charset: string | Charset): this {
    this.#charset = toCharset(charset);
    return this.reset();
  }

  *[Symbol.iterator](): IterableIterator<DataRecord> {
    for (let record = this.nextRecord(); record; record = this.nextRecord()) yield record;
  }

  #isRecordMu(): boolean {
    return this.#bytes.length === 1 && this.#bytes[0] === RECORD_MU;
  }

  /** Whether `at` is a record delimiter, or lies just outside the content. */
  #isRecordEdge(at: number): boolean {
    return (this.#bytes[at] ?? RECORD_DELIMITER) === RECORD_DELIMITER;
  }

  #atEmptyRecord(): boolean {
    return (
      this.#isRecordMu() || (this.#isRecordEdge(this.#position - 1) && this.#isRecordEdge(this.#position))
    );
  }

  #readField(): string {
    const start = this.#position;
    let end = start;
    while (!this.#isRecordEdge(end) && this.#bytes[end] !== FIELD_DELIMITER) end++;
    const isFieldMu =
      this.#bytes[start] === FIELD_MU && this.#isRecordEdge(start - 1) && this.#isRecordEdge(start + 1);
    const text = isFieldMu ? "" : this.#charset.decode(this.#bytes.subarray(start, end));
    this.#position = end + 1;
    return text;
  }
}
