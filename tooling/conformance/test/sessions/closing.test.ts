import { once } from "node:events";
import { connect } from "node:net";
import { encodeRequest } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ManualClock } from "@effuse/wire";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { proxyTo } from "../support/proxy.js";
import { asPrincipal, rawSession } from "../support/raw.js";
import { slowProxyTo } from "../support/slow-proxy.js";

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function start(options = {}) {
  const server = await serverForTest({ sticky: true, ...options });
  const observer = await server.connect(ours, "admin");
  const count = async () => (await observer.fetchRequest().fetch("?t/")).size();
  return { server, observer, count };
}

/** Settles with "set", or with the failure. */
function write({ api }, session, index, length = 1) {
  const specification = new api.topics.TopicSpecification(api.topics.TopicType.STRING);
  return session.topicUpdate
    .set(`t/${index}`, api.datatypes.string(), "x".repeat(length), { specification })
    .then(
      () => "set",
      (failure) => failure,
    );
}

describe.for(clients)("$name", (client) => {
  test.for([
    ["a backlog", 200, 2000],
    ["one long value", 1, 400_000],
  ])(
    "that closes behind %s on a slow uplink loses nothing, and its lock goes",
    async ([, writes, length]: any) => {
      const { server, observer, count } = await start();
      const session = await server.connect(client, "admin", {
        port: await slowProxyTo(server, { up: 100_000 }),
      });
      await session.lock("feed");
      const outcomes = upTo(writes).map((index) => write(client, session, index, length));
      // The stock client never sends the calls of the tick in which it is closed.
      if (client.isStock) await sleep(0);
      session.close();
      await observer.lock("feed");
      expect(await count()).toBe(writes);
      if (!client.isStock) expect(await Promise.all(outcomes)).toEqual(Array(writes).fill("set"));
    },
  );

  test("that closes while the server is too busy to read loses nothing", async () => {
    const { server, observer, count } = await start({ authenticatorTimeoutMs: 60_000, pingPeriodMs: 1000 });
    const session = await server.connect(client, "admin");
    await session.lock("feed");
    // The change of principal holds up all behind it for longer than either client waits in silence.
    const authenticate = (_principal, _credentials, _properties, _proposed, callback) =>
      void setTimeout(() => callback.abstain(), 4000);
    const control = await server.connect(ours, "control");
    await control.security.setAuthenticator("before-system-handler", {
      authenticate,
      onClose() {},
      onError() {},
    });
    session.security.changePrincipal("control", "password").catch(() => {});
    const outcomes = upTo(60).map((index) => write(client, session, index, 100_000));
    if (client.isStock) await sleep(0);
    session.close();
    await expect.poll(count, { timeout: 20_000 }).toBe(60);
    await observer.lock("feed");
    if (!client.isStock) expect(await Promise.all(outcomes)).toEqual(Array(60).fill("set"));
  });

  test.for([
    ["a tiny ping period", () => ({ pingPeriodMs: 1 })],
    ["the longest ping period", () => ({ pingPeriodMs: 2 ** 31 - 1 })],
    ["a clock that stands still", () => ({ pingPeriodMs: 400, clock: new ManualClock(Date.now()) })],
  ])("stays connected with %s", async ([, options]: any) => {
    const server = await serverForTest({ store: "memory", ...options() });
    const session = await server.connect(client, undefined, { reconnect: false });
    await sleep(1200);
    expect(session.isConnected()).toBe(true);
  });
});

test.for(["before", "with"])(
  "our client resumes to finish closing, if its connection went %s the close",
  async (when) => {
    const { server, observer, count } = await start();
    const proxy = await proxyTo(server);
    const session = await server.connect(ours, "admin", { port: proxy.port });
    await session.lock("feed");
    proxy.pipe.silent = true;
    if (when === "before") await Promise.all([nextEvent(session, "disconnect"), proxy.pipe.cut()]);
    const outcomes = upTo(3).map((index) => write(ours, session, index));
    const closed = session.closeSession();
    if (when === "with") proxy.pipe.cut();
    expect([await closed, ...(await Promise.all(outcomes))]).toEqual([
      ours.api.CloseReasonEnum.CLOSED_BY_CLIENT,
      ...Array(3).fill("set"),
    ]);
    await observer.lock("feed");
    expect(await count()).toBe(3);
  },
);

