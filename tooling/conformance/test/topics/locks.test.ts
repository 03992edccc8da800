import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, pairs, serverForTest } from "../support/clients.js";
import { publisher } from "./watching.js";

const sequenceOf = (lock) => lock.getSequence().toNumber();

describe.for(pairs)("$name", ({ first, second }) => {
  test.for(["unlock", "close"])("a waiter gets the lock after its holder's %s", async (how) => {
    const server = await serverForTest();
    const one = await server.connect(first, "admin");
    const other = await server.connect(second, "admin");
    const held = await one.lock("a/lock");
    expect([held.getName(), held.getScope(), held.isOwned()]).toEqual(["a/lock", 0, true]);

    let granted = false;
    const waiting = Promise.all([other.lock("a/lock"), other.lock("a/lock", 1)]).finally(() => {
      granted = true;
    });
    await other.lock("another");
    expect(granted).toBe(false);
    if (how === "unlock") expect([await held.unlock(), await held.unlock()]).toEqual([true, false]);
    else await one.close();
    await expect.poll(() => held.isOwned()).toBe(false);

    const [lock, again] = await waiting;
    expect(again).toBe(lock);
    expect(lock.getScope()).toBe(second.api.locks.SessionLockScope.UNLOCK_ON_CONNECTION_LOSS);
    expect(sequenceOf(lock)).toBeGreaterThan(sequenceOf(held));
  });
});

describe.for(clients)("$name", (client) => {
  test("losing the connection releases only the locks of that scope", async () => {
    const server = await serverForTest({ sticky: true });
    const holder = await server.connect(client, "admin", {
      reconnect: { timeout: 20_000, strategy: (start) => setTimeout(start, 10) },
    });
    const other = await server.connect(client, "admin");
    const [kept, lost] = await Promise.all([holder.lock("kept"), holder.lock("lost", 1)]);
    expect(await holder.lock("kept", 1)).toBe(kept);
    const reconnected = nextEvent(holder, "reconnect");
    server.cut(holder);
    await other.lock("lost");
    await reconnected;
    expect([kept.isOwned(), lost.isOwned()]).toEqual([true, false]);
    expect([await kept.unlock(), await lost.unlock()]).toEqual([true, false]);
  });

  test("an update can demand a lock", async () => {
    const { session, put, set, read } = await publisher(await serverForTest(), client);
    await put("a", "STRING", "start");
    const lock = await session.lock("L");
    const options = { constraint: client.api.updateConstraints().locked(lock) };
    await set("a", "STRING", "locked", options);
    await lock.unlock();
    await session.lock("L");
    expect((await failureOf(set("a", "STRING", "stale", options))).id).toBe(9012);
    expect(await read("a")).toBe("locked");
  });

  test("the holders of locks can be listed", async () => {
    const server = await serverForTest();
    const holder = await server.connect(client, "admin");
    const { clients: control } = await server.connect(client, "admin");
    const lock = await holder.lock("L");
    await expect.poll(async () => Object.keys(await control.getSessionLocks())).toEqual(["L"]);
    const { sessionId, sequence, serverName } = await control.getSessionLock("L");
    expect([String(sessionId), String(sequence)]).toEqual([
      String(holder.sessionId),
      String(lock.getSequence()),
    ]);
    expect(serverName).toMatch(/./);
    await lock.unlock();
    await expect.poll(() => control.getSessionLock("L")).toBeNull();
  });

  test("locks count against maxHandlers, and waiting for them against maxPendingRequests", async () => {
    const server = await serverForTest({ maxHandlers: 3, maxPendingRequests: 2 });
    const holder = await server.connect(client, "admin");
    const other = await server.connect(client, "admin");
    const locks = [await holder.lock("a"), await holder.lock("b"), await holder.lock("c")];
    expect((await failureOf(holder.lock("d"))).reason).toMatch("maxHandlers is 3");
    const waiting = [other.lock("a"), other.lock("b")];
    expect((await failureOf(other.lock("c"))).reason).toMatch("maxPendingRequests is 2");
    await Promise.all([...locks.map((lock) => lock.unlock()), ...waiting]);
    expect((await holder.lock("d")).isOwned()).toBe(true);
  });
});

test("a lock that is granted after its caller gave up is released", async () => {
  const server = await serverForTest({ maxPendingRequests: 2 });
  const holder = await server.connect(ours, "admin");
  const other = await server.connect(ours, "admin");
  const held = await holder.lock("L");
  for (let attempt = 0; attempt < 4; attempt++)
    expect((await failureOf(other.lock("L", { timeout: 5 }))).code).toBe("REQUEST_TIME_OUT");
  const controller = new AbortController();
  const aborted = failureOf(other.lock("L", 0, { signal: controller.signal }));
  controller.abort("enough");
  expect(await aborted).toBe("enough");
  await other.pingServer();
  await held[Symbol.asyncDispose]();
  expect(held.isOwned()).toBe(false);
  expect((await holder.lock("L")).isOwned()).toBe(true);
});
