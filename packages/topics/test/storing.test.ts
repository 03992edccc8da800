import { datatypes } from "@effuse/datatypes";
import { EffuseError } from "@effuse/errors";
import { Host } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { describe, expect, test } from "vitest";
import { TopicAddFailReason, TopicSpecification, TopicType, updateConstraints } from "../src/index.js";
import { decodeRecord, encodeRecord, newRecord } from "../src/server/record.js";
import { Specifications } from "../src/server/specification.js";
import { TopicTree } from "../src/server/tree.js";
import { accessExcept, startHost, stores, transcript } from "./setup.js";
import { SlowStorage } from "./slow-store.js";

const text = datatypes.string();
const json = datatypes.json();
const withProperties = (properties) => ({
  specification: new TopicSpecification(TopicType.STRING, properties),
});
const outcomes = (calls) =>
  Promise.all(
    calls.map((call) =>
      call.then(
        () => "ok",
        ({ code }) => code,
      ),
    ),
  );
const contents = async ({ topics }) =>
  Object.fromEntries(
    (await topics.fetchRequest().withValues(json).fetch("*.*"))
      .results()
      .map((found) => [found.path(), found.value()?.get()]),
  );

test("format 1 stays readable, byte for byte", () => {
  const hex = (text) => Buffer.from(text).toString("hex");
  const stored = Buffer.from(
    `01 11 01 08${hex("PRIORITY")} 03${hex("low")} ac02 05 04 03 01 01 0173 0170 0172 e807 01 03626869`.replaceAll(
      " ",
      "",
    ),
    "hex",
  );
  const record = decodeRecord(stored, "a", new Specifications(1000));
  expect(record).toMatchObject({
    specification: { type: TopicType.STRING, priority: "low" },
    identity: 300,
    serial: 5,
    updates: 4,
    stream: 3,
    history: 1,
    creator: { sessionId: "s", principal: "p", roles: "r", time: 1000 },
    value: text.writeValueToArray("hi"),
  });
  expect(Buffer.from(encodeRecord(record))).toEqual(stored);
  expect(() => decodeRecord(Uint8Array.of(2), "a", new Specifications(1000))).toThrow(
    '"a" is stored in format 2',
  );
});

test("a restart brings back persistent topics, and retained values", async () => {
  const storage = new SlowStorage();
  const before = await startHost({ store: storage.store() });
  const { update } = before.connect();
  await update.set("kept", text, "1", withProperties({ PRIORITY: "low" }));
  await update.set("cleared", text, null, withProperties({}));
  await update.set("passing", text, "1", withProperties({ DONT_RETAIN_VALUE: "true" }));
  await update.set("lost", text, "1", withProperties({ PERSISTENT: "false" }));
  await before.host.stop();

  const after = (await startHost({ store: storage.store() })).connect();
  expect(await contents(after)).toStrictEqual({ kept: "1", cleared: undefined, passing: undefined });
  expect((await after.control.add("kept", withProperties({ PRIORITY: "low" }).specification)).added).toBe(
    false,
  );
});

test("another server's sessions get values that are not retained, and end this one's streams", async () => {
  const storage = new SlowStorage();
  const [here, there] = (await Promise.all([0, 1].map(() => startHost({ store: storage.store() })))).map(
    (node) => node.connect(),
  );
  const heard = transcript(there.topics.addStream("a", text));
  await there.topics.select("a");
  const stream = here.update.createUpdateStream("a", text, withProperties({ DONT_RETAIN_VALUE: "true" }));
  await Promise.all([stream.set("1"), stream.set("2")]);
  await there.update.createUpdateStream("a", text).validate();
  expect(await outcomes([stream.set("3")])).toEqual(["INVALID_UPDATE_STREAM"]);
  expect(heard).toEqual(["+a", "a=1", "a=2"]);
});

test("a store that reports a path's next topic without the removal still ends the old subscription", async () => {
  let collection;
  const store = {
    attach(given) {
      if (given.name === "topics") collection = given;
      return (key, decide) => given.apply(key, decide(given.current(key)));
    },
    async open() {},
  };
  const { topics, update } = (await startHost({ store })).connect();
  const heard = transcript(topics.addStream("a", text));
  await update.set("a", text, "old", withProperties({}));
  await topics.select("a");
  const old = collection.current("a");
  collection.apply("a", { ...old, identity: old.identity + 1, value: text.writeValueToArray("new") });
  await expect.poll(() => heard).toEqual(["+a", "a=old", "-a Removed", "+a", "a=new"]);
});

test("a commit that fails is not acknowledged, and holds no place under maxTopics", async () => {
  const storage = new SlowStorage();
  const client = (await startHost({ store: storage.store(), limits: { maxTopics: 2 } })).connect();
  await client.update.set("a", text, "1", withProperties({}));
  storage.failure = new EffuseError("COMMUNICATION_FAILURE", "The disk is full");
  await expect(client.control.add("b", TopicType.JSON)).rejects.toMatchObject({
    id: TopicAddFailReason.UNEXPECTED_ERROR.id,
    message: "The disk is full",
  });
  expect(await outcomes([client.update.set("a", text, "2"), client.control.remove("a")])).toEqual(
    Array(2).fill("COMMUNICATION_FAILURE"),
  );
  storage.failure = undefined;
  await client.control.add("c", TopicType.JSON);
  expect(await contents(client)).toStrictEqual({ a: "1", c: undefined });
});

