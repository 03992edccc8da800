import * as services from "@effuse/protocol/services";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mostInOneTurn, times, World } from "./support.js";

const value = (bytes = 1) => ({ type: "binary", data: new Uint8Array(bytes) });
const fetchAll = { filter: "all", maxBytes: 2 ** 31 - 1, withStartTime: true };

async function crowd(size, limits = {}) {
  const world = new World();
  const node = await world.start(limits);
  return { world, node, caller: node.connect(), users: times(size, () => node.connect({ User: "yes" })) };
}

test("an action by filter runs in slices, and the caller's next request does not overtake it", async () => {
  const { node, caller, users } = await crowd(3000);
  let changes = 0;
  node.host.events.add("changed", () => changes++);
  let last;
  const most = await mostInOneTurn(
    () => changes,
    async () => {
      caller.call("setPropertiesByFilter", { filter: "has User", set: new Map([["A", "1"]]) });
      last = await caller.call("getProperties", { sessionId: users.at(-1).id, keys: ["A"] });
    },
  );
  expect([changes, last]).toEqual([3000, new Map([["A", "1"]])]);
  expect(most).toBeLessThan(1100);
});

test("a target with no room fails the action, and does not spare the others", async () => {
  const { caller, users } = await crowd(3, { maxPropertiesBytes: 3000 });
  users[1].set("Full", "x".repeat(1000));
  const set = new Map([["A", "x".repeat(300)]]);
  await expect(caller.call("setPropertiesByFilter", { filter: "has User", set })).rejects.toThrow(
    "maxPropertiesBytes is 3000",
  );
  expect(users.map(({ session }) => session.properties.has("A"))).toEqual([true, false, true]);
});

test("roles cannot be piled up past their limit, and can still be removed there", async () => {
  const { caller, users } = await crowd(1, { maxPropertiesBytes: 16_000 });
  const change = (remove, add) => caller.call("changeRoles", { sessionId: users[0].id, remove, add });
  await change([], ["a".repeat(600)]);
  await expect(change([], ["b".repeat(600)])).rejects.toThrow("maxPropertiesBytes is 16000");
  await change(["a".repeat(600)], ["b".repeat(600)]);
  expect(users[0].session.roles).toBe(`"${"b".repeat(600)}"`);
});

test("a filter draws on its request's budget, whether or not it was the last one compiled", async () => {
  const { caller } = await crowd(0, { maxRequestSteps: 10_000 });
  const filter = `a is '${"x".repeat(1000)}'`;
  expect(await caller.call("setConflationByFilter", { filter, on: true })).toMatchObject({ matched: 0 });
  const remove = Array(1000).fill("");
  await expect(caller.call("setPropertiesByFilter", { filter, remove })).rejects.toThrow("maxRequestSteps");
  await expect(caller.call("closeByFilter", { filter: "a matches '.*a.{10}'" })).rejects.toThrow(
    "maxRequestSteps is 10000",
  );
});

test("a fetch gives what one sorted list of every node's sessions would", async () => {
  const world = new World();
  const nodes = [await world.start(), await world.start()];
  const caller = nodes[0].connect();
  const starts = times(20, (n) => 100 + ((n * 7) % 20));
  for (const [n, start] of starts.entries())
    nodes[n % 3 ? 0 : 1].connect({ $StartTime: `${start}`, Note: "x".repeat(start - 100) });
  const sizeOf = (start) => 9 + start - 100;
  const query = fc.record({
    limit: fc.option(fc.integer({ min: -25, max: 25 }), { nil: undefined }),
    from: fc.integer({ min: 95, max: 125 }),
    maxBytes: fc.integer({ min: 0, max: 450 }),
  });
  await fc.assert(
    fc.asyncProperty(query, async ({ limit, from, maxBytes }) => {
      const matches = starts.filter((start) => start >= from).sort((a, b) => (limit < 0 ? b - a : a - b));
      let room = maxBytes - 24;
      const kept = matches.slice(0, Math.abs(limit ?? 20)).filter((start) => {
        room -= sizeOf(start);
        return room >= 0;
      });
      const found = await caller.call("fetchSessions", {
        ...fetchAll,
        ...{ filter: "has Note", keys: ["Note"], limit, from, maxBytes },
      });
      expect([found.total, found.sessions.map(({ startTime }) => startTime)]).toEqual([
        matches.length,
        kept.sort((a, b) => a - b),
      ]);
    }),
  );
});

