import { describe, expect, test } from "vitest";
import { scratch } from "../cli/support.js";
import { clients, failureOf, ours } from "../support/clients.js";
import { kitForTest, received } from "./support.js";

const SCHEMA = '{"records":[{"name":"fill","fields":[{"name":"price","type":"decimal"}]}]}';

describe.for(clients)("$name", ({ api }) => {
  const { datatypes } = api;

  test("sees the kit's topics and writes, and the kit sees its own", async () => {
    const server = await kitForTest({
      topics: { "prices/EURUSD": { bid: 1.08 } },
      principals: { ann: { password: "p'w\"\n", roles: ["TOPIC_CONTROL"] }, admin: { password: "other" } },
    });
    const session: any = await server.connect(api, "ann");
    const prices = await received(session, "prices/EURUSD", datatypes.json());
    await server.set("prices/EURUSD", { bid: 1.09 });
    await expect.poll(() => prices).toEqual([{ bid: 1.08 }, { bid: 1.09 }]);

    const sent = server.waitFor("orders/1", (order) => order.state === "sent");
    await session.topics.add("orders/1", api.topics.TopicType.JSON);
    for (const order of [null, { state: "new" }, { state: "sent" }, { state: "done" }])
      session.topicUpdate.set("orders/1", datatypes.json(), datatypes.json().from(order));
    expect(await sent).toEqual({ state: "sent" });

    expect(server.options()).toEqual({ host: "127.0.0.1", port: server.port, secure: false });
    for (const name of [undefined, "admin", "control"])
      expect(((await server.connect(api, name)) as any).isConnected()).toBe(true);
    await failureOf(api.connect(server.options("admin", "password")));
    expect(() => server.options("bob")).toThrow('no password for "bob"');
  });

  test("its value objects can be set", async () => {
    const server = await kitForTest();
    await server.set("json", datatypes.json().from({ a: 1 }));
    await server.set("binary", datatypes.binary().from(Buffer.of(1, 2)));
    await server.set("record", datatypes.recordv2().valueBuilder().addFields(["a", "b"]).build());
    await server.set("int64", datatypes.int64().readValue(Buffer.from("1b0020000000000001", "hex")));
    expect(["json", "binary", "record", "int64"].map((path) => server.get(path))).toEqual([
      { a: 1 },
      Uint8Array.of(1, 2),
      [["a", "b"]],
      2n ** 53n + 1n,
    ]);
  });

  test("the record has what it did, under a selector, and nothing of the kit's", async () => {
    const server = await kitForTest({ demo: true, topics: { "a/x": 1, b: "" } });
    server.handle("ask", () => "ok");
    const session: any = await server.connect(api, "control");
    await server.set("a/x", 2);
    await session.topicUpdate.set("a/x", datatypes.double(), 3);
    await failureOf(session.topicUpdate.set("a/x", datatypes.string(), "refused"));
    const stream = session.topicUpdate.newUpdateStreamBuilder().build("b", datatypes.string());
    for (const text of ["one", "two"]) await stream.set(text);
    await session.messages.sendRequest("ask/1", { n: 1 });
    await failureOf(session.messages.sendRequest("nobody", "?"));
    await session.select("?a/.*");
    await session.select("missing");
    await session.unsubscribe("?a/.*");
    await server.clock.advance(1000);

    const caller = { session: String(session.sessionId), principal: "control", time: expect.any(Number) };
    expect(server.updates("?a//")).toEqual([{ path: "a/x", value: 3, ...caller }]);
    expect(server.updates().map(({ value }) => value)).toEqual([3, "one", "two"]);
    expect(server.requests("?ask//")).toEqual([{ path: "ask/1", value: { n: 1 }, ...caller }]);
    expect((await server.waitForRequest("nobody")).value).toBe("?");
    expect(server.subscriptions("a/x").map(({ action }) => action)).toEqual(["select", "unsubscribe"]);
    expect(await server.waitForSubscription("missing")).toMatchObject({ action: "select", ...caller });
    expect(server.subscriptions("b")).toEqual([]);
    server.clearRecord();
    expect([server.updates(), server.requests(), server.subscriptions()]).toEqual([[], [], []]);
  });

  test("stubs answer, reject and time out, and are not sessions", async () => {
    const server = await kitForTest();
    const session: any = await server.connect(api, "admin");
    const ask = (path, value = "x") => session.messages.sendRequest(path, value);
    server.handle("a", async (text, { path, principal }) => `${text} ${path} ${principal}`);
    const remove = server.handle("a/b", () => 7, { type: "int64" });
    server.handle("no", () => Promise.reject(new Error("Out of stock")));
    server.handle("slow", () => new Promise(() => {}));
    expect([await ask("a/bc"), String(await ask("a/b/c"))]).toEqual(["x a/bc admin", "7"]);
    remove();
    expect(await ask("a/b")).toBe("x a/b admin");
    expect(await failureOf(ask("no"))).toMatchObject({ id: 9003, reason: "Out of stock" });

    const slow = failureOf(ask("slow"));
    await server.waitForRequest("slow");
    await server.clock.advance(3_600_000);
    expect(await slow).toMatchObject({ id: 102 });
    const metrics = await (await fetch(`http://127.0.0.1:${server.port}/metrics`)).text();
    expect(metrics).toMatch(/^effuse_sessions\S* 1$/m);
  });
});

