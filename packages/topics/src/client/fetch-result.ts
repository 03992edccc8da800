import { type AnyDataType, type DataType, Int64 } from "@effuse/datatypes";
import { proxySafe } from "@effuse/errors";
import type { ResponseOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import type { TopicType } from "../topic-type.js";
import { readerFor, type Undeclared } from "./readers.js";
import { specificationFromWire, TopicSpecification } from "./specification.js";

type Response = ResponseOf<typeof services.fetch>;

/** One topic of a {@link FetchResult}. */
export interface TopicResult<Value = Undeclared> {
  path(): string;
  type(): TopicType;
  /** Undefined if the topic has no value, or values were not asked for. */
  value(): Value;
  /** Without properties, unless they were asked for. */
  specification(): TopicSpecification;
  /** The bytes in the value, or in a time series' latest event. The sizes are 0 unless they were asked for. */
  valueSize(): number;
  /** 1 if the topic has a value; for a time series, its number of events. */
  valueCount(): number;
  /** The bytes in all of those. */
  valueTotalSize(): Int64;
}

/** What a fetch found. */
export interface FetchResult<Value = Undeclared> {
  /** In path order. */
  results(): TopicResult<Value>[];
  /** Whether a limit on their number or size left some out. */
  hasMore(): boolean;
  size(): number;
  isEmpty(): boolean;
}

class FetchedTopic implements TopicResult<unknown> {
  readonly #found: Response["results"][number];
  readonly #properties: ReadonlyMap<string, string>;
  readonly #dataType: DataType | AnyDataType | undefined;

  constructor(
    found: Response["results"][number],
    properties: ReadonlyMap<string, string>,
    dataType: DataType | AnyDataType | undefined,
  ) {
    proxySafe(this);
    this.#found = found;
    this.#properties = properties;
    this.#dataType = dataType;
  }

  path(): string {
    return this.#found.path;
  }

  type(): TopicType {
    return this.#found.type;
  }

  value(): unknown {
    const { value } = this.#found;
    // A copy, so that one value which the caller keeps does not hold the whole response.
    return (
      value &&
      this.#dataType &&
      readerFor(this.#dataType, new TopicSpecification(this.#found.type))?.(new Uint8Array(value))
    );
  }

  specification(): TopicSpecification {
    return specificationFromWire({ type: this.#found.type, properties: this.#properties });
  }

  valueSize(): number {
    const { size } = this.#found;
    return size.kind === "none" ? 0 : size.valueSize;
  }

  valueCount(): number {
    const { size } = this.#found;
    return size.kind === "series" ? size.eventCount : Number(size.kind === "value");
  }

  valueTotalSize(): Int64 {
    const { size } = this.#found;
    return new Int64(size.kind === "series" ? size.totalSize : this.valueSize());
  }
}

export function fetchResultOf(response: Response, dataType: DataType | AnyDataType | undefined): FetchResult {
  const none = new Map<string, string>();
  const results = response.results.map(
    (found) => new FetchedTopic(found, response.propertySets[found.propertyIndex] ?? none, dataType),
  );
  return {
    results: () => results,
    hasMore: () => response.hasMore,
    size: () => results.length,
    isEmpty: () => results.length === 0,
  };
}