test("a fetch too large for the caller's account is refused, and one that loses its permission is not answered", async () => {
  const { caller, users } = await crowd(1000, { maxSessionBytes: 100_000 });
  await expect(caller.call("fetchSessions", fetchAll)).rejects.toThrow("maxSessionBytes is 100000");
  expect((await caller.call("fetchSessions", { ...fetchAll, limit: 100 })).sessions).toHaveLength(100);

  const fetched = caller.call("fetchSessions", { ...fetchAll, limit: 100 });
  await users[0].call("changeRoles", { sessionId: caller.id, remove: [], add: ["VIEW_SESSION"] });
  await expect(fetched).rejects.toThrow("lacks VIEW_SESSION");
});

test("a large request to a filter is encoded once for each node, and queued for a few sessions a turn", async () => {
  const { world, caller, users } = await crowd(10);
  const other = await world.start();
  users.push(...times(10, () => other.connect({ User: "yes" })));
  for (const { channel } of users) channel.serve(services.request, () => value());
  const outcomes = [];
  caller.channel.serve(
    services.filterResponse,
    ({ from, outcome }) => void outcomes.push([from, outcome.kind]),
  );
  const idle = caller.session.account.held;
  const messages = () => users.flatMap(({ sent }) => sent);
  const most = await mostInOneTurn(
    () => messages().length,
    async () => {
      await caller.call("requestToFilter", { listener: 1, filter: "has User", path: "p", value: value(5e6) });
      await world.settle();
    },
  );
  expect(new Set(messages()).size).toBe(2);
  expect(most).toBeLessThanOrEqual(8);
  expect(outcomes.sort()).toEqual(users.map(({ id }) => [id, "response"]).sort());
  expect([caller.session.account.held, caller.session.pendingRequests]).toEqual([idle, 0]);
});

test("each recipient has one outcome: when it is silent, when it closes, and when its node is lost", async () => {
  const { world, caller, users } = await crowd(2);
  const other = await world.start();
  users.push(other.connect({ User: "yes" }));
  for (const { channel } of users) channel.serve(services.request, () => new Promise(() => {}));
  const outcomes = [];
  caller.channel.serve(
    services.filterResponse,
    ({ from, outcome }: any) => void outcomes.push([from, outcome.id]),
  );
  const idle = caller.session.account.held;
  await caller.call("requestToFilter", { listener: 1, filter: "has User", path: "p", value: value() });
  await world.settle();
  expect(caller.session.account.held).toBeGreaterThan(idle);
  for (const mishap of [() => users[0].close(), () => world.kill(other), () => world.clock.advance(60_000)]) {
    mishap();
    await world.settle();
  }
  expect(outcomes).toEqual([
    [users[0].id, 107],
    [users[2].id, 107],
    [users[1].id, 102],
  ]);
  expect([caller.session.account.held, caller.session.pendingRequests]).toEqual([idle, 0]);
});

test("a node that routes to a handler which has just been taken away gets an error, and nothing is delivered", async () => {
  const world = new World();
  const [home, other] = [await world.start(), await world.start()];
  const [owner, sender] = [home.connect(), other.connect()];
  const place = { binding: { service: 0, group: "" }, path: "p", keys: [] };
  await owner.call("addRequestHandler", { ...place, listener: 101 });
  await owner.call("addMessageHandler", { ...place, listener: 102 });
  await owner.call("addMissingTopicHandler", { ...place, listener: 103 });
  const mend = world.cut();
  const calls = [
    sender.call("request", { path: "p", value: value() }),
    sender.call("message", {
      path: "p",
      content: { encoding: 0, data: new Uint8Array() },
      options: { priority: "default", headers: [] },
    }),
  ].map((call) => call.catch(({ code }) => code));
  await sender.call("select", { selector: ">p/missing", scope: "" });
  await world.settle();
  owner.set("$Roles", "REGISTER_HANDLER");
  owner.sent.length = 0;
  mend();
  expect(await Promise.all(calls)).toEqual(["UNHANDLED_MESSAGE", "UNHANDLED_MESSAGE"]);
  await world.settle();
  expect(owner.sent).toEqual([]);
});
