import { Host, Work } from "@effuse/host";
import { ManualClock } from "@effuse/protocol";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { addTopics } from "../../src/server/index.js";
import { compileMeasured } from "../../src/server/removal/compile.js";
import { parsePolicy } from "../../src/server/removal/policy.js";
import { Search } from "../../src/server/removal/search.js";
import { Stays } from "../../src/server/removal/stays.js";
import { clientOf, Simulation } from "./simulation.js";

vi.mock("../../src/server/removal/compile.js", async (original) => ({
  compileMeasured: vi.fn((await original<any>()).compileMeasured),
}));

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Session properties that count how often a filter reads `Desk`. */
class Counted extends Map<string, string> {
  static reads = 0;
  override get(key: string) {
    if (key === "Desk") Counted.reads++;
    return super.get(key);
  }
}

async function started() {
  const clock = new ManualClock();
  const host = new Host({ clock });
  const server = addTopics(host);
  await host.start();
  function atDesk(desk: string) {
    const client = clientOf(host);
    client.session.setProperties(new Counted([["Desk", desk]]));
    return client;
  }
  return { clock, server, atDesk, ...clientOf(host) };
}

/** The reads of each turn, until they stop. */
async function readsByTurn() {
  const counts = [];
  do {
    Counted.reads = 0;
    await turn();
    counts.push(Counted.reads);
  } while (counts.length < 3 || counts.at(-1) + counts.at(-2) > 0);
  return counts;
}
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

test("filters are tried outside logins, changes and closes, in slices, and each on each session once", async () => {
  const { add, atDesk } = await started();
  await Promise.all(
    Array.from({ length: 500 }, (_, n) =>
      add(`t/${n}`, { REMOVAL: `when no session has "Desk is '${n}'" for 1h` }),
    ),
  );
  await readsByTurn();
  const sessions = Array.from({ length: 100 }, () => atDesk("none"));
  sessions[0].close();
  expect(Counted.reads).toBe(0);
  const counts = await readsByTurn();
  expect(sum(counts)).toBe(500 * 100);
  expect(Math.max(...counts)).toBeLessThanOrEqual(20_000);
});

test("a policy of a thousand filters meets the sessions in slices, and all its topics share that work", async () => {
  const { add, atDesk } = await started();
  for (let n = 0; n < 50; n++) atDesk("none");
  const conditions = Array.from({ length: 1000 }, (_, n) => `no session has "Desk is '${n}'" for 1h`);
  const REMOVAL = `when ${conditions.join(" and ")}`;
  const [counts] = await Promise.all([
    readsByTurn(),
    ...["a", "b", "c"].map((path) => add(path, { REMOVAL })),
  ]);
  expect(sum(counts)).toBe(1000 * 50);
  expect(Math.max(...counts)).toBeLessThanOrEqual(20_000);
});

test("a session that has come and gone before its filter was tried starts the period again, on every node", async () => {
  const world = new Simulation();
  const [home, away] = [await world.start(), await world.start()];
  const creator = home.connect();
  await creator.add("a", { REMOVAL: "when no session has 'has Desk' for 2s" });
  for (const node of [home, away]) {
    await world.pass(1500);
    node.connect({ properties: { Desk: "7" } }).close();
  }
  await world.pass(1500);
  expect(await creator.paths()).toEqual(["a"]);
  await world.pass(500);
  expect(await creator.paths()).toEqual([]);
});

test("policies that fire together compile their selectors a few to a turn", async () => {
  const { add, close, clock, server } = await started();
  for (let n = 0; n < 20; n++) await add(`t/${n}`, { REMOVAL: `when this session closes remove '*t/${n}'` });
  // Each compilation seems to take as long as a turn may.
  const compile = vi.mocked(compileMeasured);
  const real = compile.getMockImplementation();
  const slowly = (...given) => {
    clock.advance(10);
    return real(...given);
  };
  await compile.withImplementation(slowly, async () => {
    close();
    clock.advance(1000);
    for (let turns = 0; turns < 200 && server.size > 0; turns++) {
      compile.mockClear();
      await turn();
      expect(compile.mock.calls.length).toBeLessThanOrEqual(2);
    }
  });
  expect(server.size).toBe(0);
});

