import { datatypes } from "@effuse/datatypes";
import { MemoryStore } from "@effuse/host";
import { decode, timeSeriesEvent } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { expect, test } from "vitest";
import { TopicSpecification, TopicType, updateConstraints } from "../src/index.js";
import { accessExcept, HurriedClock, nextTurn, startHost, transcript } from "./setup.js";
import { SlowStorage } from "./slow-store.js";

const json = datatypes.json();
const text = datatypes.string();
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const book = (n = 0, rows = 30_000) => ({
  n,
  ...Object.fromEntries(range(rows, (row) => [`row${row}`, row])),
});
const setN = (value) => [{ op: "replace", path: "/n", value }];
const nIs = (value) => updateConstraints().jsonValue().with("/n", value, 2);
const outcomes = (calls) =>
  Promise.all(
    calls.map((call) =>
      call.then(
        () => "ok",
        ({ code }) => code,
      ),
    ),
  );
const valueAt = async ({ topics }, path) =>
  (await topics.fetchRequest().withValues(json).fetch(path)).results()[0]?.value()?.get();

/** On this clock a job takes two steps a turn, so a costly write is under way for many. */
async function start(options = {}) {
  const server = await startHost({ clock: new HurriedClock(), ...options });
  const client = server.connect();
  await client.update.set("book", json, book(), { specification: TopicType.JSON });
  return { ...server, client };
}

async function turnsUntil(call) {
  let [turns, settled] = [0, false];
  void outcomes([call]).then(() => (settled = true));
  for (; !settled; turns++) await nextTurn();
  return turns;
}

test("a costly write takes turns in proportion to its size, and another session is served meanwhile", async () => {
  const { client, connect } = await start();
  await client.update.set("small", json, book(0, 20_000), { specification: TopicType.JSON });
  await client.update.set("large", json, book(0, 200_000), { specification: TopicType.JSON });
  const few = await turnsUntil(client.update.applyJsonPatch("small", setN(1)));
  const patched = turnsUntil(client.update.applyJsonPatch("large", setN(1)));
  expect(
    await turnsUntil(connect().update.set("other", text, "x", { specification: TopicType.STRING })),
  ).toBeLessThan(3);
  expect(await patched).toBeGreaterThan(Math.max(50, 5 * few));
  expect(await patched).toBeLessThan(25 * few);
});

test("a session's writes take effect, and are answered, in order around costly ones", async () => {
  const { client } = await start();
  const { update, topics } = client;
  const heard = [];
  topics
    .addStream("?.*", json)
    .on("value", (path, _specification, value) => heard.push(`${path} ${value.get().n}`));
  await topics.select("?.*");
  const answered = [];
  const calls = [
    update.applyJsonPatch("book", setN(1)),
    update.set("log", json, { n: 2 }, { specification: TopicType.JSON }),
    update.applyJsonPatch("book", setN(9), nIs(0)),
    update.set("book", json, { n: 3 }, { constraint: nIs(1) }),
    update.applyJsonPatch("book", setN(4)),
  ].map((call, index) => call.finally(() => answered.push(index)));
  expect(await outcomes(calls)).toEqual(["ok", "ok", "UNSATISFIED_CONSTRAINT", "ok", "ok"]);
  expect(heard).toEqual(["book 0", "book 1", "log 2", "book 3", "book 4"]);
  expect(answered).toEqual([0, 1, 2, 3, 4]);
});

test("costly writers of one topic lose no update, and a stream of cheap writes starves none", async () => {
  const { client, connect } = await start();
  const patches = range(4, (index) =>
    connect().update.applyJsonPatch("book", [{ op: "add", path: `/by${index}`, value: 1 }]),
  );
  await Promise.all(patches);
  expect(await valueAt(client, "book")).toMatchObject({ by0: 1, by1: 1, by2: 1, by3: 1 });

  let patched = false;
  const value = json.from(book(7));
  const patch = connect()
    .update.applyJsonPatch("book", setN(1))
    .finally(() => (patched = true));
  for (let sets = 0; !patched; sets++) {
    expect(sets).toBeLessThan(3);
    await client.update.set("book", json, value);
  }
  await patch;
});

test("a write whose right is taken away while it is worked out, or waits its turn, is refused", async () => {
  const { client, connect } = await start();
  let revoked = false;
  const [first, second] = range(2, () => connect({ access: accessExcept(() => revoked) }));
  const calls = outcomes([
    first.update.applyJsonPatch("book", setN(1)),
    second.update.set("book", json, { n: 2 }),
  ]);
  await nextTurn();
  revoked = true;
  expect(await calls).toEqual(["ACCESS_DENIED", "ACCESS_DENIED"]);
  await client.update.applyJsonPatch("book", setN(3), nIs(0));
});

test("a session that is closed has its costly write given up, and the topic is free for others", async () => {
  const { client, connect } = await start();
  const leaver = connect();
  const call = outcomes([leaver.update.applyJsonPatch("book", setN(1))]);
  await nextTurn();
  leaver.session.close("CLOSED_BY_CONTROLLER", "");
  await call;
  expect(await outcomes([client.update.applyJsonPatch("book", setN(2), nIs(0))])).toEqual(["ok"]);
});

