import { brand, IllegalArgumentError, nodeModule } from "@effuse/errors";
import { NO_BYTES } from "../bytes.js";
import { TopicMessage } from "../messages/topic-message.js";
import type { ProtocolBufferTopicDetails } from "../protobuf/details.js";
import { diff, isEqual, merge, type ProtobufObject, type Rules } from "../protobuf/model.js";
import type { ProtocolBufferSchema } from "../protobuf/schema.js";
import { PublishingTopicData } from "./publishing.js";
import { ValueState } from "./value-state.js";

/** An update: a message whose data is a protocol buffer, those bytes alone, or a plain object. */
export type ProtobufUpdate = TopicMessage | Uint8Array | object;

/** One Protocol Buffer message. A load holds all of it; a delta, the fields that changed and the required ones. */
export class ProtocolBufferTopicData extends PublishingTopicData {
  static {
    brand(ProtocolBufferTopicData, "ProtocolBufferTopicData");
  }

  protected readonly state: ValueState<ProtobufObject>;
  readonly #schema: ProtocolBufferSchema;
  readonly #rules: Rules;

  /** The state starts with no field set. */
  constructor(readonly details: ProtocolBufferTopicDetails) {
    super();
    if (typeof details?.getSchema !== "function")
      throw new IllegalArgumentError("Expected ProtocolBufferTopicDetails");
    const schema = details.getSchema();
    const { deletionValue, unsupportedDeletion } = details.getAttributes();
    const rules = {
      deletionValue,
      refusesLostDeletions: unsupportedDeletion === "REFUSE",
      implicit: schema.implicit,
    };
    this.#schema = schema;
    this.#rules = rules;
    this.state = new ValueState<ProtobufObject>(
      {
        // Before its first update the state lacks even its required fields, and its load is empty.
        read: (load) => (load.length === 0 ? {} : this.#merge({}, this.#read(load))),
        write: (value) => (isEqual(value, {}) ? NO_BYTES : schema.encode(value)),
        update: (value, message) => this.#updated(value, message),
        delta: (before, after) =>
          isEqual(before, after) ? null : schema.encode(diff(schema.type, before, after, rules)),
        describe: (value) =>
          JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item)),
      },
      {},
    );
  }

  getType(): "PROTOCOL_BUFFER" {
    return "PROTOCOL_BUFFER";
  }

  /** A copy of the committed state. */
  getValue(): ProtobufObject {
    return deepCopy(this.state.committed);
  }

  /** Applies an update to the open block, as the update mode says. */
  override update(update: ProtobufUpdate): boolean {
    return this.change(() => this.state.replace(this.#updated(this.state.working, update)));
  }

  /** Applies an update in a block of its own. */
  override updateAndPublish(update: ProtobufUpdate): boolean {
    return update instanceof TopicMessage
      ? super.updateAndPublish(update)
      : this.inPublishedUpdate(() => this.update(update));
  }

  protected override applyDelta(delta: TopicMessage): void {
    this.change(() =>
      this.state.replace(this.#reachable(this.#merge(this.state.working, this.#read(delta)))),
    );
  }

  #updated(value: ProtobufObject, update: ProtobufUpdate): ProtobufObject {
    const given = this.#read(update);
    if (this.details.getAttributes().updateMode === "PARTIAL")
      return this.#reachable(this.#merge(value, given));
    return this.#reachable(this.#towards(value, this.#merge({}, given)));
  }

  /** A block sends one delta, so the state must be one that a single delta can lead a subscriber to. */
  #reachable(value: ProtobufObject): ProtobufObject {
    return this.#towards(this.state.committed, value);
  }

  #towards(from: ProtobufObject, target: ProtobufObject): ProtobufObject {
    return this.#merge(from, diff(this.#schema.type, from, target, this.#rules));
  }

  #merge(value: ProtobufObject, update: ProtobufObject): ProtobufObject {
    return merge(this.#schema.type, value, update, this.#rules);
  }

  #read(update: ProtobufUpdate): ProtobufObject {
    if (update instanceof TopicMessage) return this.#schema.decode(update.internalBuffer);
    return this.#schema.decode(
      ArrayBuffer.isView(update) ? (update as Uint8Array) : this.#schema.encode(update),
    );
  }
}

/** `structuredClone`, which Jest's jsdom environment lacks. */
function deepCopy<T>(value: T): T {
  if ("structuredClone" in globalThis) return structuredClone(value);
  const v8 = nodeModule("v8") as { serialize(value: T): Uint8Array; deserialize(bytes: Uint8Array): T };
  return v8.deserialize(v8.serialize(value));
}
