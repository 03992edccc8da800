import { jsonDataType } from "@effuse/datatypes";
import { IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { Bytes, type Charset, DataRecord, toCharset, viewOf } from "@effuse/record-codec";
import { concat, isBytes } from "../bytes.js";
import { quote, wholeNumber } from "../errors.js";
import type { FieldValue } from "../metadata/field.js";
import { MessageBody } from "./body.js";
import { IndependentReader, MessageReader } from "./reader.js";

/** A field to put. Null and undefined are empty fields. */
export type FieldInput = FieldValue | Uint8Array;

/** What `put` takes: text, one byte, bytes, or all the data of another message. */
export type DataInput = string | number | ArrayBufferView | ArrayBuffer | Bytes | MessageReader;

/** @inline */
type Fields = Iterable<FieldInput>;

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value && !isBytes(value);

const unwrap = (given: readonly unknown[]): readonly unknown[] =>
  given.length === 1 && isList(given[0]) ? [...given[0]] : given;

function fieldsOf(record: unknown): unknown[] {
  if (record === null || record === undefined) return [];
  if (isList(record)) return [...record];
  throw new IllegalArgumentError(`A record must be a collection of fields, not ${quote(record)}`);
}

/**
 * The data of a message, and the ways to write it. A put starts at the position, over any data there, and moves it
 * on. A copy, load or delta that the library made is read from its start, but added to until its position is moved.
 */
export abstract class MessageWriter extends MessageReader {
  #body: MessageBody;
  #charset: string | Charset = "UTF-8";
  #locked = false;

  constructor(capacity: number) {
    super();
    this.#body = new MessageBody(wholeNumber("The capacity", capacity));
  }

  /** Called after each change to the data. */
  protected abstract changed(): void;

  get internalBuffer(): Uint8Array {
    return this.#body.view();
  }

  /** A name such as `"ISO-8859-1"`, or your own `{ encode, decode }`. It does not travel with the message. */
  get charset(): string | Charset {
    return this.#charset;
  }

  set charset(charset: string | Charset) {
    toCharset(charset);
    this.#charset = charset;
  }

  /** Whether the headers and data are read-only. Messages that were published or received are. */
  get isLocked(): boolean {
    return this.#locked;
  }

  set isLocked(locked: boolean) {
    this.#locked = Boolean(locked);
  }

  /** A new reader at the start of the data, whose position is its own. */
  get reader(): MessageReader {
    const reader = new IndependentReader(this);
    reader.position = this.dataStart;
    return reader;
  }

  /** A stream that puts each chunk written to it. */
  get outputStream(): WritableStream<Uint8Array | string> {
    return new WritableStream({ write: (chunk) => void this.put(chunk) });
  }

  /** The most bytes of data that the message can hold. Headers do not count. */
  capacity(): number {
    return this.#body.capacity;
  }

  /** How many more bytes can be put: none while the message is locked. */
  available(): number {
    return this.#locked ? 0 : this.capacity() - this.length;
  }

  /** Puts each piece with nothing between them. Throws a `MessageFullError`, putting none, if they do not fit. */
  put(...data: DataInput[]): this {
    const pieces = data.every((piece) => typeof piece === "string") ? [data.join("")] : data;
    return this.#write((body) => body.putBytes(concat(pieces.map((piece) => this.#bytesOf(piece)))));
  }

  /** Adds fields, given one by one or as a collection, to the last record. */
  putFields(...fields: FieldInput[] | [Fields]): this {
    return this.#write((body) => body.putFields(unwrap(fields), this.#charset));
  }

  /** Adds a record with these fields, given one by one or as a collection. */
  putRecord(...fields: FieldInput[] | [Fields]): this {
    return this.#write((body) => body.putRecords([unwrap(fields)], this.#charset));
  }

  /** Adds records, given one by one or as a collection. Null is an empty record. */
  putRecords(...records: (Fields | null)[] | [Iterable<Fields | null>]): this {
    const items = unwrap(records);
    const isOneRecord =
      records[0] instanceof DataRecord || items.some((item) => item !== null && !isList(item));
    const list = records.length === 1 && isOneRecord && isList(records[0]) ? [items] : items;
    return this.#write((body) => body.putRecords(list.map(fieldsOf), this.#charset));
  }

  /** Adds a value as one CBOR item. It may be anything that a JSON topic can hold. */
  putObject(value: unknown): this {
    return this.put(jsonDataType.from(value));
  }

  /** Empties the message and locks it. */
  dispose(): void {
    this.#body = new MessageBody(0);
    this.#locked = true;
    this.handOver().changed();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /**
   * Readies a finished message for its next user, who may read it from the start or add to its end.
   *
   * @internal
   */
  handOver(): this {
    this.rewind();
    this.isPositioned = false;
    return this;
  }

  protected checkUnlocked(): void {
    if (this.#locked) throw new IllegalStateError("The message is locked. Change a duplicate instead");
  }

  /** Takes a copy of another message's data, which is then read from its start. */
  protected copyData(source: MessageWriter): void {
    this.#body = source.copyOfBody(this.capacity());
    this.#charset = source.charset;
    this.handOver().changed();
  }

  // Not a `#` member, since the message may come from another copy of this package.
  private copyOfBody(capacity: number): MessageBody {
    return this.#body.copy(capacity);
  }

  #write(put: (body: MessageBody) => void): this {
    this.checkUnlocked();
    this.position = this.#body.putAt(this.isPositioned ? this.position : this.length, put);
    this.changed();
    return this;
  }

  #bytesOf(data: DataInput): Uint8Array {
    if (typeof data === "string")
      return data === "" ? new Uint8Array(0) : toCharset(this.#charset).encode(data);
    // Java's bytes are signed, and .NET's are not.
    if (typeof data === "number") return Uint8Array.of(wholeNumber("A byte", data, -128, 255));
    if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    if (data instanceof ArrayBuffer) return new Uint8Array(data);
    if (data instanceof Bytes) return viewOf(data);
    if (isBytes(data?.internalBuffer)) return data.internalBuffer;
    throw new IllegalArgumentError(`Cannot put ${quote(data)}: use putFields, putRecord or putObject`);
  }
}
