import { EffuseError } from "@effuse/errors";
import { type Actor, needs } from "@effuse/host";
import { andThen, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { TopicType } from "../../topic-type.js";
import type { TopicCore } from "../core.js";
import { type TopicRecord, updated } from "../record.js";
import type { Topic } from "../topic.js";
import type { Costly } from "../update/costly.js";
import { needsUnlessOwner } from "../update/permissions.js";
import { checkValue } from "../update/values.js";
import { type EventDetails, metadataIn, SeriesKind, seriesOf } from "./series-kind.js";
import { serveQueries } from "./serve-queries.js";
import { isWithin } from "./window.js";

type Append = RequestOf<typeof services.appendEvent> & { timestamp?: number };
type Edit = RequestOf<typeof services.editEvent>;

function checkEvent(current: TopicRecord, { dataType, value }: Append, costly: Costly): void {
  const own = seriesOf(current).dataType;
  if (dataType !== own) {
    const problem = `its events are ${own}, not ${JSON.stringify(dataType.slice(0, 60))}`;
    throw new EffuseError("INCOMPATIBLE_UPDATE", `Cannot update ${JSON.stringify(current.path)}: ${problem}`);
  }
  checkValue(current, value, costly);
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

/** Adds the time series topic type, and serves appends, edits and range queries. */
export function addTimeSeries({ host, tree, writer, specifications }: TopicCore): void {
  const { gate } = host;
  specifications.defineKind(TopicType.TIME_SERIES, (properties) => new SeriesKind(properties, host.clock));
  for (const name of ["EVENT_VALUE_TYPE", "RETAINED_RANGE", "SUBSCRIPTION_RANGE"])
    specifications.defineProperty(`TIME_SERIES_${name}`);
  tree.events.add("updated", (topic) => {
    const { specification, value, serial } = topic.record;
    if (specification.kind instanceof SeriesKind && value)
      specification.kind.logOf(topic).append(value, serial);
  });

  function write(request: Append, actor: Actor, details: (current: TopicRecord) => EventDetails) {
    const written = writer.write(actor, { path: request.path }, (current, costly) => {
      checkEvent(current, request, costly);
      return updated(current, seriesOf(current).append(request.value, current, actor, details(current)));
    });
    return andThen(written, ({ record }) => metadataIn(record.value as Uint8Array));
  }

  const updates = needsUnlessOwner(writer, "UPDATE_TOPIC");
  const append = (request: Append, actor: Actor) => write(request, actor, () => request);
  gate.handle(services.appendEvent, updates, append, "pipelined");
  gate.handle(services.appendEventAt, updates, append, "pipelined");

  const requireEdit = (actor: Actor, path: string): void => {
    if (!actor.access.hasPath("EDIT_OWN_TIME_SERIES_EVENTS", path))
      actor.requirePath("EDIT_TIME_SERIES_EVENTS", path);
  };
  gate.handle(
    services.editEvent,
    needs.custom(
      (session, request: Edit) => {
        updates.check(session, request);
        requireEdit(session, request.path);
      },
      (session, { path }) => {
        updates.precheck(session, { path });
        requireEdit(session, path);
      },
    ),
    (request, session) =>
      write(request, session, (current) => {
        // The right may have gone while the commit waited.
        requireEdit(session, current.path);
        const original = originalOf(tree.topics.get(current.path), current, request.original);
        if (original.author !== session.principal)
          session.requirePath("EDIT_TIME_SERIES_EVENTS", current.path);
        return { original };
      }),
    // The original may be among the session's appends that are still on their way to the store.
    "exclusive",
  );

  serveQueries(host, tree);
}
