import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderForTest, natsForTest, notebook, openNode, skipNats, times } from "./support.js";

const kinds = [
  { name: "memory", keeps: false, skip: false, place: async () => ({}) },
  { name: "LMDB", keeps: true, skip: false, place: async () => ({ dataDir: folderForTest() }) },
  { name: "NATS", keeps: true, skip: skipNats, place: async () => ({ nats: (await natsForTest()).url }) },
];

const awkwardKeys = [
  "",
  " ",
  "a b",
  "a.b",
  "*",
  ">",
  "\0",
  "\r\n",
  "\ufeffa",
  "é😀",
  "__proto__",
  "x".repeat(70_000),
];

for (const { name, keeps, skip, place } of kinds) {
  describe.skipIf(skip)(`the ${name} store`, () => {
    const open = async (declare?) => openNode(await place(), declare);

    test("applies a commit before it finishes", async () => {
      const node = await open();
      await node.set("a", 1);
      expect(node.get("a")).toBe(1);
      await node.remove("a");
      expect(node.changes()).toEqual([
        ["a", 1],
        ["a", undefined],
      ]);
      expect(node.store.problem).toBeUndefined();
    });

    test("applies commits in the order of the calls, across keys and collections, with rising revisions", async () => {
      const node = await open(({ store }) => ({ other: notebook(store, "other") }));
      await Promise.all(times(10_000).map((n) => (n % 3 ? node : node.other).set(`key ${n % 17}`, n)));
      const all = [...node.applied, ...node.other.applied].sort((a, b) => a.revision - b.revision);
      expect(all.map(({ value }) => value)).toEqual(times(10_000));
      expect(new Set(all.map(({ revision }) => revision)).size).toBe(10_000);
      expect(node.applied.map(({ value }) => value)).toEqual(times(10_000).filter((n) => n % 3));
    });

    test("shows each pipelined commit the ones before it", async () => {
      const node = await open();
      const seen = [];
      const look = () =>
        node.commit("n", (current) => {
          seen.push(current?.value);
          return current;
        });
      await Promise.all([...times(5000).map(() => node.increment("n")), look(), node.remove("n"), look()]);
      expect(seen).toEqual([5000, undefined]);
    });

    test("applies nothing for a commit that changes nothing, and finishes it after what it saw", async () => {
      const node = await open();
      const first = node.set("a", 1);
      await node.commit("a", (current) => current);
      expect(node.get("a")).toBe(1);
      await Promise.all([first, node.remove("absent")]);
      expect(node.changes()).toEqual([["a", 1]]);
    });

    test("passes a refusal to its own caller alone", async () => {
      const node = await open();
      const error = new Error("no");
      const refuse = () => {
        throw error;
      };
      const results = await Promise.allSettled([
        node.increment("n"),
        node.commit("n", refuse),
        node.increment("n"),
      ]);
      expect(results.map((result: any) => result.reason)).toEqual([undefined, error, undefined]);
      expect(node.get("n")).toBe(2);
    });

    test("finishes the commits under way when it closes", async () => {
      const node = await open();
      const commits = times(100).map(() => node.increment("n"));
      await node.store.close();
      expect(node.get("n")).toBe(100);
      await Promise.all(commits);
    });

    test("agrees with a model, whatever is pipelined, and after reopening", async () => {
      const where = await place();
      let node = await openNode(where);
      const model = new Map();
      const step = fc.record({
        key: fc.constantFrom("a", "b", "c"),
        record: fc.option(fc.record({ value: fc.nat(), history: fc.integer({ min: 1, max: 4 }) }), {
          nil: undefined,
        }),
      });
      let runs = 0;
      const property = fc.asyncProperty(fc.array(step, { maxLength: 20 }), async (steps) => {
        for (const { key, record } of steps) {
          if (record) model.set(key, [...(model.get(key) ?? []), record.value].slice(-record.history));
          else model.delete(key);
        }
        await Promise.all(steps.map(({ key, record }) => node.commit(key, () => record)));
        expect(node.contents()).toEqual(new Map([...model].map(([key, values]) => [key, values.at(-1)])));
        if (!keeps || ++runs % 8 !== 0) return;
        await node.store.close();
        node = await openNode(where);
        const restored = new Map();
        for (const [key, value] of node.changes()) restored.set(key, [...(restored.get(key) ?? []), value]);
        expect(restored).toEqual(model);
      });
      await fc.assert(property, { numRuns: 40, endOnFailure: true });
    });

    if (!keeps) return;

    /** What a store holds after `write`, once it has been closed and opened again. */
    async function reopenedAfter(write) {
      const where = await place();
      const first = await openNode(where);
      await write(first);
      await first.store.close();
      return Object.assign(await openNode(where), { first, where });
    }

    test("reopens with the latest of each key, in commit order, and goes on to higher revisions", async () => {
      const node = await reopenedAfter(async ({ set, remove }) => {
        await Promise.all([set("a", 1), set("b", 2), set("c", 3)]);
        await Promise.all([set("a", 4), remove("b")]);
      });
      expect(node.changes()).toEqual([
        ["c", 3],
        ["a", 4],
      ]);
      await node.set("d", 5);
      expect(node.applied.at(-1).revision).toBeGreaterThan(node.first.applied.at(-1).revision);
    });

    test("keeps any key", async () => {
      const node = await reopenedAfter(({ set }) => Promise.all(awkwardKeys.map((key, n) => set(key, n))));
      expect(node.changes()).toEqual(awkwardKeys.map((key, n) => [key, n]));
    });

    test("keeps as much history as the latest record asks for, and none from before a removal", async () => {
      const node = await reopenedAfter(async ({ set, remove }) => {
        for (const n of times(6)) await set("series", n, { history: 3 });
        await Promise.all([set("anew", 1, { history: 5 }), remove("anew"), set("anew", 2, { history: 5 })]);
      });
      expect(node.changes().map(String)).toEqual(["series,3", "series,4", "series,5", "anew,2"]);
    });

    test("forgets what is not persistent, and what that replaced", async () => {
      const node = await reopenedAfter(async ({ set }) => {
        await Promise.all([set("kept", 1), set("replaced", 2)]);
        await Promise.all([set("passing", 3, { transient: true }), set("replaced", 4, { transient: true })]);
      });
      expect(node.first.contents().size).toBe(3);
      expect([...node.contents()]).toEqual([["kept", 1]]);
    });

    test("leaves alone a collection that it does not know", async () => {
      const where = await place();
      const withExtra = () => openNode(where, ({ store }) => ({ extra: notebook(store, "extra") }));
      const first = await withExtra();
      await first.extra.set("a", 1);
      await first.store.close();
      const second = await openNode(where);
      await second.set("a", 2);
      await second.store.close();
      expect((await withExtra()).extra.get("a")).toBe(1);
    });

    test("refuses commits once it has closed", async () => {
      const node = await open();
      await node.store.close();
      await expect(node.set("a", 1)).rejects.toThrow("nothing was stored: the server is shutting down");
    });
  });
}
