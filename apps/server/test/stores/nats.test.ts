import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { describe, expect, onTestFinished, test } from "vitest";
import { faultyRoute, folderForTest, natsForTest, openNode, skipNats, times } from "./support.js";

const STREAM = "effuse-store-effuse";

async function administer(nats) {
  const connection = await connect({ servers: nats.url });
  onTestFinished(() => connection.close());
  return jetstreamManager(connection);
}

/** Two nodes. The first reaches NATS by a route that can fail. */
async function pair(options = {}) {
  const nats = await natsForTest();
  const route = await faultyRoute(nats);
  const [a, b] = await Promise.all([route.url, nats.url].map((url) => openNode({ nats: url, ...options })));
  return { nats, route, a, b };
}

const recovered = (...nodes) => expect.poll(() => nodes.map(({ store }) => store.problem).join("")).toBe("");

describe.skipIf(skipNats)("nodes that share a store in NATS", () => {
  test("can all start at once, and lose no update to a key that all write", async () => {
    const nats = await natsForTest();
    const nodes = await Promise.all(times(4).map(() => openNode({ nats: nats.url })));
    await Promise.all(
      nodes.map(async (node, id) => {
        for (const round of times(25))
          await Promise.all(
            times(4).flatMap((n) => [node.increment("shared"), node.set(`own ${id}`, round * 4 + n)]),
          );
      }),
    );
    for (const node of nodes) {
      await expect.poll(() => node.applied.length).toBe(800);
      expect(node.applied).toEqual(nodes[0].applied);
    }
    const valuesOf = (wanted) =>
      nodes[0].applied.filter(({ key }) => key === wanted).map(({ value }) => value);
    expect(valuesOf("shared")).toEqual(times(400).map((n) => n + 1));
    // A commit that had to be decided again is not overtaken by its node's next.
    for (const id of times(4)) {
      const own = nodes[0].applied.flatMap(({ key }, index) => (key === `own ${id}` ? [index] : []));
      expect(own.map((index) => nodes[0].applied[index - 1].key)).toEqual(times(100).map(() => "shared"));
      expect(valuesOf(`own ${id}`)).toEqual(times(100));
    }
  });

  test("take turns at a key that one of them never stops writing", async () => {
    const { a, b } = await pair();
    let isDone = false;
    const hog = (async () => {
      while (!isDone) await b.increment("n");
    })();
    for (const _ of times(20)) await a.increment("n");
    isDone = true;
    await hog;
    expect(b.get("n")).toBeLessThan(2000);
  });

  test("never refuse, or do nothing, on a stale record", async () => {
    const { a, b } = await pair();
    for (const n of times(100)) {
      await b.set("a", n);
      await a.commit("a", (current) => {
        if (current?.value !== n) throw new Error("stale");
        return current;
      });
      expect(a.get("a")).toBe(n);
    }
  });

  test("share what is not persistent for as long as any of them runs", async () => {
    const { nats, a, b } = await pair();
    await a.set("passing", 1, { transient: true });
    await a.store.close();
    const late = await openNode({ nats: nats.url });
    expect(late.get("passing")).toBe(1);
    await Promise.all([b.store.close(), late.store.close()]);
    const anew = await Promise.all(times(2).map(() => openNode({ nats: nats.url })));
    expect(anew.map((node) => node.get("passing"))).toEqual([undefined, undefined]);
  });

  test("are kept apart by their cluster's name", async () => {
    const { nats, a } = await pair();
    await a.set("a", 1);
    expect((await openNode({ nats: nats.url, clusterName: "other" })).contents().size).toBe(0);
  });

  test("refuse a record above NATS's maximum payload, and take one just below it", async () => {
    const { a, b } = await pair();
    const [large, fitting] = [a.set("large", "x".repeat(1_048_576)), a.set("fits", "x".repeat(1_047_900))];
    await expect(large).rejects.toThrow("its max_payload is 1048576");
    await fitting;
    await expect.poll(() => [...b.contents().keys()]).toEqual(["fits"]);
  });

  test("apply a commit once though its acknowledgement is lost and it is sent again", async () => {
    const { nats, route, a, b } = await pair();
    const { streams } = await administer(nats);
    const before = (await streams.info(STREAM)).state.last_seq;
    route.losesReplies = true;
    const commit = a.increment("n");
    await expect.poll(async () => (await streams.info(STREAM)).state.last_seq).toBe(before + 2);
    route.mend();
    await commit;
    expect([a.changes(), b.changes()]).toEqual([[["n", 1]], [["n", 1]]]);
  });

  test.for([
    { fault: "losesReplies", value: 1 },
    { fault: "losesRequests", value: undefined },
  ])(
    "say that the outcome is unknown if the route $fault for good, and later agree on it",
    async ({ fault, value }) => {
      const { route, a, b } = await pair({ nodeLeaseMs: 60_000 });
      route[fault] = true;
      await expect(a.increment("n")).rejects.toThrow("It is unknown whether the change was stored");
      await expect(a.increment("n")).rejects.toThrow("nothing was stored");
      route.mend();
      await recovered(a);
      expect([a.get("n"), b.get("n")]).toEqual([value, value]);
    },
  );

  test("catch up on every update and removal that they missed", async () => {
    const { route, a, b } = await pair({ nodeLeaseMs: 60_000 });
    await a.set("doomed", 0);
    route.goDown();
    await expect.poll(() => a.store.problem).toBe("NATS cannot be reached");
    await Promise.all([b.increment("n"), b.remove("doomed"), b.increment("n")]);
    route.mend();
    await expect.poll(() => a.applied).toEqual(b.applied);
  });

  test("outlive an absence of NATS that is longer than a lease, refusing writes meanwhile", async () => {
    const { nats, a, b } = await pair({ nodeLeaseMs: 2000 });
    await a.set("a", 1);
    await nats.kill();
    await expect.poll(() => a.store.problem).toBe("NATS cannot be reached");
    await expect(a.set("a", 2)).rejects.toThrow("nothing was stored: NATS cannot be reached");
    await new Promise((resolve) => setTimeout(resolve, 2500));
    await nats.restart();
    await recovered(a, b);
    await new Promise((resolve) => setTimeout(resolve, 2500));
    await Promise.all([a.increment("a"), b.increment("a")]);
    await expect.poll(() => [a.get("a"), b.get("a")]).toEqual([3, 3]);
  });

  test("notice when NATS comes back without writes that they had read", async () => {
    const { nats, a } = await pair();
    const [store, backup] = [join(nats.folder, "jetstream"), folderForTest()];
    await a.set("a", 1);
    cpSync(store, backup, { recursive: true });
    await a.set("a", 2);
    await nats.kill();
    rmSync(store, { recursive: true });
    cpSync(backup, store, { recursive: true });
    await nats.restart();
    expect(await a.expelled).toBe("NATS has lost writes that this node had read");
    expect((await openNode({ nats: nats.url })).get("a")).toBe(1);
  });

  test("keep their records, and refuse writes, if NATS comes back with nothing", async () => {
    const { nats, a } = await pair();
    await a.set("a", 1);
    await nats.kill();
    rmSync(join(nats.folder, "jetstream"), { recursive: true });
    await nats.restart();
    await expect.poll(() => a.store.problem).toBe("the store's stream is missing from NATS");
    expect(a.get("a")).toBe(1);
  });

  test("drop the old log, and lose nothing by it; a node that was away for that starts afresh", async () => {
    const { nats, route, a, b } = await pair({ nodeLeaseMs: 2000 });
    const { streams } = await administer(nats);
    await Promise.all([...times(5).map((n) => b.set("series", n, { history: 3 })), b.set("doomed", 1)]);
    await b.remove("doomed");
    route.goDown();
    await expect.poll(() => b.cluster.isAlive(a.cluster.nodeId)).toBe(false);
    for (const round of times(2)) {
      await Promise.all(times(40).map((n) => b.set("large", `${round} ${n}`.padEnd(500_000))));
      await expect.poll(async () => (await streams.info(STREAM)).state.bytes).toBeLessThan(17_000_000);
      await b.set("series", 5 + round, { history: 3 });
    }
    const late = await openNode({ nats: nats.url });
    const changes = late.changes().map((change) => String(change).trim());
    expect(changes).toEqual(["series,4", "series,5", "large,1 39", "series,6"]);
    await late.increment("series");
    await expect.poll(() => b.get("series")).toBe(7);
    route.mend();
    expect(await a.expelled).toBe("NATS no longer has the writes that this node missed");
  });

  test("refuse a stream of a newer format, or one that has lost its start", async () => {
    const { nats, a } = await pair();
    const { streams } = await administer(nats);
    await a.set("a", 1);
    await streams.purge(STREAM, { seq: 2 });
    await expect(openNode({ nats: nats.url })).rejects.toThrow(
      `Cannot read the NATS stream ${STREAM}: message 1 is missing`,
    );
    await streams.update(STREAM, { description: "Effuse store, format 2" });
    await expect(openNode({ nats: nats.url })).rejects.toThrow("Upgrade Effuse");
  });
});
