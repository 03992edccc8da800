import { describe, expect, test } from "vitest";
import { clients, failureOf, pairs, serverForTest } from "../support/clients.js";
import { dataTypeOf, plain, publisher, specificationOf, watchAll } from "./watching.js";

const long = Array.from({ length: 200 }, (_, index) => index).join(" ");
const bytes = (text) => [...Buffer.from(text)];
// A delta against "[object Object]" would corrupt the strings that share text with it.
const runs = {
  JSON: [{ long, n: 1 }, { long, n: 2 }, { long, n: 2 }, 0, { long }],
  STRING: ["first", "about the project", `${long} [object Object]`, `${long}!`, null, "object"],
  INT64: [1, 2, 2, 70_000],
  DOUBLE: [1.5, 2.5, 2.5],
  BINARY: [bytes(long), bytes(`${long}!`), [], bytes(long)],
  RECORD_V2: [[[long, "1"]], [[long, "2"]]],
};

function sourceOf(client, type, value) {
  if (type === "BINARY") return Buffer.from(value);
  return type === "RECORD_V2"
    ? client.api.datatypes.recordv2().valueBuilder().addRecord(value[0]).build()
    : value;
}

describe.for(pairs)("$name", ({ first, second }) => {
  test.for([false, true])(
    "every value of every type arrives intact (suppressDeltas: %s)",
    async (suppress) => {
      const server = await serverForTest();
      const writer = await server.connect(first, "admin");
      const reader = await server.connect(second);
      const seen = watchAll(second, reader);
      await reader.select("*.*");
      for (const [type, run] of Object.entries<unknown[]>(runs)) {
        // The stock client throws when an open stream is set to null.
        const values = run.filter((value) => value !== null || !first.isStock);
        const stream = writer.topicUpdate
          .newUpdateStreamBuilder()
          .specification(specificationOf(first, type))
          .suppressDeltas(suppress)
          .build(type, dataTypeOf(first, type));
        const [opening, ...rest] = values.map((value) => sourceOf(first, type, value));
        expect(await stream.set(opening)).toBe(first.api.topicUpdate.TopicCreationResult.CREATED);
        await Promise.all(rest.map((value) => stream.set(value)));
        await expect
          .poll(() =>
            seen.events
              .filter(([event, path]) => event === "value" && path === type)
              .map(([, , value]) => value),
          )
          .toEqual(values);
        expect(plain(stream.get())).toEqual(values.at(-1));
      }
    },
  );

  test("a stream ends when another updates, streams to or removes its topic", async () => {
    const server = await serverForTest();
    const one = await publisher(server, first);
    const other = await publisher(server, second);
    const streamOf = ({ session }, client) =>
      session.topicUpdate.createUpdateStream("a", client.api.datatypes.json(), {
        specification: specificationOf(client, "JSON"),
      });
    const interruptions = [
      () => other.set("a", "JSON", 0),
      () => other.session.topicUpdate.applyJsonPatch("a", [{ op: "replace", path: "", value: 0 }]),
      () => streamOf(other, second).validate(),
      async () => (await other.session.topics.remove("a")) && other.add("a", "JSON"),
    ];
    for (const [round, interrupt] of interruptions.entries()) {
      const stream = streamOf(one, first);
      await stream.set(round + 1);
      await expect.poll(() => other.read("a")).toBe(round + 1);
      // None of these changes the topic.
      await other.add("a", "JSON");
      await failureOf(other.set("a", "STRING", ""));
      await other.session.topicUpdate.applyJsonPatch("a", [{ op: "remove", path: "/missing" }]);
      await stream.validate();

      await interrupt();
      expect((await failureOf(stream.set("late"))).id).toBe(9013);
      expect((await failureOf(stream.validate())).id).toBe(9013);
      expect(await other.read("a")).not.toBe("late");
    }
  });
});

describe.for(clients)("$name", (client) => {
  const { datatypes, updateConstraints } = client.api;
  const { CREATED, EXISTS } = client.api.topicUpdate.TopicCreationResult;

  test("a stream opens with a set or a validation, with or without adding its topic", async () => {
    const { session, read } = await publisher(await serverForTest(), client);
    const stream = (path, options?) =>
      session.topicUpdate.createUpdateStream(path, datatypes.int64(), options);
    const adding = { specification: specificationOf(client, "INT64") };
    expect(await stream("a", adding).validate()).toBe(CREATED);
    expect(await read("a")).toBeNull();
    expect([
      await stream("a", adding).set(1),
      await stream("a").set(2),
      await stream("a").validate(),
    ]).toEqual([EXISTS, EXISTS, EXISTS]);
    expect(await read("a")).toBe(2);
    expect(() => stream("a").get()).toThrow();

    const unawaited = stream("b", adding);
    const calls = [
      unawaited.validate(),
      unawaited.set(1),
      unawaited.set(null),
      unawaited.set(3),
      unawaited.validate(),
    ];
    expect(await Promise.all(calls)).toEqual([CREATED, undefined, undefined, undefined, EXISTS]);
    expect(await read("b")).toBe(3);
  });

  test("a failure to open fails every call, and the constraint is checked only then", async () => {
    const { session, put, read } = await publisher(await serverForTest(), client);
    await put("a", "STRING", "start");
    const builder = session.topicUpdate.newUpdateStreamBuilder();
    const guarded = () =>
      builder.reset().constraint(updateConstraints().value("start")).build("a", datatypes.string());
    const stream = guarded();
    for (const value of ["1", "2"]) await stream.set(value);

    for (const [failing, id] of [
      [guarded(), 9012],
      [builder.reset().build("missing", datatypes.string()), 9000],
      [builder.reset().build("a", datatypes.json()), 500],
      [builder.specification(specificationOf(client, "JSON")).build("a", datatypes.json()), 9004],
    ]) {
      const failures = await Promise.all(
        [failing.set("x"), failing.set("y"), failing.validate()].map(failureOf),
      );
      expect(failures.map((failure) => failure.id)).toEqual([id, id, id]);
    }
    await stream.set("3");
    expect(await read("a")).toBe("3");
    expect(() => builder.build("a", datatypes.string())).toThrow("specification");
  });

  test.for([{ CONFLATION: "off" }, { DONT_RETAIN_VALUE: "true" }])(
    "sets made while it opens all arrive with %o",
    async (properties) => {
      const { session } = await publisher(await serverForTest(), client);
      const seen = watchAll(client, session);
      await session.select("a");
      const stream = session.topicUpdate.createUpdateStream("a", datatypes.json(), {
        specification: specificationOf(client, "JSON", properties),
      });
      const values = [1, 2, 3, 4].map((n) => ({ long, n }));
      await Promise.all(values.map((value) => stream.set(value)));
      await expect.poll(seen.values).toEqual(values);
    },
  );

  test("a recoverable stream works, and does not recover from being replaced", async () => {
    const { session, set, read } = await publisher(await serverForTest(), client);
    const stream = session.topicUpdate
      .newUpdateStreamBuilder()
      .specification(specificationOf(client, "JSON"))
      .build("a", datatypes.json(), { interval: 10, attempts: 2 });
    await stream.set(1);
    await set("a", "JSON", 2);
    expect((await failureOf(stream.set(3))).id).toBe(9013);
    expect(stream.isRecoverable()).toBe(false);
    await expect(stream.recover()).rejects.toThrow("recover");
    expect(await read("a")).toBe(2);
  });
});
