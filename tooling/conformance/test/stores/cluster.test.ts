import { describe, expect, onTestFinished, test } from "vitest";
import { skipNats } from "../../../nats-for-tests.js";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { publisher, watchAll } from "../topics/watching.js";
import { serve, startNats, times, topicsOn, untilReady } from "./support.js";

const handler = (onRequest) => ({ onRequest, onError() {}, onClose() {} });
const serveOn = (url, ...flags) => serve(["--dev", "--nats", url, ...flags]);

async function twoNodes(...flags) {
  const nats = await startNats();
  const [a, b] = await Promise.all(times(2).map(() => serveOn(nats.url, ...flags)));
  return { nats, a, b };
}

describe.skipIf(skipNats)("servers that share a NATS", () => {
  test.for(clients)("keep a topic at any legal path when all have restarted: $name", async (client) => {
    const options = { nats: (await startNats()).url };
    const paths = ["a b", "a.b", "a/*", "a/>", "$x/é😀", "tab\tand\nnewline", "__proto__", "x".repeat(4096)];
    const first = await serverForTest(options);
    const { fill, put } = await publisher(first, client);
    await fill(paths);
    await put("passing", "STRING", "x", { PERSISTENT: "false" });
    expect((await failureOf(put("large", "STRING", "x".repeat(2_000_000)))).reason).toContain("max_payload");
    await first.close();
    expect(await topicsOn(await serverForTest(options), "*[\\s\\S]*")).toEqual(
      new Map(paths.map((path) => [path, path])),
    );
  });

  test("send each update through NATS once for each node, however many subscribe", async () => {
    const nats = await startNats("http: 127.0.0.1:-1");
    const [a, b] = await Promise.all(times(2).map(() => serverForTest({ nats: nats.url })));
    const watchers = await Promise.all(
      times(30).map(async (n) => {
        const session = await (n % 2 ? a : b).connect(ours, "client");
        await session.select("t");
        return watchAll(ours, session);
      }),
    );
    const { put } = await publisher(a, ours);
    const bytesOut = async () =>
      (await (await fetch(`http://127.0.0.1:${nats.monitorPort}/varz`)).json()).out_bytes;
    const before = await bytesOut();
    for (const n of times(50)) await put("t", "STRING", String(n).padEnd(20_000));
    await expect.poll(() => watchers.map(({ values }) => values().length)).toEqual(watchers.map(() => 50));
    expect(((await bytesOut()) - before) / (50 * 20_000)).toBeCloseTo(2, 0);
  });

  test("release a killed node's handlers, locks and sessions within ten seconds, and reject what waited on it", async () => {
    const { a, b } = await twoNodes();
    const [doomed, survivor] = [await a.connect(ours, "admin"), await b.connect(ours, "admin")];
    const asked = [];
    await doomed.messages.addRequestHandler(
      "service",
      handler((request) => asked.push(request)),
    );
    const closed = [];
    const onSessionEvent = ({ sessionId, state }) =>
      state === ours.api.clients.SessionState.CLOSED && closed.push(String(sessionId));
    await survivor.clients.addSessionEventListener({ onSessionEvent, onClose() {}, onError() {} }, {});
    const waiting = failureOf(survivor.messages.sendRequest("service", "x"));
    await doomed.lock("job");
    const lock = survivor.lock("job");
    await expect.poll(() => asked).toEqual(["x"]);

    await a.kill();
    const killedAt = Date.now();
    expect((await waiting).code).toBe("NO_SUCH_SESSION");
    expect((await lock).isOwned()).toBe(true);
    expect(Date.now() - killedAt).toBeLessThan(10_000);
    expect((await failureOf(survivor.messages.sendRequest("service", "x"))).code).toBe("UNHANDLED_MESSAGE");
    await expect.poll(() => closed).toEqual([String(doomed.sessionId)]);
  });

  test("take back a node that was only paused, without its sessions", async () => {
    const { a, b } = await twoNodes("--node-lease-ms", "3000");
    const [paused, other] = [await publisher(a, ours), await publisher(b, ours)];
    await paused.session.messages.addRequestHandler(
      "service",
      handler(() => {}),
    );
    const closed = nextEvent(paused.session, "close");
    a.child.kill("SIGSTOP");
    const stale = failureOf(paused.put("t", "STRING", "stale"));
    expect((await failureOf(other.session.messages.sendRequest("service", "x"))).code).toBe(
      "NO_SUCH_SESSION",
    );
    await other.put("t", "STRING", "fresh");
    a.child.kill("SIGCONT");
    await Promise.all([closed, stale]);
    await untilReady(a);
    await (await publisher(a, ours)).put("u", "STRING", "back");
    await expect.poll(async () => Object.fromEntries(await topicsOn(b))).toEqual({ t: "fresh", u: "back" });
  });

  test("refuse writes, serve reads and say so while NATS is away, and converge when it is back", async () => {
    const { nats, a, b } = await twoNodes();
    const [writer, reader] = [await publisher(a, ours), await publisher(b, ours)];
    await writer.put("t", "STRING", "before");
    await expect.poll(() => reader.read("t")).toBe("before");
    await nats.kill();
    await expect.poll(a.readiness).toMatch(/^503 .*NATS cannot be reached/s);
    expect((await failureOf(writer.put("t", "STRING", "during"))).message).toContain("nothing was stored");
    const newcomer = await b.connect(ours, "client");
    const { values } = watchAll(ours, newcomer);
    await newcomer.select("t");

    await nats.restart();
    await Promise.all([a, b].map(untilReady));
    await writer.put("t", "STRING", "after");
    await expect.poll(values).toEqual(["before", "after"]);
  });

  test("start again after all were killed, with their topics and without their locks", async () => {
    const { nats, a, b } = await twoNodes("--node-lease-ms", "3000");
    const { session, put } = await publisher(a, ours);
    await Promise.all([put("kept", "STRING", "x"), put("passing", "STRING", "x", { PERSISTENT: "false" })]);
    await session.lock("job");
    await Promise.all([a.kill(), b.kill()]);
    const anew = await serveOn(nats.url);
    expect([...(await topicsOn(anew)).keys()]).toEqual(["kept"]);
    expect((await (await anew.connect(ours, "admin")).lock("job")).isOwned()).toBe(true);
  });

  test("stop promptly while NATS is away", async () => {
    const { nats, a } = await twoNodes();
    await nats.kill();
    expect(await a.kill("SIGTERM")).toBe(0);
  });

  test("lose nothing when the leader of three NATS servers is killed under load", {
    timeout: 180_000,
  }, async () => {
    const servers = await threeNats();
    const urls = servers.map(({ url }) => url).join();
    const nodes = await Promise.all(times(2).map(() => serveOn(urls, "--nats-replicas", "3")));
    const watchers = [];
    for (const node of nodes) {
      const session = await node.connect(ours, "client");
      watchers.push(watchAll(ours, session));
      await session.select("?.*//");
    }
    const [acknowledged, refused] = [new Set<string>(), new Set<string>()];
    let isDone = false;
    const load = nodes.map(async (node, id) => {
      const { put } = await publisher(node, ours);
      let next = 0;
      const write = async () => {
        while (!isDone) {
          const n = next++;
          const value = `${id} ${n}`;
          await put(n % 2 ? "shared" : `own/${id}/${n}`, "STRING", value).then(
            () => acknowledged.add(value),
            async ({ message }) => {
              if (message.includes("nothing was stored")) refused.add(value);
              else expect(message).toContain("It is unknown whether");
              await new Promise((resolve) => setTimeout(resolve, 100));
            },
          );
        }
      };
      await Promise.all(times(10).map(write));
    });
    onTestFinished(() => {
      isDone = true;
    });
    const countOf = (id) => [...acknowledged].filter((value) => value.startsWith(`${id} `)).length;
    async function progress() {
      const targets = times(2).map((id) => countOf(id) + 500);
      const isReached = () => targets.every((target, id) => countOf(id) > target);
      await expect.poll(isReached, { timeout: 60_000, interval: 100 }).toBe(true);
    }

    await progress();
    const jsz = await (await fetch(`http://127.0.0.1:${servers[0].monitorPort}/jsz?streams=true`)).json();
    const stream = jsz.account_details[0].stream_detail.find(({ name }) => name === "effuse-store-effuse");
    const leader = servers[Number(stream.cluster.leader.slice(1))];
    await leader.kill();
    await progress();
    await leader.restart();
    await progress();
    isDone = true;
    await Promise.all(load);

    // Every subscriber got the same updates in the same order: each once, and each writer's in the order sent.
    await expect.poll(() => watchers[0].values().join() === watchers[1].values().join()).toBe(true);
    const seen = watchers[0].values();
    const seenOnce = new Set(seen);
    expect([...acknowledged].filter((value) => !seenOnce.has(value))).toEqual([]);
    expect(seen.filter((value) => refused.has(value))).toEqual([]);
    for (const id of times(2)) {
      const numbers = seen
        .filter((value) => value.startsWith(`${id} `))
        .map((value) => Number(value.slice(2)));
      expect(numbers).toEqual([...new Set<number>(numbers)].sort((x, y) => x - y));
    }
    const expected = new Map(Object.entries(watchers[0].latest));
    for (const node of [...nodes, await serveOn(urls)]) expect(await topicsOn(node)).toEqual(expected);
  });
});

/** A NATS cluster of three, named n0 to n2. Each must be given a route, so the first is started twice. */
async function threeNats() {
  const servers = [];
  for (const n of times(3)) {
    const config = ({ clusterPort }) => {
      const others = servers.filter((_, index) => index !== n);
      const routes = others.map((other) => `"nats://127.0.0.1:${other.clusterPort}"`);
      const cluster = `cluster { name: test, listen: "127.0.0.1:${clusterPort}", routes: [${routes}] }`;
      return `server_name: n${n}\nhttp: 127.0.0.1:-1\n${cluster}\n${others.length ? "" : "jetstream: disabled"}`;
    };
    servers.push(await startNats(config));
  }
  await servers[0].kill();
  await servers[0].restart();
  return servers;
}
