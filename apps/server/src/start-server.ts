import { IllegalStateError } from "@effuse/errors";
import type { Limits } from "@effuse/host";
import { Core } from "./core.js";
import { CoreKeeper } from "./core-keeper.js";
import { Listener } from "./http/listener.js";
import { isLoopback } from "./http/origins.js";
import { createRoutes } from "./http/routes.js";
import type { Instruments } from "./instruments.js";
import { Operations } from "./operations/operations.js";
import type { ServerOptions } from "./options/options.js";
import { type ResolvedOptions, resolveOptions } from "./options/resolve.js";
import { limitNames } from "./options/settings.js";
import { linksOf, type SessionReference } from "./test-controls.js";

/** A running server. */
export interface Server extends AsyncDisposable {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on, also when 0 was asked for. */
  readonly port: number;
  /** Such as `ws://127.0.0.1:8080`. */
  readonly url: string;
  /**
   * Closes every session and the port. Nothing of the server then keeps the process alive.
   * With `drainMs`, requests under way first get that long to finish.
   */
  close(options?: { drainMs?: number }): Promise<void>;
  /** For tests: drops a session's connection, or everyone's, as a network fault would. Clients may resume. */
  cut(session?: SessionReference): void;
  /** For tests: stalls a session's traffic, or everyone's, both ways, until the function returned is called. */
  hold(session?: SessionReference): () => void;
  /**
   * For tests: closes every session and returns to the state at the start, on the same port. Only a server in
   * memory can: with `dataDir` or `nats` it rejects.
   */
  reset(): Promise<void>;
}

// How long closed sessions get to read the server's last words.
const FAREWELL_MS = 250;

/** Starts a server in this process. It rejects with a ConfigurationError if an option is wrong. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  return start(resolveOptions(options, { logLevel: "warn" }));
}

export async function start(options: ResolvedOptions, instruments?: Instruments<Core>): Promise<Server> {
  const operations = new Operations(options);
  const { log } = operations;
  const limits = Object.fromEntries(limitNames.map((name) => [name, options[name]])) as unknown as Limits;
  const listener = new Listener(options, limits, {
    request: createRoutes(operations),
    opened: (socket) => instruments?.opened(socket),
    connection: (connection, query, address) =>
      keeper.core.endpoint.accept(instruments?.wrap(connection) ?? connection, query, address),
    notUpgraded: (count) => keeper.core.endpoint.countNotUpgraded(count),
    refused: (origin) => operations.refusedOrigin(origin),
  });

  const startCore = async (chosen: ResolvedOptions): Promise<Core> =>
    operations.observe(await Core.start(chosen, limits, log, instruments));
  // By the time a node rejoins, its store files and a reset password may be older than the cluster's stores.
  const later = options.nats ? { ...options, replaceStores: false, resetPassword: undefined } : options;
  const keeper = new CoreKeeper(await startCore(options), () => startCore(later), log);
  const port = await listener
    .listen((error) => log.error({ err: error }, "cannot accept a connection"))
    .catch(async (error) => {
      await keeper.close((core) => core.stop(0));
      throw error;
    });
  const { host } = options;
  const url = `${options.tlsCert ? "wss" : "ws"}://${host.includes(":") ? `[${host}]` : host}:${port}`;
  operations.started(url);
  if (options.dev && !isLoopback(host))
    log.warn({ host }, "the well-known passwords of --dev work from other machines");

  const close: Server["close"] = ({ drainMs = 0 } = {}) =>
    keeper.close((core) =>
      operations.stopping(() =>
        core.stop(drainMs).finally(() => listener.close(Math.max(FAREWELL_MS, drainMs / 4))),
      ),
    );

  return {
    host,
    port,
    url,
    close,
    [Symbol.asyncDispose]: () => close(),
    cut(session) {
      for (const link of linksOf(keeper.core.endpoint, session)) link.lost("CONNECTION_LOST");
    },
    hold(session) {
      const links = linksOf(keeper.core.endpoint, session);
      for (const link of links) link.hold(true);
      return () => {
        for (const link of links) link.hold(false);
      };
    },
    async reset() {
      if (options.dataDir || options.nats) {
        throw new IllegalStateError(
          "reset() is for a server in memory: it will not erase a store that is kept in dataDir or shared through nats",
        );
      }
      await keeper.reset();
    },
  };
}
