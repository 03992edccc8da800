import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "@effuse/client";
import { NoSuchSessionError } from "@effuse/errors";
import { startServer } from "@effuse/server";

/** What the servers of this run keep their state in: `memory`, `lmdb`, or `cluster` for two nodes on NATS. */
const storeUnderTest = process.env.EFFUSE_TEST_STORE ?? "memory";

const starters = { memory: startServer, lmdb: startOnDisk, cluster: startCluster };

/**
 * Starts a `--dev` server for one test, on the store under test.
 *
 * In a cluster, each reading of `port` or `url` gives the other node. A test of what each node has for itself,
 * such as resumption or `maxSessions`, passes `sticky: true`, which sends every connection to one. A test of
 * the memory store itself passes `store: "memory"`.
 */
export async function startTestServer({
  sticky = false,
  store = storeUnderTest,
  ...options
}: any = {}): Promise<any> {
  const start = options.dataDir || options.nats ? startServer : starters[store];
  return start({ dev: true, port: 0, logLevel: "error", ...options }, sticky);
}

/** Starts a server, and runs `tidy` once it has closed or has failed to start. */
async function withTidying(start, tidy) {
  try {
    const server = await start();
    const closeServer = server.close;
    const close = (options?) => closeServer(options).finally(tidy);
    return Object.assign(server, { close, [Symbol.asyncDispose]: () => close() });
  } catch (error) {
    await tidy();
    throw error;
  }
}

function startOnDisk(options) {
  const dataDir = mkdtempSync(join(tmpdir(), "effuse-store-"));
  return withTidying(
    () => startServer({ ...options, dataDir }),
    () => rmSync(dataDir, { recursive: true, force: true }),
  );
}

async function startCluster(options, sticky) {
  const { NatsServer } = await import("../../../nats-for-tests.js");
  // Room for the largest value that a client may send, and a lease that a busy machine cannot outlast.
  const nats = await NatsServer.start("max_payload: 32MB");
  const shared = { ...options, nats: nats.url, nodeLeaseMs: 120_000 };
  const nodes = [];
  const close = (how?) => Promise.all(nodes.map((node) => node.close(how))).then(() => {});
  let turn = 0;
  const next = () => nodes[sticky ? 0 : turn++ % nodes.length];

  /** Acts on every node or, given a session, on the one that has it. */
  const onNodes = (act, session) => {
    if (session === undefined) return nodes.map(act);
    try {
      return [act(nodes[0])];
    } catch (error) {
      if (!(error instanceof NoSuchSessionError)) throw error;
      return [act(nodes[1])];
    }
  };

  /** A node applies all acknowledged writes before it answers a login, even one that it refuses. */
  const catchUp = () =>
    Promise.allSettled(
      nodes.map(async ({ url }) => (await connect({ host: url, reconnect: false })).close()),
    );

  async function start() {
    for (const port of [options.port, 0]) nodes.push(await startServer({ ...shared, port }));
    return {
      ...nodes[0],
      get port() {
        return next().port;
      },
      get url() {
        return next().url;
      },
      close,
      cut: (session?) => void onNodes((node) => node.cut(session), session),
      hold(session?) {
        const releases = onNodes((node) => node.hold(session), session);
        const releaseAll = () => {
          for (const release of releases) release();
        };
        // What was written during the hold must be in the session's queue, as it would be on one server.
        return sticky ? releaseAll : () => void catchUp().then(releaseAll);
      },
    };
  }
  return withTidying(start, () => close().finally(() => nats.remove()));
}
