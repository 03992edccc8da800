import { InvalidDataError, NoSuchSessionError } from "@effuse/errors";
import { type Clock, systemClock } from "../clock.js";
import { Listeners, watchResult } from "../listeners.js";
import * as services from "../services/index.js";
import type { SessionEndReason } from "../services/session-end.js";
import { type Access, fullAccess } from "./access.js";
import { type Cluster, randomHalfId, SingleNode } from "./cluster.js";
import { Gate, needs } from "./gate.js";
import { defaultLimits, type Limits } from "./limits.js";
import { type Log, silentLog } from "./log.js";
import type { TopicRoute } from "./outgoing.js";
import { ServerSession } from "./session.js";
import type { SessionLink } from "./session-link.js";
import { MemoryStore, type Store } from "./store.js";

/** What happens on this node. Listeners run at once, in the order added. */
export interface HostEvents {
  /** The store has been applied and the cluster joined; no session has opened yet. */
  started: [];
  opened: [session: ServerSession];
  disconnected: [session: ServerSession];
  reconnected: [session: ServerSession];
  changed: [session: ServerSession, previous: ReadonlyMap<string, string>];
  /** Its principal, its roles or the security store changed. */
  accessChanged: [session: ServerSession];
  /** Its queue dropped the updates of a topic whose conflation policy is `unsubscribe`. */
  overflowed: [session: ServerSession, topic: TopicRoute];
  refused: [session: ServerSession, serviceId: number, errorId: number];
  closed: [session: ServerSession, reason: SessionEndReason, detail: string];
  /** Every session is about to be closed for the server's sake, not its own. Features cancel their timers. */
  stopping: [];
}

/** The parts of a {@link Host}. The defaults keep everything in memory and allow everything. */
export interface HostOptions {
  name?: string;
  clock?: Clock;
  limits?: Partial<Limits>;
  log?: Log;
  store?: Store;
  cluster?: Cluster;
  /** What a session may do, given its `$Roles` property. */
  accessOf?: (roles: string) => Access;
}

/** What the server halves of features plug into: the gate, the sessions, and the seams for time and state. */
export class Host {
  readonly name: string;
  readonly clock: Clock;
  readonly limits: Limits;
  readonly log: Log;
  readonly store: Store;
  readonly cluster: Cluster;
  readonly accessOf: (roles: string) => Access;
  /** While true, new requests are refused, so that those under way can finish. */
  draining = false;
  readonly gate = new Gate();
  /** This node's open sessions, oldest first. */
  readonly sessions = new Map<string, ServerSession>();
  readonly events = new Listeners<HostEvents>((error) => this.log.error({ err: error }, "listener failed"));

  constructor(options: HostOptions = {}) {
    this.name = options.name ?? "effuse";
    this.clock = options.clock ?? systemClock;
    this.limits = { ...defaultLimits, ...options.limits };
    this.log = options.log ?? silentLog;
    this.store = options.store ?? new MemoryStore();
    this.cluster = options.cluster ?? new SingleNode();
    this.accessOf = options.accessOf ?? (() => fullAccess);
    this.gate.handle(services.userPing, needs.nothing, () => {});
  }

  newSessionId(): string {
    return `${this.cluster.nodeId}-${randomHalfId()}`;
  }

  /** Starts a session for a client that has been authenticated. */
  openSession(
    id: string,
    properties: ReadonlyMap<string, string>,
    link: SessionLink,
    access?: Access,
  ): ServerSession {
    const session = new ServerSession(this, id, properties, link, access);
    this.sessions.set(id, session);
    this.events.emit("opened", session);
    return session;
  }

  /** A session of this node, or a NoSuchSessionError. */
  requireSession(id: string): ServerSession {
    const session = this.sessions.get(id);
    if (!session) throw new NoSuchSessionError(`There is no session ${id}`);
    return session;
  }

  /** Call before keeping the property keys that a handler or listener asks for. Throws if they are too long. */
  requireRoomForKeys(keys: readonly string[]): void {
    const length = keys.reduce((sum, key) => sum + key.length + 1, 0);
    const most = this.limits.maxSelectorBytes;
    if (length > most)
      throw new InvalidDataError(
        `The property keys are ${length} characters long in all; maxSelectorBytes is ${most}`,
      );
  }

  /** Runs work that no client waits for, and logs its failure. */
  inBackground(work: () => unknown): void {
    const report = (error: unknown): void => this.log.warn({ err: error }, "background work failed");
    try {
      watchResult(work(), report);
    } catch (error) {
      report(error);
    }
  }

  /** Opens the store. Call it after every feature has been added. */
  async start(): Promise<void> {
    await this.store.open();
    this.events.emit("started");
  }

  /** Closes every session, and then the store. */
  async stop(): Promise<void> {
    this.events.emit("stopping");
    for (const session of this.sessions.values()) session.close("ABORTED", "The server is shutting down");
    await this.store.close();
  }
}
