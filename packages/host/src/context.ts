import type { Clock, Listeners, SessionEndReason } from "@effuse/wire";
import type { Access } from "./access.js";
import type { Gate } from "./gate.js";
import type { Limits } from "./limits.js";
import type { Log } from "./log.js";
import type { TopicRoute } from "./outgoing.js";
import type { Scheduler } from "./scheduler.js";
import type { ServerSession } from "./session.js";

/** What happens on this node. Listeners run at once, in the order added. */
export interface HostEvents {
  /** The store has been applied and the cluster joined; no session has opened yet. */
  started: [];
  opened: [session: ServerSession];
  disconnected: [session: ServerSession];
  reconnected: [session: ServerSession];
  changed: [session: ServerSession, previous: ReadonlyMap<string, string>];
  /** What roles allow has changed. Each open session is due an `accessChanged`, which may be turns away. */
  accessOutdated: [];
  /** Its principal, its roles or the security store changed. */
  accessChanged: [session: ServerSession];
  /** Its queue dropped the updates of a topic whose conflation policy is `unsubscribe`. */
  overflowed: [session: ServerSession, topic: TopicRoute];
  refused: [session: ServerSession, serviceId: number, errorId: number];
  closed: [session: ServerSession, reason: SessionEndReason, detail: string];
  /** Every session is about to be closed for the server's sake, not its own. Features cancel their timers. */
  stopping: [];
}

/** What a session uses of its host. */
export interface SessionContext {
  readonly clock: Clock;
  readonly limits: Limits;
  readonly log: Log;
  readonly gate: Gate;
  readonly scheduler: Scheduler;
  readonly events: Listeners<HostEvents>;
  readonly sessions: Map<string, ServerSession>;
  readonly draining: boolean;
  readonly accessVersion: number;
  accessOf(roles: string): Access;
  inBackground(work: () => unknown): void;
}
