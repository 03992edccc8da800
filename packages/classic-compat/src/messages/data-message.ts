import { brand, IllegalArgumentError, IllegalStateError, OutOfBoundsError, unproxied } from "@effuse/errors";
import { FIELD_DELIMITER_STRING, toCharset } from "@effuse/record-codec";
import { compareBytes, compareText, concat, DEFAULT_MAX_LENGTH, utf8 } from "../bytes.js";
import { wholeNumber } from "../errors.js";
import type { TopicAliasMap } from "../frames/aliases.js";
import { DPT_PREFIX_LENGTH, encodeFrame } from "../frames/codec.js";
import {
  APPLIED,
  applyEncoding,
  Capabilities,
  canRead,
  checkEncoding,
  MessageEncoding,
} from "../frames/encodings.js";
import { checkHeader, type Frame, type FrameHeaders, parseHeaders } from "../frames/frame.js";
import { layouts, MESSAGE_SEPARATOR } from "../frames/types.js";
import { MessageWriter } from "./writer.js";

/** How urgent a message is, for a queue of your own. A topic's messages always arrive in the order published. */
export const MessagePriority = { LOW: 0, NORMAL: 1, HIGH: 2 } as const;

const LENGTH_BYTES = 4;

/** A message of any type, with headers and data. Most code wants one of the kinds of `TopicMessage`. */
export class DataMessage extends MessageWriter {
  static {
    brand(DataMessage, "DataMessage");
  }

  /** When the message was made or received, in milliseconds since 1970. */
  timestamp: number = Date.now();
  /** One of {@link MessagePriority}, or any other byte. */
  priority: number = MessagePriority.NORMAL;
  /** If false, a DPT frame is written with zero as its length, for a transport that fills the length in itself. */
  setMessageLengthOnWrite = true;

  #type: number;
  /** How far past the headers `dataPosition` is, so that it stays with the data when they change. */
  #dataOffset = 0;
  #fixedHeaders: string[] = [];
  #userHeaders: string[] | undefined;
  #encoding: MessageEncoding = MessageEncoding.NONE;
  #encoded: Uint8Array | undefined;

  /** @param capacity - The most bytes of data. Memory is taken only as data is put. The default is 16 MiB. */
  constructor(type: number, capacity = DEFAULT_MAX_LENGTH) {
    super(capacity);
    this.#type = wholeNumber("The message type", type, 0, 255);
  }

  /** One of the values of `MessageType`. */
  get messageType(): number {
    return this.#type;
  }

  set messageType(type: number) {
    this.checkUnlocked();
    this.#type = wholeNumber("The message type", type, 0, 255);
  }

  /** Whether the priority is above normal. */
  get isExpedited(): boolean {
    return this.priority > MessagePriority.NORMAL;
  }

  set isExpedited(expedited: boolean) {
    this.priority = expedited ? MessagePriority.HIGH : MessagePriority.NORMAL;
  }

  isDataMessage(): boolean {
    return true;
  }

  isTopicMessage(): boolean {
    return false;
  }

