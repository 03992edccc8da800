import type { AnyDataType, DataType } from "@effuse/datatypes";
import { EffuseError, IllegalArgumentError, proxySafe } from "@effuse/errors";
import type { Channel, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { selectors } from "@effuse/selectors";
import { TopicType, VALUE_TYPES } from "../topic-type.js";
import { nameOf, type Selectors, together } from "./arguments.js";
import { type FetchResult, fetchResultOf } from "./fetch-result.js";
import { type Undeclared, type ValueOf, valueReader } from "./readers.js";

type Query = Omit<RequestOf<typeof services.fetch>, "selector" | "types" | "withValues"> & {
  types: readonly TopicType[];
  dataType?: DataType | AnyDataType | undefined;
};

const NOT_SET = 2 ** 31 - 1;

function count(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 0) return Math.min(value, NOT_SET);
  throw new IllegalArgumentError(`The ${name} is a whole number that is not negative, unlike ${value}`);
}

const canRead = (dataType: Query["dataType"], type: TopicType): boolean =>
  !dataType || nameOf(dataType) === "any" || valueReader(dataType, type) !== undefined;

/** A query of the topic tree. It is immutable: each method gives a new request. */
export class FetchRequest<Value = Undeclared> {
  readonly #channel: Channel;
  readonly #maxMessageSize: number;
  #query: Query;

  /** Use `session.fetchRequest()`. */
  constructor(channel: Channel, maxMessageSize = NOT_SET) {
    proxySafe(this);
    this.#channel = channel;
    this.#maxMessageSize = Math.min(maxMessageSize, NOT_SET);
    this.#query = {
      from: undefined,
      to: undefined,
      types: [...FetchRequest.getAllTypes()],
      withProperties: false,
      limit: NOT_SET,
      maxBytes: this.#maxMessageSize,
      deepDepth: NOT_SET,
      deepLimit: NOT_SET,
      withUnpublished: false,
      withSizes: false,
    };
  }

  /** Every type that a fetch can find. */
  static getAllTypes(): Set<TopicType> {
    return new Set([...VALUE_TYPES, TopicType.TIME_SERIES]);
  }

  /** Starts at this path, which need not be a topic's. */
  from(path: string): FetchRequest<Value> {
    return this.#with({ from: { path, inclusive: true } });
  }

  /** Starts just after this path: for the next page, the last path of this one. */
  after(path: string): FetchRequest<Value> {
    return this.#with({ from: { path, inclusive: false } });
  }

  /** Ends at this path. */
  to(path: string): FetchRequest<Value> {
    return this.#with({ to: { path, inclusive: true } });
  }

  /** Ends just before this path. */
  before(path: string): FetchRequest<Value> {
    return this.#with({ to: { path, inclusive: false } });
  }

  /** Finds only topics of these types. */
  topicTypes(topicTypes: Iterable<TopicType>): FetchRequest<Value> {
    const types = [...topicTypes];
    const { dataType } = this.#query;
    if (types.length === 0) throw new IllegalArgumentError("A fetch needs at least one topic type");
    for (const type of types) {
      if (!FetchRequest.getAllTypes().has(type) || !canRead(dataType, type)) {
        throw new IllegalArgumentError(
          `Topic type ${TopicType[type] ?? type} cannot be fetched as ${dataType ?? "anything"}`,
        );
      }
    }
    return this.#with({ types });
  }

  /** Gives values too, and finds only topics that can be read as `dataType`. Without one, it gives no values. */
  withValues<Type extends DataType | AnyDataType = AnyDataType>(
    dataType?: Type,
  ): FetchRequest<ValueOf<Type>> {
    const types = this.#query.types.filter((type) => canRead(dataType, type));
    if (types.length === 0)
      throw new IllegalArgumentError(`None of the topic types can be read as ${dataType}`);
    return this.#with({ types, dataType });
  }

  /** Gives each topic's properties too. */
  withProperties(): FetchRequest<Value> {
    return this.#with({ withProperties: true });
  }

  /** Gives the size of each topic's value too. */
  withSizes(): FetchRequest<Value> {
    return this.#with({ withSizes: true });
  }

  /** Gives at most this many results, from the start of the range. */
  first(limit: number): FetchRequest<Value> {
    return this.#with({ limit: count("count", limit) });
  }

  /** Gives at most this many results, from the end of the range. They are still in path order. */
  last(limit: number): FetchRequest<Value> {
    return this.#with({ limit: -count("count", limit) });
  }

  /** Gives only as many results as fit in this many bytes. */
  maximumResultSize(bytes: number): FetchRequest<Value> {
    return this.#with({ maxBytes: Math.min(count("size", bytes), this.#maxMessageSize) });
  }

  /** Of the topics whose first `depth` segments are the same, gives only the first `limit`. */
  limitDeepBranches(depth: number, limit: number): FetchRequest<Value> {
    return this.#with({ deepDepth: count("depth", depth), deepLimit: count("limit", limit) });
  }

  /** Concerns topic views, so an Effuse server ignores it. */
  withUnpublishedDelayedTopics(): FetchRequest<Value> {
    return this.#with({ withUnpublished: true });
  }

  /** Runs the query on the topics that match, and that the session may read. */
  async fetch(...selector: Selectors[]): Promise<FetchResult<Value>> {
    const { types, dataType } = this.#query;
    const request = {
      ...this.#query,
      selector: selectors.parse(together(selector)).expression,
      types: types.reduce((bits, type) => bits | (1 << type), 0),
      withValues: !!dataType,
    };
    try {
      return fetchResultOf(await this.#channel.request(services.fetch, request), dataType);
    } catch (error) {
      // Code for the stock client looks for the id here.
      if (error instanceof EffuseError && !this.#channel.closed)
        error.cause ??= { id: error.id, reason: error.reason };
      throw error;
    }
  }

  #with<Next = Value>(changes: Partial<Query>): FetchRequest<Next> {
    const next = new FetchRequest<Next>(this.#channel, this.#maxMessageSize);
    next.#query = { ...this.#query, ...changes };
    return next;
  }
}
