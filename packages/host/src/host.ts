import { InvalidDataError, NoSuchSessionError } from "@effuse/errors";
import { type Clock, Listeners, systemClock, userPing, watchResult } from "@effuse/wire";
import { type Access, fullAccess } from "./access.js";
import { type Actor, createActor, type Identity } from "./actor.js";
import { type Cluster, randomHalfId, SingleNode } from "./cluster.js";
import type { HostEvents } from "./context.js";
import { Gate } from "./gate.js";
import { HostedSession } from "./hosted-session.js";
import { defaultLimits, type Limits } from "./limits.js";
import { type Log, silentLog } from "./log.js";
import { needs } from "./permission.js";
import { Scheduler } from "./scheduler.js";
import type { ServerSession } from "./session.js";
import type { SessionLink } from "./session-link.js";
import { MemoryStore, type Store } from "./store.js";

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
  /** What to call a service in errors and the log. */
  nameOfService?: (id: number) => string | undefined;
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
  /** How many times {@link Host.outdateAccess} has been called. */
  accessVersion = 0;
  readonly gate: Gate;
  readonly scheduler: Scheduler;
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
    this.scheduler = new Scheduler(this.clock, this.log);
    this.gate = new Gate(options.nameOfService);
    this.gate.handle(userPing, needs.nothing, (_request, session) => session.afterDeliveries());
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
    const session = new HostedSession(this, id, properties, link, access);
    this.sessions.set(id, session);
    this.events.emit("opened", session);
    return session;
  }

  /** Someone who acts without a session: with what their roles allow at the time, or else with a fixed `access`. */
  actorFor(identity: Identity, access?: Access): Actor {
    return createActor(identity, () => access ?? this.accessOf(identity.roles), this.log);
  }

  /** Says that what roles allow has changed. The caller is then to have each session `confirmAccess`, at its own pace. */
  outdateAccess(): void {
    this.accessVersion++;
    this.events.emit("accessOutdated");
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
    this.scheduler.stop();
    for (const session of this.sessions.values()) session.close("ABORTED", "The server is shutting down");
    await this.store.close();
  }
}