test("our client gives up closing on a dead server, and says so", async () => {
  const { server } = await start();
  const proxy = await proxyTo(server);
  const session = await server.connect(ours, "admin", { port: proxy.port });
  proxy.pipe.silent = true;
  const [waiting, closed] = [write(ours, session, 0), nextEvent(session, "close")];
  session.close();
  expect((await failureOf(session.pingServer())).code).toBe("SESSION_CLOSED");
  expect([(await waiting).code, (await closed)[1]]).toEqual([
    "SESSION_CLOSED",
    expect.stringContaining("may not have had the last calls"),
  ]);
  await expect.poll(() => proxy.pipe.client.destroyed).toBe(true);
});

test("what a client sent before it hung up is carried out, although the server had not read it", async () => {
  const { server, observer, count } = await start({ store: "memory" });
  await write(ours, observer, "news");
  const { socket, handshake } = await rawSession(server, `v=29&r=0${asPrincipal("admin")}`);
  const tcp = (socket as any)._socket;
  const id = [3, 11].map((at) => handshake.toString("hex", at, at + 8)).join("-");
  const specification = { type: 17, properties: new Map() };
  const release = server.hold(id);
  // More than the server reads ahead, and less than its kernel holds.
  for (const index of upTo(90))
    socket.send(
      encodeRequest(services.addTopic, 0, { path: `t/${index}${"x".repeat(1000)}`, specification }),
    );
  await new Promise((resolve) => socket.send(Uint8Array.of(29), resolve));
  await sleep(100);
  await observer.clients.subscribe(id, ">t/news");
  await once(tcp.resetAndDestroy(), "close");
  release();
  await expect.poll(count).toBe(91);
});

describe("the WebSocket status", () => {
  const statusOf = async ({ socket }) => (await once(socket, "close"))[0];

  test.for([
    ["the client's close", 1000, ({ socket }) => socket.send(Uint8Array.of(29))],
    ["a shutdown", 1001, (_raw, server) => server.close()],
    ["a malformed frame", 1002, ({ socket }) => socket._socket.write(Buffer.of(0x82, 1, 0))],
    ["a malformed message", 1002, ({ socket }) => socket.send(Uint8Array.of(63))],
    ["a text message", 1003, ({ socket }) => socket.send("hello")],
    [
      "a reason that is not UTF-8",
      1007,
      ({ socket }) => socket._socket.write(Buffer.from("88830000000003e8ff", "hex")),
    ],
    ["a message over the limit", 1009, ({ socket }) => socket.send(Buffer.alloc(5000))],
  ])("after %s is %i", async ([, status, act]: any) => {
    const server = await serverForTest({ store: "memory", maxMessageBytes: 4096 });
    const raw = await rawSession(server);
    act(raw, server);
    expect(await statusOf(raw)).toBe(status);
  });

  test.for([
    ["v=28", 1002],
    ["v=29&r=x", 1002],
    [`v=29${asPrincipal("nobody")}`, 1008],
    ["v=29&c=unknown&ss=0&cs=1", 1008],
  ])("after refusing %s is %i", async ([query, status]: any) => {
    expect(await statusOf(await rawSession(await serverForTest({ store: "memory" }), query))).toBe(status);
  });
});

test("refused sockets that stay open count against maxHandshakes, and keep nobody out", async () => {
  const server = await serverForTest({ store: "memory", maxHandshakes: 3 });
  const upgrade = "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13";
  const sockets = [];
  onTestFinished(() => void sockets.map((socket) => socket.destroy()));
  for (const _ of upTo(10)) {
    const socket = connect(server.port, "127.0.0.1").on("error", () => {});
    sockets.push(socket);
    socket.write(
      `GET /diffusion?v=1 HTTP/1.1\r\nHost: x\r\n${upgrade}\r\nSec-WebSocket-Key: ${"A".repeat(22)}==\r\n\r\n`,
    );
    await once(socket, "data");
  }
  await expect.poll(() => sockets.filter((socket) => !socket.destroyed).length, { timeout: 5000 }).toBe(3);
  expect((await server.connect(ours)).isConnected()).toBe(true);
});
