import { join } from "node:path";
import { datatypes, TopicSpecification, TopicType } from "@effuse/client";
import { startServer } from "@effuse/server";
import { expect, test } from "vitest";
import { skipNats } from "../../../nats-for-tests.js";
import { kitForTest } from "../kit/support.js";
import { startNats } from "../stores/support.js";
import { clients, ours } from "../support/clients.js";
import { commandForTest, failure, jsonLines, scratch } from "./support.js";

const SCHEMA = '{"records":[{"name":"fill","fields":[{"name":"price","type":"decimal"}]}]}';
const OBSOLETE = 'set "ADMINISTRATOR" default path permissions [QUERY_OBSOLETE_TIME_SERIES_EVENTS]';
const raw = (type, hex) => datatypes[type]().readValue(Buffer.from(hex, "hex"));
const lines = (...items) => items.map((item) => `${JSON.stringify(item)}\n`).join("");
const series = (range) =>
  new TopicSpecification(TopicType.TIME_SERIES, {
    TIME_SERIES_EVENT_VALUE_TYPE: "double",
    TIME_SERIES_RETAINED_RANGE: range,
  });

const awkward: [type: string, value: unknown, properties?: object][] = [
  ["int64", -(2n ** 63n)],
  ["int64", 2n ** 53n + 1n],
  ...[Number.NaN, -0, -Infinity, 1e18, 1e20, 5e-324].map((value): any => ["double", value]),
  ["string", ""],
  ["string", "null\r\n\u2028\0\ufeff😀"],
  ["binary", new Uint8Array()],
  ["binary", Uint8Array.of(0, 255), { PRIORITY: "high" }],
  ["json", null],
  [
    "json",
    { big: 2n ** 60n, nan: Number.NaN, text: "NaN", bytes: Uint8Array.of(1), zero: -0, none: undefined },
  ],
  ["json", raw("json", "a1616bfa3f800000")],
  ["json", raw("json", "9f")],
  ["recordv2", raw("recordv2", "312e3530"), { SCHEMA }],
  ["recordv2", raw("recordv2", "78027901"), { SCHEMA }],
  ["recordv2", raw("recordv2", "")],
];

async function fill(session) {
  for (const [index, [type, value, properties]] of awkward.entries()) {
    const topicType = TopicType[type.replace("v2", "_v2").toUpperCase()];
    const specification = new TopicSpecification(topicType, properties as any);
    await session.topicUpdate.set(`t/${index}`, datatypes[type](), value, { specification });
  }
  await session.topics.add("t", TopicType.JSON);
  await session.topics.add("t/empty", series("limit 3"));
  await session.topics.add("t/log", series("limit 5"));
  for (const n of [0, 1, 2, 3]) await session.timeseries.append("t/log", n, datatypes.double(), 1000 * n);
  for (const value of [20, 21]) await session.timeseries.edit("t/log", 2, value);
}

/** What a client can learn of the branch, without the code of export. */
async function stateOf(session, query = (all) => all.forEdits()) {
  const found = await session.fetchRequest().withValues(datatypes.any()).withProperties().fetch("?t//");
  const topics = found.results().map((topic) => {
    const value = topic.value();
    return [topic.path(), topic.type(), topic.specification().properties, value?.asArray?.() ?? value];
  });
  const { events } = await query(session.timeseries.rangeQuery()).as(datatypes.double()).selectFrom("t/log");
  return { topics, events };
}

async function adminOf({ server }, script?) {
  const session = await server.connect(ours, "admin");
  if (script) await session.security.updateSecurityStore(script);
  return session;
}

test("import and seed give back exactly what was exported, and only that branch", async () => {
  const [from, to] = [await commandForTest(), await commandForTest()];
  const source = await adminOf(from, OBSOLETE);
  await fill(source);
  await source.topics.add("tt", TopicType.JSON);
  const saved = await from.output(["export", "t"]);
  expect(saved).not.toContain('"tt"');
  expect(saved).toContain('{"path":"t/1","type":"int64","value":9007199254740993}\n');
  const file = scratch().file("t.jsonl", saved);
  const expected = await stateOf(source);
  expect(expected.events.map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4, 5]);

  expect(await to.output(["import", file])).toBe(`imported ${awkward.length + 3} topics and 5 events\n`);
  expect(await stateOf(await adminOf(to, OBSOLETE))).toStrictEqual(expected);
  expect(await to.output(["export"])).toBe(saved);
  const seeded = await kitForTest({ seed: file, security: OBSOLETE });
  expect(await stateOf(await seeded.connect(ours.api, "admin"))).toStrictEqual(expected);

  expect(await to.run(["import", file])).toEqual(failure(2, '"t/log" has a value or events'));
  await to.output(["import", "--replace"], { input: saved });
  expect(await to.output(["export", "?t//"])).toBe(saved);
});

