import { type DataType, jsonDataType } from "@effuse/datatypes";
import { IllegalArgumentError, proxySafe } from "@effuse/errors";
import type { CallOptions, Channel } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { TopicType } from "../topic-type.js";
import { constraintToWire, type UpdateConstraint } from "./constraints.js";
import type { ValueOf } from "./readers.js";
import {
  type RecoverableUpdateStream,
  RecoveringStream,
  type RecoveryStrategy,
} from "./recoverable-stream.js";
import type { TopicSpecification } from "./specification.js";
import { PlainUpdateStream, type UpdateStream, WireStream } from "./update-stream.js";
import {
  creationResultOf,
  type TopicCreationResult,
  type TopicUpdateOptions,
  targetOf,
} from "./update-target.js";

/** The values that a data type writes. */
export type SourceOf<Type extends DataType> = Parameters<Type["writeValueToArray"]>[0];

/** The outcome of {@link TopicUpdate.applyJsonPatch}. */
export interface JsonPatchResult {
  /** The index of the first operation that failed, if one did. The value is then unchanged. */
  readonly failedOperation?: number | undefined;
}

/** Makes update streams. Each setter changes the builder and returns it. */
export class UpdateStreamBuilder {
  readonly #channel: Channel;
  #options: TopicUpdateOptions = {};
  #suppressDeltas = false;

  /** Use `session.topicUpdate.newUpdateStreamBuilder()`. */
  constructor(channel: Channel) {
    proxySafe(this);
    this.#channel = channel;
  }

  /** Streams add their topic if it is missing. If it is there, it must have this specification. */
  specification(specification?: TopicSpecification | TopicType): this {
    this.#options = { ...this.#options, specification };
    return this;
  }

  /** Streams open only if this holds. It is not checked again. */
  constraint(constraint?: UpdateConstraint): this {
    this.#options = { ...this.#options, constraint };
    return this;
  }

  /** Streams send whole values, which saves the client the work of diffing. */
  suppressDeltas(suppress: boolean): this {
    this.#suppressDeltas = suppress;
    return this;
  }

  reset(): this {
    return this.specification().constraint().suppressDeltas(false);
  }

  /** A stream for one topic. With a strategy, it is recoverable. */
  build<Type extends DataType>(path: string, dataType: Type): UpdateStream<ValueOf<Type>, SourceOf<Type>>;
  build<Type extends DataType>(
    path: string,
    dataType: Type,
    strategy?: RecoveryStrategy,
  ): RecoverableUpdateStream<ValueOf<Type>, SourceOf<Type>>;
  build(path: string, dataType: DataType, strategy?: RecoveryStrategy): UpdateStream {
    const target = targetOf(path, dataType, this.#options);
    const suppressDeltas = this.#suppressDeltas;
    const newWire = (): WireStream => new WireStream(this.#channel, target, suppressDeltas);
    return strategy
      ? new RecoveringStream(dataType, newWire, this.#channel, strategy)
      : new PlainUpdateStream(dataType, newWire());
  }
}

/** `session.topicUpdate`: setting topics' values. */
export class TopicUpdate {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    proxySafe(this);
    this.#channel = channel;
  }

  /** Sets a topic. With a specification it adds the topic if need be, and says whether it did. */
  async set<Type extends DataType>(
    path: string,
    dataType: Type,
    value: SourceOf<Type>,
    options?: TopicUpdateOptions & CallOptions,
  ): Promise<TopicCreationResult | undefined> {
    const { type, specification, constraint } = targetOf(path, dataType, options);
    const bytes = dataType.writeValueToArray(value);
    if (specification) {
      const request = { path, specification, value: bytes, constraint };
      return creationResultOf(await this.#channel.request(services.addAndSetTopic, request, options));
    }
    await this.#channel.request(services.setTopic, { path, type, value: bytes, constraint }, options);
    return undefined;
  }

  /** A stream of updates to one topic. */
  createUpdateStream<Type extends DataType>(
    path: string,
    dataType: Type,
    options: TopicUpdateOptions = {},
  ): UpdateStream<ValueOf<Type>, SourceOf<Type>> {
    return this.newUpdateStreamBuilder()
      .specification(options.specification)
      .constraint(options.constraint)
      .build(path, dataType);
  }

  newUpdateStreamBuilder(): UpdateStreamBuilder {
    return new UpdateStreamBuilder(this.#channel);
  }

  /** Applies an RFC 6902 patch, given as operations or as JSON text, to a JSON topic: all of it, or none. */
  async applyJsonPatch(
    path: string,
    patch: string | readonly object[],
    constraint?: UpdateConstraint,
    options?: CallOptions,
  ): Promise<JsonPatchResult> {
    if (typeof patch !== "string" && !Array.isArray(patch))
      throw new IllegalArgumentError("A patch is an array of operations, or its JSON text");
    // Not JSON.stringify, which cannot write 64-bit integers.
    const text = typeof patch === "string" ? patch : String(jsonDataType.from(patch));
    const request = { path, patch: text, constraint: constraintToWire(constraint) };
    const failed = await this.#channel.request(services.applyJsonPatch, request, options);
    return { failedOperation: failed < 0 ? undefined : failed };
  }
}
