import { setImmediate as nextTurn } from "node:timers/promises";
import { ManualClock } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { SecurityStore } from "@effuse/security-model";
import { expect, test } from "vitest";
import { Shared } from "./support.js";

const ADMIN = '"ADMINISTRATOR"';
const change = (node, script) => node.as(ADMIN).channel.request(services.updateSecurityStore, { script });
const rules = (count) =>
  Array.from({ length: count }, (_, n) => `set "U" path "users/${n}" permissions []`).join("\n");

/** Looks once in each turn of the event loop, until a promise has settled. */
async function eachTurnUntil(promise, look) {
  let isDone = false;
  const done = promise.finally(() => {
    isDone = true;
  });
  while (!isDone) look(await nextTurn());
  await done;
}

test("a store change binds every session at once, and tells them in slices, all before its answer", async () => {
  const node = await new Shared().node({ dev: true, clock: new ManualClock() }).start();
  const sessions = Array.from({ length: 22_000 }, () => node.as('"CLIENT"').session);
  let told = 0;
  node.host.events.add("accessChanged", () => told++);
  const seen = new Set();
  await eachTurnUntil(change(node, 'set "CLIENT" default path permissions []'), () => {
    const stage = told === 0 ? "none" : told < sessions.length ? "some" : "all";
    seen.add(
      `${stage} told, the last ${sessions.at(-1).access.hasPath("READ_TOPIC", "a") ? "may" : "may not"} read`,
    );
  });
  expect([...seen].slice(-2)).toEqual([
    "some told, the last may not read",
    "all told, the last may not read",
  ]);
});

test("a large store is in force on another node before the answer", async () => {
  const shared = new Shared();
  const [here, there] = await Promise.all([1, 1].map(() => shared.node({ dev: true }).start()));
  await change(here, rules(10_000));
  const { session, channel } = there.as(ADMIN);
  await change(here, 'set "CLIENT" default path permissions []');
  expect(session.access.hasPath("READ_TOPIC", "a")).toBe(false);

  const script = await channel.request(services.getSecurityScript, undefined);
  expect(`# format 1, generation 3\n${script}`).toBe(shared.text("security"));
  const { roles } = await channel.request(services.getSecurityStore, undefined);
  expect(roles.find(({ name }) => name === "U").paths.size).toBe(10_000);
  expect(roles.map(({ name }) => name)).toEqual(
    SecurityStore.load(script)
      .configuration()
      .roles.map(({ name }) => name),
  );
});

test("a long script stops, and changes nothing, when its sender loses the right", async () => {
  const shared = new Shared();
  const node = await shared.node({ dev: true, clock: new ManualClock() }).start();
  const before = shared.text("security");
  const { session, channel } = node.as(ADMIN);
  const outcome = channel
    .request(services.updateSecurityStore, { script: rules(60_000) })
    .catch(({ code }) => code);
  await nextTurn();
  await nextTurn();
  session.setProperties(new Map([["$Roles", '"CLIENT"']]));
  expect(await outcome).toBe("ACCESS_DENIED");
  expect(shared.text("security")).toBe(before);
});

test("a store past maxSecurityStoreBytes opens and may shrink, but not grow", async () => {
  const shared = new Shared();
  await change(await shared.node({ dev: true }).start(), rules(100));
  const node = await shared.node({ dev: true, maxSecurityStoreBytes: 2000 }).start();
  const before = shared.text("security");
  expect(await change(node, 'isolate path "more"')).toMatchObject([
    { message: expect.stringContaining("maxSecurityStoreBytes is 2000") },
  ]);
  expect(shared.text("security")).toBe(before);
  expect(await change(node, 'remove "U" permissions for path "users/1"')).toEqual([]);
});

test("default roles that are taken away while a login is under way are not given to it", async () => {
  const answers = [];
  const slow = () =>
    answers.length > 0 ? { action: "abstain" } : new Promise((answer) => answers.push(answer));
  const node = await new Shared()
    .node({ dev: true, authenticators: { "before-system-handler": slow } })
    .start();
  const login = node.login("operator", "password");
  await change(node, "set roles for named sessions []");
  answers[0]({ action: "abstain" });
  expect((await login).get("$Roles")).toBe('"OPERATOR"');
});
