import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  CustomTopicData,
  DeltaMessage,
  LockTimeoutError,
  MContent,
  MessageEncoding,
  MField,
  MRecord,
  RecordTopicData,
} from "../src/index.js";
import { deltasOf, followers, Journal } from "./support.js";

const message = (...fields) => new DeltaMessage("t").putFields(fields);
const blocksOf = (update) =>
  fc.array(fc.tuple(fc.array(update, { maxLength: 3 }), fc.boolean()), { maxLength: 6 });

function journal() {
  const data = new CustomTopicData(new Journal());
  data.initialise(message("a"));
  return { data, deltas: deltasOf(data) };
}

describe("custom data", () => {
  test("a load and the later deltas give the publisher's state", () => {
    fc.assert(
      fc.property(blocksOf(fc.array(fc.constantFrom("a", "b", "", "bad"))), (blocks) => {
        const { data, copies } = followers(
          () => new CustomTopicData(new Journal()),
          blocks,
          (to, fields) => to.update(message(...fields)),
        );
        const committed = blocks.filter(([updates, commits]) => commits && !updates.flat().includes("bad"));
        for (const { handler } of [data, ...copies])
          expect(handler.entries).toEqual(committed.flatMap(([updates]) => updates.flat()));
      }),
    );
  });

  test("the handler is called in the order of its life cycle", () => {
    const calls = [];
    const names =
      "setTopicData initialise prepare startUpdate update hasChanges populateDelta endUpdate populateTopicLoad abortUpdate".split(
        " ",
      );
    const data = new CustomTopicData(
      Object.fromEntries(names.map((name) => [name, () => calls.push(name) > 0])),
    );
    data.initialise(message());
    deltasOf(data);
    expect(data.hasChanges()).toBe(false);
    data.updateAndPublish(message());
    data.getLoadMessage();
    expect(calls).toEqual(names.slice(0, -1));
    expect(() => data.initialise(message())).toThrow(/attached/);
    expect(() => new CustomTopicData({ update() {} })).toThrow(/lacks populateTopicLoad, startUpdate/);
  });

  test.each(["startUpdate", "update", "hasChanges", "populateDelta", "endUpdate"])(
    "a handler whose %s throws leaves the state as it was",
    (method) => {
      const { data, deltas } = journal();
      vi.spyOn(data.handler, method).mockImplementationOnce(() => {
        throw new Error("boom");
      });
      expect(() => data.updateAndPublish(message("x"))).toThrow("boom");
      expect([data.asString(), deltas.length, data.isLocked(), data.hasUpdateErrors()]).toEqual([
        "a",
        0,
        false,
        true,
      ]);
      expect(data.updateAndPublish(message("y"))).toBe(true);
      expect(data.handler.entries).toEqual(["a", "y"]);
    },
  );

  test("a block in which an update threw is abandoned by endUpdate", () => {
    const { data, deltas } = journal();
    data.startUpdate();
    data.update(message("x"));
    expect(() => data.update("not a message")).toThrow(/Expected a TopicMessage/);
    expect([data.endUpdate(), data.asString(), deltas]).toEqual([false, "a", []]);
  });

  test("an asynchronous handler is refused, and a failed prepare leaves the data unattached", () => {
    const data = new CustomTopicData(Object.assign(new Journal(), { async prepare() {} }));
    expect(() => deltasOf(data)).toThrow(/prepare must not be asynchronous/);
    expect(data.getTopic()).toBeNull();
  });

  test("a published delta is sent once, and only when its block commits", () => {
    const { data, deltas } = journal();
    data.setDeltaEncoding(MessageEncoding.COMPRESSED);
    for (const commits of [false, true]) {
      data.startUpdate();
      expect(data.generateDeltaMessage()).toBeNull();
      data.update(message("x"));
      const delta = data.generateDeltaMessage("h");
      delta.ackId = "7";
      data.publishMessage(delta);
      expect(() => data.update(message("late"))).toThrow(/has been published/);
      expect(deltas).toEqual([]);
      if (commits && data.endUpdate()) data.publishMessage(delta);
      data.abortUpdate();
    }
    expect(deltas.map((delta) => [delta.getAllHeaders(), delta.asString(), delta.encoding])).toEqual([
      [["t", "7", "h"], "x", 2],
    ]);
    expect(() => data.publishMessage(message("x"))).toThrow(/No update block/);
  });

  test("a delta that a later update made stale is not the one sent", () => {
    const { data, deltas } = journal();
    data.inUpdate(() => {
      data.update(message("x"));
      data.generateDeltaMessage();
      data.update(message("y"));
    });
    expect(deltas.map((delta) => delta.asFields())).toEqual([["x", "y"]]);
  });
});