test("a policy's filters and selector draw on one budget", () => {
  const costly = (n) => `no session has "a matches '.*${n}.{8}'"`;
  const stepsOf = (text) => {
    const work = new Work(Infinity);
    parsePolicy(text, { maxLength: 65_536, maxNesting: 64, work });
    return work.spent;
  };
  const one = stepsOf(`when ${costly(1)}`);
  expect(stepsOf(`when ${costly(1)} and ${costly(2)} remove '*.*3.{8}'`)).toBeGreaterThan(2.5 * one);
});

test("a policy that is too much work is refused by the limit's name, and adds nothing", async () => {
  const { add, server } = await started();
  const conditions = Array.from({ length: 500 }, (_, n) => `no session has "a matches '.*a.{8}${n}'"`);
  await expect(add("a", { REMOVAL: `when ${conditions.join(" or ")}` })).rejects.toThrow("maxRequestSteps");
  expect(server.size).toBe(0);
});

test("a search agrees with trying every session at every moment, with or without room to keep its filter", () => {
  const action = fc.tuple(fc.constantFrom("open", "open", "close", "look"), fc.nat(), fc.boolean());
  fc.assert(
    fc.property(
      fc.array(action, { maxLength: 60, size: "large" }),
      fc.constantFrom(0, 1e6),
      (actions, bytes) => {
        const stays = new Stays();
        const room = { bytes };
        const search = new Search("has Desk", stays, room);
        const open = [];
        let lastMatchedAt = -Infinity;
        for (const [now, [kind, pick, matches]] of [...actions, ["look", 0, false] as const].entries()) {
          if (kind === "open")
            open.push({ matches, stay: stays.begin(new Map(matches ? [["Desk", ""]] : [])) });
          else if (kind === "close" && open.length > 0) {
            const [gone] = open.splice(pick % open.length, 1);
            stays.end(gone.stay, now, true);
            if (gone.matches) lastMatchedAt = now;
          } else if (kind === "look") {
            Array.from(search.catchingUp());
            stays.forgetEnded(stays.endedCount);
            expect(search.noneSince).toBe(open.some((one) => one.matches) ? Infinity : lastMatchedAt);
          }
        }
        expect(room.bytes).toBeGreaterThanOrEqual(0);
        search.close();
        expect(room.bytes).toBe(bytes);
      },
    ),
    { numRuns: 500 },
  );
});

test("a filter is kept compiled only if its patterns fit, however short its text", () => {
  const stays = new Stays();
  stays.begin(new Map());
  const room = { bytes: 20_000 };
  const isKept = (filter) => {
    const before = room.bytes;
    Array.from(new Search(filter, stays, room).catchingUp());
    return room.bytes < before;
  };
  expect([isKept("a matches '.*a.{9}'"), isKept("a matches '.*a.{1}'")]).toEqual([false, true]);
});

test("sessions that have left are kept only up to a size, and one that is dropped counts as a match", () => {
  const stays = new Stays();
  const search = new Search("has Desk", stays, { bytes: 0 });
  const large = new Map([["Notes", "x".repeat(1_000_000)]]);
  for (let now = 1; now <= 100; now++) stays.end(stays.begin(large), now, true);
  expect(stays.endedCount).toBe(16);
  Array.from(search.catchingUp());
  expect(search.noneSince).toBe(100);
});

test("a dated policy that is added while the server stops leaves no timer", async () => {
  const clock = Object.assign(new ManualClock(), { monotonic: () => 0 });
  const host = new Host({ clock });
  addTopics(host);
  await host.start();
  const { add } = clientOf(host);
  host.events.emit("stopping");
  const after = vi.spyOn(clock, "after");
  await add("late", { REMOVAL: "when time after 99999999999999" });
  expect(after.mock.calls.filter(([delayMs]) => delayMs === 1000)).toEqual([]);
});
