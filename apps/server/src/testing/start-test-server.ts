import { IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { parseSelector } from "@effuse/selectors";
import { systemClock } from "@effuse/wire";
import { type Server, start } from "../start-server.js";
import type { RecordedSubscription } from "./activity.js";
import { requireKeys, requireMs, requireText } from "./arguments.js";
import { Clients, promptly } from "./clients.js";
import { Network } from "./network.js";
import {
  type ConnectionOptions,
  type Plan,
  planFor,
  type TestServerOptions,
  WELL_KNOWN_PASSWORD,
} from "./options.js";
import { Replay } from "./replay.js";
import { Scene } from "./scene.js";
import { SkippingClock } from "./skipping-clock.js";
import type { TestServer } from "./test-server.js";
import { typeOption } from "./topics.js";
import { valueIn } from "./values.js";
import type { WaitOptions } from "./waits.js";

const WELL_KNOWN = ["admin", "client", "control", "operator"];

const isSelect = ({ action }: RecordedSubscription): boolean => action === "select";

function optionsFor(
  { host, port, url }: Server,
  plan: Plan,
  principal?: string,
  password?: string,
): ConnectionOptions {
  // These stand for every address, and nobody can connect to them everywhere.
  const address = {
    host: ["0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host,
    port,
    secure: url.startsWith("wss"),
  };
  if (principal === undefined || principal === "") return address;
  const { principals } = plan.arrangement;
  const wellKnown = plan.server.dev ? WELL_KNOWN : [];
  const credentials =
    password ??
    principals.get(principal)?.password ??
    (wellKnown.includes(principal) ? WELL_KNOWN_PASSWORD : undefined);
  if (credentials !== undefined) return { ...address, principal, credentials };
  throw new IllegalArgumentError(
    `There is no password for ${JSON.stringify(principal)}: give one, add the name to "principals", ` +
      `or use one of [${[...principals.keys(), ...wellKnown].join(", ")}]`,
  );
}

/** Starts a server for a test, on a free port. It rejects with a ConfigurationError if an option is wrong. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const plan = planFor(options);
  const clock = new SkippingClock(plan.server.clock ?? systemClock);
  const network = new Network();
  const clients = new Clients(network);
  let current: Scene;
  let isClosed = false;
  let dismissal: Promise<void> | undefined;

  const server = await start(
    { ...plan.server, clock },
    {
      linkClock: systemClock,
      async prepare(core) {
        current = await Scene.set(core, plan);
      },
      opened: (socket) => network.opened(socket),
      wrap: (connection) => network.wrap(connection),
      admits: () => !current.failures.take("connect"),
    },
  );

  /** For what changes the server or waits for it. What it held can still be read once it has closed. */
  function live(): Scene {
    if (!isClosed && !dismissal && !current.core.host.draining) return current;
    throw new IllegalStateError(
      isClosed ? "The server is closed" : "The server is being reset; await that first",
    );
  }

  function close(how?: { drainMs?: number }): Promise<void> {
    isClosed = true;
    return afterDismissal(() => server.close(how));
  }

  /** A close or a reset that is not awaited must still not be overtaken by the next. */
  function afterDismissal(act: () => Promise<void>): Promise<void> {
    dismissal ??= clients.dismiss()?.then(() => {
      dismissal = undefined;
    });
    return dismissal ? dismissal.then(act) : act();
  }

  return {
    ...server,
    close,
    [Symbol.asyncDispose]: () => close(),
    async reset() {
      // A durable server refuses, and must then be as it was.
      if (plan.server.dataDir || plan.server.nats) return server.reset();
      await afterDismissal(() => {
        clock.rewind();
        return server.reset();
      });
    },
    restart: async () => live().restart(),
    clock: {
      now: () => clock.now(),
      async advance(ms) {
        requireMs("The time to advance by", ms);
        const scene = live();
        await clock.advance(ms, () => scene.settle());
      },
    },

    options: (principal, password) => optionsFor(server, plan, principal, password),
    async connect(client, principal, more = {}) {
      const { credentials } = more as { credentials?: string };
      const options = { ...optionsFor(server, plan, principal, credentials), reconnect: promptly, ...more };
      const session = await client.connect(options);
      clients.add(session);
      return session;
    },

    get(path) {
      requireText("A path", path);
      const topic = current.topics.direct.get(path);
      return (topic && valueIn(topic)) as never;
    },
    set: async (path, value, how = {}) => live().topics.set(path, value, how),
    async remove(selector) {
      const { direct, actor } = live().topics;
      return direct.remove(actor, parseSelector(selector));
    },
    replay: async (feed, how = {}) => new Replay(live().core.host, current.topics, feed, how).play(),
    waitFor: (path: string, condition: unknown, how: WaitOptions = {}) =>
      live().waits.forValue(path, condition, how) as never,

    updates: (selector) => current.read(current.activity.updates, selector) as never,
    requests: (selector) => current.read(current.activity.requests, selector) as never,
    subscriptions: (selector) => current.read(current.activity.subscriptions, selector),
    waitForRequest: (selector, condition, how = {}) =>
      live().waits.forEntry(current.activity.requests, parseSelector(selector), condition, how) as never,
    waitForSubscription: (selector, condition = isSelect, how = {}) =>
      live().waits.forEntry(current.activity.subscriptions, parseSelector(selector), condition, how),
    clearRecord: () => current.activity.clear(),

    handle(path, stub, how = {}) {
      requireKeys("The options of handle", how, ["type"]);
      return live().stubs.add(path, stub, typeOption(how.type));
    },
    failNext: (kind, error) => live().failures.add(kind, error),
    outage() {
      live();
      server.cut();
      return network.beginOutage();
    },
    latency(ms) {
      requireMs("Latency", ms);
      live();
      return network.addLatency(ms);
    },
  };
}
