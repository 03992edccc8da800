import { type Host, type ServerSession, sizeOfText } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import { Courier, type Home } from "./courier.js";
import type { Happening, Interest } from "./session-events.js";
import { type Entry, Watcher } from "./watcher.js";

type Properties = ReadonlyMap<string, string>;

const ENTRY_BYTES = 128;
const PROPERTY_BYTES = 56;

/** What is left of some properties once a session has let go of them, and has `current` instead. */
function sizeOfReplaced(replaced: Properties, current?: Properties): number {
  let bytes = PROPERTY_BYTES * replaced.size;
  for (const [key, value] of replaced)
    if (current?.get(key) !== value) bytes += sizeOfText(value) + 2 * key.length;
  return bytes;
}

/** A listener's key is its session's id, a space, and a number of its own. */
export const listenerKey = (session: ServerSession, ticket: number): string => `${session.id} ${ticket}`;

/** Tells every listening session what happens to this node's sessions. Returns the way to say who listens. */
export function watchSessions(
  host: Host,
  filters: Filters,
  home: Home,
): (key: string, interest: Interest | undefined) => void {
  const watchers = new Map<string, Watcher>();
  const openings = new WeakMap<ServerSession, number>();
  let lastNumber = 0;

  function entryFor(session: ServerSession, what: Happening["what"], previous = session.properties): Entry {
    const { id: sessionId, startTime, properties } = session;
    let bytes = ENTRY_BYTES;
    if (typeof what === "object") bytes += sizeOfReplaced(properties);
    else if (previous !== properties) bytes += sizeOfReplaced(previous, properties);
    const opening = openings.get(session) ?? 0;
    return { number: lastNumber, opening, sessionId, startTime, what, properties, previous, bytes };
  }

  function tell(session: ServerSession, what: Happening["what"], previous?: Properties): void {
    lastNumber++;
    if (what === "opened") openings.set(session, lastNumber);
    if (watchers.size === 0) return;
    const entry = entryFor(session, what, previous);
    for (const watcher of watchers.values()) watcher.hear(entry);
  }

  host.events.add("opened", (session) => tell(session, "opened"));
  host.events.add("changed", (session, previous) => tell(session, "properties", previous));
  host.events.add("disconnected", (session) => tell(session, "disconnected"));
  host.events.add("reconnected", (session) => tell(session, "reconnected"));
  host.events.add("closed", (session, closed) => tell(session, { closed }));

  const surroundings = { host, filters, openingOf: (session: ServerSession) => entryFor(session, "opened") };
  return (key, interest) => {
    const [sessionId] = key.split(" ");
    if (interest) {
      const watcher =
        watchers.get(sessionId) ?? new Watcher(surroundings, new Courier(host, home, sessionId));
      watchers.set(sessionId, watcher);
      watcher.add(key, interest, lastNumber);
    } else {
      watchers.get(sessionId)?.remove(key);
      if (watchers.get(sessionId)?.isEmpty) watchers.delete(sessionId);
    }
  };
}
