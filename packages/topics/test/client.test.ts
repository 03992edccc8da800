import { datatypes } from "@effuse/datatypes";
import { AccessDeniedError, EffuseError, IllegalArgumentError, SessionClosedError } from "@effuse/errors";
import { ManualClock } from "@effuse/protocol";
import { MemoryStore } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { describe, expect, test } from "vitest";
import { TopicSpecification, TopicType, UpdateConstraintOperator, updateConstraints } from "../src/index.js";
import { accessExcept, nextTurn, startHost, transcript } from "./setup.js";

const text = datatypes.string();

async function start(options?) {
  const node = await startHost(options);
  const client = node.connect();
  return {
    ...node,
    ...client,
    put: (path, value) => client.update.set(path, text, value, { specification: TopicType.STRING }),
  };
}

describe("value streams", () => {
  test("a loop that starts late begins with the current values, and leaving it closes the stream", async () => {
    const { topics, put } = await start();
    for (const value of ["skipped", "1"]) await put("a", value);
    const stream = topics.addStream("*.*", text);
    const closed = new Promise((resolve) => stream.on("close", () => resolve(true)));
    await topics.select("*.*");
    const seen: unknown[] = [];
    for await (const { topic, value, oldValue } of stream) {
      if (seen.push([topic, value, oldValue]) === 3) break;
      if (seen.length === 1) await Promise.all([put("a", "2"), put("b", "3")]);
    }
    expect(seen).toEqual([
      ["a", "1", null],
      ["a", "2", "1"],
      ["b", "3", null],
    ]);
    expect(await closed).toBe(true);
  });

  test("a loop that starts with its stream sees each value once", async () => {
    const { topics, put } = await start();
    await put("a", "1");
    await topics.select("a");
    const stream = topics.addStream("a", text);
    const loop = stream[Symbol.asyncIterator]();
    await put("a", "2");
    stream.close();
    const results = [await loop.next(), await loop.next(), await loop.next()];
    expect(results.map(({ value }) => value?.value)).toEqual(["1", "2", undefined]);
  });

  test("a loop throws if the session is lost, and ends if the client closed it", async () => {
    const ending = async (cause) => {
      const { topics, channel } = await start();
      const next = topics.addStream("a", text)[Symbol.asyncIterator]().next();
      channel.close(new SessionClosedError("Closed", { cause }));
      return next;
    };
    await expect(ending({ id: 1 })).rejects.toBeInstanceOf(SessionClosedError);
    expect((await ending({ id: 0 })).done).toBe(true);
  });

  test("using closes a stream, and a stream of a closed session says so", async () => {
    const { topics, put, channel } = await start();
    await topics.select("a");
    let heard;
    {
      using stream = topics.addStream("a", text);
      heard = transcript(stream);
      await put("a", "1");
    }
    await put("a", "2");
    expect(heard).toEqual(["+a", "a=1"]);
    channel.close(new SessionClosedError("Closed"));
    expect(await new Promise((resolve) => topics.addStream("a", text).on("error", resolve))).toBeInstanceOf(
      SessionClosedError,
    );
  });

  test("listeners may throw, close streams and add streams in the middle of an update", async () => {
    const { topics, put, errors } = await start();
    let late;
    topics.addStream("a", text).on("value", () => {
      late ??= transcript(topics.addStream("a", text));
      second.close();
      throw new Error("mine");
    });
    const second = topics.addStream("*.*", text);
    const [unheard, third] = [transcript(second), transcript(topics.addStream("a", text))];
    await topics.select("a");
    for (const value of ["1", "2"]) await put("a", value);
    expect([unheard, third, late]).toEqual([["+a"], ["+a", "a=1", "a=2"], ["+a", "a=1", "a=2"]]);
    expect(errors).toEqual([new Error("mine"), new Error("mine")]);
  });

  test("a fallback stream added late is told of the topics that it takes", async () => {
    const { topics, put } = await start();
    await put("a", "1");
    await topics.select("a");
    const heard = transcript(topics.addFallbackStream(text));
    await expect.poll(() => heard).toEqual(["+a", "a=1"]);
  });

  test("bytes that are not a value are reported, and the stream goes on", async () => {
    const { topics, put, channel, errors } = await start();
    const heard = transcript(topics.addStream("a", text));
    await put("a", "1");
    await topics.select("a");
    await channel.request(services.setTopic, {
      path: "a",
      type: TopicType.STRING,
      value: Uint8Array.of(5),
      constraint: { kind: "none" },
    });
    await put("a", "2");
    expect(heard).toEqual(["+a", "a=1", "a=2"]);
    expect(errors).toMatchObject([{ code: "INVALID_DATA", message: expect.stringContaining('"a"') }]);
  });

  test.for([TopicType.JSON, TopicType.STRING])(
    "values of type %i outlast the buffers that they arrived in",
    async (type) => {
      const { topics, control, channel, sent } = await start();
      await control.add("a", type);
      await topics.select("a");
      const values: any[] = [];
      const listen = () =>
        topics
          .addStream("a", datatypes.json())
          .on("value", (_path, _specification, value) => values.push(value));
      const arrive = (value) => {
        const network = new Uint8Array(65_536);
        const payload = text.writeValueToArray(value);
        network.set([4, 0, 0, 0, sent.find(({ topic }) => topic).topic.id, ...payload]);
        channel.receive(network.subarray(0, 5 + payload.length));
        network.fill(0);
      };
      const texts = ["first", "other", "x".repeat(1000), "", "last"];
      arrive(texts[0]);
      listen();
      for (const value of texts.slice(1)) arrive(value);
      expect(values.map((value) => value.get())).toEqual(texts);
    },
  );
});

