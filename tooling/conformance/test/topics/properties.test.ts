import { describe, expect, test } from "vitest";
import { clients, failureOf, pairs, serverForTest } from "../support/clients.js";
import { rawSession } from "../support/raw.js";
import { publisher, watchAll } from "./watching.js";

const schema = '{"records":[{"name":"R","fields":[{"name":"n","type":"INTEGER"}]}]}';
const recordOf = (client, field) => client.api.datatypes.recordv2().valueBuilder().addRecord(field).build();

describe.for(clients)("$name", (client) => {
  test("bad properties are refused, and named", async () => {
    const { add, put, session } = await publisher(await serverForTest(), client);
    const bad = [
      ["NONSENSE", "1"],
      ["DONT_RETAIN_VALUE", "TRUE"],
      ["PUBLISH_VALUES_ONLY", ""],
      ["VALIDATE_VALUES", "1"],
      ["TIDY_ON_UNSUBSCRIBE", "yes"],
      ["PERSISTENT", "no"],
      ["CONFLATION", "sometimes"],
      ["PRIORITY", "constructor"],
      ["COMPRESSION", "9"],
      ["OWNER", "ann"],
      ["OWNER", '$Principal is ""'],
      ["OWNER", '$Principal is "ann" or all'],
      ["SCHEMA", "{}"],
    ];
    for (const [key, value] of bad) {
      expect((await failureOf(add("a", "RECORD_V2", { [key]: value }))).id, key).toBe(
        client.api.topics.TopicAddFailReason.INVALID_DETAILS.id,
      );
      const failure = await failureOf(put("a", "RECORD_V2", recordOf(client, "1"), { [key]: value }));
      expect(failure).toMatchObject({ id: 9006, reason: expect.stringContaining(key) });
    }
    expect((await session.fetchRequest().fetch("a")).isEmpty()).toBe(true);
  });

  test("VALIDATE_VALUES holds records to their schema, and a refused first value adds nothing", async () => {
    const { put, set, add, read } = await publisher(await serverForTest(), client);
    const strict = { SCHEMA: schema, VALIDATE_VALUES: "true" };
    expect((await failureOf(put("strict", "RECORD_V2", recordOf(client, "x"), strict))).id).toBe(501);
    expect((await add("strict", "RECORD_V2", strict)).added).toBe(true);
    await set("strict", "RECORD_V2", recordOf(client, "12"));
    expect((await failureOf(set("strict", "RECORD_V2", recordOf(client, "12x")))).id).toBe(501);
    await put("lax", "RECORD_V2", recordOf(client, "x"), { SCHEMA: schema });
    expect([await read("strict"), await read("lax")]).toEqual([[["12"]], [["x"]]]);
  });

  test("VALIDATE_VALUES refuses bytes that are not JSON", async () => {
    const { put } = await publisher(await serverForTest(), client);
    const truncated = client.api.datatypes.json().readValue(Uint8Array.of(0x9f, 1));
    expect((await failureOf(put("strict", "JSON", truncated, { VALIDATE_VALUES: "true" }))).id).toBe(501);
    expect(await put("lax", "JSON", truncated)).toBe(1);
  });

  test("COMPRESSION decides whether a large value is deflated", async () => {
    const server = await serverForTest();
    const { put, session } = await publisher(server, client);
    const seen = watchAll(client, session);
    await session.select("*.*");
    const { socket, messages } = await rawSession(server, "v=29&r=0&ca=10");
    socket.send(Buffer.from("\x00\x03\x01\x03*.*\x00"));
    await expect.poll(() => messages.length).toBe(1);
    const levels = ["off", "false", "low", "medium", "high", "true"];
    const text = "compressible ".repeat(1000);
    for (const level of levels) await put(level, "STRING", text, { COMPRESSION: level });
    await expect
      .poll(() => messages.map(([type]) => type).filter((type) => (type & 63) === 4))
      .toEqual([4, 4, 0x84, 0x84, 0x84, 0x84]);
    await expect.poll(seen.values).toEqual(levels.map(() => text));
  });
});

describe.for(pairs)("$name", ({ first, second }) => {
  test("properties come back as they were given, those that do not apply included", async () => {
    const server = await serverForTest();
    const properties = {
      PRIORITY: "HIGH",
      SCHEMA: "ignored for JSON",
      PERSISTENT: "false",
      TIDY_ON_UNSUBSCRIBE: "true",
    };
    const reader = await server.connect(second);
    const heard: unknown[] = [];
    reader
      .addStream("a", second.api.datatypes.json())
      .on("subscribe", (_path, given) => heard.push([given.type, given.properties]));
    await reader.select("a");
    await (await publisher(server, first)).add("a", "JSON", properties);
    await expect.poll(() => heard).toEqual([[15, properties]]);
  });

  test("DONT_RETAIN_VALUE passes updates on, and keeps none", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const reader = await server.connect(second);
    const seen = watchAll(second, reader);
    await reader.select("a");
    await writer.put("a", "STRING", "1", { DONT_RETAIN_VALUE: "true" });
    await writer.set("a", "STRING", "2");
    await expect.poll(seen.values).toEqual(["1", "2"]);
    expect(await writer.read("a")).toBeNull();

    const late = watchAll(second, reader);
    const again = watchAll(first, writer.session);
    await writer.session.select("a");
    await writer.set("a", "STRING", "3");
    await expect.poll(() => [late.values(), again.values()]).toEqual([["3"], ["3"]]);
  });
});
