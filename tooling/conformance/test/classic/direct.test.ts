import { DeltaMessage, DeltaMessageAck, MField, MRecord, PagedRecordTopicData } from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { nextEvent, ours, pairs, serverForTest } from "../support/clients.js";
import { follow, joined, publish, publishCounter, range, subscribePaged } from "./support.js";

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
