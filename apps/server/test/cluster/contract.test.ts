import { AccessDeniedError, NoSuchSessionError } from "@effuse/errors";
import { describe, expect, test } from "vitest";
import { natsForTest, skipNats, times } from "../stores/support.js";
import { openMember } from "./support.js";

const kinds = [
  { name: "a single node", size: 1, skip: false, place: async () => ({}) },
  {
    name: "three nodes on NATS",
    size: 3,
    skip: skipNats,
    place: async () => ({ nats: (await natsForTest()).url }),
  },
];

for (const { name, size, skip, place } of kinds) {
  describe.skipIf(skip)(name, () => {
    async function start() {
      const where = await place();
      const nodes = await Promise.all(times(size).map(() => openMember(where)));
      return { nodes, first: nodes[0], last: nodes.at(-1) };
    }

    test("know who is alive", async () => {
      const { nodes, first } = await start();
      for (const { id } of nodes) {
        expect(id).toMatch(/^[0-9a-f]{16}$/);
        expect(nodes.map(({ cluster }) => cluster.isAlive(id))).not.toContain(false);
      }
      expect(first.cluster.isAlive("0".repeat(16))).toBe(false);
      await expect(async () => first.echo.at("0".repeat(16), 1)).rejects.toThrow(NoSuchSessionError);
    });

    test("carry plain data of any size there and back", async () => {
      const { first, last } = await start();
      const data = [
        undefined,
        null,
        -0.5,
        2n ** 63n,
        "é\0",
        new Map([["__proto__", [new Uint8Array([1, 2])]]]),
      ];
      expect(await first.echo.at(last.id, { data })).toEqual({ data });
      const large = Buffer.alloc(9_000_000, "abcdefg");
      expect(large.equals(await first.echo.at(last.id, large))).toBe(true);
    });

    test("start calls in the order made", async () => {
      const { first, last } = await start();
      const calls = times(2000).map((n) => (n % 2 ? first.echo.at(last.id, n) : first.news.everywhere(n)));
      await Promise.all(calls);
      expect(last.heard).toEqual(times(2000));
    });

    test("pass on an error with its id and text", async () => {
      const { first, last } = await start();
      for (const call of [() => first.deny.at(last.id), () => first.deny.everywhere()])
        await expect(async () => call()).rejects.toEqual(new AccessDeniedError("Not you"));
    });

    test("run an operation everywhere, once", async () => {
      const { nodes, last } = await start();
      expect((await last.name.everywhere()).sort()).toEqual(nodes.map(({ id }) => id).sort());
    });

    test("let no call overtake the commits before it", async () => {
      const { first, last } = await start();
      for (const n of times(50)) {
        await first.set("a", n);
        await first.echo.at(last.id, n);
        expect(last.get("a")).toBe(n);
      }
    });

    test("have all seen a directory's change when it finishes", async () => {
      const { nodes, first } = await start();
      await Promise.all([
        first.directory.put("a", 1),
        first.directory.put("b", 2),
        first.directory.put("a", 3),
      ]);
      await first.directory.delete("b");
      for (const { entries } of nodes) expect([...entries]).toEqual([["a", 3]]);
    });
  });
}
