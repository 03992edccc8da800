import { connectInMemory, fullAccess, Host } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { ManualClock } from "@effuse/wire";
import { expect, test } from "vitest";
import { addTopics } from "../../src/server/index.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const names = (count) => Array.from({ length: count }, (_, index) => `lock ${index}`);

async function setUp(limits = {}) {
  // The calendar can be set, and each monotonic reading is a little later, so slices end after a known count.
  const time = { calendar: 1_000_000, readings: 0 };
  const clock = Object.assign(new ManualClock(), {
    now: () => time.calendar,
    monotonic: () => ++time.readings / 100,
  });
  const host = new Host({ clock, limits, accessOf: (roles) => ({ ...fullAccess, hasPath: () => !roles }) });
  addTopics(host);
  await host.start();
  function connect() {
    const { channel, session } = connectInMemory(host);
    const lock = (name) => channel.request(services.acquireLock, { name, requestId: 0, scope: "session" });
    const list = () => channel.request(services.listLocks, undefined);
    return { session, lock, list, unlock: (held) => channel.request(services.releaseLock, held) };
  }
  return { time, connect };
}

/** The most calls that settle in one turn. */
async function mostSettledAtOnce(calls, cause) {
  let [settled, most] = [0, 0];
  for (const call of calls) call.catch(() => {}).then(() => settled++);
  cause();
  for (let before = 0; settled < calls.length; before = settled) {
    await turn();
    most = Math.max(most, settled - before);
  }
  return most;
}

test("sequences grow although the calendar is set back", async () => {
  const { time, connect } = await setUp();
  const { lock, unlock } = connect();
  const first = await lock("L");
  await unlock(first);
  time.calendar -= 500_000;
  expect((await lock("L")).sequence).toBeGreaterThan(first.sequence);
});

test.for(["its rival closes", "it loses the permission"])(
  "thousands of waits end in slices when %s",
  async (cause) => {
    const { connect } = await setUp();
    const [holder, waiter] = [connect(), connect()];
    await Promise.all(names(5000).map(holder.lock));
    const waits = names(5000).map(waiter.lock);
    expect((await waiter.list()).size).toBe(5000);
    const isRevoked = cause === "it loses the permission";
    const most = await mostSettledAtOnce(waits, () =>
      isRevoked
        ? waiter.session.setProperties(new Map([["$Roles", "none"]]))
        : holder.session.close("ABORTED", ""),
    );
    expect(most).toBeLessThanOrEqual(1100);
    const outcomes = new Set((await Promise.allSettled(waits)).map(({ reason }: any) => reason?.code));
    expect([...outcomes]).toEqual([isRevoked ? "ACCESS_DENIED" : undefined]);
  },
);

test("locks and repeated waits count against the account, and are given back", async () => {
  const { connect } = await setUp({ maxSessionBytes: 20_000 });
  const [holder, waiter] = [connect(), connect()];
  const idle = waiter.session.account.held;
  const held = await holder.lock("L");
  await holder.lock("x".repeat(3000));
  await expect(holder.lock("y".repeat(3000))).rejects.toThrow("maxSessionBytes is 20000");

  const waits = Array.from({ length: 30 }, () => waiter.lock("L").catch((error) => error));
  expect((await waits[29]).message).toContain("maxSessionBytes is 20000");
  await holder.unlock(held);
  await waiter.unlock(await waits[0]);
  expect(waiter.session.account.held).toBe(idle);
});

test("a list of locks that the caller has no room for is refused", async () => {
  const { connect } = await setUp({ maxSessionBytes: 20_000 });
  for (const name of names(3)) await connect().lock(name.padEnd(3000));
  const { list } = connect();
  expect((await list()).size).toBe(3);
  await connect().lock("x".repeat(3000));
  await expect(list()).rejects.toThrow("maxSessionBytes is 20000");
});
