import fc from "fast-check";
import { expect, test } from "vitest";
import { Simulation } from "./simulation.js";

test("a lock has one holder and a growing sequence, and is never left free while a session waits", async () => {
  const step = fc.tuple(
    fc.constantFrom("lock", "lock", "unlock", "abort", "close", "kill"),
    fc.nat(3),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 30 }), async (steps) => {
      const world = new Simulation();
      const nodes = [await world.start(), await world.start()];
      const join = (index) => ({
        ...nodes[index % 2].connect(),
        waits: new Set<AbortController>(),
        lock: undefined,
      });
      const users = [0, 1, 2, 3].map(join);
      const granted = new Set<any>();
      const check = async () => {
        await world.pass();
        const holders = users.filter(({ lock }) => lock?.isOwned());
        expect(holders.length).toBeLessThanOrEqual(1);
        expect(world.stored).toHaveLength(holders.length);
        if (holders.length === 0) expect(users.flatMap(({ waits }) => [...waits])).toEqual([]);
      };
      for (const [action, index, settles] of steps) {
        const user = users[index];
        if (action === "lock") {
          const wait = new AbortController();
          user.waits.add(wait);
          const keep = (lock) => {
            user.lock = lock;
            granted.add(lock);
          };
          user.locks
            .lock("L", { signal: wait.signal })
            .then(keep, () => {})
            .finally(() => user.waits.delete(wait));
        } else if (action === "unlock") user.lock?.unlock().catch(() => {});
        else if (action === "abort") for (const wait of user.waits) wait.abort();
        else if (action === "close") {
          user.close();
          users[index] = join(index);
        } else {
          world.kill(nodes[index % 2]);
          nodes[index % 2] = await world.start();
          for (const lost of [index % 2, (index % 2) + 2]) users[lost] = join(lost);
          world.clock.advance(1);
        }
        if (settles) await check();
      }
      await check();
      const sequences = [...granted].map((lock) => lock.getSequence().toNumber());
      expect(sequences).toEqual([...new Set(sequences)].sort((a, b) => a - b));
    }),
  );
});

test("a lock whose node was lost while none was up is freed, and sequences outgrow a restart", async () => {
  const world = new Simulation();
  const first = await world.start();
  const before = await first.connect().locks.lock("L");
  world.kill(first);
  await world.start();
  await world.pass(1);
  expect(world.stored).toEqual([]);
  const after = await (await world.restart()).connect().locks.lock("L");
  expect(after.getSequence().toNumber()).toBeGreaterThan(before.getSequence().toNumber());
});

test("a lock for a connection is not granted to a disconnected session", async () => {
  const world = new Simulation();
  const node = await world.start();
  const [holder, absent, present] = [node.connect(), node.connect(), node.connect()];
  const held = await holder.locks.lock("L");
  const [late, early] = [absent.locks.lock("L", 1), present.locks.lock("L")];
  await world.pass();
  absent.session.disconnected();
  await held.unlock();
  await (await early).unlock();
  await world.pass();
  expect(world.stored).toEqual([]);
  absent.session.reconnected();
  expect((await late).isOwned()).toBe(true);
});

test("while the store refuses, acquiring fails and releasing is tried again, until the host stops", async () => {
  const world = new Simulation();
  const node = await world.start();
  const [one, two] = [node.connect(), node.connect()];
  await Promise.all([one.locks.lock("a"), two.locks.lock("b")]);
  world.refusing = true;
  await expect(two.locks.lock("c")).rejects.toThrow("The store is away");
  one.close();
  await world.pass();
  world.refusing = false;
  await world.pass(1000);
  expect(world.stored.map(({ key }) => key)).toEqual(["b"]);
  world.refusing = true;
  two.close();
  await world.pass();
  expect(world.clock.pending).toBe(1);
  await node.host.stop();
  expect(world.clock.pending).toBe(0);
});
