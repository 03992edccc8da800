import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import type { Identity } from "@effuse/host";
import { type Clock, decode, encode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import { TopicType, topicTypeNamed, VALUE_TYPES } from "../../topic-type.js";
import type { TopicRecord } from "../record.js";
import { readingProperty } from "../specification.js";
import type { HeldTopic, Revision, TopicKind } from "../topic-kind.js";
import { EventLog } from "./event-log.js";
import { isWithin, parseWindow, type Window, withLatest } from "./window.js";

type Metadata = TimeSeriesEvent["metadata"];

export const metadataIn = (event: Uint8Array): Metadata => decode(timeSeriesEvent, event).metadata;

/** What an append or edit may say of its event. With `original`, it is an edit. */
export interface EventDetails {
  readonly timestamp?: number | undefined;
  readonly original?: Metadata;
}

/** A time series. Each commit stores one event, and the store keeps as many commits as cover the retained range. */
export class SeriesKind implements TopicKind {
  /** The name of its events' data type. */
  readonly dataType: string;
  readonly valueType: TopicType;
  readonly retained: Window;
  private readonly subscribed: Window;
  private readonly logs = new WeakMap<HeldTopic, EventLog>();

  constructor(
    properties: ReadonlyMap<string, string>,
    private readonly clock: Clock,
  ) {
    const windowOf = (name: string, byDefault: string): Window =>
      readingProperty(name, () => parseWindow(properties.get(name) ?? byDefault));
    this.dataType = properties.get("TIME_SERIES_EVENT_VALUE_TYPE") ?? "";
    this.valueType = readingProperty("TIME_SERIES_EVENT_VALUE_TYPE", () => valueTypeNamed(this.dataType));
    this.retained = withLatest(windowOf("TIME_SERIES_RETAINED_RANGE", "limit 10"));
    const subscribed = windowOf("TIME_SERIES_SUBSCRIPTION_RANGE", "limit 0");
    this.subscribed = properties.get("PUBLISH_VALUES_ONLY") === "true" ? subscribed : withLatest(subscribed);
  }

  logOf(topic: HeldTopic): EventLog {
    const log = this.logs.get(topic) ?? new EventLog(this.retained);
    if (!log.latest) this.logs.set(topic, log);
    return log;
  }

  append(
    value: Uint8Array,
    current: Revision,
    author: Identity,
    { timestamp, original }: EventDetails = {},
  ): Uint8Array {
    const latest = current.value && metadataIn(current.value);
    const earliest = latest?.timestamp ?? -Infinity;
    if (timestamp !== undefined && !(timestamp >= earliest && Number.isSafeInteger(timestamp))) {
      const problem = timestamp < earliest ? `is before the latest event's, ${earliest}` : "is out of range";
      throw new EffuseError(
        "UPDATE_FAILED",
        `Cannot append to ${JSON.stringify(current.path)}: the timestamp ${timestamp} ${problem}`,
      );
    }
    const metadata = {
      sequence: latest ? latest.sequence + 1 : 0,
      timestamp: timestamp ?? Math.max(Math.floor(this.clock.now()), earliest),
      author: author.principal,
    };
    const event: TimeSeriesEvent = original
      ? { kind: "edit", original, metadata, value }
      : { kind: "original", metadata, value };
    return new Uint8Array(encode(timeSeriesEvent, event));
  }

  valueIn(event: Uint8Array): Uint8Array {
    return decode(timeSeriesEvent, event).value;
  }

  snapshot(topic: HeldTopic): Iterator<Uint8Array | undefined> {
    return this.logOf(topic).replay(this.subscribed);
  }

  sizeOf(topic: HeldTopic): ReturnType<TopicKind["sizeOf"]> {
    const { latest, all, totalBytes } = this.logOf(topic);
    return { valueSize: latest?.bytes.length ?? 0, eventCount: all.length, totalSize: totalBytes };
  }

  history(next: Revision, topic: HeldTopic | undefined): number {
    if (!next.value) return 1;
    const latest = metadataIn(next.value);
    const oldest = topic && this.logOf(topic).all.find((event) => isWithin(this.retained, event, latest));
    if (oldest) return next.serial - oldest.serial + 1;
    // Every event to keep is still on its way to the store. Keeping too many is harmless: the log drops them.
    const commits = next.serial - (topic?.record.serial ?? 0);
    const events = next.updates - (topic?.record.updates ?? 0);
    return Math.max(1, commits - Math.max(0, events - this.retained.limit));
  }
}

/** Throws NOT_A_TIME_SERIES unless the topic is one. */
export function seriesOf({ path, specification: { kind, type } }: TopicRecord): SeriesKind {
  if (kind instanceof SeriesKind) return kind;
  throw new EffuseError(
    "NOT_A_TIME_SERIES",
    `Topic ${JSON.stringify(path)} is ${TopicType[type]}, not a time series`,
  );
}

function valueTypeNamed(name: string): TopicType {
  const type = topicTypeNamed(name);
  if (type) return type;
  const names = VALUE_TYPES.map((type) => TopicType[type].toLowerCase());
  throw new IllegalArgumentError(`a time series needs one of ${names.join(", ")}`);
}
