import { describe, expect, test } from "vitest";
import { clients, failureOf, pairs, serverForTest } from "../support/clients.js";
import { rawSession } from "../support/raw.js";
import { dataTypeOf, plain, publisher, watch, watchAll } from "./watching.js";

const quote = (client, bid) => {
  const schema = client.api.datatypes
    .recordv2()
    .schemaBuilder()
    .record("Quote")
    .string("name")
    .decimal("bid", 2)
    .build();
  return schema.createMutableModel().set("Quote.name", "é").set("Quote.bid", bid).asValue();
};

const samples = [
  { type: "JSON", given: () => [{ a: [1, null] }, "text"], read: [{ a: [1, null] }, "text"] },
  { type: "STRING", given: () => ["", "héllo 😀"], read: ["", "héllo 😀"] },
  { type: "INT64", given: () => [-7, "9223372036854775807"], read: [-7, 9223372036854775807n] },
  { type: "DOUBLE", given: () => [1, -2.5e-9], read: [1, -2.5e-9] },
  { type: "BINARY", given: () => [Uint8Array.of(0xf6), Uint8Array.of(0, 255)], read: [[0xf6], [0, 255]] },
  {
    type: "RECORD_V2",
    given: (client) => [quote(client, "1.5"), quote(client, "2")],
    read: [[["é", "1.50"]], [["é", "2.00"]]],
  },
];

describe.for(pairs)("$name", ({ first, second }) => {
  test("every type of topic is added, set, fetched and removed", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const reader = await server.connect(second);
    for (const { type, given, read } of samples) {
      const seen = watch(second, reader.addStream(type, dataTypeOf(second, type)));
      await reader.select(type);
      expect(await writer.add(type, type)).toEqual({ topic: type, added: true });
      for (const value of given(first)) expect(await writer.set(type, type, value)).toBeUndefined();
      await expect.poll(seen.values).toEqual(read);

      const [found] = (
        await reader.fetchRequest().withValues(dataTypeOf(second, type)).fetch(type)
      ).results();
      expect([found.path(), found.type(), plain(found.value())]).toEqual([
        type,
        second.api.topics.TopicType[type],
        read[1],
      ]);

      expect((await writer.session.topics.remove(type)).removedCount).toBe(1);
      await expect
        .poll(() => seen.events)
        .toEqual([
          ["subscribe", type],
          ...read.map((value) => ["value", type, value]),
          ["unsubscribe", type, "REMOVED"],
        ]);
    }
  });

  test("a late subscriber gets the current value, and then each change to a large one", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const rows = Array.from({ length: 300 }, (_, row) => `row ${row}`);
    const versions = [0, 1, 1, 2].map((version) => ({ rows, version }));
    await writer.put("book", "JSON", "overwritten");
    await writer.set("book", "JSON", versions[0]);
    const reader = await server.connect(second);
    const seen = watchAll(second, reader);
    await reader.select("book");
    await expect.poll(() => seen.latest.book).toEqual(versions[0]);
    for (const version of versions.slice(1)) await writer.set("book", "JSON", version);
    await expect.poll(() => seen.values().slice(-4)).toEqual(versions);
  });

  test("null clears a string or a number, and is a value in JSON", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const reader = await server.connect(second);
    const seen = watchAll(second, reader);
    await reader.select("*.*");
    await writer.put("text", "STRING", null);
    for (const value of ["a", null, null]) await writer.set("text", "STRING", value);
    await writer.put("json", "JSON", null);
    await expect
      .poll(() => seen.events)
      .toEqual([
        ["subscribe", "text"],
        ["value", "text", "a"],
        ["value", "text", null],
        ["subscribe", "json"],
        ["value", "json", null],
      ]);

    const late = watchAll(first, writer.session);
    await writer.session.select("*.*");
    await expect
      .poll(() => late.events)
      .toEqual([
        ["subscribe", "json"],
        ["value", "json", null],
        ["subscribe", "text"],
      ]);
  });
});

