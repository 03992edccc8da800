import { DeltaMessage, DeltaMessageAck, MField, MRecord, PagedRecordTopicData } from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { nextEvent, ours, pairs, serverForTest } from "../support/clients.js";
import { counter, follow, joined, publish, publishCounter, range, subscribePaged } from "./support.js";

const note = (number) => new DeltaMessage("").putFields(number);

describe.for(pairs)("$name", ({ first, second }) => {
  test("a message for one session reaches each of its subscribers after earlier deltas, and nobody else", async () => {
    const server = await serverForTest();
    const { data, publisher } = await publishCounter(server, first);
    const [chosen, other] = [await joined(server, second), await joined(server, second)];
    const twin = follow(chosen.session);
    await twin.reaches("load 0");
    const values = [];
    const keep = (_path, _specification, value) => values.push(String(value.asBuffer()));
    other.session.addStream("?count//", second.api.datatypes.binary()).on("value", keep);
    await other.session.select("?count//");

    data.tick(2);
    await publisher.send(chosen.session.sessionId, note(-1).putFields("secret"));
    expect([chosen.seen, twin.seen]).toEqual(Array(2).fill(["load 0", 1, 2, -1]));
    await other.reaches(data.tick());
    expect([other.seen, data.asString()]).toEqual([["load 0", 1, 2, 3], "3"]);
    expect(values.filter((value) => value.includes("secret"))).toEqual([]);
    expect(values.length).toBeGreaterThan(2);
  });

  test("messages sent as a session subscribes follow its load, in order and however many", async () => {
    const server = await serverForTest();
    const { publisher } = await publishCounter(server, first);
    const sends = [];
    publisher.on("subscribe", (id) =>
      sends.push(...range(1, 600).map((number) => publisher.send(id, note(number)))),
    );
    const { seen } = follow(await server.connect(second, "client"));
    await expect.poll(() => seen.length, { timeout: 30_000 }).toBe(601);
    await Promise.all(sends);
    expect(seen).toEqual(["load 0", ...range(1, 600)]);
  });

  test("a load and a request for acknowledgement can be sent, and a paged subscriber hears too", async () => {
    const server = await serverForTest();
    const { data, publisher, session, events } = await publishCounter(server, first);
    const chosen = await joined(server, second);
    await joined(server, second, { autoAck: false });
    const load = Object.assign(data.getLoadMessage(), { ackRequired: true, setMessageLengthOnWrite: false });
    await publisher.send(chosen.id, load);
    await expect.poll(() => [chosen.seen, events]).toEqual([["load 0", "load 0"], [["acknowledged", []]]]);

    const pages = await publish(
      session,
      "pages",
      new PagedRecordTopicData(new MRecord("line", [MField.string("f")])),
    );
    const view = subscribePaged(chosen.session, "pages");
    await view.open(1);
    const outcomes = Promise.all([nextEvent(view, "message"), nextEvent(pages, "acknowledged")]);
    await pages.send(chosen.id, new DeltaMessageAck("pages").put("hello"));
    expect((await outcomes)[0][0].asString()).toBe("hello");
  });
});

test("a message that cannot be sent is refused by its cause, and the publisher carries on", async () => {
  const server = await serverForTest();
  const { data, publisher, session } = await publishCounter(server, ours, { maxMessageBytes: 4096 });
  const [chosen, leaver] = [await joined(server, ours), await joined(server, ours)];
  await expect(publisher.send(session.sessionId, note(1))).rejects.toThrow(/is not subscribed to "count"/);
  await expect(publisher.send(chosen.id, "text")).rejects.toThrow(/Expected a delta or a load/);
  await expect(publisher.send(chosen.id, new DeltaMessage("other"))).rejects.toThrow(/is for "other"/);
  await expect(publisher.send(chosen.id, note("x".repeat(3000)))).rejects.toThrow(/maxMessageBytes/);
  void leaver.subscriber.close();
  await expect(publisher.send(leaver.id, note(1))).rejects.toThrow(/is not subscribed/);

  const admin = await server.connect(ours, "admin");
  const rights = "SELECT_TOPIC READ_TOPIC MODIFY_TOPIC UPDATE_TOPIC SEND_TO_MESSAGE_HANDLER";
  await admin.security.updateSecurityStore(`set "CLIENT" path "count" permissions [${rights}]`);
  await expect(publisher.send(chosen.id, note(1))).rejects.toThrow(/SEND_TO_SESSION/);
  await chosen.reaches(data.tick());
  await publisher.close();
  await expect(publisher.send(chosen.id, note(1))).rejects.toThrow(/has closed/);
  expect(chosen.seen.slice(0, 2)).toEqual(["load 0", 1]);
});

