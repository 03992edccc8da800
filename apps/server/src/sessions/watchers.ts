import type { Host, ServerSession } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import type { SessionFilter } from "@effuse/selectors";
import type { SessionEvent } from "./event-feed.js";

type Happening = SessionEvent["event"];
type Update = Extract<Happening, { kind: "updated" }>;
type Properties = ReadonlyMap<string, string>;

/** What a session listener wants to hear. Every node holds a copy, and reports its own sessions. */
export interface Interest {
  readonly filter: string;
  readonly keys: readonly string[];
  /** Only sessions that started later than this. */
  readonly after: number;
  /** The older kind of listener is told a closed session's properties. */
  readonly propertiesOnClose: boolean;
}

/** Lists every key of either side, the unchanged ones too. */
function changesBetween(before: Properties, after: Properties): Update["changes"] {
  const changes = new Map<
    string,
    Update["changes"] extends ReadonlyMap<string, infer Change> ? Change : never
  >();
  for (const [key, previous] of before) changes.set(key, { kind: "removed", previous });
  for (const [key, value] of after) {
    const previous = before.get(key);
    if (previous === undefined) changes.set(key, { kind: "added", value });
    else
      changes.set(
        key,
        previous === value ? { kind: "unchanged", value } : { kind: "changed", previous, value },
      );
  }
  return changes;
}

/** Turns what happens to this node's sessions into events. Returns the way to say which listeners there are. */
export function watchSessions(
  host: Host,
  filters: Filters,
  report: (key: string, events: SessionEvent[]) => void,
): (key: string, interest: Interest | undefined) => void {
  const watchers = new Map<string, { interest: Interest; filter: SessionFilter }>();
  const covers = (session: ServerSession, { after }: Interest, filter: SessionFilter): boolean =>
    session.startTime > after && filter.matches(session.properties);
  const opened = (session: ServerSession, { keys }: Interest): Happening => ({
    kind: "opened",
    properties: session.pickProperties(keys),
  });

  function tell(session: ServerSession, describe: (interest: Interest) => Happening | undefined): void {
    for (const [key, { interest, filter }] of watchers) {
      const event = covers(session, interest, filter) && describe(interest);
      if (event) report(key, [{ sessionId: session.id, event }]);
    }
  }

  function tellUpdate(session: ServerSession, what: Update["what"], previous = session.properties): void {
    tell(session, ({ keys }) => {
      const changes = changesBetween(session.pickProperties(keys, previous), session.pickProperties(keys));
      const isNews = what !== "properties" || [...changes.values()].some(({ kind }) => kind !== "unchanged");
      return isNews ? { kind: "updated", what, changes } : undefined;
    });
  }

  host.events.add("opened", (session) => tell(session, (interest) => opened(session, interest)));
  host.events.add("changed", (session, previous) => tellUpdate(session, "properties", previous));
  host.events.add("disconnected", (session) => tellUpdate(session, "disconnected"));
  host.events.add("reconnected", (session) => tellUpdate(session, "reconnected"));
  host.events.add("closed", (session, reason) =>
    tell(session, ({ keys, propertiesOnClose }) => ({
      kind: "closed",
      reason,
      properties: session.pickProperties(propertiesOnClose ? keys : []),
    })),
  );

  return (key, interest) => {
    if (!interest) {
      watchers.delete(key);
      return;
    }
    const filter = filters.parse(interest.filter);
    watchers.set(key, { interest, filter });
    const existing = [...host.sessions.values()].filter((session) => covers(session, interest, filter));
    if (existing.length > 0)
      report(
        key,
        existing.map((session) => ({ sessionId: session.id, event: opened(session, interest) })),
      );
  };
}
