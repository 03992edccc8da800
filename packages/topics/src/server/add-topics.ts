import type { Host, ServerSession } from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import type { TopicSelector } from "@effuse/selectors";
import { TopicCore } from "./core.js";
import { addLocks } from "./locks/add-locks.js";
import { addNotifications } from "./notifications/add-notifications.js";
import { addMissingTopics } from "./notifications/missing-topics.js";
import { addRemoval } from "./removal/add-removal.js";
import { ALL_SCOPES } from "./selection/entry.js";
import type { Selection } from "./selection/selections.js";
import { addTimeSeries } from "./series/add-time-series.js";
import { serveSelections } from "./serve-selections.js";
import type { TopicCounters } from "./subscription/fan-out.js";
import { serveStreams } from "./update/serve-streams.js";
import { serveWrites } from "./update/serve-writes.js";

/**
 * What the rest of a server may ask of its topics.
 *
 * The methods that act for a session check no permission to do so. Each takes effect at once, or throws and
 * changes nothing. If it returns a promise, that waits until the session has read enough for every notice to be
 * queued, or has closed.
 */
export interface TopicServer {
  /** How many topics there are. */
  readonly size: number;
  readonly counters: Readonly<TopicCounters>;
  /** Parses a client's selector within the host's limits. */
  parseSelector(expression: string): TopicSelector;
  /** Selects for a session of this server. */
  select(session: ServerSession, selector: TopicSelector, scope: string): Eventually<void>;
  /** Unsubscribes a session of this server in one scope, with the reason CONTROL. */
  unsubscribe(session: ServerSession, selector: TopicSelector, scope: string): Eventually<void>;
  /** The same, in every scope. */
  unsubscribeAllScopes(session: ServerSession, selector: TopicSelector): Eventually<void>;
  /** A session's selections in force, by scope, oldest first. */
  selectionsOf(session: ServerSession): Map<string, Selection[]>;
}

/** Adds the topic tree and its services to a host that has not started. */
export function addTopics(host: Host): TopicServer {
  const core = new TopicCore(host);
  const { tree, writer, subscriptions } = core;
  serveSelections(core);
  serveWrites(host, writer);
  serveStreams(host, tree, writer);
  addTimeSeries(core);
  addLocks(core);
  addRemoval(core);
  addNotifications(core);
  addMissingTopics(core);

  return {
    get size() {
      return tree.topics.size;
    },
    counters: subscriptions.counters,
    parseSelector: (expression) => core.parseSelector(expression),
    select: (session, selector, scope) => subscriptions.select(session, selector, scope),
    unsubscribe: (session, selector, scope) => subscriptions.unsubscribe(session, selector, scope, "CONTROL"),
    unsubscribeAllScopes: (session, selector) =>
      subscriptions.unsubscribe(session, selector, ALL_SCOPES, "CONTROL"),
    selectionsOf: (session) => subscriptions.selectionsOf(session),
  };
}
