import { datatypes } from "@effuse/datatypes";
import { ManualClock } from "@effuse/protocol";
import { fullAccess, Host } from "@effuse/protocol/server";
import { expect, test, vi } from "vitest";
import { addTopics } from "../../src/server/index.js";
import { clientOf, Simulation } from "./simulation.js";

async function twoNodes() {
  const world = new Simulation();
  const [home, away] = [await world.start(), await world.start()];
  return { world, home, away, creator: home.connect(), onlooker: away.connect() };
}

test.for([
  ["no updates for 5s", 5000],
  ["no updates for 5s after 1m", 65_000],
  ["subscriptions < 1 for 2h", 7_200_000],
  ["no session has 'a is \"b\"' after 3s", 3000],
  ["time after 1010000 and no updates for 5s after 1s", 16_000],
  ["time after 1010000 and (no updates for 5s or this session closes)", 15_000],
  ["time after 1010000 or no updates for 20s and subscriptions < 1 for 1s", 10_000],
])("when %s fires after %d ms", async ([condition, ms]) => {
  const { world, creator } = await twoNodes();
  await creator.add("a", { REMOVAL: `when ${condition}` });
  await world.pass(ms - 200);
  expect(await creator.paths()).toEqual(["a"]);
  await world.pass(200);
  expect(await creator.paths()).toEqual([]);
  expect(world.clock.pending).toBe(0);
});

test("subscribers count on every node, unless the condition is local, and not once their node is lost", async () => {
  const { world, away, creator, onlooker } = await twoNodes();
  await Promise.all([creator.topics.select("*.*"), onlooker.topics.select("*.*")]);
  await creator.add("all", { REMOVAL: "when subscriptions < 2 for 0s" });
  await creator.add("local", { REMOVAL: "when local subscriptions < 2 for 1s" });
  await world.pass(5000);
  expect(await creator.paths()).toEqual(["all"]);
  world.kill(away);
  await world.pass();
  expect(await creator.paths()).toEqual([]);
});

test.for(["$Principal is 'ann'", "$Principal in ['ann']"])(
  "sessions with %s count on every node, and a return restarts the period",
  async (filter) => {
    const { world, away, creator } = await twoNodes();
    const connect = () => away.connect({ properties: { $Principal: "ann" } });
    const ann = connect();
    await creator.add("at once", { REMOVAL: `when no session has "${filter}"` });
    await creator.add("local", { REMOVAL: `when no local session has "${filter}"` });
    await creator.add("patient", { REMOVAL: `when no session has "${filter}" for 2s` });
    await world.pass(5000);
    expect(await creator.paths()).toEqual(["at once", "patient"]);
    ann.session.setProperties(new Map([["$Principal", "bob"]]));
    await world.pass(1500);
    const back = connect();
    await world.pass();
    back.close();
    await world.pass(1500);
    expect(await creator.paths()).toEqual(["patient"]);
    await world.pass(500);
    expect(await creator.paths()).toEqual([]);
  },
);

test.for(["killed", "stopped", "restarted"])("this session closes holds when its node is %s", async (how) => {
  const { world, home, creator, onlooker } = await twoNodes();
  await creator.add("a", { REMOVAL: "when this session closes" });
  creator.session.disconnected();
  await world.pass(1000);
  expect(await onlooker.paths()).toEqual(["a"]);
  if (how === "killed") world.kill(home);
  if (how === "stopped") await home.host.stop();
  const survivor = how === "restarted" ? (await world.restart()).connect() : onlooker;
  await world.pass();
  expect(await survivor.paths()).toEqual([]);
});

test("a selector fires once, whatever the nodes and restarts, and its record goes with its topic", async () => {
  const { world, home, creator, onlooker } = await twoNodes();
  await world.start();
  await creator.add("x");
  await creator.add("policy", { REMOVAL: "when time after 1001000 remove '>x'" });
  world.kill(home);
  await world.pass(1000);
  expect(await onlooker.paths()).toEqual(["policy"]);
  expect(world.commits.filter((commit) => commit.startsWith("removals"))).toHaveLength(2);
  await onlooker.add("x");
  const later = (await world.restart()).connect();
  await world.pass(5000);
  expect(await later.paths()).toEqual(["policy", "x"]);
  await later.control.remove("*.*");
  await world.pass();
  expect(world.stored).toEqual([]);
});

test("another node finishes a firing, although the policy's own topic has gone", async () => {
  const { world, home, creator, onlooker } = await twoNodes();
  await Promise.all([creator.add("a/1"), creator.add("a/2")]);
  await creator.add("a", { REMOVAL: "when no updates for 1s remove '?a//'" });
  world.afterCommit = (_collection, key) => key === "a" && world.kill(home);
  await world.pass(1000);
  expect(world.nodes.has(home)).toBe(false);
  expect(await onlooker.paths()).toEqual([]);
  expect(world.stored).toEqual([]);
});

test("periods start again at a restart", async () => {
  const { world, creator } = await twoNodes();
  await creator.add("a", { REMOVAL: "when no updates for 5s" });
  await world.pass(4000);
  const later = (await world.restart()).connect();
  await world.pass(4000);
  expect(await later.paths()).toEqual(["a"]);
  await world.pass(1000);
  expect(await later.paths()).toEqual([]);
});

test("an update on its way to the store saves an idle topic, but not one whose time is up", async () => {
  const { world, creator } = await twoNodes();
  await creator.add("idle", { REMOVAL: "when no updates for 1s" });
  await creator.add("timed", { REMOVAL: "when time after 1001000" });
  await world.pass();
  const sets = ["idle", "timed"].map((path) => creator.update.set(path, datatypes.string(), "x"));
  await Promise.resolve();
  world.clock.advance(1000);
  await Promise.all(sets);
  await world.pass(200);
  expect(await creator.paths()).toEqual(["idle"]);
});

test("a removal waits for a store that refuses, and for roles that may not modify", async () => {
  const world = new Simulation();
  let allowed = false;
  const node = await world.start({ accessOf: () => ({ ...fullAccess, hasPath: () => allowed }) });
  const creator = node.connect({ access: fullAccess });
  await creator.add("a", { REMOVAL: "when no updates for 1s" });
  await world.pass(1000);
  allowed = world.refusing = true;
  await world.pass(1000);
  expect(await creator.paths()).toEqual(["a"]);
  world.refusing = false;
  await world.pass(1000);
  expect(await creator.paths()).toEqual([]);
});

test("many policies share one timer, which rings ten times a second at most and stops with the host", async () => {
  const clock = new ManualClock();
  const host = new Host({ clock });
  const server = addTopics(host);
  await host.start();
  const { add } = clientOf(host);
  await Promise.all(
    Array.from({ length: 2000 }, (_, n) =>
      add(`t/${n}`, { REMOVAL: `when time after ${1 + ((n * 7) % 2000)}` }),
    ),
  );
  await expect.poll(() => clock.pending).toBe(1);
  const after = vi.spyOn(clock, "after");
  for (let ms = 0; ms < 1001; ms++) {
    clock.advance(1);
    await new Promise((resolve) => setImmediate(resolve));
  }
  expect(server.size).toBe(999);
  expect(after.mock.calls.length).toBeLessThanOrEqual(11);
  await host.stop();
  expect(clock.pending).toBe(0);
});
