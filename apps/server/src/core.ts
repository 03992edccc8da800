import { hostname } from "node:os";
import { type Actor, fullAccess, type Limits, type Log } from "@effuse/host";
import { addMessageRouter } from "@effuse/messaging/server";
import { Host } from "@effuse/protocol/server";
import { rolesToString } from "@effuse/selectors";
import { addTopics, type TopicServer } from "@effuse/topics/server";
import { type Admission, type Applicant, Endpoint } from "@effuse/transport-ws/server";
import { monotonicNow, sleep, systemClock } from "@effuse/wire";
import { startDemo } from "./demo/feed.js";
import type { Instruments } from "./instruments.js";
import type { ResolvedOptions } from "./options/resolve.js";
import { Security } from "./security/security.js";
import { fixedProperties } from "./sessions/fixed-properties.js";
import { addSessionControl } from "./sessions/session-control.js";
import { type Backend, createBackend } from "./stores/backend.js";
import { Seed } from "./transfer/seed.js";

/** Everything behind the port: the features, composed on one host, and the links of their sessions. */
export class Core {
  readonly host: Host;
  readonly endpoint: Endpoint;
  readonly security: Security;
  readonly topics: TopicServer;
  /** Settles if the cluster has gone on without this core, which must then be replaced. */
  readonly expelled: Promise<string> | undefined;

  private constructor(
    options: ResolvedOptions,
    limits: Limits,
    log: Log,
    backend: Backend,
    private readonly instruments?: Instruments<Core>,
  ) {
    const host = new Host({
      name: options.serverName ?? hostname(),
      clock: options.clock,
      limits,
      log,
      store: backend.store,
      cluster: backend.cluster,
      accessOf: (roles) => this.security.accessOf(roles),
    });
    this.host = host;
    this.expelled = backend.expelled;
    const linkClock = instruments?.linkClock ?? host.clock;
    this.endpoint = new Endpoint({
      clock: linkClock,
      realClock: linkClock === systemClock ? undefined : systemClock,
      limits,
      log,
      admit: (applicant) => this.admit(applicant),
    });
    this.security = new Security(host, options, backend.catchUp);
    this.topics = addTopics(host);
    addMessageRouter(host);
    addSessionControl(host, this.topics, {
      catchUp: backend.catchUp,
      resolving: (roles) => this.security.resolving(roles),
    });

    host.events.add("opened", ({ id, principal }) => log.debug({ session: id, principal }, "session opened"));
    host.events.add("closed", ({ id }, reason, detail) => {
      const ordinary = reason === "CLOSED_BY_CLIENT" || reason === "ABORTED";
      log[ordinary ? "debug" : "info"]({ session: id, reason, detail }, "session closed");
    });
  }

  static async start(
    options: ResolvedOptions,
    limits: Limits,
    log: Log,
    instruments?: Instruments<Core>,
  ): Promise<Core> {
    const seed = options.seed
      ? new Seed(options.seed, Math.floor((options.clock ?? systemClock).now()))
      : undefined;
    const backend = await createBackend(options, log);
    let core: Core | undefined;
    try {
      core = new Core(options, limits, log, backend, instruments);
      await core.host.start();
      // A faulty seed stops the start before anything is stored.
      await seed?.check(core.topics.direct, core.ownActor());
      await core.security.start();
      await seed?.plant(core.topics.direct, core.ownActor(), log);
      await instruments?.prepare(core);
      if (options.demo) await startDemo(core.host);
    } catch (error) {
      await (core ? core.stop(0) : backend.store?.close());
      throw error;
    }
    return core;
  }

  /** The server itself, which may do anything. A removal policy that it adds fires with every role that removes. */
  ownActor(): Actor {
    const roles = rolesToString(this.security.rolesThatModifyTopics());
    return this.host.actorFor({ id: "", principal: "", roles }, fullAccess);
  }

  /** Refuses new sessions and requests, gives those under way `drainMs` to finish, and closes everything. */
  async stop(drainMs: number): Promise<void> {
    const { host } = this;
    this.endpoint.close();
    host.draining = true;
    // Real time, not the host's clock: a test's clock may be standing still.
    const deadline = monotonicNow(systemClock) + drainMs;
    const isBusy = (): boolean => [...host.sessions.values()].some((session) => session.busy);
    while (monotonicNow(systemClock) < deadline && isBusy()) await sleep(10);
    await host.stop();
  }

  private async admit(applicant: Applicant): Promise<Admission | undefined> {
    if (this.instruments?.admits() === false) return undefined;
    const sessionId = this.host.newSessionId();
    const properties = await this.security.admit(applicant, fixedProperties(this.host, sessionId, applicant));
    return properties && { sessionId, open: (link) => this.host.openSession(sessionId, properties, link) };
  }
}
