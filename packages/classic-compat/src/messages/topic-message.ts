import { brand, IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { canonicalPath, selectors } from "@effuse/selectors";
import { quote, wholeNumber } from "../errors.js";
import type { TopicAliasMap } from "../frames/aliases.js";
import { checkHeader, type FrameHeaders } from "../frames/frame.js";
import { layouts, MessageType } from "../frames/types.js";
import { DataMessage } from "./data-message.js";

const { TOPIC_LOAD, TOPIC_LOAD_ACK_REQUIRED, DELTA, DELTA_ACK_REQUIRED, COMMAND_TOPIC_LOAD } = MessageType;

/** The first header of a command topic's load, which says what kind of topic it is. */
export const CommandCategory = { SERVICE: "0", PAGED: "1", TOPIC_NOTIFY: "2" } as const;

let ackIds = 0;

/** A message about one topic. Its kind follows from its type, so ask `isTopicLoad` or `isDelta`. */
export class TopicMessage extends DataMessage {
  static {
    brand(TopicMessage, "TopicMessage");
  }

  /** A number for the application's own use. It does not travel. */
  topicNumber = 0;
  /** The id of the acknowledgement that the receiver still owes for this message. */
  pendingAckId: string | null = null;

  #topicName: string;
  #ackId: string | null = null;
  #ackTimeout: number | null = null;
  #category: string | null | undefined;

  constructor(type: number, topicName: string, capacity?: number) {
    super(type, capacity);
    if (layouts[type]?.subject !== "topic")
      throw new IllegalArgumentError(`Type ${type} is not a topic message`);
    this.#topicName = checkHeader(topicName);
  }

  /** The topic's path. It is never an alias. */
  get topicName(): string {
    return this.#topicName;
  }

  set topicName(topicName: string) {
    this.checkUnlocked();
    this.#topicName = checkHeader(topicName);
  }

  /** The topic, the ack id if there is one, and any that a command calls for. */
  override get fixedHeaders(): string[] {
    return [this.#topicName, ...(this.ackId === null ? [] : [this.ackId]), ...super.fixedHeaders];
  }

  override isTopicMessage(): boolean {
    return true;
  }

  get isTopicLoad(): boolean {
    return [TOPIC_LOAD, TOPIC_LOAD_ACK_REQUIRED, COMMAND_TOPIC_LOAD].some(
      (type) => type === this.messageType,
    );
  }

  get isDelta(): boolean {
    return this.messageType === DELTA || this.messageType === DELTA_ACK_REQUIRED;
  }

  get isFetchReply(): boolean {
    return this.messageType === MessageType.FETCH_REPLY;
  }

  /** Like the next two, this follows a command load's category unless it is set. Setting it does not travel. */
  get isServiceLoad(): boolean {
    return this.#isLoadOf(CommandCategory.SERVICE);
  }

  set isServiceLoad(isSo: boolean) {
    this.#markAs(CommandCategory.SERVICE, isSo);
  }

  get isPagedLoad(): boolean {
    return this.#isLoadOf(CommandCategory.PAGED);
  }

  set isPagedLoad(isSo: boolean) {
    this.#markAs(CommandCategory.PAGED, isSo);
  }

  get isTopicNotifyLoad(): boolean {
    return this.#isLoadOf(CommandCategory.TOPIC_NOTIFY);
  }

  set isTopicNotifyLoad(isSo: boolean) {
    this.#markAs(CommandCategory.TOPIC_NOTIFY, isSo);
  }

  /** Whether the message is for exactly this topic. */
  isForTopic(topicName: string): boolean {
    return canonicalPath(this.#topicName) === canonicalPath(topicName);
  }

  /**
   * Whether the message is for a topic, or one that a pattern selects. A pattern is a topic selector, or else a
   * regular expression for each segment. Ending it with `/` selects what lies below, and with `//` both.
   */
  isFor(topicPattern: string): boolean {
    if (topicPattern === this.#topicName) return true;
    return selectors
      .parse(/^[>?*#]/.test(topicPattern) ? topicPattern : `?${topicPattern}`)
      .selects(this.#topicName);
  }

  /** The id that an acknowledgement must quote. Setting one makes it required, and null ends that. */
  override get ackId(): string | null {
    return this.isAckRequired() ? this.#ackId : null;
  }

  override set ackId(ackId: string | null) {
    if (ackId !== null && checkHeader(ackId) === "")
      throw new IllegalArgumentError("An ack id cannot be empty");
    const forms = this.isDelta ? [DELTA, DELTA_ACK_REQUIRED] : [TOPIC_LOAD, TOPIC_LOAD_ACK_REQUIRED];
    if (forms.some((type) => type === this.messageType)) this.messageType = forms[ackId === null ? 0 : 1];
    else if (ackId !== null)
      throw new IllegalStateError("Only a load or a delta can require acknowledgement");
    this.#ackId = ackId;
  }

  get ackRequired(): boolean {
    return this.isAckRequired();
  }

  set ackRequired(required: boolean) {
    this.ackId = required ? (this.ackId ?? (++ackIds).toString(36)) : null;
  }

  /** Makes a load or delta require acknowledgement, and gives its ack id. */
  setAckRequired(): string {
    this.ackRequired = true;
    return this.ackId as string;
  }

  /** How long acknowledgements are waited for, in milliseconds. Null leaves it to the publisher. */
  get ackTimeout(): number | null {
    return this.#ackTimeout;
  }

  set ackTimeout(timeout: number | null) {
    this.#ackTimeout = timeout === null ? null : wholeNumber("The ack timeout", timeout, 1);
  }

  /** Whether the receiver still has to acknowledge this message. */
  get isAckPending(): boolean {
    return this.pendingAckId !== null;
  }

  /** A copy as its receiver handles it: an ordinary load or delta, with any acknowledgement pending. */
  convertToTopicMessage(): TopicMessage {
    const message = this.#copyAs(TopicMessage);
    message.ackId = null;
    message.pendingAckId = this.ackId ?? this.pendingAckId;
    return message;
  }

  override duplicate(): this {
    return this.#copyAs(this.constructor as typeof TopicMessage) as this;
  }

  #copyAs(kind: typeof TopicMessage): TopicMessage {
    // The kinds add nothing but a constructor, whose parameters differ.
    const copy: TopicMessage = Reflect.construct(
      TopicMessage,
      [this.messageType, this.#topicName, this.capacity()],
      kind,
    );
    copy.#ackId = this.#ackId;
    copy.#ackTimeout = this.#ackTimeout;
    copy.#category = this.#category;
    copy.topicNumber = this.topicNumber;
    copy.pendingAckId = this.pendingAckId;
    return this.copyTo(copy);
  }

  protected override frameHeaders(aliases?: TopicAliasMap): FrameHeaders {
    const topic = this.#topicName;
    const alias = (this.isTopicLoad ? aliases?.assign(topic) : aliases?.aliasOf(topic)) ?? null;
    const headers = this.getAllHeaders().slice(this.ackId === null ? 1 : 2);
    return { topic, alias, aliasOnly: alias !== null && !this.isTopicLoad, ackId: this.ackId, headers };
  }

  #markAs(category: string, isSo: boolean): void {
    if (isSo) this.#category = category;
    else if (this.#isLoadOf(category)) this.#category = null;
  }

  #isLoadOf(category: string): boolean {
    if (this.#category !== undefined) return this.#category === category;
    return this.messageType === COMMAND_TOPIC_LOAD && this.fixedHeaders[1] === category;
  }
}

/** Gives a message that names no topic this one, and refuses a message that names another. */
export function addressTo(path: string, message: TopicMessage): TopicMessage {
  if (message.topicName === "") message.topicName = path;
  if (message.isForTopic(path)) return message;
  const kind = message.isDelta ? "delta" : "message";
  throw new IllegalArgumentError(`The ${kind} is for ${quote(message.topicName)}, not ${quote(path)}`);
}