describe.for(clients)("$name", (client) => {
  const { TopicAddFailReason } = client.api.topics;

  test("adding says whether it added, or why it could not", async () => {
    const server = await serverForTest({ maxTopics: 2 });
    const { add, put } = await publisher(server, client);
    const { CREATED, EXISTS } = client.api.topicUpdate.TopicCreationResult;
    expect(await add("/a/b/", "JSON", { PRIORITY: "low", CONFLATION: "off" })).toEqual({
      topic: "/a/b/",
      added: true,
    });
    expect((await add("a/b", "JSON", { CONFLATION: "off", PRIORITY: "low" })).added).toBe(false);
    expect([await put("c", "STRING", "1"), await put("c", "STRING", "2")]).toEqual([CREATED, EXISTS]);

    const anonymous = await publisher(server, client, "");
    const named = await publisher(server, client, "client");
    for (const [attempt, reason] of [
      [() => add("a/b", "JSON"), "EXISTS_MISMATCH"],
      [() => add("a//b", "JSON"), "INVALID_NAME"],
      [() => add("x".repeat(5000), "JSON"), "INVALID_NAME"],
      [() => add("d", "UNKNOWN_TOPIC_TYPE"), "INVALID_DETAILS"],
      [() => add("d", "JSON"), "EXCEEDED_LICENSE_LIMIT"],
      [() => anonymous.add("a//b", "JSON"), "PERMISSIONS_FAILURE"],
      [() => named.add("a/b", "JSON", { NONSENSE: "1" }), "PERMISSIONS_FAILURE"],
    ] as const) {
      expect((await failureOf(attempt())).id, reason).toBe(TopicAddFailReason[reason].id);
    }
    expect(await failureOf(put("d", "JSON", 1))).toMatchObject({
      id: 9007,
      reason: expect.stringContaining("maxTopics is 2"),
    });
  });

  test("a set that is refused changes nothing", async () => {
    const server = await serverForTest();
    const { set, put, read } = await publisher(server, client);
    await put("a", "STRING", "kept");
    const reader = await publisher(server, client, "client");
    const failures = [
      set("b", "STRING", ""),
      set("a//", "STRING", ""),
      set("a", "JSON", ""),
      put("a", "JSON", ""),
      reader.set("a", "STRING", ""),
      reader.set("b", "STRING", ""),
    ];
    expect((await Promise.all(failures.map(failureOf))).map(({ id }) => id)).toEqual([
      9000, 9000, 500, 9004, 103, 103,
    ]);
    expect(await read("a")).toBe("kept");
  });

  test("removal takes only what matches and may be modified", async () => {
    const server = await serverForTest();
    const { session, fill, read } = await publisher(server, client);
    await fill(["a", "a/b", "a/b/c", "d"]);
    const reader = await server.connect(client, "client");
    expect((await reader.topics.remove("*.*")).removedCount).toBe(0);
    expect((await session.topics.remove("a", "d", "missing")).removedCount).toBe(2);
    expect(await read("a/b")).toBe("a/b");
    expect((await session.topics.remove(["?a//"])).removedCount).toBe(2);
  });

  test("a small change to a large value travels as a delta, unless the topic forbids it", async () => {
    const server = await serverForTest();
    const { put, set } = await publisher(server, client);
    const { socket, messages } = await rawSession(server);
    socket.send(Buffer.from("\x00\x03\x01\x03*.*\x00"));
    await expect.poll(() => messages.length).toBe(1);
    const text = Array.from({ length: 1000 }, (_, index) => index).join();
    for (const properties of [{}, { PUBLISH_VALUES_ONLY: "true" }, { DONT_RETAIN_VALUE: "true" }]) {
      const path = `topic${Object.keys(properties)}`;
      await put(path, "JSON", { text, price: 1 }, properties);
      await set(path, "JSON", { text, price: 2 });
    }
    const updates = () => messages.filter(([type]) => type === 4 || type === 5);
    await expect.poll(() => updates().map(([type]) => type)).toEqual([4, 5, 4, 4, 4, 4]);
    expect(updates()[1].length).toBeLessThan(20);
  });
});