describe("record data", () => {
  const metadata = new MContent("m", [
    new MRecord("head", [MField.string("name"), MField.decimal("price", { allowsEmpty: true })]),
    new MRecord("row", [MField.string("cell", { multiplicity: "0..*" })], { multiplicity: "0..*" }),
  ]);

  test("a load and the later deltas give the publisher's state", () => {
    const text = fc.constantFrom("", "a", "b", "\x03");
    const value = fc
      .tuple(
        fc.tuple(text, fc.constantFrom("", "1.00")),
        fc.array(fc.array(text, { maxLength: 3 }), { maxLength: 3 }),
      )
      .map(([head, rows]) => [head, ...rows]);
    fc.assert(
      fc.property(blocksOf(value), (blocks) => {
        const { data, copies } = followers(
          () => new RecordTopicData(metadata),
          blocks,
          (to, records) => to.update(records),
        );
        const last = blocks.flatMap(([updates, commits]) => (commits ? updates : [])).at(-1) ?? [
          ["", "0.00"],
        ];
        const expected = last.map((fields) => fields.map((field) => field.replace("\x03", "")));
        for (const copy of [data, ...copies])
          expect(copy.getRecords().map((record) => record.fields())).toEqual(expected);
      }),
    );
  });

  test("a delta leaves unchanged fields empty, and no change sends nothing", () => {
    const data = new RecordTopicData(metadata);
    const deltas = deltasOf(data);
    const updates = [message("tea", "1.5"), message("tea", "1.50"), [["tea", 2]], [["", 2]]];
    expect(updates.map((update) => data.updateAndPublish(update))).toEqual([true, false, true, true]);
    data.inUpdate(() => data.updateFromDelta(message("", "3")));
    data.inUpdate(() => data.updateRecord("row", ["x"]));
    expect(deltas.map((delta) => delta.asString())).toEqual([
      "tea\x021.50",
      "\x022.00",
      "\x03\x02",
      "\x023.00",
      "\x02\x01x",
    ]);
    expect(data.getRecords("row")[0].getField("cell")).toBe("x");
  });

  test("an update that breaks the metadata, or that no delta could carry, changes nothing", () => {
    const data = new RecordTopicData(metadata, { emptyFieldValue: "" });
    data.updateAndPublish([["tea", 1]]);
    expect(() => data.updateAndPublish([["tea", "x"]])).toThrow(/"price" must be a decimal/);
    expect(() => data.updateAndPublish([])).toThrow(/"head" has multiplicity 1/);
    expect(() => data.updateAndPublish([["", 1]])).toThrow(/cannot empty a field/);
    expect(() => data.inUpdate(() => data.updateRecord("row", [], 1))).toThrow(/no occurrence 1/);
    expect(data.asString()).toBe('[["tea","1.00"]]');
  });
});

describe("the lock", () => {
  test("lets only its holder change the data, and serves waiters in turn", async () => {
    const { data } = journal();
    const add = (text) => () => data.updateAndPublish(message(text));
    const lock = await data.lock();
    const waiters = [data.withLock(add("2")), data.withLock(add("3"))];
    expect(add("x")).toThrow(LockTimeoutError);
    await expect(data.lock(1)).rejects.toThrow(/still locked after 1 ms/);
    expect([data.isLockedByCurrentThread(), lock.run(() => data.isLockedByCurrentThread())]).toEqual([
      false,
      true,
    ]);
    lock.run(add("1"));
    lock.unlock();
    lock.unlock();
    expect(() => lock.run(add("x"))).toThrow(/unlocked/);
    await Promise.all(waiters);
    expect([data.handler.entries, data.isLocked()]).toEqual([["a", "1", "2", "3"], false]);
  });

  test("is held by an open block", async () => {
    const { data } = journal();
    data.startUpdate();
    const waiter = data.withLock(() => data.asString());
    await expect(data.lock(1)).rejects.toThrow(LockTimeoutError);
    data.update(message("b"));
    data.endUpdate();
    expect(await waiter).toBe("a\x02b");
  });
});
