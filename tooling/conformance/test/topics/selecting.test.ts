import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, pairs, serverForTest } from "../support/clients.js";
import { plain, publisher, watch, watchAll } from "./watching.js";

const tree = ["a", "a/b", "a/b/c", "a/x", "ab", "b/b"];
const forms: [selector: unknown, selected: string[]][] = [
  ["a/b", ["a/b"]],
  [">/a/", ["a"]],
  ["?.*/b", ["a/b", "b/b"]],
  ["?a/", ["a/b", "a/b/c", "a/x"]],
  ["?a/b//", ["a/b", "a/b/c"]],
  ["*a.*b", ["a/b", "ab"]],
  ["*a/[bx]/", ["a/b/c"]],
  ["#>ab////?b//", ["ab", "b/b"]],
  [
    ["a", "?a/b/"],
    ["a", "a/b/c"],
  ],
];

describe.for(pairs)("$name", ({ first, second }) => {
  test("every form of selector takes the topics that exist, and those added later", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const reader = await server.connect(second);
    const seen = watchAll(second, reader);
    for (const [selector, selected] of forms) {
      await reader.select(selector);
      await writer.fill(tree);
      await expect.poll(seen.paths).toEqual(selected);
      await reader.unsubscribe(selector);
      await expect.poll(seen.paths).toEqual([]);
      await reader.select(selector);
      await expect.poll(() => seen.latest).toEqual(Object.fromEntries(selected.map((path) => [path, path])));
      await writer.session.topics.remove("*.*");
      await expect.poll(seen.paths).toEqual([]);
      await reader.unsubscribe("?.*//");
    }
  });
});

describe.for(clients)("$name", (client) => {
  const { datatypes } = client.api;
  const start = async (options?) => publisher(await serverForTest(options), client);

  test("streams have the values when select resolves, and selecting again sends nothing", async () => {
    const { session, fill } = await start();
    await fill(["a"]);
    const seen = watchAll(client, session);
    await nextEvent(seen.stream, "open");
    await session.select("a");
    const first = [
      ["subscribe", "a"],
      ["value", "a", "a"],
    ];
    expect(seen.events).toEqual(first);
    await session.select("?a//");
    await session.unsubscribe("a");
    expect(seen.events).toEqual([...first, ["unsubscribe", "a", "REQUESTED"]]);
  });

  test("the last entry of a scope decides, also for topics added later", async () => {
    const { session, fill } = await start();
    const seen = watchAll(client, session);
    await session.select("?a//");
    await session.unsubscribe("?a/b//");
    await session.select("a/b/c");
    await fill(tree);
    await expect.poll(seen.paths).toEqual(["a", "a/b/c", "a/x"]);
  });

  test("a topic stays while any scope selects it", async () => {
    const { session, fill } = await start();
    await fill(tree);
    const seen = watchAll(client, session);
    await session.selectWithScope("?a//", "chart");
    await session.selectWithScope(["a/b", "ab"], "table");
    await session.select("b/b");
    await session.unsubscribeWithScope("?.*//", "chart");
    await session.unsubscribeWithScope("ab", session.DEFAULT_SELECTION_SCOPE);
    await expect.poll(seen.paths).toEqual(["a/b", "ab", "b/b"]);
    await session.unsubscribeAllScopes("?.*/b");
    expect(seen.paths()).toEqual(["ab"]);
    await expect(session.selectWithScope("a", "$reserved")).rejects.toThrow("$");
  });

  test("maxSelections is named, and unsubscribing makes room", async () => {
    const { session, fill } = await start({ maxSelections: 2 });
    await fill(tree);
    const seen = watchAll(client, session);
    await session.select("a");
    expect((await failureOf(session.select("ab", "a/b"))).reason).toContain("maxSelections is 2");
    await session.unsubscribe("a");
    await session.select("ab", "a/b");
    await expect.poll(seen.paths).toEqual(["a/b", "ab"]);
  });

  test("a stream added late hears of the current value, then opens, and gets old values from then on", async () => {
    const { session, put, set } = await start();
    await put("a", "STRING", "one");
    await session.select("a");
    const heard: unknown[] = [];
    const stream = session.addStream("a", datatypes.string());
    stream.on({
      subscribe: (path, { type, properties }) => heard.push([path, type, properties]),
      value: (_path, _specification, value, old) => heard.push([value, old]),
      open: (opened) => heard.push(opened === stream),
    });
    await nextEvent(stream, "open");
    await set("a", "STRING", "two");
    await expect.poll(() => heard).toEqual([["a", 17, {}], ["one", null], true, ["two", "one"]]);
    expect(stream.selector.expression).toBe(">a");
  });

  test("a stream takes only the topics that its data type can read", async () => {
    const { session, put } = await start();
    const seen = ["json", "string", "binary"].map((type) =>
      watch(client, session.addStream("*.*", datatypes[type]())),
    );
    await session.select("*.*");
    await Promise.all([
      put("b", "BINARY", Uint8Array.of(1)),
      put("i", "INT64", 3),
      put("j", "JSON", [2]),
      put("s", "STRING", "s"),
    ]);
    await expect
      .poll(() => seen.map(({ latest }) => latest))
      .toEqual([{ i: 3, j: [2], s: "s" }, { s: "s" }, { b: [1] }]);
  });

  test("a fallback stream has a topic only while no other stream can take it", async () => {
    const { session, put, set } = await start();
    const fallback = watch(client, session.addFallbackStream(datatypes.string()));
    await nextEvent(session.addStream("a", datatypes.binary()), "open");
    await session.select("a");
    await put("a", "STRING", "one");
    await expect.poll(fallback.values).toEqual(["one"]);

    const specific = watch(client, session.addStream("a", datatypes.string()));
    await nextEvent(specific.stream, "open");
    await set("a", "STRING", "two");
    await expect.poll(specific.values).toEqual(["one", "two"]);
    specific.stream.close();
    await expect
      .poll(() => fallback.events)
      .toEqual([
        ["subscribe", "a"],
        ["value", "a", "one"],
        ["unsubscribe", "a", "STREAM_CHANGE"],
        ["subscribe", "a"],
        ["value", "a", "two"],
      ]);
    await set("a", "STRING", "three");
    await expect.poll(() => fallback.latest.a).toBe("three");
    expect(specific.values()).toEqual(["one", "two"]);
  });

  test("the end of the session is an error on each stream, and then its close", async () => {
    const { session } = await start();
    const stream = session.addStream("a", datatypes.json());
    await nextEvent(stream, "open");
    const heard: unknown[] = [];
    stream.on({ error: ({ id }) => heard.push(id), close: (argument) => heard.push(plain(argument)) });
    session.close();
    await expect.poll(() => heard).toEqual([101, null]);
  });
});