test("without the right to read replaced values, export keeps the rest and says so", async () => {
  const from = await commandForTest();
  const source = await adminOf(from);
  await fill(source);
  const { code, out, err } = await from.run(["export"]);
  expect([code, err]).toEqual([0, expect.stringMatching(/t\/log.*QUERY_OBSOLETE/)]);
  const seeded = await kitForTest({ seed: scratch().file("t.jsonl", out) });
  expect(await stateOf(await seeded.connect(ours.api), (all) => all)).toStrictEqual(
    await stateOf(source, (all) => all),
  );
  for (const { api } of clients) {
    const session: any = await seeded.connect(api);
    const { events } = await session.timeseries.rangeQuery().as(api.datatypes.double()).selectFrom("t/log");
    expect(events.map(({ value }) => value)).toEqual([1, 21, 3]);
  }
});

test.for([OBSOLETE, undefined])(
  "a branch and a series that need many messages go through, given %s",
  async (script) => {
    const command = await commandForTest({ maxMessageBytes: 8192 });
    await adminOf(command, script);
    const properties = { TIME_SERIES_EVENT_VALUE_TYPE: "int64", TIME_SERIES_RETAINED_RANGE: "limit 9999" };
    const numbers = Array.from({ length: 2500 }, (_, n) => n);
    const input = lines(
      { path: "log", type: "int64", series: true, properties },
      ...numbers.map((n) => ({
        path: "log",
        type: "int64",
        value: n,
        event: { sequence: n, timestamp: n, author: "a" },
      })),
      ...numbers.map((n) => ({ path: `t/${1000 + n}`, type: "int64", value: n })),
    );
    expect(await command.output(["import", "--json"], { input })).toBe('{"topics":2501,"events":2500}\n');
    expect(await command.output(["export"])).toBe(input);
  },
);

test("what the server would refuse is found before anything changes", async () => {
  const command = await commandForTest({ maxTopics: 4, maxMessageBytes: 8192 });
  await adminOf(command, 'set "CLIENT" path "locked" permissions [SELECT_TOPIC READ_TOPIC]');
  await command.output(["set", "old", "1"]);
  const { file } = scratch();
  const cases: [object[], number, string][] = [
    [[{ path: "x", value: 1, properties: { PRIORITY: "urgent" } }], 2, "line 2: Invalid topic specification"],
    [
      [{ path: "x", type: "json", bytes: "9f", properties: { VALIDATE_VALUES: true } }],
      2,
      "line 2: Cannot update",
    ],
    [[{ path: "old", value: "text" }], 2, 'line 2: The topic "old" exists with another type'],
    [[{ path: "x", value: "x".repeat(9000) }], 2, "maxMessageBytes"],
    [
      ["x", "y", "z"].map((path) => ({ path, value: 1 })),
      2,
      "line 4: There is no room for 4 more topics; maxTopics is 4",
    ],
    [[{ path: "locked", value: 1 }], 4, "line 2: This session lacks MODIFY_TOPIC"],
    [[{ path: "x", vaule: 1 }], 2, 'bad.jsonl, line 2: "vaule" is not one of the keys'],
  ];
  for (const [faulty, code, message] of cases) {
    const bad = file("bad.jsonl", lines({ path: "new", value: 1 }, ...faulty));
    expect(await command.run(["import", bad])).toEqual(failure(code, message));
  }
  expect(await command.output(["export"])).toBe('{"path":"old","type":"int64","value":1}\n');
  await command.output(["set", "o.d (1)/x", "2"]);
  expect(await command.output(["export", "/o.d (1)/"])).toBe(
    '{"path":"o.d (1)/x","type":"int64","value":2}\n',
  );
  expect(await command.run(["export", "o.d"])).toEqual(failure(5, "no topic in o.d"));
  expect(await command.run(["export", "new"])).toEqual(failure(5, "no topic in new"));
});

