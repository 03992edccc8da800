import { inspect } from "node:util";
import { ManualClock } from "@effuse/server";
import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours } from "../support/clients.js";
import { kitForTest, quickly, received } from "./support.js";

const HOUR = 3_600_000;

describe.for(clients)("$name", ({ api }) => {
  const { datatypes } = api;
  const double = datatypes.double();

  test("an outage cuts and refuses until all are restored, and the session then catches up", async () => {
    const server = await kitForTest({ topics: { a: 1 } });
    const session: any = await server.connect(api, undefined, quickly);
    const values = await received(session, "a", double);
    const [lost, resumed] = [nextEvent(session, "disconnect"), nextEvent(session, "reconnect")];
    const [first, second] = [server.outage(), server.outage()];
    await lost;
    await server.set("a", 2);
    expect(await server.waitFor("a", 2)).toBe(2);
    await server.clock.advance(HOUR);
    first();
    first();
    await failureOf(api.connect({ ...server.options(), reconnect: false }));
    expect(values).toEqual([1]);
    second();
    await resumed;
    await expect.poll(() => values).toEqual([1, 2]);
  });

  test("latency holds back what the server sends, in order, and not the kit", async () => {
    const server = await kitForTest({ topics: { a: 0 } });
    const session: any = await server.connect(api, "control");
    const values = await received(session, "a", double);
    const restore = server.latency(HOUR);
    let answered = false;
    const set = session.topicUpdate.set("a", double, 1).then(() => (answered = true));
    await server.waitFor("a", 1);
    await server.set("a", 2);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([answered, values]).toEqual([false, [0]]);
    restore();
    await server.set("a", 3);
    await set;
    await expect.poll(() => values).toEqual([0, 1, 2, 3]);

    server.latency(60);
    const start = performance.now();
    await session.pingServer();
    expect(performance.now() - start).toBeGreaterThanOrEqual(59);
  });

  test("the next call of each kind fails once, as chosen and without effect", async () => {
    const server = await kitForTest({
      topics: { a: 0, doomed: 0, log: { type: "double", events: [{ value: 1 }] } },
    });
    server.handle("ask", () => "ok");
    const session: any = await server.connect(api, "control");
    const calls = {
      select: () => session.select("a"),
      unsubscribe: () => session.unsubscribe("a"),
      fetch: () => session.fetchRequest().fetch("a"),
      add: () => session.topics.add("new", api.topics.TopicType.JSON),
      set: () => session.topicUpdate.set("a", double, 1),
      remove: () => session.topics.remove("doomed"),
      append: () => session.timeseries.append("log", 2, double),
      edit: () => session.timeseries.edit("log", 0, 3, double),
      query: () => session.timeseries.rangeQuery().selectFrom("log"),
      request: () => session.messages.sendRequest("ask", "?"),
      addHandler: () =>
        session.messages.addRequestHandler("h", { onRequest() {}, onError() {}, onClose() {} }),
      lock: () => session.lock("lock"),
    };
    for (const kind of Object.keys(calls))
      server.failNext(kind as any, { code: "ACCESS_DENIED", message: "Chosen" });
    await server.set("mine", 1);
    await server.remove("mine");
    for (const [kind, call] of Object.entries(calls)) {
      // The stock client's failures have many shapes, and that of an add has its own text.
      expect(inspect(await failureOf(call())), kind).toMatch(
        kind === "add" ? /denied|permission/i : /Chosen/,
      );
    }
    expect(["a", "doomed", "log"].map((path) => server.get(path))).toEqual([0, 0, 1]);
    for (const call of Object.values(calls)) await call();
    expect(["a", "doomed", "log"].map((path) => server.get(path))).toEqual([1, undefined, 3]);

    server.failNext("connect");
    await failureOf(server.connect(api));
    await server.connect(api);
  });

  test("a failure can be one of the client's own errors", async () => {
    const server = await kitForTest();
    const session: any = await server.connect(api);
    const { ACCESS_DENIED } = (api as any).errors;
    server.failNext("fetch", ACCESS_DENIED);
    expect(inspect(await failureOf(session.fetchRequest().fetch("a")))).toMatch(/id: 103/);
  });

  test.for(["close", "reset"])("%s in an outage lets a session resume before it ends", async (end) => {
    const server = await kitForTest();
    const session: any = await server.connect(api);
    const events = [];
    for (const event of ["disconnect", "reconnect", "close"]) session.on(event, () => events.push(event));
    server.outage();
    await expect.poll(() => events).toEqual(["disconnect"]);
    const ended = server[end]();
    expect(() => server.latency(1)).toThrow(/closed|being reset/);
    await ended;
    await expect.poll(() => events).toEqual(["disconnect", "reconnect", "close"]);
  });

  test("a stream's failed update does not let later deltas corrupt the topic", async () => {
    const server = await kitForTest({ topics: { a: { type: "json", properties: { CONFLATION: "off" } } } });
    const session: any = await server.connect(api, "control");
    const stream = session.topicUpdate.newUpdateStreamBuilder().build("a", datatypes.json());
    const set = (n) => stream.set({ n, padding: "x".repeat(500) });
    await set(1);
    server.failNext("set", "UPDATE_FAILED");
    await Promise.all([set(2000), set(3)].map(failureOf));
    expect(server.get("a").n).toBe(1);
  });

  test("a restart keeps topics and principals, and loses sessions and what they held", async () => {
    const server = await kitForTest({
      topics: { a: 1, brief: { value: 1, properties: { PERSISTENT: false } } },
      principals: { ann: { roles: ["TOPIC_CONTROL"] } },
    });
    const session: any = await server.connect(api, "ann", quickly);
    await session.topicUpdate.set("a", double, 2);
    await session.lock("lock");
    const closed = nextEvent(session, "close");
    await server.restart();
    await closed;
    const next: any = await server.connect(api, "ann");
    expect((await next.lock("lock")).isOwned()).toBe(true);
    expect([server.get("a"), server.get("brief"), server.updates().length]).toEqual([2, undefined, 1]);
  });

  test("moving the clock fires policies in order, and kills no session", async () => {
    const removed = (when) => ({ value: 1, properties: { REMOVAL: `when ${when}` } });
    const server = await kitForTest({
      pingPeriodMs: 1000,
      topics: {
        hour: removed("no updates for 1h"),
        day: removed("no updates for 1d"),
        own: removed("this session closes"),
      },
    });
    const session: any = await server.connect(api, "control", { reconnect: false });
    const left = () => ["hour", "day", "own"].filter((path) => server.get(path));
    const start = server.clock.now();
    await server.clock.advance(HOUR / 2);
    expect(left()).toEqual(["hour", "day", "own"]);
    await server.clock.advance(HOUR / 2);
    expect(left()).toEqual(["day", "own"]);
    await server.clock.advance(365 * 24 * HOUR);
    expect(left()).toEqual(["own"]);
    await server.set("log", undefined, {
      type: "double",
      properties: { TIME_SERIES_RETAINED_RANGE: "limit 5" },
    });
    expect((await session.timeseries.append("log", 1, double)).timestamp - start).toBeGreaterThan(
      365 * 24 * HOUR,
    );
  });
});