test("types are inferred, or given with properties", async () => {
  const server = await kitForTest({
    topics: {
      text: "a",
      double: 1,
      int64: 1n,
      bytes: Uint8Array.of(1),
      nothing: null,
      data: { type: "buy", value: 1 },
      count: { type: "int64", value: 5, properties: { PRIORITY: "high" } },
      bare: { type: "string" },
      fill: { properties: { SCHEMA }, value: { fill: { price: "1.5" } } },
      log: { type: "double", events: [{ value: 1, timestamp: 5, author: "ann" }, { value: 2 }] },
    },
  });
  const session: any = await server.connect(ours.api);
  const found = (await session.fetchRequest().withProperties().fetch("?.*")).results();
  const { TopicType } = ours.api.topics;
  expect(
    Object.fromEntries(found.map((one) => [one.path(), [TopicType[one.type()], server.get(one.path())]])),
  ).toEqual({
    text: ["STRING", "a"],
    double: ["DOUBLE", 1],
    int64: ["INT64", 1],
    bytes: ["BINARY", Uint8Array.of(1)],
    nothing: ["JSON", null],
    data: ["JSON", { type: "buy", value: 1 }],
    count: ["INT64", 5],
    bare: ["STRING", undefined],
    fill: ["RECORD_V2", { fill: { price: "1.50" } }],
    log: ["TIME_SERIES", 2],
  });
  expect(found.find((one) => one.path() === "count").specification().properties).toEqual({
    PRIORITY: "high",
  });
  await server.set("log", 3);
  const { events } = await session.timeseries.rangeQuery().as(ours.api.datatypes.double()).selectFrom("log");
  expect(events).toMatchObject([{ value: 1, timestamp: 5, author: "ann" }, { value: 2 }, { value: 3 }]);

  await expect(server.set("count", 1.5)).rejects.toThrow("whole number");
  await expect(server.set("count", "1", { type: "string" })).rejects.toThrow("is an int64 topic");
  await expect(server.set("a//b", 1)).rejects.toThrow("empty segment");
  await expect(server.set("x".repeat(5000), 1)).rejects.toThrow("maxPathBytes");
  expect([server.get("count"), await server.remove("count"), server.get("count")]).toEqual([5, 1, undefined]);
});

test.for([
  [{ topics: { a: { type: "double", value: "1" } } }, '"a" in the option "topics": A value of type double'],
  [{ topics: { a: { type: "json", properties: { NOPE: 1 } } } }, 'no property "NOPE"'],
  [{ topics: new Map() }, '"topics" must be'],
  [{ principals: { ann: { pasword: "x" } } }, "principals.ann"],
  [{ security: "set nonsense" }, /line 1/i],
  [{ topic: {} }, '"topic" is not a setting'],
])("the options %o are refused", async ([options, message]: any) => {
  await expect(kitForTest(options)).rejects.toThrow(message);
});

test("the path rule is per-role, unless an option or a store file says otherwise", async () => {
  const security = 'set "TRADER" path "orders" permissions [UPDATE_TOPIC]';
  async function clientReads(options) {
    const server = await kitForTest({ topics: { orders: 1 }, security, ...options });
    const session: any = await server.connect(ours.api);
    return (await session.security.getPathPermissions("orders")).includes("READ_TOPIC");
  }
  const securityStore = scratch().file("roles", 'set "CLIENT" default path permissions [READ_TOPIC]');
  expect([
    await clientReads({}),
    await clientReads({ pathRule: "nearest" }),
    await clientReads({ securityStore }),
  ]).toEqual([true, false, false]);
});

test("a wait that times out says what it saw", async () => {
  const server = await kitForTest({ topics: { "orders/1": { state: "new" }, bare: { type: "json" } } });
  const messageOf = async (wait) => (await failureOf(wait)).message;
  const soon = { timeout: 20 };
  const wait = messageOf(server.waitFor("orders/1", (order) => order.state === "sent", soon));
  await server.set("orders/1", null);
  expect(await wait).toMatch(
    /after 20 ms.*"orders\/1".*=== "sent".*these 2:\n {2}\{"state":"new"\}\n {2}null.*threw TypeError/s,
  );
  expect(await messageOf(server.waitFor("orders/2", 1, soon))).toMatch(
    /no such topic. The nearest:\n {2}orders\/1/,
  );
  expect(await messageOf(server.waitFor("bare", undefined, soon))).toContain("has no value");
  expect(await messageOf(server.waitFor("orders/1", async () => false))).toContain("must not be async");
  await ((await server.connect(ours.api)) as any).select("other");
  expect(await messageOf(server.waitForSubscription("orders/1", undefined, soon))).toContain(
    '"selector":">other"',
  );
});

test("a wait finds a value in the form in which it was set", async () => {
  const topics = {
    int64: 5n,
    nested: { n: 5n, bytes: Buffer.from("a"), at: new Date(0) },
    object: ours.api.datatypes.json().from({ a: 1 }),
  };
  const server = await kitForTest({ topics });
  for (const [path, value] of Object.entries(topics))
    expect(await server.waitFor(path, value, { timeout: 0 })).toEqual(server.get(path));
  await expect(server.waitFor("int64", 6n, { timeout: 0 })).rejects.toThrow("equals 6n");
});

test("a record that is full says so, until it is cleared", async () => {
  const server = await kitForTest({ maxRecorded: 2, topics: { a: 0 } });
  const session: any = await server.connect(ours.api, "control");
  for (const value of [1, 2, 3]) await session.topicUpdate.set("a", ours.api.datatypes.double(), value);
  expect(() => server.updates()).toThrow("maxRecorded is 2");
  server.clearRecord();
  expect(server.updates()).toEqual([]);
});
