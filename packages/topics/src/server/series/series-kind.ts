import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import type { ServerSession } from "@effuse/host";
import { decode, encode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import { TopicType, topicTypeNamed, VALUE_TYPES } from "../../topic-type.js";
import type { TopicRecord } from "../record.js";
import { readingProperty } from "../specification.js";
import type { Topic } from "../topic.js";
import type { TopicKind } from "../topic-kind.js";
import { EventLog } from "./event-log.js";
import { isWithin, parseWindow, type Window, withLatest } from "./window.js";

type Metadata = TimeSeriesEvent["metadata"];

export const metadataIn = (event: Uint8Array): Metadata => decode(timeSeriesEvent, event).metadata;

/** The event that follows the latest of `current`. With `original`, it is an edit. */
export function nextEvent(
  current: TopicRecord,
  value: Uint8Array,
  session: ServerSession,
  { timestamp, original }: { timestamp?: number | undefined; original?: Metadata } = {},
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
    timestamp: timestamp ?? Math.max(Math.floor(session.clock.now()), earliest),
    author: session.principal,
  };
  const event: TimeSeriesEvent = original
    ? { kind: "edit", original, metadata, value }
    : { kind: "original", metadata, value };
  return new Uint8Array(encode(timeSeriesEvent, event));
}

/** A time series. Each commit stores one event, and the store keeps as many commits as cover the retained range. */
export class SeriesKind implements TopicKind {
  /** The name of its events' data type. */
  readonly dataType: string;
  readonly valueType: TopicType;
  readonly retained: Window;
  private readonly subscribed: Window;
  private readonly logs = new WeakMap<Topic, EventLog>();

  constructor(properties: ReadonlyMap<string, string>) {
    const windowOf = (name: string, byDefault: string): Window =>
      readingProperty(name, () => parseWindow(properties.get(name) ?? byDefault));
    this.dataType = properties.get("TIME_SERIES_EVENT_VALUE_TYPE") ?? "";
    this.valueType = readingProperty("TIME_SERIES_EVENT_VALUE_TYPE", () => valueTypeNamed(this.dataType));
    this.retained = withLatest(windowOf("TIME_SERIES_RETAINED_RANGE", "limit 10"));
    const subscribed = windowOf("TIME_SERIES_SUBSCRIPTION_RANGE", "limit 0");
    this.subscribed = properties.get("PUBLISH_VALUES_ONLY") === "true" ? subscribed : withLatest(subscribed);
  }

  logOf(topic: Topic): EventLog {
    const log = this.logs.get(topic) ?? new EventLog(this.retained);
    if (!log.latest) this.logs.set(topic, log);
    return log;
  }

  append(value: Uint8Array, current: TopicRecord, session: ServerSession): Uint8Array {
    return nextEvent(current, value, session);
  }

  valueIn(event: Uint8Array): Uint8Array {
    return decode(timeSeriesEvent, event).value;
  }

  snapshot(topic: Topic): Iterator<Uint8Array> {
    return this.logOf(topic).replay(this.subscribed);
  }

  sizeOf(topic: Topic): ReturnType<TopicKind["sizeOf"]> {
    const { latest, all, totalBytes } = this.logOf(topic);
    return { valueSize: latest?.bytes.length ?? 0, eventCount: all.length, totalSize: totalBytes };
  }

  history(next: TopicRecord, topic: Topic | undefined): number {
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

function valueTypeNamed(name: string): TopicType {
  const type = topicTypeNamed(name);
  if (type) return type;
  const names = VALUE_TYPES.map((type) => TopicType[type].toLowerCase());
  throw new IllegalArgumentError(`a time series needs one of ${names.join(", ")}`);
}