describe.for(stores)("with $name", ({ create }) => {
  const start = (options?) => startHost({ store: create()(), ...options });

  test("a session's requests see each other's effects without waiting", async () => {
    const client = (await start()).connect();
    const { control, update } = client;
    const is = (value) => updateConstraints().jsonValue().with("/n", value, 2);
    const calls = [
      update.set("a", json, { n: 1 }, { specification: TopicType.JSON }),
      update.applyJsonPatch("a", [{ op: "replace", path: "/n", value: 2 }], is(1)),
      update.set("a", json, { n: 9 }, { constraint: is(1) }),
      control.remove("a"),
      update.set("a", json, { n: 9 }),
      update.set("a", text, "again", withProperties({})),
    ];
    const settled = outcomes(calls);
    expect(await contents(client)).toEqual({ a: "again" });
    expect(await settled).toEqual(["ok", "ok", "UNSATISFIED_CONSTRAINT", "ok", "NO_SUCH_TOPIC", "ok"]);
  });

  test("adds in flight count towards maxTopics", async () => {
    const { control } = (await start({ limits: { maxTopics: 2 } })).connect();
    expect(await outcomes([..."abac"].map((path) => control.add(path, TopicType.JSON)))).toEqual([
      "ok",
      "ok",
      "ok",
      "TOPIC_LIMIT_REACHED",
    ]);
  });

  test("an owner may update its topic straight after adding it", async () => {
    const { connect } = await start();
    const access = accessExcept((permission) => permission === "UPDATE_TOPIC");
    const [ann, bob] = ["ann", "bob"].map(($Principal) => connect({ access, properties: { $Principal } }));
    const { specification } = withProperties({ OWNER: "$Principal is 'ann'" });
    const calls = [
      ann.control.add("a", specification),
      ann.update.set("a", text, "1"),
      bob.update.set("a", text, "2"),
    ];
    expect(await outcomes(calls)).toEqual(["ok", "ok", "ACCESS_DENIED"]);
  });

  test("what a stream has sent behind a failed update is refused, so no delta meets the wrong base", async () => {
    const client = (await start()).connect();
    const { channel } = client;
    const specification = { type: TopicType.JSON, properties: new Map([["VALIDATE_VALUES", "true"]]) };
    const { stream } = await channel.request(services.addOpenStreamAndSet, {
      path: "a",
      specification,
      value: Uint8Array.of(1),
      constraint: { kind: "none" },
    });
    const calls = [
      channel.request(services.streamDelta, { stream, delta: Uint8Array.of(0x41, 2) }),
      channel.request(services.streamValue, { stream, value: Uint8Array.of(0xff) }),
      channel.request(services.streamDelta, { stream, delta: Uint8Array.of(0x41, 3) }),
      channel.request(services.checkStream, { stream }),
    ];
    expect(await outcomes(calls)).toEqual([
      "ok",
      "UPDATE_FAILED",
      "INVALID_UPDATE_STREAM",
      "INVALID_UPDATE_STREAM",
    ]);
    expect(await contents(client)).toEqual({ a: 2 });
  });

  test("a stream is its session's alone, and takes only deltas that it can apply", async () => {
    const { connect } = await start({ limits: { maxMessageBytes: 100 } });
    const [{ channel, control }, other] = [connect(), connect()];
    const constraint = { kind: "none" } as const;
    const deltaAfter = async (type, value, delta, sender = channel) => {
      await control.add(`${type}`, type);
      const service: any = value ? services.openStreamAndSet : services.openStream;
      const { stream } = await channel.request<any, any>(service, {
        path: `${type}`,
        type,
        value,
        constraint,
      });
      return sender.request(services.streamDelta, { stream, delta: Uint8Array.from(delta) }).then(
        () => "ok",
        ({ id, message }) => `${id} ${message}`,
      );
    };
    const value = new Uint8Array(20);
    expect(await deltaAfter(TopicType.BINARY, value, [0, 20])).toBe("ok");
    expect(await deltaAfter(TopicType.BINARY, value, [0, 20], other.channel)).toMatch(/^9013/);
    expect(await deltaAfter(TopicType.BINARY, value, [0, 21])).toMatch(/^501 .*leaves the old value/);
    expect(await deltaAfter(TopicType.BINARY, value, Array(6).fill([0, 20]).flat())).toMatch(
      /^501 .*100 bytes/,
    );
    expect(await deltaAfter(TopicType.BINARY, undefined, [0, 1])).toMatch(/^501 .*no value/);
    expect(await deltaAfter(TopicType.STRING, value, [0, 20])).toMatch(/^501 .*take no deltas/);
  });
});

test("once topic ids run out they start again, past those in use", () => {
  const specifications = new Specifications(1000);
  const tree = new TopicTree(new Host(), specifications);
  const specification = specifications.accept({ type: TopicType.JSON, properties: new Map() });
  const add = (path) => {
    tree.commit(path, () => newRecord(path, specification, {} as any));
    return tree.topics.get(path)!.id;
  };
  const first = add("a");
  Object.assign(tree, { lastId: 2 ** 31 - 2 });
  expect([first, add("b"), add("c")]).toEqual([1, 2 ** 31 - 1, 2]);
});
