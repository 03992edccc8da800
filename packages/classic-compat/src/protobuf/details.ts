import { brand, IllegalArgumentError, IllegalStateError, proxySafe } from "@effuse/errors";
import { oneOf, quote } from "../errors.js";
import { TopicDetails } from "./level.js";
import {
  ProtocolBufferSchema,
  type ProtoDescriptor,
  type ProtoFile,
  rootOfDescriptor,
  rootOfSource,
} from "./schema.js";

/** How a Protocol Buffer topic reads its updates. */
export interface ProtocolBufferAttributes {
  /** `PARTIAL`, the default: an update holds what changes. `FULL`: it holds the whole state. */
  readonly updateMode: "PARTIAL" | "FULL";
  /** The text that, in an optional string field, deletes the field. The default is `<DEL>`. */
  readonly deletionValue: string;
  /** What a full update does when it lacks a field that cannot be deleted. The default is to keep the field. */
  readonly unsupportedDeletion: "KEEP" | "REFUSE";
}

const DEFAULTS: ProtocolBufferAttributes = {
  updateMode: "PARTIAL",
  deletionValue: "<DEL>",
  unsupportedDeletion: "KEEP",
};

/** The immutable description of a Protocol Buffer topic: its message, and how updates are read. */
export class ProtocolBufferTopicDetails {
  static {
    brand(ProtocolBufferTopicDetails, "ProtocolBufferTopicDetails");
  }

  readonly #schema: ProtocolBufferSchema;
  readonly #attributes: ProtocolBufferAttributes;

  /** Use {@link ProtocolBufferTopicDetails.newBuilder}. */
  constructor(schema: ProtocolBufferSchema, attributes: ProtocolBufferAttributes) {
    proxySafe(this);
    this.#schema = schema;
    this.#attributes = Object.freeze({ ...attributes });
  }

  /** The same as `TopicDetails.Level`. */
  static get Level(): typeof TopicDetails.Level {
    return TopicDetails.Level;
  }

  /** The class of the builders that `newBuilder` gives. */
  static get Builder(): typeof ProtocolBufferTopicDetailsBuilder {
    return ProtocolBufferTopicDetailsBuilder;
  }

  /** A builder with the default attributes and no message. */
  static newBuilder(): ProtocolBufferTopicDetailsBuilder {
    return new ProtocolBufferTopicDetailsBuilder();
  }

  /** A builder that starts from these details. */
  newBuilder(): ProtocolBufferTopicDetailsBuilder {
    return new ProtocolBufferTopicDetailsBuilder(this);
  }

  getType(): "PROTOCOL_BUFFER" {
    return "PROTOCOL_BUFFER";
  }

  /** Details always have both their schema and their attributes. */
  getLevel(): "FULL" {
    return TopicDetails.Level.FULL;
  }

  getSchema(): ProtocolBufferSchema {
    return this.#schema;
  }

  getAttributes(): ProtocolBufferAttributes {
    return this.#attributes;
  }
}

/** Builds {@link ProtocolBufferTopicDetails}. It needs a message, from `source` or `descriptor`. */
export class ProtocolBufferTopicDetailsBuilder {
  #schema: ProtocolBufferSchema | undefined;
  #attributes: ProtocolBufferAttributes;

  constructor(from?: ProtocolBufferTopicDetails) {
    proxySafe(this);
    this.#schema = from?.getSchema();
    this.#attributes = from?.getAttributes() ?? DEFAULTS;
  }

  /**
   * Takes the message from a `.proto` file. Fields keep the names that they have there.
   *
   * @param imports - The files that it imports, by the names that it uses. Google's common types are built in.
   * @throws SchemaParseError if a file does not parse, or there is no such message.
   */
  source(proto: ProtoFile, messageName: string, imports: Readonly<Record<string, ProtoFile>> = {}): this {
    this.#schema = new ProtocolBufferSchema(() => rootOfSource(proto, imports), messageName);
    return this;
  }

  /** Takes the message from a descriptor. */
  descriptor(descriptor: ProtoDescriptor, messageName: string): this {
    this.#schema = new ProtocolBufferSchema(() => rootOfDescriptor(descriptor), messageName);
    return this;
  }

  updateMode(mode: ProtocolBufferAttributes["updateMode"]): this {
    return this.#with({ updateMode: oneOf("The update mode", mode, ["PARTIAL", "FULL"]) });
  }

  deletionValue(deletionValue: string): this {
    if (typeof deletionValue === "string") return this.#with({ deletionValue });
    throw new IllegalArgumentError(`The deletion value must be text, not ${quote(deletionValue)}`);
  }

  unsupportedDeletion(action: ProtocolBufferAttributes["unsupportedDeletion"]): this {
    return this.#with({ unsupportedDeletion: oneOf("The action", action, ["KEEP", "REFUSE"]) });
  }

  /** Forgets the message, and puts the attributes back to their defaults. */
  reset(): this {
    this.#schema = undefined;
    return this.#with(DEFAULTS);
  }

  build(): ProtocolBufferTopicDetails {
    if (!this.#schema) throw new IllegalStateError("The details need a message. Call source or descriptor");
    return new ProtocolBufferTopicDetails(this.#schema, this.#attributes);
  }

  #with(changes: Partial<ProtocolBufferAttributes>): this {
    this.#attributes = { ...this.#attributes, ...changes };
    return this;
  }
}
