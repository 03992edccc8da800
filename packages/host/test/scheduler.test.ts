import { ManualClock } from "@effuse/wire";
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectInMemory, Host } from "../src/index.js";

/** A host on which each step of `job` takes a millisecond. */
function start() {
  const clock = new ManualClock();
  const host = new Host({ clock });
  function* job(steps, onStep = () => {}) {
    for (let step = 0; step < steps; step++) {
      clock.advance(1);
      yield void onStep();
    }
    return steps;
  }
  return { host, scheduler: host.scheduler, job, session: () => connectInMemory(host).session };
}

test("a short job needs no promise", () => {
  const { scheduler, job } = start();
  expect(scheduler.run(job(3))).toBe(3);
});

test("every job finishes, and no turn takes more than its share", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(2), fc.nat(30)), { minLength: 1 }), async (jobs) => {
      const { scheduler, job, session } = start();
      const sessions = [session(), session(), undefined];
      const stepsByTurn = new Map<number, number>();
      const count = () => {
        const turn = scheduler.currentTurn();
        stepsByTurn.set(turn, (stepsByTurn.get(turn) ?? 0) + 1);
      };
      for (const [owner, steps] of jobs) scheduler.later(job(steps, count), { session: sessions[owner] });
      const total = jobs.reduce((sum, [, steps]) => sum + steps, 0);
      while ([...stepsByTurn.values()].reduce((sum, steps) => sum + steps, 0) < total)
        await new Promise(setImmediate);
      expect(Math.max(0, ...stepsByTurn.values())).toBeLessThanOrEqual(5);
    }),
  );
});

test("a session gains nothing by having many jobs", async () => {
  const { scheduler, job, session } = start();
  const [greedy, modest] = [session(), session()];
  let greedySteps = 0;
  for (let index = 0; index < 100; index++)
    scheduler.later(
      job(100, () => void greedySteps++),
      { session: greedy },
    );
  await scheduler.run(job(100), { session: modest });
  expect(greedySteps).toBeLessThanOrEqual(105);
  scheduler.stop();
});

test("a paced job waits for its link, and goes on when its session closes", async () => {
  const { scheduler, job, session } = start();
  const reader = session();
  Object.assign(reader.link, { congested: true, whenDrained() {} });
  let steps = 0;
  const done = scheduler.run(
    job(3, () => void steps++),
    { session: reader, paced: true },
  );
  await scheduler.run(job(30));
  expect(steps).toBe(0);
  reader.close("ABORTED", "test");
  expect(await done).toBe(3);
});

test("stopping the host fails the jobs under way", async () => {
  const { host, scheduler, job } = start();
  const done = scheduler.run(job(1000));
  await host.stop();
  await expect(done).rejects.toThrow("shutting down");
});
