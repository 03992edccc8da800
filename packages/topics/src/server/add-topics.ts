import { type Delivery, finish, type Host, type Payer, type ServerSession } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import type { TopicSelector } from "@effuse/selectors";
import { TopicCore } from "./core.js";
import { addDirectTopics, type DirectTopics } from "./direct.js";
import { addLocks } from "./locks/add-locks.js";
import { addNotifications } from "./notifications/add-notifications.js";
import { addMissingTopics } from "./notifications/missing-topics.js";
import { addRemoval } from "./removal/add-removal.js";
import { ALL_SCOPES } from "./selection/entry.js";
import type { Selection } from "./selection/listing.js";
import { addTimeSeries } from "./series/add-time-series.js";
import { serveSelections } from "./serve-selections.js";
import type { TopicCounters } from "./subscription/fan-out.js";
import { serveStreams } from "./update/serve-streams.js";
import { serveWrites } from "./update/serve-writes.js";

/**
 * What the rest of a server may ask of its topics.
 *
 * The methods that act for a session check no permission to do so. Each changes the session's selections, at once
 * unless the selector is costly to compile, or fails and changes nothing. If it returns a promise, that waits until
 * the session has read enough for every notice to be queued, or has closed.
 */
export interface TopicServer {
  /** How many topics there are. */
  readonly size: number;
  readonly counters: Readonly<TopicCounters>;
  /** Reads and changes topics without a session. */
  readonly direct: DirectTopics;
  /** Parses a client's selector within the host's limits. */
  parseSelector(expression: string): TopicSelector;
  /** The same, in slices, so that it can take a longer one. `payer` is whose time that takes. */
  readSelector(expression: string, payer?: Payer): Eventually<TopicSelector>;
  /** Selects for a session of this server. */
  select(session: ServerSession, selector: TopicSelector, scope: string): Eventually<void>;
  /** Unsubscribes a session of this server in one scope, with the reason CONTROL. */
  unsubscribe(session: ServerSession, selector: TopicSelector, scope: string): Eventually<void>;
  /** The same, in every scope. */
  unsubscribeAllScopes(session: ServerSession, selector: TopicSelector): Eventually<void>;
  /** A session's selections in force, by scope, oldest first. */
  selectionsOf(session: ServerSession): Map<string, Selection[]>;
  /** Like `selectionsOf`, but in slices. It fails if the list is too long to send to a client. */
  listSelections(session: ServerSession): Eventually<Map<string, Selection[]>>;
  /**
   * Like `select` and `unsubscribe`, but it finishes once the change has taken effect, however slowly the session
   * reads. Without a scope, it unsubscribes in all.
   */
  changeSelections(
    session: ServerSession,
    selector: TopicSelector,
    change: SelectionChange,
    payer?: Payer,
  ): Eventually<void>;
}

/** What is to be done with a selector. */
export type SelectionChange =
  | { kind: "select"; scope: string }
  | { kind: "deselect"; scope?: string | undefined };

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

  const { scheduler } = host;
  function change(
    session: ServerSession,
    selector: TopicSelector,
    { kind, scope }: SelectionChange,
    payer?: Payer,
  ): Eventually<Delivery> {
    return scheduler.run(
      kind === "select"
        ? subscriptions.selecting(session, selector, scope)
        : subscriptions.unsubscribing(session, selector, scope ?? ALL_SCOPES, "CONTROL"),
      { session: payer },
    );
  }
  const changeAndDeliver = (
    session: ServerSession,
    selector: TopicSelector,
    how: SelectionChange,
  ): Eventually<void> =>
    andThen(
      change(session, selector, how),
      ({ steps }) => steps && scheduler.run(steps, { session, paced: true }),
    );

  return {
    get size() {
      return tree.topics.size;
    },
    counters: subscriptions.counters,
    direct: addDirectTopics(core),
    parseSelector: (expression) => core.selectors.parse(expression),
    readSelector: (expression, payer) => core.selectors.read(expression, payer),
    select: (session, selector, scope) => changeAndDeliver(session, selector, { kind: "select", scope }),
    unsubscribe: (session, selector, scope) =>
      changeAndDeliver(session, selector, { kind: "deselect", scope }),
    unsubscribeAllScopes: (session, selector) => changeAndDeliver(session, selector, { kind: "deselect" }),
    selectionsOf: (session) => finish(subscriptions.listing(session, false)),
    listSelections: (session) => scheduler.run(subscriptions.listing(session, true)),
    changeSelections: (session, selector, how, payer) =>
      andThen(change(session, selector, how, payer), () => {}),
  };
}
