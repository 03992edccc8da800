import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest, stock } from "../support/clients.js";
import { rawSession } from "../support/raw.js";

const textOf = (failure) => failure.reason ?? failure.cause?.reason ?? failure[0]?.message ?? failure.message;

describe.for(clients)("$name", (client) => {
  const { datatypes, topics } = client.api;
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);
  const chained = (depth) =>
    Array.from({ length: depth }).reduce(
      (all: any) => all.or(client.api.updateConstraints().noValue()),
      client.api.updateConstraints().noValue(),
    );

  test.for([
    ["maxPathBytes", 4096, (session) => session.topicUpdate.set("é".repeat(2049), datatypes.string(), "x")],
    ["maxPathBytes", 4096, (session) => session.messages.sendRequest("p".repeat(4097), "x")],
    ["maxSelectorBytes", 100, (session) => session.select(`>${"s".repeat(100)}`)],
    ["maxSelectorBytes", 100, (session) => session.clients.close(`A is '${"f".repeat(100)}'`)],
    [
      "maxScriptBytes",
      100,
      (session) => session.security.updateSecurityStore(`set "${"r".repeat(100)}" permissions []`),
    ],
    [
      "maxExpressionDepth",
      3,
      (session) => session.topicUpdate.set("json", datatypes.json(), 1, { constraint: chained(5) }),
    ],
    ["maxExpressionDepth", 3, (session) => session.clients.close("((((has A))))")],
    ["maxValueDepth", 10, (session) => session.topicUpdate.set("json", datatypes.json(), nested(11))],
    ["maxSelections", 2, (session) => Promise.all(["a", "b", "c"].map((path) => session.select(path)))],
    [
      "maxTopics",
      1,
      (session) =>
        session.topicUpdate.set("other", datatypes.json(), 1, {
          specification: new topics.TopicSpecification(topics.TopicType.JSON),
        }),
    ],
  ])(
    "past %s of %i, is refused with the limit's value, and keeps its session",
    async ([name, value, exceed]: any) => {
      const session = await (await serverForTest({ [name]: value })).connect(client, "admin");
      await session.topics.add(
        "json",
        new topics.TopicSpecification(topics.TopicType.JSON, { VALIDATE_VALUES: "true" }),
      );
      expect(textOf(await failureOf(exceed(session)))).toMatch(
        new RegExp(`(${name} is|limit of) ${value}\\b`),
      );
      await session.pingServer();
    },
  );

  test("is refused a session past maxSessions, until one ends", async () => {
    const server = await serverForTest({ maxSessions: 1 });
    const { port } = server;
    const first = await server.connect(client, undefined, { port });
    expect(await failureOf(server.connect(client, undefined, { port }))).toBe(
      client.api.CloseReasonEnum.LICENSE_EXCEEDED,
    );
    expect(await (await rawSession({ port })).closed).toContain("maxSessions is 1");
    await first.closeSession();
    expect((await server.connect(client, undefined, { port })).isConnected()).toBe(true);
  });

  test("still connects when idle sockets have used up maxHandshakes", async () => {
    const server = await serverForTest({ maxHandshakes: 2 });
    const { port } = server;
    const idle = [];
    for (const _ of [1, 2]) await once(idle[idle.push(connect(port, "127.0.0.1")) - 1], "connect");
    onTestFinished(() => void idle.map((socket) => socket.destroy()));
    expect((await server.connect(client, undefined, { port })).isConnected()).toBe(true);
    expect(String(await once(idle[0], "data"))).toContain("maxHandshakes is 2");
  });
});

test("a message past maxMessageBytes is refused by our client before it is sent, and ends the stock client's session", async () => {
  const server = await serverForTest({ maxMessageBytes: 2000 });
  const send = (session, { api }) => session.topicUpdate.set("t", api.datatypes.binary(), Buffer.alloc(3000));
  const careful = await server.connect(ours, "admin");
  expect((await failureOf(send(careful, ours))).message).toContain("maxMessageBytes is 2000");
  const careless = await server.connect(stock, "admin");
  const closed = nextEvent(careless, "close");
  await failureOf(send(careless, stock));
  expect((await closed)[0]).toBe(stock.api.CloseReasonEnum.CLOSED_BY_SERVER);
  await careful.pingServer();
});

test("a connection that never finishes its request is dropped after handshakeTimeoutMs", async () => {
  const server = await serverForTest({ handshakeTimeoutMs: 200 });
  const sockets = ["", "GET /diffusion?v=29 HTTP/1.1\r\n"].map((start) => {
    const socket = connect(server.port, "127.0.0.1").resume();
    socket.write(start);
    return socket;
  });
  await expect.poll(() => sockets.map((socket) => socket.destroyed)).toEqual([true, true]);
});

test("clients that wait for a stuck authenticator are bounded in number and in time", async () => {
  const server = await serverForTest({
    maxHandshakes: 1,
    handshakeTimeoutMs: 1000,
    authenticatorTimeoutMs: 50_000,
  });
  const { port } = server;
  const control = await server.connect(ours, "control");
  const asked = new Promise((authenticate) =>
    control.security.setAuthenticator("before-system-handler", { authenticate, onClose() {}, onError() {} }),
  );
  await control.pingServer();
  const waiting = rawSession({ port });
  await asked;
  expect(await (await rawSession({ port })).closed).toContain("maxHandshakes is 1");
  expect(await (await waiting).closed).toContain("handshakeTimeoutMs is 1000");
});
