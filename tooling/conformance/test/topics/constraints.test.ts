import { describe, expect, test } from "vitest";
import { clients, failureOf, pairs, serverForTest } from "../support/clients.js";
import { publisher } from "./watching.js";

describe.for(clients)("$name", (client) => {
  const is = client.api.updateConstraints();
  const { IS, EQ, NE, GT, GE, LT, LE } = client.api.topicUpdate.UpdateConstraintOperator;
  const int64 = client.api.datatypes.int64();
  const json = is.jsonValue();
  const document = { n: 2, text: "2.0", on: true, none: null, list: [{ "a/b": "x" }] };

  // The type and value of a topic, constraints that it meets, and constraints that it does not.
  const cases: [string, unknown, unknown[], unknown[]][] = [
    [
      "STRING",
      null,
      [is.noValue(), is.noTopic().or(is.noValue())],
      [is.noTopic(), is.value("x"), is.value(NE, "x")],
    ],
    [
      "STRING",
      "hi",
      [is.value("hi"), is.value(EQ, "hi"), is.value(NE, "ho")],
      [is.noValue(), is.value("ho"), is.value(NE, 1), json],
    ],
    [
      "STRING",
      "1.0",
      [is.value(EQ, 1), is.value(EQ, 1, int64), is.value(LT, 1.5)],
      [is.value(EQ, "1"), is.value(GT, 1)],
    ],
    ["STRING", "", [is.value(EQ, "")], [is.value(EQ, 0), is.value(NE, 0)]],
    [
      "INT64",
      5,
      [is.value(5, int64), is.value(EQ, "5"), is.value(GE, 5).and(is.value(LE, 5))],
      [is.value(IS, 5), is.value(GT, 1).and(is.value(LT, 5))],
    ],
    [
      "INT64",
      "9007199254740993",
      [is.value(GT, 9007199254740992)],
      [is.value(EQ, "9007199254740992", int64)],
    ],
    [
      "DOUBLE",
      2.5,
      [is.value(2.5), is.value(GT, 2, int64), is.value(NE, 2)],
      [is.value(LE, 2).or(is.value(GE, 3))],
    ],
    ["DOUBLE", Number.NaN, [], [is.value(EQ, 1), is.value(NE, 1), is.value(LT, 1)]],
    ["BINARY", Buffer.of(1), [is.value(Buffer.of(1))], [is.value(Buffer.of(1, 0)), is.value(EQ, 1)]],
    ["JSON", 1, [json, json.with("", 1, EQ)], [is.value(EQ, 1)]],
    ["JSON", null, [json.with("", null, EQ)], [is.noValue()]],
    [
      "JSON",
      document,
      [
        is.value(document),
        json.with("/n", 2, int64).with("/text", 2, EQ).without("/missing").without("/n/deeper"),
        json.with("/n", "2", EQ).with("/on", true, EQ).with("/none", null, EQ).with("/list", null, NE),
        json.with("/list/0/a~1b", "x").without("/list/1"),
      ],
      [
        is.value({ n: 2 }),
        json.with("/n", 2),
        json.with("/missing", 1, NE),
        json.with("/missing", null, EQ),
        json.with("/on", false, EQ),
        json.with("/on", "true", EQ),
        json.with("/list", 1, NE),
        json.with("/n", 2, GE).without("/none"),
      ],
    ],
  ];

  test("each constraint holds exactly when it should", async () => {
    const { put, set } = await publisher(await serverForTest(), client);
    for (const [index, [type, value, met, unmet]] of cases.entries()) {
      await put(`${index}`, type, value);
      const outcome = (constraint) =>
        set(`${index}`, type, value, { constraint }).then(
          () => "met",
          ({ id }) => id,
        );
      expect(await Promise.all([...met, ...unmet].map(outcome)), `${type} ${value}`).toEqual([
        ...met.map(() => "met"),
        ...unmet.map(() => 9012),
      ]);
    }
  });

  test("a constraint sees the state before the add, and a failure adds nothing", async () => {
    const { session, set, read } = await publisher(await serverForTest(), client);
    const specification = new client.api.topics.TopicSpecification(client.api.topics.TopicType.STRING);
    const attempt = (value, constraint) => set("a", "STRING", value, { specification, constraint });
    expect((await failureOf(attempt("0", is.noValue()))).id).toBe(9012);
    expect((await failureOf(set("a", "STRING", "0", { constraint: is.noTopic() }))).id).toBe(9000);
    expect((await session.fetchRequest().fetch("a")).isEmpty()).toBe(true);
    await attempt("1", is.noTopic());
    expect((await failureOf(attempt("2", is.noTopic()))).id).toBe(9012);
    expect(await read("a")).toBe("1");
  });

  test("a constraint that nests too deeply is refused by name, and the session goes on", async () => {
    const { set, put } = await publisher(await serverForTest(), client);
    await put("a", "STRING", null);
    let constraint = is.noValue();
    for (let depth = 0; depth < 100; depth++) constraint = constraint.or(is.noValue());
    expect((await failureOf(set("a", "STRING", "", { constraint }))).reason).toContain("maxExpressionDepth");
    await set("a", "STRING", "");
  });

  test("a JSON patch applies whole or not at all", async () => {
    const { session, put, read } = await publisher(await serverForTest(), client);
    await put("a", "JSON", { list: [1, 2], old: "x" });
    const patch = (operations, constraint?) =>
      session.topicUpdate.applyJsonPatch("a", operations, constraint);
    const operations = [
      { op: "test", path: "/list", value: [1, 2] },
      { op: "add", path: "/list/-", value: { b: 1.5 } },
      { op: "remove", path: "/list/0" },
      { op: "move", from: "/old", path: "/new" },
      { op: "copy", from: "/new", path: "/list/0" },
      { op: "replace", path: "/new", value: null },
    ];
    expect((await patch([...operations, { op: "test", path: "/new", value: 1 }])).failedOperation).toBe(6);
    expect((await failureOf(patch(operations, json.without("/old")))).id).toBe(9012);
    expect(await read("a")).toEqual({ list: [1, 2], old: "x" });
    expect((await patch(JSON.stringify(operations), json.with("/old", "x"))).failedOperation).toBeUndefined();
    expect(await read("a")).toEqual({ list: ["x", 2, { b: 1.5 }], new: null });
    expect((await patch(operations)).failedOperation).toBe(0);
  });

  test("a patch cannot make a value deeper or longer than the limits", async () => {
    const { session, put, read } = await publisher(
      await serverForTest({ maxValueDepth: 3, maxMessageBytes: 4096 }),
      client,
    );
    const value = [["x".repeat(3000)]];
    await put("a", "JSON", value);
    const refusalOf = (operation) => failureOf(session.topicUpdate.applyJsonPatch("a", [operation]));
    expect((await refusalOf({ op: "add", path: "/0/0", value: [[]] })).reason).toContain(
      "maxValueDepth is 3",
    );
    expect((await refusalOf({ op: "copy", from: "/0", path: "/-" })).reason).toContain(
      "maxMessageBytes is 4096",
    );
    expect(await read("a")).toEqual(value);
  });

  test("a patch that cannot be tried says why", async () => {
    const server = await serverForTest();
    const { session, put, add } = await publisher(server, client);
    await Promise.all([
      put("json", "JSON", 1),
      put("text", "STRING", ""),
      add("empty", "JSON"),
      put("broken", "JSON", client.api.datatypes.json().readValue(Uint8Array.of(0x9f))),
    ]);
    const stranger = await server.connect(client, "client");
    const attempts = [
      [session, "json", "[{}]"],
      [session, "missing", "[]"],
      [session, "text", "[]"],
      [session, "empty", "[]"],
      [session, "broken", "[]"],
      [stranger, "json", "nonsense"],
    ];
    const failures = await Promise.all(
      attempts.map(([{ topicUpdate }, path, patch]) => failureOf(topicUpdate.applyJsonPatch(path, patch))),
    );
    expect(failures.map(({ id }) => id)).toEqual([9014, 9000, 500, 9015, 9015, 103]);
  });
});

describe.for(pairs)("$name", ({ first, second }) => {
  test("two sessions that compare and set lose no increment", async () => {
    const server = await serverForTest();
    const writers = [await publisher(server, first), await publisher(server, second)];
    await writers[0].put("count", "DOUBLE", 0);
    await Promise.all(
      [first, second].map(async (client, index) => {
        const { read, set } = writers[index];
        for (let done = 0; done < 20; ) {
          const count = (await read("count")) ?? 0;
          const constraint = client.api.updateConstraints().value(count, client.api.datatypes.double());
          await set("count", "DOUBLE", count + 1, { constraint }).then(
            () => done++,
            ({ id }) => expect(id).toBe(9012),
          );
        }
      }),
    );
    await expect.poll(() => writers[0].read("count")).toBe(40);
  });
});
