import { IllegalArgumentError } from "@effuse/errors";
import { type Host, needs, Pace, type ServerSession, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { canonicalPath } from "@effuse/selectors";
import { type Codec, type RequestOf, service, struct, text, v64 } from "@effuse/wire";
import { demand } from "../rights.js";
import type { Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";
import { noSuchTopic } from "../update/writer.js";
import type { LoggedEvent } from "./event-log.js";
import { checkRange, isWholeSeries, selectingEvents } from "./range-query.js";
import { seriesOf } from "./series-kind.js";

type Query = RequestOf<typeof services.queryEvents>;

/** Events one after another, as the log holds them. That is also how an answer lists them. */
interface EncodedEvents {
  readonly count: number;
  readonly bytes: Uint8Array;
}

// Room for all of a query's answer but its events.
const ENVELOPE_BYTES = 64;
const BYTES_COPIED_PER_STEP = 64;

const encodedEvents: Codec<EncodedEvents> = {
  write(output, { count, bytes }) {
    output.v32(count);
    output.raw(bytes);
  },
  read: (input) => input.fail("a server is never sent the answer to a query"),
};

/** The service as a server sees it. Encoding an answer cannot pause, so its events come to that already encoded. */
const queryEvents = service(
  services.queryEvents.id,
  services.queryEvents.request,
  struct({ dataType: text, selected: v64, entries: encodedEvents }),
);

/** The last of the events: no more than `limit`, and as many as fit, but at least one. */
function* encodingLast(
  events: readonly LoggedEvent[],
  limit: number,
  room: number,
  pace: Pace,
): Steps<EncodedEvents> {
  let [count, size] = [0, 0];
  for (; count < Math.min(limit, events.length); count++) {
    const { length } = events[events.length - 1 - count].bytes;
    if (count > 0 && size + length > room) break;
    size += length;
    if (pace.due(1)) yield;
  }
  const bytes = new Uint8Array(size);
  for (let index = events.length - count, offset = 0; index < events.length; index++) {
    const event = events[index].bytes;
    bytes.set(event, offset);
    offset += event.length;
    if (pace.due(2 + event.length / BYTES_COPIED_PER_STEP)) yield;
  }
  return { count, bytes };
}

function authorise(session: ServerSession, { path, kind, edits }: Query, topic: Topic | undefined): void {
  demand(session, "READ_TOPIC", path, topic?.record);
  if (kind !== "values" || !isWholeSeries(edits))
    session.requirePath("QUERY_OBSOLETE_TIME_SERIES_EVENTS", path);
}

/** Serves range queries. A long one runs in slices, and shows the series as it was when the query began. */
export function serveQueries({ gate, limits, scheduler }: Host, tree: TopicTree): void {
  const topicOf = ({ path }: Query): Topic | undefined => tree.topics.get(canonicalPath(path));

  function* answering(query: Query, session: ServerSession) {
    const topic = topicOf(query);
    if (!topic) throw noSuchTopic(query.path);
    const series = seriesOf(topic.record);
    checkRange(query.view);
    checkRange(query.edits);
    if (query.limit < 0)
      throw new IllegalArgumentError(`A query's limit cannot be negative, as ${query.limit} is`);
    const pace = new Pace();
    const selected = yield* selectingEvents(series.logOf(topic), query, pace);
    const entries = yield* encodingLast(selected, query.limit, limits.maxMessageBytes - ENVELOPE_BYTES, pace);
    // The rights may have gone meanwhile.
    authorise(session, query, topic);
    return { dataType: series.dataType, selected: selected.length, entries };
  }

  gate.handle(
    queryEvents,
    needs.custom((session, query: Query) => authorise(session, query, topicOf(query))),
    (query, session) => scheduler.run(answering(query, session), { session }),
    // One at a time, since each may hold a copy of the log's index and an answer of the largest size.
    "exclusive",
  );
}