test("a write that other servers keep overtaking starts again, and in the end is refused", async () => {
  const store = new MemoryStore();
  const attach = store.attach.bind(store);
  let topics;
  store.attach = (collection) => {
    if (collection.name === "topics") topics = collection;
    return attach(collection);
  };
  const { client } = await start({ store });
  const overtake = (value) => {
    const current = topics.current("book");
    topics.apply("book", {
      ...current,
      serial: current.serial + 1,
      updates: current.updates + 1,
      value: value.subarray(),
    });
  };
  const once = client.update.applyJsonPatch("book", setN(1));
  await nextTurn();
  overtake(json.writeValueToArray({ ...book(), theirs: true }));
  await once;
  expect(await valueAt(client, "book")).toMatchObject({ n: 1, theirs: true });

  const long = json.writeValueToArray({ n: 0 });
  overtake(long);
  let refusal;
  client.update
    .applyJsonPatch("book", [{ op: "remove", path: `/${"a".repeat(400_000)}` }])
    .catch((error) => (refusal = error));
  for (let turns = 0; !refusal && turns < 2000; turns++) overtake(await nextTurn().then(() => long));
  expect(refusal).toMatchObject({ code: "UPDATE_FAILED", message: expect.stringContaining("20 times") });
});

test("a store that cannot postpone a commit has the whole write done inside it", async () => {
  const { client } = await start({ store: new SlowStorage().store() });
  await Promise.all([1, 2].map((n) => client.update.applyJsonPatch("book", setN(n), nIs(n - 1))));
  expect((await valueAt(client, "book")).n).toBe(2);
});

test.for([
  [TopicType.JSON, "9f", "80", "ff"],
  [TopicType.STRING, "7f", "60", "ff"],
  [TopicType.INT64, "", "c0", "01"],
  [TopicType.DOUBLE, "", "c0", "f93c00"],
  [TopicType.RECORD_V2, "", "3102", "31"],
] as const)(
  "a long value of type %i is validated in slices, to its last byte",
  async ([type, first, unit, last]) => {
    const { channel } = (await start()).client;
    const SCHEMA = '{"records":[{"name":"r","fields":[{"name":"f","type":"integer","min":1,"max":-1}]}]}';
    const specification = { type, properties: new Map(Object.entries({ VALIDATE_VALUES: "true", SCHEMA })) };
    const set = (end) =>
      channel.request(services.addAndSetTopic, {
        path: "v",
        specification,
        value: Buffer.from(first + unit.repeat(1e6) + end, "hex"),
        constraint: { kind: "none" },
      });
    const calls = [set(`${last}00`), set(last)];
    expect(await turnsUntil(calls[0])).toBeGreaterThan(3);
    expect(await outcomes(calls)).toEqual(["UPDATE_FAILED", "ok"]);
  },
);

test("a delta of many parts is applied in slices, and its stream goes on", async () => {
  const { channel, topics } = (await start()).client;
  const specification = { type: TopicType.BINARY, properties: new Map() };
  const { stream } = await channel.request(services.addOpenStreamAndSet, {
    path: "b",
    specification,
    value: Uint8Array.of(7),
    constraint: { kind: "none" },
  });
  const send = (hex) => channel.request(services.streamDelta, { stream, delta: Buffer.from(hex, "hex") });
  const calls = [send("0001".repeat(500_000)), send("1a0007a11e02")];
  expect(await turnsUntil(calls[0])).toBeGreaterThan(3);
  await calls[1];
  const [found] = (await topics.fetchRequest().withValues(datatypes.binary()).fetch("b")).results();
  expect([...found.value().getArray()]).toEqual([7, 7]);
});

test("a named session that cannot own the topic is refused before its request is decoded", async () => {
  const { connect, client } = await start();
  const ann = connect({ access: accessExcept(() => true), properties: { $Principal: "ann" } });
  await client.control.add("hers", new TopicSpecification(TopicType.JSON, { OWNER: "$Principal is 'ann'" }));
  // Decoding this would fail, for its number of parts.
  const constraint = range(17, () => 0).reduce((part) => ({ kind: "or", left: part, right: part }), {
    kind: "none",
  });
  const set = (path) =>
    ann.channel.request(services.setTopic, {
      path,
      type: TopicType.JSON,
      value: Uint8Array.of(1),
      constraint,
    });
  expect(await outcomes(["book", "nowhere", "hers"].map(set))).toEqual([
    "ACCESS_DENIED",
    "ACCESS_DENIED",
    "INVALID_DATA",
  ]);
  // A short request is decoded, and is refused before the patch is parsed or the value read.
  const patch = ann.update.applyJsonPatch("book", "not a patch", nIs(0));
  expect(await turnsUntil(patch)).toBe(1);
  expect(await outcomes([patch])).toEqual(["ACCESS_DENIED"]);
});