test("reset undoes everything, and close ends what waits", async () => {
  const server = await kitForTest({ topics: { a: 1 }, clock: new ManualClock(1000) });
  const session: any = await server.connect(ours.api, "control");
  await session.topicUpdate.set("a", ours.api.datatypes.double(), 2);
  server.handle("ask", () => 1);
  server.failNext("connect");
  server.latency(HOUR);
  server.outage();
  await server.clock.advance(HOUR);
  const wait = server.waitFor("never");
  const replay = server.replay(
    [
      { path: "a", value: 5, time: 0 },
      { path: "a", value: 6, time: HOUR },
    ],
    { paced: true },
  );
  await server.reset();
  await expect(wait).rejects.toThrow("reset or closed");
  await replay;
  expect([server.get("a"), server.updates(), server.clock.now()]).toEqual([1, [], 1000]);
  const next: any = await server.connect(ours.api);
  expect((await failureOf(next.messages.sendRequest("ask", 1))).code).toBe("UNHANDLED_MESSAGE");
  await server.close();
  await expect(server.set("a", 3)).rejects.toThrow("closed");
});

test("wrong arguments are refused by name", async () => {
  const server: any = await kitForTest();
  expect(() => server.failNext("sett")).toThrow("one of connect, select");
  expect(() => server.failNext("set", new Error("x"))).toThrow("code is one of");
  expect(() => server.failNext("connect", "UNSUPPORTED")).toThrow("outage()");
  expect(() => server.latency(-1)).toThrow("milliseconds");
  expect(() => server.waitFor("a", 1, { timeoutMs: 1 })).toThrow("timeoutMs");
  await expect(server.clock.advance(Number.NaN)).rejects.toThrow("milliseconds");
});

describe("replay", () => {
  const feed = [1, 2, 3].map((value) => ({ path: "a", type: "double", value, time: value * HOUR }));

  test.for(clients)("at once gives $name every value, in order", async ({ api }) => {
    const server = await kitForTest();
    const values = await received(await server.connect(api), "a", api.datatypes.double());
    const long = Array.from({ length: 5000 }, (_, value) => ({ path: "a", value, time: value * HOUR }));
    await server.replay(long);
    await expect.poll(() => values.length).toBe(5000);
    expect(values).toEqual(long.map(({ value }) => value));
    expect(server.updates()).toEqual([]);
  });

  test("paced follows the server's clock", async () => {
    const server = await kitForTest({ clock: new ManualClock() });
    const done = server.replay([...feed, { path: "a", unsubscribed: "REMOVED", time: 4 * HOUR }], {
      paced: true,
    });
    const seen = [];
    for (const ms of [0, HOUR - 1, 1, HOUR, HOUR]) {
      await server.clock.advance(ms);
      seen.push(server.get("a"));
    }
    await done;
    expect(seen).toEqual([1, 1, 2, 3, undefined]);
  });

  test("paced goes on by itself, as the clock does", async () => {
    const server = await kitForTest();
    await server.replay('{"path":"a","value":1,"time":0}\n{"path":"a","value":2,"time":20}', { paced: true });
    expect(server.get("a")).toBe(2);
  });

  test.for([
    [{ path: "a", value: "text" }, "line 4: A value of type double"],
    [{ path: "b", type: "json", value: 1 }, 'line 4: "b" is a string topic'],
    [{ path: "c", value: 1, properties: { NOPE: "1" } }, "line 4: Invalid topic specification"],
  ])("a feed that ends in %o changes nothing", async ([line, message]: any) => {
    const server = await kitForTest({ topics: { b: "" } });
    await expect(server.replay([...feed, line])).rejects.toThrow(message);
    expect(server.get("a")).toBeUndefined();
  });
});