test("events under another's name need MODIFY_SECURITY, or --reset-author", async () => {
  const command = await commandForTest();
  await adminOf(command, OBSOLETE);
  const asControl = ["import", "-u", "control"];
  const feed = (event) =>
    lines(
      { path: "a", value: 1 },
      { path: "log", value: 1, event: { sequence: 5 } },
      { path: "log", value: 2, event },
    );
  const edit = { replaces: 0, original: { timestamp: 0, author: "ann" } };
  for (const event of [{ author: "ann" }, { author: "" }, edit]) {
    const refused = await command.run(asControl, { input: feed(event) });
    expect(refused).toEqual(failure(4, "line 3: Writing an event under another's name"));
    expect(refused.err).toMatch(/MODIFY_SECURITY\nNothing was imported.*--reset-author/);
  }
  expect(await command.run(["export"])).toEqual(failure(5, "no topic"));

  const authors = async () => (await command.output(["export", "log"])).match(/(?<="author":")\w*/g);
  await command.output(asControl, { input: feed({ author: "control" }) });
  expect(await authors()).toEqual(["control", "control"]);
  await command.output([...asControl, "--replace", "--reset-author"], {
    input: feed({ ...edit, author: "bob" }),
  });
  expect(await authors()).toEqual(["control", "control", "control"]);
});

test("a seed fills a durable store once, and a faulty one stores nothing", async () => {
  const { folder, file } = scratch();
  const dataDir = join(folder, "data");
  const good = lines(
    { path: "a", value: 1 },
    { path: "gone", value: 1 },
    { path: "brief", value: 1, properties: { PERSISTENT: false } },
    { path: "log", value: 1, event: {} },
  );
  const bad = file("bad.jsonl", good + lines({ path: "x", value: 1, properties: { NOPE: "" } }));
  await expect(startServer({ dev: true, port: 0, dataDir, seed: bad })).rejects.toMatchObject({
    code: "CONFIGURATION",
    message: expect.stringContaining("bad.jsonl, line 5: Invalid topic specification"),
  });

  file("seed.jsonl", good);
  const options = { dataDir, config: file("effuse.json", '{"seed":"seed.jsonl"}') };
  const first = await kitForTest(options);
  for (const path of ["a", "brief"]) await first.set(path, 2);
  expect(await first.remove("gone")).toBe(1);
  await first.close();
  const second = await kitForTest(options);
  expect(["a", "gone", "brief"].map((path) => second.get(path))).toEqual([2, undefined, 1]);
  const session: any = await second.connect(ours.api);
  expect((await session.timeseries.rangeQuery().selectFrom("log")).events).toHaveLength(1);
});

test.skipIf(skipNats)("nodes that start together seed a cluster once", async () => {
  const { url } = await startNats();
  const events = [1, 2, 3].map((value) => ({ path: "log", value, event: { timestamp: value } }));
  const seed = scratch().file("seed.jsonl", lines({ path: "a", value: 1 }, ...events));
  for (const node of await Promise.all([1, 2].map(() => kitForTest({ nats: url, seed })))) {
    await node.waitFor("log", 3, { timeout: 30_000 });
    const session: any = await node.connect(ours.api);
    expect((await session.timeseries.rangeQuery().selectFrom("log")).events).toHaveLength(3);
  }
});

test("replay takes what watch --json printed", async () => {
  const from = await commandForTest();
  const source = await adminOf(from);
  await source.topicUpdate.set("t/first", datatypes.string(), "x", { specification: TopicType.STRING });
  const watcher = from.start(["watch", "?t//", "--json", "--count", String(1 + awkward.length + 6)]);
  await expect.poll(() => watcher.stdout).not.toBe("");
  await source.topics.remove("t/first");
  await fill(source);
  expect(await watcher.exitCode).toBe(0);
  expect(jsonLines(watcher.stdout).slice(0, 2)).toEqual([
    { path: "t/first", type: "string", value: "x", time: expect.any(Number) },
    { path: "t/first", unsubscribed: "REMOVED", time: expect.any(Number) },
  ]);

  // A topic that never has a value is in no feed.
  await source.topics.remove("t", "t/empty");
  const server = await kitForTest();
  await server.replay(scratch().file("feed.jsonl", watcher.stdout));
  expect(await stateOf(await server.connect(ours.api), (all) => all)).toStrictEqual(
    await stateOf(source, (all) => all),
  );
});
