import { finish, Postponement } from "@effuse/host";
import fc from "fast-check";
import { expect, test } from "vitest";
import { settling } from "../../src/stores/batch.js";
import { CommitQueue } from "../../src/stores/commit-queue.js";
import { times } from "./support.js";

async function turns(count) {
  while (count-- > 0) await new Promise(setImmediate);
}

const commit = fc.record({
  payer: fc.nat(2),
  postponements: fc.constantFrom(0, 0, 0, 1, 2),
  preparingTurns: fc.nat(3),
  turnsBefore: fc.constantFrom(0, 0, 0, 1),
});
/** How many commits a batch has room for, and how many of them the log then accepts. */
const batch = fc.record({ room: fc.integer({ min: 1, max: 8 }), accepted: fc.nat(8) });

test("however commits are postponed, cut short and put back, each is applied once and in its payer's order", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(commit, { maxLength: 40, size: "max" }),
      fc.array(batch),
      async (commits, batches) => {
        const queue = new CommitQueue(async () => {
          let { room, accepted } = batches.pop() ?? { room: 8, accepted: 8 };
          const decisions = queue.take(() => room-- > 0);
          await turns(1);
          queue.putBack(decisions.slice(accepted));
          finish(settling(decisions.slice(0, accepted), 0));
        });
        let applied: number[] = [];
        const append = queue.attach<number[]>({
          name: "log",
          current: () => applied,
          apply: (_key, record) => (applied = record),
          encode: () => new Uint8Array(),
          decode: () => [],
        });
        queue.open();

        const payers = [undefined, {}, {}];
        const among = (indexes, payer) => indexes.filter((index) => commits[index].payer === payer);
        const calls = [];
        for (const [index, { payer, postponements, preparingTurns, turnsBefore }] of commits.entries()) {
          await turns(turnsBefore);
          let left = postponements;
          const prepare = () => {
            expect(among(applied, payer)).toEqual(among(times(index), payer));
            return turns(preparingTurns).then(() => left--);
          };
          const decide = (current) => {
            if (left > 0) throw new Postponement(prepare);
            return [...current, index];
          };
          calls.push(append("", decide, payers[payer]));
        }
        await Promise.all([...calls, queue.close()]);
        for (const payer of times(3))
          expect(among(applied, payer)).toEqual(among(times(commits.length), payer));
      },
    ),
    { numRuns: 200 },
  );
});
