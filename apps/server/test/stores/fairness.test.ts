import { finish, Postponement } from "@effuse/host";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RevisionIndex } from "../../src/stores/revision-index.js";
import { folderForTest, natsForTest, openNode, skipNats, times } from "./support.js";

const kinds = [
  { name: "memory", queues: false, skip: false, place: async () => ({}) },
  { name: "LMDB", queues: true, skip: false, place: async () => ({ dataDir: folderForTest() }) },
  { name: "NATS", queues: true, skip: skipNats, place: async () => ({ nats: (await natsForTest()).url }) },
];

/** Longer than a store's slice, however busy the machine is. */
const takeASlice = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 11);

/** A collection of numbers, whose commits can have payers, and whose applying can be made slow. */
function counters({ store }) {
  const records = new Map();
  const state: any = { records, order: [], onApply() {} };
  const commit = store.attach({
    name: "counters",
    current: (key) => records.get(key),
    apply(key, record) {
      records.set(key, record);
      state.order.push(key);
      state.onApply(key);
    },
    encode: (record) => Buffer.from(String(record)),
    decode: (bytes) => Number(Buffer.from(bytes).toString()),
  });
  state.commit = async (...given) => commit(...given);
  return { counters: state };
}

const increment = (count = 0) => count + 1;

/** Makes each apply slow, and gives the most that have been in one turn. */
function slowApplies(state) {
  const counts = { thisTurn: 0, most: 0 };
  state.onApply = () => {
    if (counts.thisTurn++ === 0) setImmediate(() => (counts.thisTurn = 0));
    counts.most = Math.max(counts.most, counts.thisTurn);
    takeASlice();
  };
  return counts;
}

describe.for(kinds)("a store in $name", ({ queues, skip, place }) => {
  const open = async () => (await openNode(await place(), counters)).counters;

  test.skipIf(skip)(
    "keeps a postponed commit's place among its payer's, and lets other payers pass",
    async () => {
      const { commit, order } = await open();
      const [ann, bob] = [{}, {}];
      let [finishPreparing, appliedBefore, isPrepared] = [undefined, undefined, false];
      const prepare = () => {
        appliedBefore = [...order];
        return new Promise((resolve) => (finishPreparing = resolve));
      };
      const costly = () => {
        if (!isPrepared) throw new Postponement(prepare);
        return 1;
      };
      const calls = [
        commit("first", increment, ann),
        commit("costly", costly, ann),
        commit("last", increment, ann),
      ];
      await expect.poll(() => appliedBefore).toEqual(["first"]);
      await commit("other", increment, bob);
      isPrepared = true;
      finishPreparing();
      await Promise.all(calls);
      expect(order).toEqual(["first", "other", "costly", "last"]);
    },
  );

  test.skipIf(skip || !queues)("does not keep a commit behind another payer's slow ones", async () => {
    const { commit, order } = await open();
    const [ann, bob] = [{}, {}];
    const slowly = (count) => takeASlice() && increment(count);
    await Promise.all([...times(30).map(() => commit("slow", slowly, ann)), commit("quick", increment, bob)]);
    expect(order.indexOf("quick")).toBe(1);
    expect(order).toHaveLength(31);
  });

  test.skipIf(skip || !queues)("applies a batch over many turns if that is slow", async () => {
    const state = await open();
    const applies = slowApplies(state);
    await Promise.all(times(20).map(() => state.commit("a", increment)));
    expect([state.records.get("a"), applies.most]).toEqual([20, 1]);
  });
});

test.skipIf(skipNats)(
  "a node that is part of the way through another's batch decides nothing until the end",
  async () => {
    const options = { nats: (await natsForTest()).url };
    const [here, there] = [
      (await openNode(options, counters)).counters,
      (await openNode(options, counters)).counters,
    ];
    const applies = slowApplies(here);
    const theirs = Promise.all(times(20).map(() => there.commit("a", increment)));
    await expect.poll(() => here.order.length, { interval: 1 }).toBeGreaterThan(0);
    await Promise.all([theirs, here.commit("a", increment)]);
    expect([here.records.get("a"), applies.most]).toEqual([21, 1]);
  },
);

test("a snapshot of the revisions is as they were when it began, whatever happens between its steps", () => {
  const changes = fc.array(fc.tuple(fc.nat(9), fc.constantFrom(0, 1, 2, 700)), { minLength: 5 });
  fc.assert(
    fc.property(changes, changes, (before, during) => {
      const index = new RevisionIndex();
      const model = new Map();
      let revision = 0;
      const change = ([key, history]) => {
        if (history === 0) index.remove("c", `${key}`);
        else index.add("c", `${key}`, ++revision, history);
        model.set(key, history === 0 ? [] : [...(model.get(key) ?? []), revision].slice(-history));
      };
      for (const count of times(7000)) index.add("c", `${count % 10}`, ++revision, 700);
      for (const key of times(10))
        model.set(
          key,
          times(700).map((count) => 10 * count + key + 1),
        );
      before.forEach(change);
      const kept = [...model.values()].flat().sort((a, b) => a - b);
      const listing = index.snapshot();
      change(during[0]);
      const first = listing.next();
      during.forEach(change);
      expect(first.done ? first.value : finish(listing)).toEqual(kept);
    }),
    { numRuns: 20 },
  );
});
