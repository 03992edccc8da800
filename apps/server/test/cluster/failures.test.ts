import { NoSuchSessionError } from "@effuse/errors";
import { describe, expect, onTestFinished, test } from "vitest";
import { createBackend } from "../../src/stores/backend.js";
import { faultyRoute, natsForTest, skipNats, times } from "../stores/support.js";
import { openMember } from "./support.js";

async function pair(nodeLeaseMs = 60_000) {
  const nats = await natsForTest();
  const route = await faultyRoute(nats);
  const [shaky, steady] = await Promise.all(
    [route.url, nats.url].map((url) => openMember({ nats: url, nodeLeaseMs })),
  );
  return { nats, route, shaky, steady };
}

describe.skipIf(skipNats)("in a cluster on NATS", () => {
  test("a node that joins late learns the directories, and one that leaves takes its entries", async () => {
    const { nats, shaky, steady } = await pair();
    await Promise.all([shaky.directory.put("a", 1), steady.directory.put("b", 2)]);
    const late = await openMember({ nats: nats.url });
    expect(Object.fromEntries(late.entries)).toEqual({ a: 1, b: 2 });
    await steady.store.close();
    await expect.poll(() => late.lost).toEqual([steady.id]);
    expect([...late.entries]).toEqual([["a", 1]]);
    expect([...(await openMember({ nats: nats.url })).entries]).toEqual([["a", 1]]);
  });

  test("a node that takes longer than a lease to load the store still joins", async () => {
    const { nats, steady } = await pair(2000);
    await steady.set("a", 1);
    const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    const { store, cluster } = await createBackend({ nats: nats.url }, steady.log);
    onTestFinished(() => store.close());
    await Promise.all(times(40_000).map((n) => steady.set(`key ${n}`, n)));
    let applied = 0;
    store.attach({
      name: "notes",
      decode: () => true,
      apply: () => ++applied % 1000 === 0 && pause(75),
    } as any);
    await store.open();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    expect([steady.lost, steady.cluster.isAlive(cluster.nodeId), store.problem]).toEqual([
      [],
      true,
      undefined,
    ]);
  });

  test("a silent node is given up with its entries and calls, and is told so when it returns", async () => {
    const { route, shaky, steady } = await pair(2000);
    await shaky.directory.put("a", 1);
    const [one, all] = [steady.stall.at(shaky.id, shaky.id), steady.stall.everywhere(shaky.id)];
    await expect.poll(() => shaky.heard.length).toBe(2);
    route.goDown();
    await expect(one).rejects.toThrow(NoSuchSessionError);
    expect(await all).toEqual([steady.id]);
    expect([steady.lost, steady.entries.size]).toEqual([[shaky.id], 0]);
    route.mend();
    expect(await shaky.expelled).toBe("the cluster has given this node up");
    await expect(shaky.set("a", 1)).rejects.toThrow("nothing was stored");
  });

  test("a node that has been given up, and does not know it yet, cannot write", async () => {
    const { route, shaky, steady } = await pair();
    route.losesReplies = true;
    await steady.cluster.commitNode(shaky.id, () => undefined);
    const write = expect(shaky.set("a", 1)).rejects.toThrow("the cluster has given this node up");
    const { position } = steady.store.replica;
    await expect.poll(() => steady.store.replica.position).toBeGreaterThan(position);
    route.mend();
    await write;
    expect(steady.applied).toEqual([]);
  });

  test("calls and answers that a reconnection drops arrive once and in order", async () => {
    const { route, shaky, steady } = await pair();
    route.losesReplies = true;
    const calls = times(100).flatMap((n) => [shaky.echo.at(steady.id, n), steady.echo.at(shaky.id, n)]);
    await expect.poll(() => steady.heard.length).toBe(100);
    route.mend();
    expect(await Promise.all(calls)).toEqual(times(100).flatMap((n) => [n, n]));
    expect([shaky.heard, steady.heard]).toEqual([times(100), times(100)]);
  });

  test("without NATS calls fail; patient ones, and changes to directories, arrive when it returns", async () => {
    const { nats, shaky, steady } = await pair();
    await shaky.directory.put("old", 1);
    const waiting = shaky.stall.at(steady.id, steady.id);
    await expect.poll(() => steady.heard.length).toBe(1);
    await nats.kill();
    await expect.poll(() => shaky.store.problem).toBeDefined();
    const news = shaky.news.at(steady.id, "news");
    expect(() => shaky.echo.at(steady.id, "lost")).toThrow("NATS cannot be reached; nothing was sent");
    expect(await shaky.echo.at(shaky.id, "local")).toBe("local");
    await expect(shaky.directory.delete("old")).rejects.toThrow("NATS cannot be reached");
    await expect(waiting).rejects.toThrow("may still be carried out");
    await nats.restart();
    await news;
    expect(steady.heard).toEqual([steady.id, "news"]);
    await expect.poll(() => steady.entries.size).toBe(0);
  });
});
