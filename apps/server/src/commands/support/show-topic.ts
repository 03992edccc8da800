import type { Event, TopicSpecification } from "@effuse/client";
import { styled } from "./output.js";
import { jsonText, plainValue } from "./show-value.js";
import { eventValue, isSeries, schemaOf, valueTypeOf } from "./topic-types.js";

/** What is shown of one topic. It is also the layout of a line of `--json`. */
interface Entry {
  path: string;
  type: string;
  value?: unknown;
  error?: string;
  event?: { sequence: number; timestamp: number; author: string; replaces?: number };
}

/** Reads a topic's value for showing. One that cannot be read must not hide the others. */
export function entryOf(path: string, specification: TopicSpecification, read: () => unknown): Entry {
  const entry = { path, type: valueTypeOf(specification) };
  try {
    const [value, schema] = [read(), schemaOf(specification)];
    if (!isSeries(specification) || value === undefined)
      return { ...entry, value: plainValue(value, schema) };
    const { value: inner, sequence, timestamp, author, isEditEvent, originalEvent } = value as Event<unknown>;
    const event = { sequence, timestamp, author, replaces: isEditEvent ? originalEvent.sequence : undefined };
    return { ...entry, value: plainValue(eventValue(inner, specification), schema), event };
  } catch (error) {
    return { ...entry, error: (error as Error).message };
  }
}

function eventText({ sequence, timestamp, author, replaces }: NonNullable<Entry["event"]>): string {
  // A publisher may choose a timestamp that no Date can hold.
  const time = new Date(timestamp).toJSON() ?? timestamp;
  const edit = replaces === undefined ? "" : `, replacing ${replaces}`;
  return `(event ${sequence} at ${time}${author && ` by ${author}`}${edit})`;
}

/** A topic's path, and a remark in place of its value. */
export const remarkLine = (path: string, remark: string): string =>
  `${styled("cyan", path)}  ${styled("dim", `(${remark})`)}`;

/** One line for one topic, safe for a terminal. */
export function entryLine(entry: Entry, asJson: boolean | undefined): string {
  const { path, value, error, event } = entry;
  if (asJson) return jsonText(entry);
  if (value === undefined) return remarkLine(path, error ? `unreadable: ${error}` : "no value");
  return `${styled("cyan", path)}  ${jsonText(value)}${event ? `  ${styled("dim", eventText(event))}` : ""}`;
}
