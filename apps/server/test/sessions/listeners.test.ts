import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mostInOneTurn, times, turn, World } from "./support.js";

/** Properties that count how often a filter reads them. */
class Counted extends Map {
  static reads = 0;
  get(key) {
    if (key === "Tier") Counted.reads++;
    return super.get(key);
  }
}

describe.for(["its own node", "another node"])("a listener to the sessions of %s", (place) => {
  async function setUp(limits = {}) {
    const world = new World();
    const home = await world.start(limits);
    const watched = place === "its own node" ? home : await world.start(limits);
    const ends = [];
    home.host.events.add("closed", (session, _reason, detail) => ends.push([session.id, detail]));
    return { world, home, watched, ends, owner: home.connect() };
  }

  test("hears each session's whole story in order, however its roll call is interrupted", async () => {
    const step = fc.tuple(
      fc.constantFrom("set", "set", "open", "close", "turn", "congest", "read"),
      fc.nat(),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 60 }), async (steps) => {
        const { world, watched, owner } = await setUp();
        const stories = new Map();
        // Three fill a message, and so the roll call pauses often.
        const open = () => {
          const user = watched.connect({ N: "0", Padding: "x".repeat(25_000) });
          stories.set(user.id, ["opened 0"]);
          return user;
        };
        const users = times(12, open);
        const idle = owner.session.account.held;
        await owner.listen(1, "has N");
        for (const [index, [action, choice]] of steps.entries()) {
          const user = users[choice % users.length];
          if (action === "open") users.push(open());
          else if (action === "turn") await turn();
          else if (action === "congest" || action === "read") owner.congest(action === "congest");
          else if (user.session.closed) continue;
          else if (action === "close") user.close();
          else user.set("N", `${index + 1}`);
          if (action === "set" || action === "close")
            stories.get(user.id).push(action === "set" ? `updated ${index + 1}` : "closed");
        }
        owner.congest(false);
        await world.settle();
        const heard = new Map([...stories.keys()].map((id) => [id, []]));
        for (const { sessionId, kind, properties, changes } of owner.events)
          heard
            .get(sessionId)
            .push(`${kind} ${properties?.get("N") ?? changes?.get("N").value ?? ""}`.trim());
        expect(heard).toEqual(stories);
        await owner.call("removeSessionListener", { listener: 1 });
        expect(owner.session.account.held).toBe(idle);
      }),
      { numRuns: 40 },
    );
  });

  test("pays for its filters itself, in slices", async () => {
    const { world, watched, owner } = await setUp();
    const user = watched.connect();
    await Promise.all(times(2000, (n) => owner.listen(n, `Tier is '${n}'`)));
    await world.settle();
    Counted.reads = 0;
    user.session.setProperties(new Counted([...user.session.properties, ["Tier", "7"]]));
    const readsInTheChange = Counted.reads;
    const most = await mostInOneTurn(() => Counted.reads, world.settle);
    expect(readsInTheChange).toBe(0);
    expect(Counted.reads).toBeGreaterThanOrEqual(2000);
    expect(most).toBeLessThan(600);
    expect(owner.events).toMatchObject([{ listener: 7, sessionId: user.id }]);
  }, 30_000);

  test("is told of far more than its account holds, in small messages, however slowly it reads", async () => {
    const { world, watched, owner } = await setUp({ maxSessionBytes: 500_000 });
    times(300, () => watched.connect({ Note: "x".repeat(10_000) }));
    owner.congest();
    await Promise.all(times(3, (n) => owner.listen(n, "has Note")));
    await world.settle();
    owner.congest(false);
    await world.settle();
    expect([owner.session.closed, owner.events.length]).toEqual([false, 900]);
    expect(Math.max(...owner.sent.map(({ size }) => size))).toBeLessThan(80_000);
  });

  test("that does not read is closed when its backlog fills its account", async () => {
    const { world, watched, owner, ends } = await setUp({ maxSessionBytes: 500_000 });
    const user = watched.connect();
    await owner.listen(1, "all");
    owner.congest();
    for (let n = 0; n < 40; n++) {
      user.set("Note", `${n}`.padEnd(10_000));
      await turn();
    }
    await world.settle();
    expect(ends).toEqual([[owner.id, expect.stringContaining("maxSessionBytes is 500000")]]);
  });

  test("is sent nothing that waited when it lost its permission", async () => {
    const { world, watched, owner } = await setUp();
    const user = watched.connect();
    const idle = owner.session.account.held;
    await owner.listen(1, "has Secret");
    owner.congest();
    user.set("Secret", "1");
    await world.settle();
    user.set("Secret", "2");
    owner.set("$Roles", "VIEW_SESSION");
    user.set("Secret", "3");
    owner.congest(false);
    await world.settle();
    owner.set("$Roles", "");
    expect([owner.events, owner.session.account.held]).toEqual([[], idle]);
  });
});

test("compiled filters and keys count against the account", async () => {
  const owner = (await new World().start({ maxSessionBytes: 1_000_000 })).connect();
  const refusal = "no room for another session listener; maxSessionBytes is 1000000";
  await expect(owner.listen(1, "a matches '.*a.{10}'")).rejects.toThrow(refusal);
  const keys = times(15_000, (n) => n.toString(36));
  await expect(owner.listen(1, "all", keys)).rejects.toThrow(refusal);
  expect(await owner.listen(1, "a matches '.*a'")).toEqual([]);
});

test("a listener's session ends when another node cannot pass on as much as its account holds", async () => {
  const world = new World();
  const [home, other] = [await world.start(), await world.start({ maxSessionBytes: 500_000 })];
  const [owner, user] = [home.connect(), other.connect()];
  await owner.listen(1, "all");
  await world.settle();
  const mend = world.cut();
  for (let n = 0; n < 40; n++) {
    user.set("Note", `${n}`.padEnd(10_000));
    await turn();
  }
  mend();
  await world.settle();
  expect(owner.session.closed).toBe(true);
});

test("a lost node's sessions are reported closed, and those that left the filter are forgotten", async () => {
  const world = new World();
  const [home, other] = [await world.start(), await world.start()];
  const owner = home.connect();
  await owner.listen(1, "Tier is 'gold'");
  const idle = owner.session.account.held;
  const [stays, leaves, closes] = times(3, () => other.connect({ Tier: "gold" }));
  await world.settle();
  const each = (owner.session.account.held - idle) / 3;
  leaves.set("Tier", "tin");
  closes.close();
  await world.settle();
  expect(each).toBeGreaterThan(0);
  expect(owner.session.account.held).toBe(idle + each);

  owner.events.length = 0;
  world.kill(other);
  await world.settle();
  expect(owner.events).toMatchObject([{ sessionId: stays.id, kind: "closed", reason: "CONNECTION_LOST" }]);
  expect(owner.session.account.held).toBe(idle);
});

test("thousands that lose their permission end at once, and their owner is told in slices", async () => {
  const world = new World();
  const owner = (await world.start()).connect();
  const idle = owner.session.account.held;
  await Promise.all(times(2000, (n) => owner.listen(10_000 + n, "not all")));
  const told = [];
  for (let n = 0; n < 2000; n++) owner.channel.follow(10_000 + n, ({ code }) => told.push(code));
  const most = await mostInOneTurn(
    () => told.length,
    () => {
      owner.set("$Roles", "VIEW_SESSION");
      owner.set("$Roles", "");
      expect(owner.session.account.held).toBe(idle);
      return world.settle();
    },
  );
  expect(told).toEqual(Array(2000).fill("ACCESS_DENIED"));
  expect(most).toBeLessThanOrEqual(1000);
}, 30_000);
