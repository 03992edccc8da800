import { brand, IllegalArgumentError } from "@effuse/errors";
import { TopicType } from "../topic-type.js";

/** A topic's type and properties. The server checks the properties when the topic is added. */
export class TopicSpecification {
  static {
    brand(TopicSpecification, "TopicSpecification");
  }

  /** `true`: subscribers are never sent deltas. */
  static readonly PUBLISH_VALUES_ONLY = "PUBLISH_VALUES_ONLY";
  /** `true`: the server refuses bytes that are not a value of the type, or do not fit the schema. */
  static readonly VALIDATE_VALUES = "VALIDATE_VALUES";
  /** `true`: unsubscribing drops the updates that are still queued. */
  static readonly TIDY_ON_UNSUBSCRIBE = "TIDY_ON_UNSUBSCRIBE";
  /** The name of the data type of a time series' events. */
  static readonly TIME_SERIES_EVENT_VALUE_TYPE = "TIME_SERIES_EVENT_VALUE_TYPE";
  /** The events that a time series keeps, such as `limit 100`. */
  static readonly TIME_SERIES_RETAINED_RANGE = "TIME_SERIES_RETAINED_RANGE";
  /** The events that a new subscriber is sent, such as `last 10s`. */
  static readonly TIME_SERIES_SUBSCRIPTION_RANGE = "TIME_SERIES_SUBSCRIPTION_RANGE";
  /** A record topic's schema, as JSON. */
  static readonly SCHEMA = "SCHEMA";
  /** `true`: updates are passed on and not kept. */
  static readonly DONT_RETAIN_VALUE = "DONT_RETAIN_VALUE";
  /** `false`: the topic does not outlive the server. */
  static readonly PERSISTENT = "PERSISTENT";
  /** When the server removes the topic by itself. */
  static readonly REMOVAL = "REMOVAL";
  /** What happens to updates that wait for a slow session: `off`, `conflate`, `always` or `unsubscribe`. */
  static readonly CONFLATION = "CONFLATION";
  /** `$Principal is "name"`: a principal that may read, update and remove the topic whatever its roles. */
  static readonly OWNER = "OWNER";
  /** `off`, `low`, `medium` or `high`. */
  static readonly COMPRESSION = "COMPRESSION";
  /** The topic's place in a slow session's backlog: `low`, `default` or `high`. */
  static readonly PRIORITY = "PRIORITY";

  properties: { [key: string]: string };

  constructor(
    public type: TopicType,
    properties: { readonly [key: string]: string } = {},
  ) {
    this.properties = { ...properties };
  }

  /** A copy with one more property. Throws IllegalArgumentError if there is no property of that name. */
  withProperty(key: string, value: string): TopicSpecification {
    return this.withProperties({ [key]: value });
  }

  /** A copy with more properties. Throws IllegalArgumentError if there is no property of some name. */
  withProperties(properties: { readonly [key: string]: string }): TopicSpecification {
    for (const key of Object.keys(properties)) {
      if (Reflect.get(TopicSpecification, key) !== key)
        throw new IllegalArgumentError(`There is no topic property ${JSON.stringify(key)}`);
    }
    return new TopicSpecification(this.type, { ...this.properties, ...properties });
  }
}

/** A specification as it travels. */
export interface WireSpecification {
  readonly type: number;
  readonly properties: ReadonlyMap<string, string>;
}

export function specificationToWire(given: TopicSpecification | TopicType): WireSpecification {
  const { type, properties = {} } = typeof given === "number" ? { type: given } : (given ?? {});
  if (typeof type !== "number" || !(type in TopicType)) {
    throw new IllegalArgumentError("Expected a TopicSpecification or a TopicType");
  }
  return {
    type,
    properties: new Map(Object.entries(properties).map(([key, value]) => [key, String(value)])),
  };
}

export const specificationFromWire = ({ type, properties }: WireSpecification): TopicSpecification =>
  new TopicSpecification(type, Object.fromEntries(properties));