  /** Whether the type is one that runs a connection, such as a ping, rather than one that carries data. */
  isControlMessage(): boolean {
    return layouts[this.#type] !== undefined && !layouts[this.#type]?.body;
  }

  isAckRequired(): boolean {
    return Boolean(layouts[this.#type]?.ackId && layouts[this.#type]?.body);
  }

  /** The ack id among the fixed headers, or null if the type has none. */
  get ackId(): string | null {
    return this.#fixedHeaders[this.#ackIdIndex()] ?? null;
  }

  set ackId(ackId: string | null) {
    this.checkUnlocked();
    const index = this.#ackIdIndex();
    if (index < 0 || index > this.#fixedHeaders.length) {
      throw new IllegalStateError("An ack id needs a message type that has one, and comes after any topic");
    }
    this.#fixedHeaders[index] = checkHeader(ackId as string);
  }

  /** The headers that the message's type calls for. They come before the user's. */
  get fixedHeaders(): string[] {
    return [...this.#fixedHeaders];
  }

  /** Adds a fixed header, before any user headers or data. */
  addFixedHeader(header: string): this {
    this.#checkHeadersOpen();
    this.#fixedHeaders.push(checkHeader(header));
    return this;
  }

  /** Sets the user headers, given one by one or as an array. It can be done once, and before any data is put. */
  setHeaders(...headers: string[] | [readonly string[]]): this {
    this.#checkHeadersOpen();
    this.#userHeaders = (headers.flat() as string[]).map(checkHeader);
    return this;
  }

  /** The user headers. */
  getHeaders(): string[] {
    return [...(this.#userHeaders ?? [])];
  }

  /** One user header, or null if there are not that many. */
  getHeader(index: number): string | null {
    return this.#userHeaders?.[wholeNumber("The index", index)] ?? null;
  }

  /** The fixed headers and then the user's. */
  getAllHeaders(): string[] {
    return [...this.fixedHeaders, ...this.getHeaders()];
  }

  get hasHeaders(): boolean {
    return this.getAllHeaders().length > 0;
  }

  get hasUserHeaders(): boolean {
    return this.getHeaders().length > 0;
  }

  /** The bytes of a DPT frame that come before the data. */
  get headerLength(): number {
    const delimiter = this.hasHeaders || this.length > 0 ? 1 : 0;
    return DPT_PREFIX_LENGTH + utf8(this.getAllHeaders().join(FIELD_DELIMITER_STRING)).length + delimiter;
  }

  /**
   * Where in the DPT frame the data starts: at `headerLength`, unless set. Setting it further on makes `rewind` and
   * `reader` pass over a prefix of the data. What is written stays the same.
   */
  get dataPosition(): number {
    return this.headerLength + this.#dataOffset;
  }

  set dataPosition(position: number) {
    this.#dataOffset = wholeNumber("The data position", position) - this.headerLength;
  }

  protected override get dataStart(): number {
    return Math.min(Math.max(0, this.#dataOffset), this.length);
  }

  /** The length of the message as a DPT frame, without its encoding. */
  size(): number {
    return this.headerLength + this.length;
  }

  /** The length of the message as a DPT frame, with its encoding. */
  getMessageLength(): number {
    return this.headerLength + this.#body(Capabilities.ALL).length;
  }

  /** The encoding that is applied when the message is written. Reading the message is not affected by it. */
  get encoding(): MessageEncoding {
    return this.#encoding;
  }

  /** Sets the encoding. `ENCRYPTED` throws an `UnsupportedError`. */
  setEncoding(encoding: MessageEncoding): this {
    this.checkUnlocked();
    this.#encoding = checkEncoding(encoding);
    this.changed();
    return this;
  }

  /** Encodes the data now, and keeps the result for every write. False if the encoding is `NONE`. */
  encode(): boolean {
    this.#body(Capabilities.ALL);
    return this.#encoded !== undefined;
  }

  /** The plain data is always at hand, so this only frees the encoded copy, unless told to keep it. */
  decode(keepEncoded = false): void {
    if (!keepEncoded) this.#encoded = undefined;
  }

  /** Gives an empty message the data, character set and encoding of another. */
  setBodyFromMessage(message: DataMessage): this {
    const source = unproxied(message);
    this.checkUnlocked();
    if (this.length > 0) throw new IllegalStateError("The message already has data");
    this.copyData(source);
    this.#encoding = source.encoding;
    this.#encoded = #encoded in source ? source.#encoded : undefined;
    return this;
  }

  /**
   * The message as a frame, for `encodeFrame`.
   *
   * @param capabilities - What the receiver can decode. Without the bit for its encoding, the data goes plain.
   * @param aliases - The connection's aliases. A load binds one, and other topic messages then use it.
   */
  toFrame(capabilities?: number | null, aliases?: TopicAliasMap): Frame {
    const accepted = capabilities ?? Capabilities.ALL;
    return {
      type: this.#type,
      encoding: canRead(accepted, this.#encoding) ? APPLIED + this.#encoding : 0,
      ...this.frameHeaders(aliases),
      terminated: this.hasHeaders || this.length > 0,
      body: this.#body(accepted).slice(),
    };
  }

  /** The bytes of the message as a DPT frame. */
  getBufferForWriting(capabilities?: number | null, aliases?: TopicAliasMap): Uint8Array {
    const bytes = encodeFrame(this.toFrame(capabilities, aliases), "dpt");
    return this.setMessageLengthOnWrite ? bytes : bytes.fill(0, 0, LENGTH_BYTES);
  }

  /** Writes a DPT frame to a socket, a TLS socket or a stream's writer, and gives what its `write` gives. */
  write<T>(sink: { write(bytes: Uint8Array): T }, capabilities?: number | null, aliases?: TopicAliasMap): T {
    return sink.write(this.getBufferForWriting(capabilities, aliases));
  }

  /** Writes a DPT frame into an array, and gives the offset after it. */
  writeToBuffer(buffer: Uint8Array, offset = 0, capabilities?: number | null): number {
    return place(this.getBufferForWriting(capabilities), buffer, offset);
  }

  /** Writes the message into an array as one of a batch, which `decodeBatch` reads. Gives the offset after it. */
  writeToHttpBuffer(buffer: Uint8Array, offset = 0): number {
    const bytes = encodeFrame(this.toFrame(Capabilities.NONE), "ws");
    if (bytes.includes(MESSAGE_SEPARATOR)) {
      throw new IllegalArgumentError(
        "A message that holds byte 08 cannot go in a batch, where that separates them",
      );
    }
    return place(concat([bytes, Uint8Array.of(MESSAGE_SEPARATOR)]), buffer, offset);
  }

  /** An unlocked copy that shares nothing with this message, and is read from its start. */
  duplicate(): DataMessage {
    return this.copyTo(new DataMessage(this.#type, this.capacity()));
  }

  /** Orders messages by their headers, of which the first is the topic, then by type and data. */
  compareTo<Other extends DataMessage>(other: Other, comparator?: (a: this, b: Other) => number): number {
    if (comparator) return comparator(this, other);
    const key = (message: DataMessage) => message.getAllHeaders().join("\x01");
    return (
      compareText(key(this), key(other)) ||
      Math.sign(this.#type - other.messageType) ||
      compareBytes(this.internalBuffer, other.internalBuffer)
    );
  }

  /** Whether `other` is a message with the same type, headers and data. */
  equals(other: unknown): boolean {
    return other instanceof DataMessage && this.compareTo(other) === 0;
  }

  /** A 32-bit hash that equal messages share. */
  hashCode(): number {
    const mix = (hash: number, byte: number) => (hash * 31 + byte) | 0;
    return this.internalBuffer.reduce(mix, utf8(this.getAllHeaders().join()).reduce(mix, this.#type));
  }

  /** The length, type and encoding, as `L=…,T=…,E=…`. */
  messageDetails(): string {
    return `L=${this.getMessageLength()},T=${this.#type},E=${this.#encoding}`;
  }

  /** The details, headers and first data, with control characters escaped. */
  override toString(): string {
    const data = JSON.stringify(toCharset(this.charset).decode(this.internalBuffer.subarray(0, 80)));
    return `${this.messageDetails()} ${JSON.stringify(this.getAllHeaders())} ${data}${this.length > 80 ? "…" : ""}`;
  }

  protected changed(): void {
    this.#encoded = undefined;
  }

  protected frameHeaders(_aliases?: TopicAliasMap): FrameHeaders {
    return parseHeaders(this.#type, this.getAllHeaders());
  }

  protected copyTo<Copy extends DataMessage>(copy: Copy): Copy {
    copy.#fixedHeaders = [...this.#fixedHeaders];
    copy.#userHeaders = this.#userHeaders;
    copy.timestamp = this.timestamp;
    copy.priority = this.priority;
    copy.setMessageLengthOnWrite = this.setMessageLengthOnWrite;
    copy.#dataOffset = this.#dataOffset;
    return copy.setBodyFromMessage(this);
  }

  #body(capabilities: number): Uint8Array {
    if (!canRead(capabilities, this.#encoding)) return this.internalBuffer;
    this.#encoded ??= applyEncoding(this.#encoding, this.internalBuffer);
    return this.#encoded;
  }

  #ackIdIndex(): number {
    const { ackId, subject } = layouts[this.#type] ?? {};
    return ackId ? Number(subject !== undefined) : -1;
  }

  #checkHeadersOpen(): void {
    this.checkUnlocked();
    if (this.#userHeaders)
      throw new IllegalStateError("The headers have been set, which can be done only once");
    if (this.length > 0) throw new IllegalStateError("Headers must be set before any data is put");
  }
}

function place(bytes: Uint8Array, buffer: Uint8Array, offset: number): number {
  const end = wholeNumber("The offset", offset) + bytes.length;
  if (end > buffer.length) {
    throw new OutOfBoundsError(
      `${bytes.length} bytes do not fit at ${offset} in a buffer of ${buffer.length}`,
    );
  }
  buffer.set(bytes, offset);
  return end;
}