test("an owner's large write may follow its add without waiting", async () => {
  const { connect } = await start({ store: new SlowStorage().store() });
  const ann = connect({
    access: accessExcept((permission) => permission === "UPDATE_TOPIC"),
    properties: { $Principal: "ann" },
  });
  const specification = new TopicSpecification(TopicType.JSON, { OWNER: "$Principal is 'ann'" });
  expect(await outcomes([ann.control.add("a", specification), ann.update.set("a", json, book())])).toEqual([
    "ok",
    "ok",
  ]);
});

test("a large schema is taken and compared whole, and one past the budget is refused by its name", async () => {
  const { control } = (await start()).client;
  const withFields = (count, name = "r") => {
    const fields = range(count, (index) => ({ name: `field${index}`, type: "STRING", min: 1, max: 1 }));
    return new TopicSpecification(TopicType.RECORD_V2, {
      SCHEMA: JSON.stringify({ records: [{ fields, name }] }),
    });
  };
  const adds = [withFields(20_000), withFields(20_000), withFields(20_000, "s")].map((given) =>
    control.add("r", given),
  );
  expect(await outcomes(adds)).toEqual(["ok", "ok", "EXISTS_MISMATCH"]);
  await expect(control.add("huge", withFields(50_000))).rejects.toThrow(/SCHEMA.*maxRequestSteps/);
});

test("update streams count on their session's account for as long as they are valid", async () => {
  const { connect, client } = await start({ limits: { maxSessionBytes: 4000 } });
  const { update, session } = connect();
  const idle = session.account.held;
  const open = (path) => update.createUpdateStream(path, text, { specification: TopicType.STRING }).set("x");
  await open("a");
  const each = session.account.held - idle;
  await Promise.all(["a", "b", "c"].map(open));
  expect(await outcomes([open("book")])).toEqual(["EXISTS_MISMATCH"]);
  expect(session.account.held).toBe(idle + 3 * each);
  await Promise.all([client.update.set("a", text, "y"), client.control.remove("b")]);
  expect(session.account.held).toBe(idle + each);

  await expect(Promise.all(range(30, (index) => open(`s${index}`)))).rejects.toThrow("maxSessionBytes");
  expect(await valueAt(client, "s29")).toBeUndefined();
  session.close("CLOSED_BY_CONTROLLER", "");
  await expect.poll(() => session.account.held).toBe(idle);
});

test("the diffs of one turn are bounded together, and what is not diffed arrives whole", async () => {
  const { client, connect, server } = await startHost().then((host) => ({ ...host, client: host.connect() }));
  let state = 1;
  const letter = () => {
    state = Math.imul(state, 1664525) + 1013904223;
    return "abcd"[state >>> 30];
  };
  const noise = () => range(500_000, letter).join("");
  const [same, before, after] = range(3, noise);
  const set = (writer, path, value) =>
    writer.update.set(path, text, value, { specification: TopicType.STRING });
  const paths = range(12, (index) => `t${index}`);
  await Promise.all(paths.map((path) => set(client, path, same + before)));
  const heard = transcript(client.topics.addStream("?t.*", text));
  await client.topics.select("?t.*");
  await Promise.all(paths.map((path) => set(connect(), path, same + after)));
  const deltas = client.sent.filter(({ kind }) => kind === "delta").length;
  expect(deltas).toBeGreaterThan(0);
  expect(deltas).toBeLessThan(5);
  expect(server.counters.deliveries).toBe(24);
  expect(heard.filter((line) => line.endsWith(after))).toHaveLength(12);
});

test("a request with hundreds of long keys of one length is refused, since each would be compared with all", async () => {
  const { channel } = (await start()).client;
  const comparison = { operator: "IS", operandType: "binary", operand: Uint8Array.of(1) };
  const set = (count) => {
    const pointers = new Map<any, any>(
      range(count, (index) => [`/${1000 + index}${"a".repeat(16_400)}`, comparison]),
    );
    const constraint = { kind: "partialJson", with: pointers, without: [] } as const;
    return channel.request(services.setTopic, {
      path: "book",
      type: TopicType.JSON,
      value: Uint8Array.of(1),
      constraint,
    });
  };
  expect(await outcomes([set(50), set(300)])).toEqual(["UNSATISFIED_CONSTRAINT", "INVALID_DATA"]);
});

test("a subscriber is taken past a long run of superseded edits in slices, and gets the last", async () => {
  const { client, connect, host } = await start();
  const properties = {
    TIME_SERIES_EVENT_VALUE_TYPE: "int64",
    TIME_SERIES_RETAINED_RANGE: "last 999h",
    TIME_SERIES_SUBSCRIPTION_RANGE: "last 999h",
  };
  await client.control.add("s", new TopicSpecification(TopicType.TIME_SERIES, properties));
  const request = { path: "s", dataType: "int64", value: Uint8Array.of(1), original: 0 };
  await client.channel.request(services.appendEvent, request);
  const { handler } = host.gate.routeOf(services.editEvent.id);
  for (let count = 0; count < 100_000; count++) handler(request, client.session);
  const { topics, sent } = connect();
  expect(await turnsUntil(topics.select("s"))).toBeGreaterThan(1);
  const events = sent.filter(({ kind }) => kind === "value").map(({ body }) => decode(timeSeriesEvent, body));
  expect(events.map(({ metadata }) => metadata.sequence)).toEqual([0, 100_000]);
});
