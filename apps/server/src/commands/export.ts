import { once } from "node:events";
import type { Event, Session } from "@effuse/client";
import type { Bytes } from "@effuse/datatypes";
import { decode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { canonicalPath } from "@effuse/selectors";
import { TopicType } from "@effuse/topics";
import type { TopicState } from "@effuse/topics/server";
import { define, isSeries, VALUE_TYPES, valueTypeIn } from "../transfer/topic-kinds.js";
import { valueKeys } from "../transfer/values.js";
import { channelOf } from "./support/channel.js";
import { Exit, Failure, note } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { selectorOf } from "./support/selection.js";
import { withSession } from "./support/session.js";
import { jsonText } from "./support/show-value.js";

const PAGE_SIZE = 1000;
const UNLIMITED = 2 ** 31 - 1;
const TYPES = VALUE_TYPES.reduce(
  (mask, type) => mask | (1 << define(type, [], false).type),
  1 << TopicType.TIME_SERIES,
);

/** A plain path stands for its whole branch. */
function asBranch(expression: string): string {
  if (/^[?*#>]/.test(expression)) return expression;
  const path = canonicalPath(expression);
  return path === "" ? "?.*//" : `?${path.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}//`;
}

async function* pagesOf(session: Session, selector: string): AsyncIterable<TopicState[]> {
  for (let from: { path: string; inclusive: boolean } | undefined; ; ) {
    const { results, propertySets, hasMore } = await channelOf(session).request(services.fetch, {
      selector,
      from,
      to: undefined,
      types: TYPES,
      withValues: true,
      withProperties: true,
      withSizes: false,
      withUnpublished: false,
      limit: PAGE_SIZE,
      maxBytes: UNLIMITED,
      deepDepth: UNLIMITED,
      deepLimit: UNLIMITED,
    });
    yield results.map(({ path, type, value, propertyIndex }) => ({
      path,
      specification: { type, properties: propertySets[propertyIndex] ?? new Map() },
      value: value && new Uint8Array(value),
    }));
    if (!hasMore || results.length === 0) return;
    from = { path: results[results.length - 1].path, inclusive: false };
  }
}

/** An answer holds the last events that fit in a message, so a long series is read from its end. */
async function queryAll(session: Session, path: string, withEdits: boolean): Promise<Event<Bytes>[]> {
  const all = session.timeseries.rangeQuery();
  const whole = withEdits ? all.forEdits().allEdits() : all;
  const pages: (readonly Event<Bytes>[])[] = [];
  for (let query = whole; ; ) {
    const { events, isComplete } = await query.selectFrom(path);
    pages.unshift(events);
    if (isComplete || events.length === 0) return pages.flat();
    query = whole.fromStart().to((withEdits ? events[0] : events[0].originalEvent).sequence - 1);
  }
}

function asSaved({
  value,
  originalEvent,
  isEditEvent,
  sequence,
  timestamp,
  author,
}: Event<Bytes>): TimeSeriesEvent {
  const event = { metadata: { sequence, timestamp, author }, value: value.asArray() };
  return isEditEvent
    ? { kind: "edit", original: { ...originalEvent }, ...event }
    : { kind: "original", ...event };
}

/** Without the right to see what edits replaced, each edited original is given the value of its latest edit. */
async function eventsOf(
  session: Session,
  path: string,
  lacked: (path: string) => void,
): Promise<TimeSeriesEvent[]> {
  try {
    return (await queryAll(session, path, true)).map(asSaved);
  } catch (error) {
    const { code } = error as { code?: string };
    // It has been removed since it was fetched.
    if (code === "NO_SUCH_TOPIC") return [];
    if (code !== "ACCESS_DENIED") throw error;
  }
  const latest = (await queryAll(session, path, false)).map(asSaved);
  const standIns = latest.flatMap((event): TimeSeriesEvent[] =>
    event.kind === "edit" ? [{ kind: "original", metadata: event.original, value: event.value }] : [],
  );
  if (standIns.length > 0) lacked(path);
  return [...latest, ...standIns].sort((a, b) => a.metadata.sequence - b.metadata.sequence);
}

async function* linesOf(
  session: Session,
  topic: TopicState,
  lacked: (path: string) => void,
): AsyncIterable<object> {
  const { path, specification, value } = topic;
  const type = valueTypeIn(specification);
  const properties =
    specification.properties.size > 0 ? Object.fromEntries(specification.properties) : undefined;
  if (!isSeries(specification))
    return yield { path, type, properties, ...(value && valueKeys(value, specification)) };

  yield { path, type, series: true, properties };
  if (!value) return;
  const events = await eventsOf(session, path, lacked);
  // An edit whose original has left the series is in no query's result, but subscribers get it if it is the latest.
  const fetched = decode(timeSeriesEvent, value);
  const isOrphan = fetched.metadata.sequence > (events.at(-1)?.metadata.sequence ?? -1);
  for (const event of isOrphan ? [...events, fetched] : events) {
    const { sequence: replaces, ...original } =
      event.kind === "edit" ? event.original : { sequence: undefined };
    const details = {
      ...event.metadata,
      replaces,
      original: event === fetched && event.kind === "edit" ? original : undefined,
    };
    yield { path, type, ...valueKeys(event.value, specification), event: details };
  }
}

/** Prints a line for each topic and each event, from which `import` makes them again. */
export function exportTopics(flags: ClientFlags, branches: string[]): Promise<void> {
  const selector = selectorOf((branches.length > 0 ? branches : [""]).map(asBranch));

  return withSession(flags, async (session) => {
    const incomplete: string[] = [];
    let found = 0;
    for await (const page of pagesOf(session, selector.expression)) {
      found += page.length;
      let text = "";
      for (const topic of page) {
        for await (const line of linesOf(session, topic, (path) => incomplete.push(path))) {
          text += `${jsonText(line)}\n`;
          if (text.length > 64 * 1024) text = await flush(text);
        }
      }
      await flush(text);
    }
    if (found === 0) {
      const where = branches.length > 0 ? ` in ${branches.join(" ")}` : "";
      throw new Failure(
        Exit.notFound,
        `There is no topic${where}`,
        "Topics that you may not read are left out.",
      );
    }
    if (incomplete.length === 0) return;
    const others = incomplete.length > 1 ? ` and ${incomplete.length - 1} more time series` : "";
    note(
      `The values that edits replaced in ${incomplete[0]}${others} are left out: reading them needs QUERY_OBSOLETE_TIME_SERIES_EVENTS`,
    );
  });
}

/** Waits for a slow reader, so that a large branch is never held whole. */
async function flush(text: string): Promise<""> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
  return "";
}
