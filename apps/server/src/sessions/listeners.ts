import { HandlerConflictError } from "@effuse/errors";
import { type Host, needs, nodeOf, type ServerSession } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import type { Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { EventFeed, type SessionEvent } from "./event-feed.js";
import { type Interest, watchSessions } from "./watchers.js";

/** Serves both kinds of session listener. Events go to the listener's node, which paces them. */
export function serveSessionListeners(host: Host, filters: Filters): void {
  const { cluster, gate } = host;
  const feeds = new Map<string, EventFeed>();
  const listenersOf = new Map<ServerSession, Set<number>>();
  const keyOf = (session: ServerSession, listener: number): string => `${session.id} ${listener}`;

  const feed = cluster.operation(
    "session-events",
    ([key, events]: [string, SessionEvent[]]) => feeds.get(key)?.push(events),
    { patient: true },
  );
  const interests = cluster.directory(
    "session listener",
    watchSessions(host, filters, (key, events) =>
      host.inBackground(() => feed.at(nodeOf(key), [key, events])),
    ),
  );

  async function add(session: ServerSession, listener: number, interest: Interest): Promise<void> {
    const key = keyOf(session, listener);
    if (feeds.has(key))
      throw new HandlerConflictError(`This session's listener ${listener} is already registered`);
    host.requireRoomForKeys(interest.keys);
    session.claimHandler();
    // Room for every session of a large cluster to be announced at once.
    const events = new EventFeed(session, listener, 10 * host.limits.maxSessions + 10_000);
    feeds.set(key, events);
    listenersOf.set(session, (listenersOf.get(session) ?? new Set<number>()).add(listener));
    try {
      await interests.put(key, interest);
    } catch (error) {
      host.inBackground(() => remove(session, listener));
      throw error;
    }
    session.link.nextTurn(() => events.start());
  }

  function remove(session: ServerSession, listener: number): Eventually<void> {
    if (!listenersOf.get(session)?.delete(listener)) return;
    const key = keyOf(session, listener);
    session.releaseHandler();
    feeds.get(key)?.close();
    feeds.delete(key);
    return interests.delete(key);
  }

  host.events.add("closed", (session) => {
    for (const listener of listenersOf.get(session) ?? []) host.inBackground(() => remove(session, listener));
    listenersOf.delete(session);
  });
  cluster.onNodeLost((nodeId) => {
    for (const events of feeds.values()) events.nodeLost(nodeId);
  });

  const mayListen = needs.global("VIEW_SESSION", "REGISTER_HANDLER");
  gate.handle(
    services.addSessionListener,
    mayListen,
    async ({ filter = "all", keys = [], after, listener }, session) => {
      const reports = filters.faultsIn(filter);
      // Clients send 0 for "any", and a test's clock may stand at 0.
      if (!reports)
        await add(session, listener, { filter, keys, after: after || -1, propertiesOnClose: false });
      return reports ?? [];
    },
    "exclusive",
  );
  gate.handle(
    services.removeSessionListener,
    needs.nothing,
    ({ listener }, session) => remove(session, listener),
    "exclusive",
  );
  gate.handle(
    services.propertiesListener,
    needs.custom((session, request) => request.kind === "remove" || mayListen.check(session, request)),
    (request, session) =>
      request.kind === "add"
        ? add(session, request.listener, {
            filter: "all",
            keys: request.keys,
            after: -1,
            propertiesOnClose: true,
          })
        : remove(session, request.listener),
    "exclusive",
  );
}
