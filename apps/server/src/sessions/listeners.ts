import { HandlerConflictError } from "@effuse/errors";
import {
  type Host,
  needs,
  type Registration,
  type ServerSession,
  sizeOfKeys,
  sizeOfText,
} from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import * as services from "@effuse/protocol/services";
import type { Eventually } from "@effuse/wire";
import type { Home } from "./courier.js";
import { EventFeed } from "./event-feed.js";
import type { Batch, Interest } from "./session-events.js";
import { listenerKey, watchSessions } from "./watchers.js";

const PERMISSIONS = ["VIEW_SESSION", "REGISTER_HANDLER"] as const;
// Its feed, its watch, its record in the directory, and a paused job.
const LISTENER_BYTES = 3072;

/** Lets every node reach the feeds of this node's listeners. */
function serveFeeds({ cluster, sessions }: Host, feeds: ReadonlyMap<string, EventFeed>): Home {
  const patient = { patient: true };
  const deliver = cluster.operation(
    "session-events",
    (batches: Batch[]) => {
      for (const batch of batches) feeds.get(batch.key)?.push(batch);
    },
    patient,
  );
  const emptied = cluster.operation(
    "session-events-read",
    (key: string) => feeds.get(key)?.emptied(),
    patient,
  );
  const overdrawn = cluster.operation(
    "session-events-overdrawn",
    ([id, detail]: [string, string]) => sessions.get(id)?.close("MESSAGE_QUEUE_LIMIT_REACHED", detail),
    patient,
  );
  cluster.onNodeLost((nodeId) => {
    for (const feed of feeds.values()) feed.nodeLost(nodeId);
  });
  return {
    deliver: deliver.at,
    emptied: emptied.at,
    overdrawn: (nodeId, sessionId, detail) => overdrawn.at(nodeId, [sessionId, detail]),
  };
}

/** Serves both kinds of session listener. Each node watches its own sessions, and the listener's node paces events. */
export function serveSessionListeners(host: Host, filters: Filters): void {
  const { cluster, gate } = host;
  const feeds = new Map<string, EventFeed>();
  /** By session id and the client's id for the listener. */
  const registrations = new Map<string, Registration>();
  const interests = cluster.directory(
    "session listener",
    watchSessions(host, filters, serveFeeds(host, feeds)),
  );
  let lastTicket = 0;

  async function add(session: ServerSession, listener: number, interest: Interest): Promise<void> {
    const name = listenerKey(session, listener);
    if (registrations.has(name))
      throw new HandlerConflictError(`This session's listener ${listener} is already registered`);
    const { filter, keys } = interest;
    host.requireRoomForKeys(keys);
    // A client may use its id again, while another node still has events for the listener that had it.
    const key = listenerKey(session, ++lastTicket);
    const feed = new EventFeed(host.scheduler, session, listener);
    const registration = session.register({
      name: "session listener",
      permissions: PERMISSIONS,
      listener,
      bytes: LISTENER_BYTES + sizeOfKeys(keys) + sizeOfText(filter) + filters.sizeOf(filter),
      dispose() {
        registrations.delete(name);
        feeds.delete(key);
        feed.close();
        return interests.delete(key);
      },
    });
    registrations.set(name, registration);
    feeds.set(key, feed);
    try {
      await interests.put(key, interest);
    } catch (error) {
      host.inBackground(() => registration.end());
      throw error;
    }
    session.link.nextTurn(() => feed.start());
  }

  const remove = (session: ServerSession, listener: number): Eventually<void> =>
    registrations.get(listenerKey(session, listener))?.end();

  const mayListen = needs.global(...PERMISSIONS);
  gate.handle(
    services.addSessionListener,
    mayListen,
    async ({ filter = "all", keys = [], after, listener }, session, work) => {
      const reports = filters.faultsIn(filter, work);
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
    needs.custom(
      (session, request) => request.kind === "remove" || mayListen.check(session, request),
      // Only a request to add can be large.
      mayListen.precheck,
    ),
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
