import { describe, expect, test } from "vitest";
import { clients, serverForTest } from "../support/clients.js";
import { plain, publisher, specificationOf } from "./watching.js";

// In path order, which is not string order: "-" sorts before "/".
const tree = ["a", "a/1", "a/1/x", "a/2", "a-", "b/1", "b/2", "c"];

describe.for(clients)("$name", (client) => {
  const { datatypes } = client.api;
  const { TopicType } = client.api.topics;

  test("ranges, counts and depth limits choose among the topics in path order", async () => {
    const { session, fill } = await publisher(await serverForTest(), client);
    await fill(tree.toReversed());
    const all = session.fetchRequest();
    const cases = [
      [all, tree, false],
      [all.from("a/2").to("b/1"), ["a/2", "a-", "b/1"], false],
      [all.after("a/2").before("b/1"), ["a-"], false],
      [all.from("b").before("/b/9/"), ["b/1", "b/2"], false],
      [all.from("c").to("a"), [], false],
      [all.first(2), ["a", "a/1"], true],
      [all.first(8), tree, false],
      [all.first(0), [], true],
      [all.last(2), ["b/2", "c"], true],
      [all.before("a/2").last(2), ["a/1", "a/1/x"], true],
      [all.limitDeepBranches(1, 1), ["a", "a-", "b/1", "c"], false],
      [all.limitDeepBranches(2, 0), ["a", "a-", "c"], false],
      [all.limitDeepBranches(1, 1).last(2).withUnpublishedDelayedTopics(), ["b/1", "c"], true],
      [all.maximumResultSize(22), ["a", "a/1"], true],
      [all.last(8).maximumResultSize(22), ["b/2", "c"], true],
    ];
    for (const [index, [request, paths, hasMore]] of cases.entries()) {
      const result = await request.fetch("*.*");
      expect(
        [result.results().map((found) => found.path()), result.hasMore(), result.size(), result.isEmpty()],
        `case ${index}`,
      ).toEqual([paths, hasMore, paths.length, paths.length === 0]);
    }
    expect((await all.fetch("c", "?b/")).size()).toBe(3);
  });

  test("types, values, properties and sizes come only when asked for", async () => {
    const { session, put, add } = await publisher(await serverForTest(), client);
    const low = { PRIORITY: "low" };
    await Promise.all([
      put("binary", "BINARY", Buffer.of(1, 2, 3), low),
      add("empty", "JSON"),
      put("number", "INT64", 7),
      put("text", "STRING", "hi", low),
    ]);
    const all = session.fetchRequest();
    const each = async (request, read) => (await request.fetch("*.*")).results().map(read);
    const everything = (found) => [
      found.path(),
      found.type(),
      found.value(),
      found.specification().properties,
      found.valueSize(),
    ];
    expect(await each(all.topicTypes([TopicType.INT64, TopicType.BINARY]), everything)).toEqual([
      ["binary", 14, undefined, {}, 0],
      ["number", 18, undefined, {}, 0],
    ]);

    const values = (found) => plain(found.value());
    expect(await each(all.withValues(datatypes.string()), values)).toEqual(["hi"]);
    expect(await each(all.withValues(datatypes.json()), (found) => found.value()?.get())).toEqual([
      undefined,
      7,
      "hi",
    ]);
    expect(await each(all.withValues(datatypes.any()), values)).toEqual([[1, 2, 3], null, 7, "hi"]);

    expect(await each(all.withProperties(), (found) => found.specification())).toEqual([
      specificationOf(client, "BINARY", low),
      specificationOf(client, "JSON"),
      specificationOf(client, "INT64"),
      specificationOf(client, "STRING", low),
    ]);
    const sizes = (found) => [found.valueSize(), found.valueCount(), found.valueTotalSize().toNumber()];
    expect(await each(all.withSizes(), sizes)).toEqual([
      [3, 1, 3],
      [0, 0, 0],
      [1, 1, 1],
      [3, 1, 3],
    ]);
  });

  test("results larger than the server's maxMessageBytes come in pages", async () => {
    const { session, put } = await publisher(await serverForTest({ maxMessageBytes: 4096 }), client);
    await Promise.all(tree.map((path) => put(path, "STRING", "x".repeat(1000))));
    const pages: string[][] = [];
    for (let request = session.fetchRequest().withValues(datatypes.string()), more = true; more; ) {
      const page = await request.fetch("*.*");
      pages.push(page.results().map((found) => found.path()));
      request = request.after(pages.flat().at(-1));
      more = page.hasMore();
    }
    expect(pages).toEqual([tree.slice(0, 4), tree.slice(4)]);
  });
});
