import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readToEnd, sharingRuns } from "../../src/stores/nats/catch-up.js";

/** A follower that reads one more message each time that it is looked at, as far as `reaches`. */
function follower(lastStored, reaches = Number.POSITIVE_INFINITY) {
  return {
    read: 0,
    lastStored,
    get position() {
      this.read = Math.min(this.read + 1, reaches);
      return this.read;
    },
  };
}

test("a node that keeps reading is waited for beyond the time allowed for a stall, but not for later writes", async () => {
  const slow = follower(async () => 100);
  await readToEnd(slow, 4);
  expect(slow.read).toBeGreaterThanOrEqual(100);
  expect(slow.read).toBeLessThan(105);
});

test("a node whose reading stalls is given up", async () => {
  const stalled = follower(async () => 100, 10);
  await readToEnd(stalled, 20);
  expect(stalled.read).toBe(10);
});

test("there is no failure when NATS does not say where the log ends", async () => {
  const unanswered = follower(() => Promise.reject(new Error("timeout")));
  await expect(readToEnd(unanswered, 60_000)).resolves.toBeUndefined();
});

test("runs never overlap, and each caller waits for one that began after its call", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom("call", "finish"), { maxLength: 20 }), async (steps) => {
      const running = [];
      const sawOwnCall = [];
      let [calls, seenByLastRun] = [0, 0];
      const run = sharingRuns(async () => {
        const seen = calls;
        await new Promise((finish) => running.push(finish));
        seenByLastRun = seen;
      });
      for (const step of [...steps, "finish", "finish"]) {
        if (step === "finish") running.pop()?.();
        else {
          const number = ++calls;
          void run().then(() => sawOwnCall.push(seenByLastRun >= number));
        }
        await new Promise(setImmediate);
        expect(running.length).toBeLessThan(2);
      }
      expect(sawOwnCall).toEqual(Array(calls).fill(true));
    }),
  );
});

test("a crowd that arrives during a run shares the next", async () => {
  let runs = 0;
  const run = sharingRuns(() => sleep(1).then(() => void runs++));
  const first = run();
  await Promise.resolve();
  await Promise.all([first, ...Array.from({ length: 1000 }, run)]);
  expect(runs).toBe(2);
});
