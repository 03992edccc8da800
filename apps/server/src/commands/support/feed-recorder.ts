import type { Event, TopicSpecification } from "@effuse/client";
import { systemClock } from "@effuse/wire";
import { dataTypeNamed, isSeries } from "../../transfer/topic-kinds.js";
import { valueKeys } from "../../transfer/values.js";
import { entryOf } from "./show-topic.js";
import { jsonText } from "./show-value.js";
import { eventValue } from "./topic-types.js";

// An event that was stamped this near to its arrival was live, and its timestamp says when it happened.
const LIVE_WITHIN_MS = 10_000;

/** Makes the lines of `watch --json`: those of `get --json`, with what a replay needs beside them. */
export class FeedRecorder {
  private readonly described = new Set<string>();

  update(path: string, specification: TopicSpecification, received: unknown): string {
    const entry = entryOf(path, specification, () => received);
    const isFirst = !this.described.has(path);
    this.described.add(path);
    const properties = new Map(Object.entries(specification.properties));
    const now = systemClock.now();
    const isLive = !isFirst && entry.event && Math.abs(entry.event.timestamp - now) <= LIVE_WITHIN_MS;
    return jsonText({
      ...entry,
      ...exactly(entry.type, specification, properties, received),
      properties: isFirst && properties.size > 0 ? specification.properties : undefined,
      time: isLive ? undefined : now,
    });
  }

  end(path: string, reason: string): string {
    this.described.delete(path);
    return jsonText({ path, unsubscribed: reason, time: systemClock.now() });
  }
}

/** The value's bytes, if its text would not give them back. */
function exactly(
  type: string,
  specification: TopicSpecification,
  properties: ReadonlyMap<string, string>,
  received: unknown,
): { bytes?: Uint8Array | undefined } {
  if (type !== "json" && type !== "record") return {};
  const value = isSeries(specification)
    ? eventValue((received as Event<unknown>).value, specification)
    : received;
  const { bytes } = valueKeys(dataTypeNamed(type).writeValueToArray(value), {
    type: specification.type,
    properties,
  });
  return { bytes };
}