describe("recoverable update streams", () => {
  async function startFlaky(strategy) {
    const memory = new MemoryStore();
    const faults: string[] = [];
    const attach = (collection) => {
      const commit = memory.attach(collection);
      return (key, decide) => {
        if (faults.length > 0) throw new EffuseError(faults.shift()!, "Not now");
        return commit(key, decide);
      };
    };
    const clock = new ManualClock();
    const client = await start({ clock, store: { attach, async open() {} } });
    const heard = transcript(client.topics.addStream("a", text));
    await client.topics.select("a");
    const stream = client.update
      .newUpdateStreamBuilder()
      .specification(TopicType.STRING)
      .build("a", text, strategy);
    await stream.set("1");
    faults.push("CLUSTER_ROUTING");
    const failures = await Promise.allSettled([stream.set("2"), stream.set("3")]);
    expect(failures).toMatchObject(Array(2).fill({ reason: { id: 112 } }));
    return { ...client, clock, faults, stream, heard };
  }

  test("recovery waits between attempts, and then sends what failed, once and in order", async () => {
    const { clock, faults, stream, heard } = await startFlaky({ interval: 100 });
    await expect(stream.set("4")).rejects.toMatchObject({ id: 112 });
    expect(stream.isRecoverable()).toBe(true);
    faults.push("CLUSTER_ROUTING");
    const recovery = stream.recover();
    await nextTurn();
    clock.advance(99);
    await nextTurn();
    expect(heard).toEqual(["+a", "a=1"]);
    clock.advance(51);
    await recovery;
    await stream.set("5");
    expect(heard.slice(1)).toEqual(["a=1", "a=2", "a=3", "a=4", "a=5"]);
    await expect(stream.recover()).rejects.toMatchObject({ code: "ILLEGAL_STATE" });
  });

  test.for([
    ["CLUSTER_ROUTING", 1],
    ["ACCESS_DENIED", 9],
  ] as const)("it gives up for good on %s with %i attempts", async ([code, attempts]) => {
    const { faults, stream } = await startFlaky({ attempts });
    faults.push(code);
    await expect(stream.recover()).rejects.toMatchObject({ code });
    expect(stream.isRecoverable()).toBe(false);
  });

  test("the end of the session ends a recovery, and its timer", async () => {
    const { clock, faults, stream, channel } = await startFlaky({});
    faults.push("CLUSTER_ROUTING");
    const recovery = stream.recover();
    await nextTurn();
    channel.close(new SessionClosedError("Closed"));
    await expect(recovery).rejects.toBeInstanceOf(SessionClosedError);
    expect(clock.pending).toBe(0);
  });
});

test("a refused add is an Error of its usual class, with the stock client's id", async () => {
  const { control } = (await startHost()).connect({ access: accessExcept(() => true) });
  const error = await control.add("a", TopicType.JSON).catch((error) => error);
  expect(error).toBeInstanceOf(AccessDeniedError);
  expect(error).toMatchObject({ code: "ACCESS_DENIED", id: 7 });
});

test("two comparisons at one pointer both count", async () => {
  const { update } = await start();
  const { GT, LT } = UpdateConstraintOperator;
  const constraint = updateConstraints().jsonValue().with("/n", 1, GT).with("/n", 5, LT);
  await update.set("a", datatypes.json(), { n: 3 }, { specification: TopicType.JSON });
  await update.set("a", datatypes.json(), { n: 0 }, { constraint });
  await expect(update.set("a", datatypes.json(), {}, { constraint })).rejects.toMatchObject({ id: 9012 });
});

test("bad arguments are refused before anything is sent", async () => {
  const { topics, control, update, sent }: any = await start();
  const constraints: any = updateConstraints();
  const mistakes = [
    () => topics.select(),
    () => topics.select("?["),
    () => topics.selectWithScope("a", 5),
    () => topics.addStream("a"),
    () => topics.addFallbackStream("json"),
    () => topics.fetchRequest().first(-1),
    () => topics.fetchRequest().topicTypes([]),
    () => topics.fetchRequest().withValues(text).topicTypes([TopicType.JSON]),
    () => topics.fetchRequest().topicTypes([TopicType.JSON]).withValues(text),
    () => topics.fetchRequest().from(5).fetch("a"),
    () => control.add("a"),
    () => control.add("a", 3),
    () => control.add(undefined, TopicType.JSON),
    () => control.remove(),
    () => update.set("a", datatypes.any(), 1),
    () => update.set("a", datatypes.binary(), null),
    () => update.set("a", text, "", { specification: TopicType.JSON }),
    () => update.set("a", text, "", { constraint: {} }),
    () => update.createUpdateStream(null, text),
    () => update.applyJsonPatch("a"),
    () => new TopicSpecification(TopicType.JSON).withProperty("name", "x"),
    () => constraints.value(null),
    () => constraints.value(UpdateConstraintOperator.GT, "text"),
    () => constraints.value(UpdateConstraintOperator.EQ, { a: 1 }),
    () => constraints.value(9, 1),
    () => constraints.jsonValue().with("/a", true, UpdateConstraintOperator.NE),
    () => constraints.jsonValue().without("a"),
    () => constraints.noValue().and(constraints.noTopic()),
    () => constraints.noValue().and(),
    () => constraints.noValue().or(),
    () => constraints.locked(),
  ];
  for (const mistake of mistakes)
    await expect((async () => mistake())(), String(mistake)).rejects.toBeInstanceOf(IllegalArgumentError);
  expect(sent).toEqual([]);
});
