import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import { type Actor, needs } from "@effuse/host";
import { andThen, decode, type RequestOf, type ResponseOf, timeSeriesEvent } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { canonicalPath } from "@effuse/selectors";
import { TopicType } from "../../topic-type.js";
import type { TopicCore } from "../core.js";
import { type TopicRecord, updated } from "../record.js";
import { demand } from "../rights.js";
import type { Topic } from "../topic.js";
import { needsUnlessOwner } from "../update/permissions.js";
import { checkValue, noSuchTopic } from "../update/writer.js";
import { checkRange, isWholeSeries, selectEvents } from "./range-query.js";
import { type EventDetails, metadataIn, SeriesKind } from "./series-kind.js";
import { isWithin } from "./window.js";

type Append = RequestOf<typeof services.appendEvent> & { timestamp?: number };
type Edit = RequestOf<typeof services.editEvent>;
type Query = RequestOf<typeof services.queryEvents>;

// Room for all of a query's answer but its events.
const ENVELOPE_BYTES = 64;

function seriesOf({ path, specification: { kind, type } }: TopicRecord): SeriesKind {
  if (kind instanceof SeriesKind) return kind;
  throw new EffuseError(
    "NOT_A_TIME_SERIES",
    `Topic ${JSON.stringify(path)} is ${TopicType[type]}, not a time series`,
  );
}

function checkEvent(current: TopicRecord, { dataType, value }: Append): void {
  const own = seriesOf(current).dataType;
  if (dataType !== own) {
    const problem = `its events are ${own}, not ${JSON.stringify(dataType.slice(0, 60))}`;
    throw new EffuseError("INCOMPATIBLE_UPDATE", `Cannot update ${JSON.stringify(current.path)}: ${problem}`);
  }
  checkValue(current, value);
}

/** The metadata of the event to edit. `topic` is as last applied, and `current` may be further on. */
function originalOf(topic: Topic | undefined, current: TopicRecord, sequence: number) {
  const series = seriesOf(current);
  const event = topic?.record.identity === current.identity && series.logOf(topic).originalAt(sequence);
  if (event && current.value && isWithin(series.retained, event, metadataIn(current.value)))
    return metadataIn(event.bytes);
  throw new EffuseError(
    "NO_SUCH_EVENT",
    `Topic ${JSON.stringify(current.path)} retains no original event with the sequence ${sequence}`,
  );
}

function answer(topic: Topic, query: Query, maxBytes: number): ResponseOf<typeof services.queryEvents> {
  const series = seriesOf(topic.record);
  checkRange(query.view);
  checkRange(query.edits);
  if (query.limit < 0)
    throw new IllegalArgumentError(`A query's limit cannot be negative, as ${query.limit} is`);
  const selected = selectEvents(series.logOf(topic), query);
  const entries = [];
  let bytes = ENVELOPE_BYTES;
  for (let index = selected.length - 1; index >= 0 && entries.length < query.limit; index--) {
    bytes += selected[index].bytes.length;
    if (bytes > maxBytes && entries.length > 0) break;
    entries.push(decode(timeSeriesEvent, selected[index].bytes));
  }
  return { dataType: series.dataType, selected: selected.length, entries: entries.reverse() };
}

/** Adds the time series topic type, and serves appends, edits and range queries. */
export function addTimeSeries({ host, tree, writer, specifications }: TopicCore): void {
  const { gate, limits } = host;
  specifications.defineKind(TopicType.TIME_SERIES, (properties) => new SeriesKind(properties, host.clock));
  for (const name of ["EVENT_VALUE_TYPE", "RETAINED_RANGE", "SUBSCRIPTION_RANGE"])
    specifications.defineProperty(`TIME_SERIES_${name}`);
  tree.events.add("updated", (topic) => {
    const { specification, value, serial } = topic.record;
    if (specification.kind instanceof SeriesKind && value)
      specification.kind.logOf(topic).append(value, serial);
  });

  function write(request: Append, actor: Actor, details: (current: TopicRecord) => EventDetails) {
    const written = writer.write(actor, { path: request.path }, (current) => {
      checkEvent(current, request);
      return updated(current, seriesOf(current).append(request.value, current, actor, details(current)));
    });
    return andThen(written, ({ record }) => metadataIn(record.value as Uint8Array));
  }

  const updates = needsUnlessOwner("UPDATE_TOPIC");
  const append = (request: Append, actor: Actor) => write(request, actor, () => request);
  gate.handle(services.appendEvent, updates, append, "pipelined");
  gate.handle(services.appendEventAt, updates, append, "pipelined");

  gate.handle(
    services.editEvent,
    needs.custom((session, request: Edit) => {
      updates.check(session, request);
      if (!session.access.hasPath("EDIT_OWN_TIME_SERIES_EVENTS", request.path))
        session.requirePath("EDIT_TIME_SERIES_EVENTS", request.path);
    }),
    (request, session) =>
      write(request, session, (current) => {
        const original = originalOf(tree.topics.get(current.path), current, request.original);
        if (original.author !== session.principal)
          session.requirePath("EDIT_TIME_SERIES_EVENTS", current.path);
        return { original };
      }),
    // The original may be among the session's appends that are still on their way to the store.
    "exclusive",
  );

  gate.handle(
    services.queryEvents,
    needs.custom((session, { path, kind, edits }: Query) => {
      demand(session, "READ_TOPIC", path, tree.topics.get(canonicalPath(path))?.record);
      if (kind !== "values" || !isWholeSeries(edits))
        session.requirePath("QUERY_OBSOLETE_TIME_SERIES_EVENTS", path);
    }),
    (query) => {
      const topic = tree.topics.get(canonicalPath(query.path));
      if (!topic) throw noSuchTopic(query.path);
      return answer(topic, query, limits.maxMessageBytes);
    },
  );
}
