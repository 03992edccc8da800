import { describe, expect, test } from "vitest";
import { clients, failureOf, serverForTest } from "../support/clients.js";
import { plain, publisher, specificationOf, watch } from "./watching.js";

const holding = (type, more = {}) => ({ TIME_SERIES_EVENT_VALUE_TYPE: type, ...more });
const idOf = async (call) => (await failureOf(call)).id;

describe.for(clients)("$name", (client) => {
  const { datatypes } = client.api;
  const string = datatypes.string();

  /** The series "t", with an event for each letter, a second apart from time 1000. */
  async function series(letters = "", properties = {}, options = {}) {
    const server = await serverForTest(options);
    const writer = await publisher(server, client);
    const { timeseries, security } = writer.session;
    await security.updateSecurityStore(
      'set "ADMINISTRATOR" default path permissions [QUERY_OBSOLETE_TIME_SERIES_EVENTS]',
    );
    await writer.add("t", "TIME_SERIES", holding("string", properties));
    await Promise.all(
      [...letters].map((letter, index) => timeseries.append("t", letter, string, 1000 * (index + 1))),
    );
    const query = timeseries.rangeQuery().as(string);
    const read = async (narrowed = query) =>
      (await narrowed.selectFrom("t")).events.map(({ value }) => value).join("");
    return { ...writer, server, timeseries, query, read };
  }

  async function subscribe(session, dataType = string) {
    const seen = watch(client, session.addStream("t", dataType));
    await session.select("t");
    return seen;
  }

  test("appends and edits give their metadata, and a query gives events", async () => {
    const { timeseries, query } = await series();
    const first = await timeseries.append("t", "a", string, 1000);
    expect(first).toMatchObject({ sequence: 0, timestamp: 1000, author: "admin" });
    const before = Date.now();
    const second = await timeseries.append("t", "b");
    expect(second.timestamp).toBeGreaterThanOrEqual(before);
    expect(await timeseries.edit("t", 0, "A")).toMatchObject({ sequence: 2, author: "admin" });

    const result = await query.selectFrom("t");
    expect(result).toMatchObject({
      selectedCount: 2,
      isComplete: true,
      streamStructure: { id: 1, name: "VALUE_EVENT_STREAM" },
    });
    expect(result.events).toMatchObject([
      { value: "A", sequence: 2, isEditEvent: true, originalEvent: { sequence: 0, timestamp: 1000 } },
      { value: "b", sequence: 1, isEditEvent: false, originalEvent: { sequence: 1 } },
    ]);
    expect(result.events[0].originalEvent.equals(first)).toBe(true);
    expect(first.equals(second)).toBe(false);
  });

  test("the server's timestamps never go back", async () => {
    const { timeseries } = await series();
    const future = Date.now() + 1e9;
    await timeseries.append("t", "a", string, future);
    expect((await timeseries.append("t", "b")).timestamp).toBe(future);
  });

  test("ranges have an anchor and a span, in either direction", async () => {
    const { query: all, read } = await series("abcdefgh");
    const cases = [
      [all.from(5), "fgh"],
      [all.from(50), ""],
      [all.from(2).to(4), "cde"],
      [all.from(4).to(2), "cde"],
      [all.from(5).next(1), "fg"],
      [all.fromStart().next(2), "ab"],
      [all.from(5).previous(2), "def"],
      [all.fromLast(3), "fgh"],
      [all.untilLast(3), "abcde"],
      [all.fromStart().toStart(), ""],
      [all.from(0).toStart(), "a"],
      [all.from(new Date(1500)).to(new Date(4000)), "bcd"],
      [all.from(2).nextMillis(2000), "cde"],
      [all.from(new Date(3500)).previousMillis(1500), "bc"],
      [all.fromLastMillis(1000), "gh"],
      [all.untilLastMillis(5000), "abc"],
    ];
    expect(await Promise.all(cases.map(([query]) => read(query)))).toEqual(
      cases.map(([, letters]) => letters),
    );
    const limited = await all.limit(2).selectFrom("t");
    expect(limited).toMatchObject({
      selectedCount: 8,
      isComplete: false,
      events: [{ value: "g" }, { value: "h" }],
    });
    expect(() => all.from(-1)).toThrow();
    expect(() => all.allEdits()).toThrow();
    expect(() => all.forEdits().editRange()).toThrow();
  });

  test("edit queries and edit ranges", async () => {
    const { timeseries, query, read } = await series("ab");
    await Promise.all([
      timeseries.edit("t", 0, "1"),
      timeseries.append("t", "c"),
      timeseries.edit("t", 3, "C"),
      timeseries.edit("t", 0, "2"),
    ]);
    expect(await read()).toBe("2bC");
    expect(await read(query.editRange().to(2))).toBe("1b");
    expect(await read(query.forEdits())).toBe("ab1cC2");
    expect(await read(query.forEdits().latestEdits())).toBe("abcC2");
    expect(await read(query.forEdits().to(0))).toBe("a12");
    expect((await query.forEdits().selectFrom("t")).streamStructure.id).toBe(2);
  });

  test("values are bytes unless the query names a type that fits", async () => {
    const { timeseries } = await series("a");
    const first = async (query) => (await query.selectFrom("t")).events[0].value;
    expect([...(await first(timeseries.rangeQuery())).asArray()]).toEqual([0x61, 0x61]);
    expect(await first(timeseries.rangeQuery().as(String))).toBe("a");
    expect((await first(timeseries.rangeQuery().as(datatypes.json()))).get()).toBe("a");
    expect(await idOf(first(timeseries.rangeQuery().as(datatypes.int64())))).toBe(106);
  });

  test.for([
    ["json", { a: 1 }],
    ["double", 1.5],
    ["binary", Buffer.from([1, 2])],
  ])("a series of %s infers its values' type", async ([type, value]) => {
    const { add, timeseries } = await series();
    await add("u", "TIME_SERIES", holding(type));
    await timeseries.append("u", value);
    const { events } = await timeseries.rangeQuery().as(datatypes[type]()).selectFrom("u");
    expect(plain(events[0].value)).toEqual(type === "binary" ? [1, 2] : value);
  });

  test("refusals name their cause and change nothing", async () => {
    const { add, timeseries, query, read } = await series("abc", { TIME_SERIES_RETAINED_RANGE: "limit 3" });
    await add("plain", "STRING", { TIME_SERIES_RETAINED_RANGE: "ignored here" });
    await timeseries.edit("t", 2, "C");
    expect(await idOf(timeseries.append("none", "x"))).toBe(9000);
    expect(await idOf(query.selectFrom("none"))).toBe(9000);
    expect(await idOf(timeseries.append("plain", "x"))).toBe(9001);
    expect(await idOf(query.selectFrom("plain"))).toBe(9001);
    expect(await idOf(timeseries.append("t", 1))).toBe(500);
    expect(await idOf(timeseries.append("t", "x", string, 5))).toBe(501);
    for (const dropped of [0, 3, 4, -1]) expect(await idOf(timeseries.edit("t", dropped, "x"))).toBe(9002);
    expect(await read(query.forEdits())).toBe("bcC");

    const invalid = client.api.topics.TopicAddFailReason.INVALID_DETAILS.id;
    for (const properties of [
      {},
      holding("text"),
      holding("json", { TIME_SERIES_RETAINED_RANGE: "last 5" }),
      holding("json", { CONFLATION: "always" }),
    ])
      expect(await idOf(add("bad", "TIME_SERIES", properties))).toBe(invalid);
  });

  test.for([
    [undefined, "cdefghijkl"],
    ["limit 2", "kl"],
    ["last 3s", "ijkl"],
    ["LAST 3000ms Limit 2", "kl"],
    ["last 1h", "abcdefghijkl"],
  ])("the retained range %s keeps %s", async ([range, kept]) => {
    const { read } = await series("abcdefghijkl", range && { TIME_SERIES_RETAINED_RANGE: range });
    expect(await read()).toBe(kept);
  });

  test.for([
    [{}, "2"],
    [{ PUBLISH_VALUES_ONLY: "true" }, ""],
    [{ DONT_RETAIN_VALUE: "true" }, "2"],
    [{ TIME_SERIES_SUBSCRIPTION_RANGE: "limit 4" }, "bc2"],
  ])("a new subscriber of %o is sent %j, and then each event", async ([properties, sent]) => {
    const { session, timeseries } = await series("abc", properties);
    await timeseries.edit("t", 0, "1");
    await timeseries.edit("t", 0, "2");
    const seen = await subscribe(session);
    await timeseries.append("t", "d");
    await expect.poll(() => seen.values().join("")).toBe(`${sent}d`);
  });

  test("streams get events or bare values, by their type, and long events as deltas", async () => {
    const { server, timeseries } = await series();
    const reader = await server.connect(client, "admin");
    const streams = [
      datatypes.timeseries(string),
      datatypes.any(),
      datatypes.timeseries(datatypes.int64()),
      datatypes.timeseries(datatypes.json()),
    ];
    const [typed, any, other, json] = streams.map((type) => {
      const events = [];
      reader.addStream("t", type).on("value", (_path, _specification, event) => events.push(event));
      return events;
    });
    const bare = await subscribe(reader);
    await expect.poll(() => bare.paths()).toEqual(["t"]);
    const long = "time series ".repeat(40);
    await timeseries.append("t", `${long}1`);
    await timeseries.edit("t", 0, `${long}2`);
    await expect.poll(() => bare.values()).toEqual([`${long}1`, `${long}2`]);
    const expected = [
      { sequence: 0, value: `${long}1`, author: "admin", isEditEvent: false },
      { sequence: 1, value: `${long}2`, isEditEvent: true, originalEvent: { sequence: 0 } },
    ];
    expect(typed).toMatchObject(expected);
    expect(any).toMatchObject(expected);
    expect(other).toEqual([]);
    expect(json.map(({ value }) => value.get())).toEqual([`${long}1`, `${long}2`]);
  });

  test("set, update streams and constraints work on the latest event's value", async () => {
    const { session, timeseries } = await series();
    const json = datatypes.json();
    const padding = "x".repeat(300);
    const specification = specificationOf(client, "TIME_SERIES", holding("json"));
    await session.topicUpdate.set("j", json, { padding, n: 0 }, { specification });
    const stream = session.topicUpdate.newUpdateStreamBuilder().build("j", json);
    await Promise.all([1, 2].map((n) => stream.set({ padding, n })));
    await stream.set({ padding, n: 3 });
    const when = (n) => ({ constraint: client.api.updateConstraints().jsonValue().with("/n", String(n)) });
    await session.topicUpdate.set("j", json, { n: "4" });
    expect(await idOf(session.topicUpdate.set("j", json, { n: 9 }, when(3)))).toBe(9012);
    await session.topicUpdate.set("j", json, { n: 5 }, when(4));
    expect(await idOf(stream.set({ n: 9 }))).toBe(9013);
    const { events } = await timeseries.rangeQuery().as(json).selectFrom("j");
    expect(events.map(({ value }) => value.get().n)).toEqual([0, 1, 2, 3, "4", 5]);
  });

  test("fetch gives the latest event and the series' size", async () => {
    const { session } = await series("abc");
    const request = session.fetchRequest().withValues(datatypes.any());
    const [found] = (await request.withProperties().withSizes().fetch("t")).results();
    expect(found.value()).toMatchObject({ sequence: 2, value: Uint8Array.of(0x61, 0x63) });
    expect([found.valueSize(), found.valueCount(), found.valueTotalSize().toNumber()]).toEqual([13, 3, 39]);
    const [untyped] = (await request.fetch("t")).results();
    expect(string.readValue(untyped.value().value)).toBe("c");
  });

  test("a result is cut to maxMessageBytes, from its start", async () => {
    const { timeseries, query } = await series("", {}, { maxMessageBytes: 4096 });
    for (const letter of "abc") await timeseries.append("t", letter.repeat(1500));
    expect(await query.selectFrom("t")).toMatchObject({
      selectedCount: 3,
      isComplete: false,
      events: [{ sequence: 1 }, { sequence: 2 }],
    });
  });

  test("a session may be allowed to edit only its own events, and to see only the latest", async () => {
    const { server, session } = await series("a");
    await session.security.updateSecurityStore(
      'set "CLIENT" path "t" permissions [READ_TOPIC UPDATE_TOPIC EDIT_OWN_TIME_SERIES_EVENTS]',
    );
    const { timeseries } = await server.connect(client, "client");
    await expect.poll(() => timeseries.append("t", "b")).toMatchObject({ sequence: 1, author: "client" });
    await timeseries.edit("t", 1, "B");
    expect(await idOf(timeseries.edit("t", 0, "A"))).toBe(103);
    const query = timeseries.rangeQuery().as(string);
    expect((await query.selectFrom("t")).events).toMatchObject([{ value: "a" }, { value: "B" }]);
    expect(await idOf(query.forEdits().selectFrom("t"))).toBe(103);
    expect(await idOf(query.editRange().to(1).selectFrom("t"))).toBe(103);
  });

  // The stock client's merge throws a TypeError.
  test.skipIf(client.isStock)("results merge to the latest version of each event", async () => {
    const { timeseries, query } = await series("abc");
    const earlier = await query.to(1).selectFrom("t");
    await timeseries.edit("t", 1, "B");
    const later = await query.forEdits().from(1).selectFrom("t");
    expect(later.merge(earlier)).toMatchObject({
      selectedCount: 3,
      isComplete: true,
      events: [..."aBc"].map((value) => ({ value })),
    });
  });
});
