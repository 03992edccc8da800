import { jsonDataType } from "@effuse/datatypes";
import { OutOfBoundsError, proxySafe } from "@effuse/errors";
import {
  type Charset,
  DataRecord,
  FIELD_DELIMITER,
  FIELD_MU,
  RECORD_DELIMITER,
  RECORD_MU,
  RecordContentReader,
  toCharset,
} from "@effuse/record-codec";
import { wholeNumber } from "../errors.js";
import { type MContent, type MRecord, singleRecord } from "../metadata/record.js";
import { StructuredRecord } from "../metadata/structured.js";
import { cborEnd } from "./cbor-end.js";

/** Reads a message's data from a position of its own. A message is one, and `message.reader` gives more. */
export abstract class MessageReader {
  #position = 0;
  // A field delimiter at the very end is followed by an empty field, which has no bytes to be counted by.
  #owesEmptyField = false;

  constructor() {
    proxySafe(this);
  }

  /** Whether the position has been set or read from, rather than being where the library left it. */
  protected isPositioned = false;

  /** The character set of the text in the data. */
  abstract get charset(): string | Charset;
  /** The data itself, not a copy: never write to it. */
  abstract get internalBuffer(): Uint8Array;

  /** The number of bytes of data. */
  get length(): number {
    return this.internalBuffer.length;
  }

  /** How far into the data the next read or put starts. */
  get position(): number {
    return this.#position;
  }

  set position(position: number) {
    if (!Number.isInteger(position) || position < 0 || position > this.length) {
      throw new OutOfBoundsError(`Position ${position} is outside ${this.length} bytes of data`);
    }
    this.#position = position;
    this.#owesEmptyField = false;
    this.isPositioned = true;
  }

  /** The number of bytes not yet read. */
  get remaining(): number {
    return this.length - this.#position;
  }

  get hasRemaining(): boolean {
    return this.remaining > 0;
  }

  /** Goes back to the start of the data. Call it between writing a message and reading it. */
  rewind(): this {
    this.position = this.dataStart;
    return this;
  }

  /** Where `rewind` goes. */
  protected get dataStart(): number {
    return 0;
  }

  /** The next byte. Throws an `OutOfBoundsError` at the end. */
  nextByte(): number {
    return this.#take(1)[0];
  }

  /** The next bytes: so many, or enough to fill an array. If too few remain, it throws and reads none. */
  nextBytes(destination: number | Uint8Array = this.remaining): Uint8Array {
    if (typeof destination === "number") return this.#take(destination).slice();
    destination.set(this.#take(destination.length));
    return destination;
  }

  /** The next `length` bytes as text, or all that remain. */
  nextString(length = this.remaining): string {
    return toCharset(this.charset).decode(this.#take(length));
  }

  /** The text up to the next field or record delimiter, which is passed over. Null at the end. */
  nextField(): string | null {
    if (!this.hasRemaining && !this.#owesEmptyField) return null;
    const data = this.internalBuffer;
    const start = this.#position;
    const isRecordEdge = (at: number) => (data[at] ?? RECORD_DELIMITER) === RECORD_DELIMITER;
    let end = start;
    while (!isRecordEdge(end) && data[end] !== FIELD_DELIMITER) end++;
    const isMu =
      this.#isOneEmptyRecord() ||
      (data[start] === FIELD_MU && isRecordEdge(start - 1) && isRecordEdge(start + 1));
    const text = isMu ? "" : toCharset(this.charset).decode(data.subarray(start, end));
    this.position = Math.min(end + 1, data.length);
    this.#owesEmptyField = data[end] === FIELD_DELIMITER;
    return text;
  }

  /** The fields up to the next record delimiter, which is passed over. Null at the end. */
  nextRecord(): DataRecord | null;
  /** The same, readable by field name. */
  nextRecord(metadata: MRecord | MContent): StructuredRecord | null;
  nextRecord(metadata?: MRecord | MContent): DataRecord | null {
    const layout = metadata && singleRecord(metadata);
    if (!this.hasRemaining && !this.#owesEmptyField) return null;
    const fields = [];
    const isEmpty = this.#isOneEmptyRecord() || this.internalBuffer[this.#position] === RECORD_DELIMITER;
    if (isEmpty && !this.#owesEmptyField) this.position++;
    else
      do fields.push(this.nextField());
      while (this.#owesEmptyField);
    return layout ? new StructuredRecord(fields, layout) : new DataRecord(fields);
  }

  /** The next CBOR item, such as `putObject` writes. */
  nextObject<T = unknown>(): T {
    const end = cborEnd(this.internalBuffer, this.#position);
    const value = jsonDataType.readValue(this.internalBuffer.slice(this.#position, end)).get();
    this.position = end;
    return value as T;
  }

  /** A stream of the bytes that remain. Reading it moves the position. */
  get inputStream(): ReadableStream<Uint8Array> {
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void =>
      this.hasRemaining
        ? controller.enqueue(this.nextBytes(Math.min(this.remaining, 65536)))
        : controller.close();
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  /** A copy of all the data. Like each `as…` view, it leaves the position alone. */
  asBytes(): Uint8Array {
    return this.internalBuffer.slice();
  }

  /** A copy of all the data, for reading numbers from. */
  asByteBuffer(): DataView {
    return new DataView(this.asBytes().buffer);
  }

  /** All the data as text. */
  asString(): string {
    return toCharset(this.charset).decode(this.internalBuffer);
  }

  /** The fields of all the records, in one list. */
  asFields(): string[] {
    return this.asRecords().flatMap((record) => record.fields());
  }

  /** All the data as records. */
  asRecords(): DataRecord[];
  /** The same, each readable by field name. */
  asRecords(metadata: MRecord | MContent): StructuredRecord[];
  asRecords(metadata?: MRecord | MContent): DataRecord[] {
    const layout = metadata && singleRecord(metadata);
    const records = [...new RecordContentReader(this.internalBuffer).charset(this.charset)];
    return layout ? records.map((record) => new StructuredRecord(record, layout)) : records;
  }

  /** All the data as one CBOR item. */
  asObject<T = unknown>(): T {
    return jsonDataType.readValue(this.asBytes()).get() as T;
  }

  #isOneEmptyRecord(): boolean {
    return this.length === 1 && this.internalBuffer[0] === RECORD_MU;
  }

  #take(length: number): Uint8Array {
    if (wholeNumber("The length", length) > this.remaining) {
      throw new OutOfBoundsError(`Cannot read ${length} bytes: ${this.remaining} remain`);
    }
    this.position += length;
    return this.internalBuffer.subarray(this.#position - length, this.#position);
  }
}

/** A reader that looks at a message's data, and leaves that message's position alone. */
export class IndependentReader extends MessageReader {
  readonly #message: MessageReader;

  constructor(message: MessageReader) {
    super();
    this.#message = message;
  }

  get charset(): string | Charset {
    return this.#message.charset;
  }

  get internalBuffer(): Uint8Array {
    return this.#message.internalBuffer;
  }
}
