import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startServer } from "@effuse/server";
import { expect, onTestFinished, test } from "vitest";
import { NatsServer, skipNats } from "../../../nats-for-tests.js";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { repository } from "../support/samples.js";

const { datatypes, TopicType, TopicSpecification } = ours.api;

async function ask({ port }, path, method = "GET") {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method });
  return [response.status, await response.text()] as const;
}

async function metricsOf(server): Promise<Record<string, number>> {
  const samples = (await ask(server, "/metrics"))[1].matchAll(/^([^#\s]\S*) (\S+)$/gm);
  return Object.fromEntries([...samples].map(([, series, value]) => [series, Number(value)]));
}

test("health is answered under any prefix, to GET and HEAD only", async () => {
  const server = await serverForTest();
  expect(await ask(server, "/healthz")).toEqual([200, "ok\n"]);
  expect(await ask(server, "/behind/proxy/readyz?probe=1")).toEqual([200, "ready\n"]);
  expect(await ask(server, "/live/metrics", "HEAD")).toEqual([200, ""]);
  expect((await ask(server, "/readyz", "POST"))[0]).toBe(405);
  for (const path of ["/unhealthz", "/other?next=/metrics"]) expect((await ask(server, path))[0]).toBe(404);
});

test("a draining server is alive and not ready", async () => {
  const server = await serverForTest({ sticky: true });
  const session = await server.connect(ours, "admin");
  await session.messages.addRequestHandler("slow", async () => {
    void server.close({ drainMs: 30_000 });
    return [
      await ask(server, "/healthz"),
      await ask(server, "/readyz"),
      (await metricsOf(server)).effuse_ready,
    ];
  });
  expect((await session.messages.sendRequest("slow", "x")).get()).toEqual([
    [200, "ok\n"],
    [503, "not ready: the server is shutting down\n"],
    0,
  ]);
});

test.skipIf(skipNats)("a server whose store has a problem is not ready, and says why", async () => {
  const nats = await NatsServer.start();
  const server = await startServer({ dev: true, port: 0, nats: nats.url, logLevel: "silent" });
  onTestFinished(() => server.close().finally(() => nats.remove()));
  expect(await ask(server, "/readyz")).toEqual([200, "ready\n"]);
  await nats.kill();
  await expect.poll(() => ask(server, "/readyz")).toEqual([503, expect.stringMatching(/^not ready: .*NATS/)]);
  expect(await ask(server, "/healthz")).toEqual([200, "ok\n"]);
});

test.for(clients)("metrics count what $name does, and name no topic or principal", async (client) => {
  const [server, other] = [await serverForTest({ sticky: true }), await serverForTest({ sticky: true })];
  const [writer, reader] = [await server.connect(ours, "control"), await server.connect(client, "operator")];
  const specification = new TopicSpecification(TopicType.STRING, { CONFLATION: "always" });
  const set = (text) => writer.topicUpdate.set("secret", datatypes.string(), text, { specification });
  const heard = [];
  reader
    .addStream("secret", client.api.datatypes.string())
    .on("value", (_path, _spec, value) => heard.push(value));
  await reader.select("secret");
  const long = randomBytes(500).toString("hex");
  for (const value of [`${long}a`, `${long}b`]) {
    await set(value);
    await expect.poll(() => heard.at(-1)).toBe(value);
  }
  await failureOf(reader.topics.add("secret/2", client.api.topics.TopicType.STRING));
  await failureOf(server.connect(client, "control", { credentials: "wrong" }));

  const flowing = await metricsOf(server);
  expect(flowing).toMatchObject({
    'effuse_sessions{state="connected"}': 2,
    effuse_topics: 1,
    effuse_deliveries_total: 2,
    effuse_queue_bytes: 0,
    effuse_conflations_total: 0,
    'effuse_requests_refused_total{error="ACCESS_DENIED"}': 1,
    'effuse_connections_refused_total{reason="ACCESS_DENIED"}': 1,
  });
  expect(flowing.effuse_delta_saved_bytes_total).toBeGreaterThan(900);
  expect(flowing.effuse_delta_saved_bytes_total).toBeLessThan(1004);

  const release = server.hold(reader);
  for (const digit of "123") await set(digit.repeat(100));
  expect((await metricsOf(server)).effuse_queue_max_bytes).toBeGreaterThan(100);
  release();
  await expect.poll(() => heard.at(-1)).toBe("3".repeat(100));
  const closed = nextEvent(reader, "close");
  reader.close();
  await closed;
  await expect
    .poll(() => metricsOf(server))
    .toMatchObject({
      effuse_conflations_total: 2,
      effuse_sessions_opened_total: 2,
      'effuse_sessions_closed_total{reason="CLOSED_BY_CLIENT"}': 1,
    });
  expect((await ask(server, "/metrics"))[1]).not.toMatch(/secret|control|operator|127\.0/);
  expect(await metricsOf(other)).toMatchObject({ effuse_topics: 0, effuse_sessions_opened_total: 0 });
});

test("after a reset, health and metrics describe the fresh server", async () => {
  await using server = await startServer({ dev: true, port: 0 });
  const connect = () => ours.api.connect({ host: server.url, principal: "control", credentials: "password" });
  await (await connect()).topics.add("a", TopicType.STRING);
  expect(await metricsOf(server)).toMatchObject({ effuse_topics: 1 });
  await server.reset();
  await connect();
  expect(await ask(server, "/readyz")).toEqual([200, "ready\n"]);
  expect(await metricsOf(server)).toMatchObject({ effuse_topics: 0, effuse_sessions_opened_total: 1 });
});

test("the manual lists exactly the metrics that there are", async () => {
  const names = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  const page = readFileSync(join(repository, "docs/operations.md"), "utf8");
  const [, served] = await ask(await serverForTest(), "/metrics");
  expect(names(page, /^\| `([a-z]+_\w+)`/gm)).toEqual(names(served, /^# TYPE (\w+)/gm));
});