test("a recipient that reads nothing holds up neither deltas nor other recipients", async () => {
  const server = await serverForTest();
  const { data, publisher } = await publishCounter(server, ours);
  const [stalled, other] = [await joined(server, ours), await joined(server, ours)];
  const release = server.hold(stalled.session);
  const sends = range(1, 600).map((number) => publisher.send(stalled.id, note(-number)));
  data.tick();
  await publisher.send(other.id, note(-1));
  expect(other.seen).toEqual(["load 0", 1, -1]);
  release();
  await Promise.all(sends);
  expect(stalled.seen.filter((number) => number < 0)).toEqual(range(1, 600).map((number) => -number));
});

test("without autoPublish, a change that is not published reaches only later loads", async () => {
  const server = await serverForTest();
  const { data } = await publishCounter(server, ours);
  data.autoPublish = false;
  const early = await joined(server, ours);
  data.inUpdate(() => data.update(note(0)) && data.generateDeltaMessage());
  expect((await joined(server, ours)).seen).toEqual(["load 1"]);
  await early.reaches(data.tick());
  expect(early.seen).toEqual(["load 0", 2]);
});

/** A session whose `messages` are these, as a program's own wrapper or mock might be. */
const withMessages = (session, messages) =>
  new Proxy(session, {
    get(_, key) {
      if (key === "messages") return messages;
      return typeof session[key] === "function" ? session[key].bind(session) : session[key];
    },
  });

const keeping = (session, name) =>
  withMessages(session, { [name]: (...given) => session.messages[name](...given) });

test("sessions without the members that only send needs can publish and subscribe", async () => {
  const server = await serverForTest();
  const [control, data] = [await server.connect(ours, "control"), counter()];
  const { id, reaches, subscriber, seen } = follow(
    keeping(await server.connect(ours, "client"), "sendRequest"),
  );
  const plain = await publish(keeping(control, "addRequestHandler"), "count", data);
  await reaches("load 0");
  await reaches(data.tick());
  await expect(plain.send(id, note(1))).rejects.toThrow(/session has no messages.sendRequest/);
  await plain.close();

  const full = await publish(control, "count", data);
  await reaches("load 1");
  await expect(full.send(id, note(1))).rejects.toThrow(/or has no request stream/);
  await subscriber.close();
  expect(seen).toEqual(["load 0", 1, "unavailable", "load 1"]);
});

test.for([
  ["the history", 1000, ["load 0", 1, 2, "load 0", 1, 2]],
  ["a new load", 0, ["load 0", 1, 2, "load 0", "load 2"]],
])("a load that later deltas overtook is made up to date from %s", async ([, historyBytes, expected]) => {
  const server = await serverForTest();
  const [{ messages }, data] = [await server.connect(ours, "control"), counter()];
  let chosen;
  const slow = withMessages(messages.session, {
    addRequestHandler: (...given) => messages.addRequestHandler(...given),
    sendRequest: (...given) => chosen.reaches(2).then(() => messages.sendRequest(...given)),
  });
  const publisher = await publish(slow, "count", data, { historyBytes });
  chosen = await joined(server, ours);
  const sending = publisher.send(chosen.id, data.getLoadMessage());
  data.tick(2);
  await sending;
  await expect.poll(() => chosen.seen).toEqual(expected);
  await chosen.reaches(data.tick());
});

test("a subscriber that has lost READ_TOPIC is sent nothing", async () => {
  const server = await serverForTest();
  const { publisher } = await publishCounter(server, ours);
  const chosen = await joined(server, ours);
  const admin = await server.connect(ours, "admin");
  const rights = "SELECT_TOPIC MODIFY_TOPIC UPDATE_TOPIC SEND_TO_MESSAGE_HANDLER SEND_TO_SESSION";
  await admin.security.updateSecurityStore(`set "CLIENT" path "count" permissions [${rights}]
    set "TOPIC_CONTROL" path "count" permissions [${rights} READ_TOPIC]`);
  await expect(publisher.send(chosen.id, note(-1))).rejects.toThrow(/is not subscribed/);
  expect(chosen.seen).toEqual(["load 0", "unavailable"]);
});
