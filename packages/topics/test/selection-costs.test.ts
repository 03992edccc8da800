import { ManualClock } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { expect, test } from "vitest";
import { TopicType } from "../src/index.js";
import { HurriedClock, nextTurn, startHost } from "./setup.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const setOf = (count, make) => `#${times(count, make).join("////")}`;
const listen = ({ channel }, listener, selector) =>
  channel.request(services.selectNotifications, { listener, selector });

async function start(limits = {}, clock: any = new ManualClock()) {
  const node = await startHost({ limits, clock });
  const [writer, reader] = [node.connect(), node.connect()];
  const heard = [];
  reader.channel.serve(
    services.topicEvent,
    ({ listener, event, path }) => heard.push(`${listener} ${event} ${path}`) && undefined,
  );
  const { account } = reader.session;
  const atStart = account.held;
  const add = (count, name = (index) => `t/${index}`) =>
    Promise.all(times(count, (index) => writer.control.add(name(index), TopicType.STRING)));
  return { ...node, writer, reader, heard, add, held: () => account.held - atStart };
}

test("100,000 plain selections take less than half of the account, and give it all back", async () => {
  const { reader, held, host } = await start();
  for (let set = 0; set < 50; set++)
    await reader.topics.select(setOf(2000, (index) => `>prices/equities/${set}/${index}`));
  expect(held()).toBeLessThan(host.limits.maxSessionBytes / 2);
  await reader.topics.unsubscribe("?.*//");
  expect(held()).toBe(0);
});

test("compiled patterns count, a set that does not fit changes nothing, and a full session can unsubscribe", async () => {
  const { reader, held, server } = await start({ maxSessionBytes: 200_000 });
  await reader.topics.select("?a/.*a.{9}");
  const before = held();
  expect(before).toBeGreaterThan(20_000);
  await expect(reader.topics.select(setOf(10, (index) => `?${index}/.*a.{9}`))).rejects.toThrow(
    "maxSessionBytes is 200000",
  );
  expect([held(), server.selectionsOf(reader.session).get("")?.length]).toEqual([before, 1]);

  reader.session.account.held = 200_000;
  await reader.topics.unsubscribe("?a//");
  expect(reader.session.account.held).toBe(200_000 - before);
});

test("a set is parsed and compiled over many turns, by the request that brings it", async () => {
  const { reader, host } = await start({}, new HurriedClock());
  const firstTurn = host.scheduler.currentTurn();
  await reader.topics.select(setOf(50, (index) => `?${index}/.*a.{6}`));
  expect(host.scheduler.currentTurn() - firstTurn).toBeGreaterThan(20);
});

test("one pattern that is too much work for a turn is refused by the limit's name", async () => {
  const { reader } = await start({ maxRequestSteps: 100_000 });
  await expect(reader.topics.select("?.*a.{9}")).rejects.toThrow("maxRequestSteps is 100000");
  await reader.topics.select(setOf(80, (index) => `?${index}/x.*${index}`));
});

test("subscriptions and all listeners share one maxSelections", async () => {
  const { reader } = await start({ maxSelections: 10 });
  await reader.topics.select(setOf(4, (index) => `>s${index}`));
  await listen(
    reader,
    1,
    setOf(4, (index) => `>a${index}`),
  );
  await expect(
    listen(
      reader,
      2,
      setOf(3, (index) => `>b${index}`),
    ),
  ).rejects.toThrow("maxSelections is 10");
  await reader.channel.request(services.closeNotifications, { listener: 1 });
  await listen(
    reader,
    2,
    setOf(6, (index) => `>b${index}`),
  );
});

test("many listeners hear of an add in their session's own time, in order, and leave nothing behind", async () => {
  const { reader, writer, heard, add, held } = await start();
  for (let listener = 0; listener < 40; listener++) await listen(reader, listener, "?t/");
  await add(1);
  expect(heard).toEqual([]);
  await expect.poll(() => heard.length).toBe(40);
  await Promise.all([writer.control.remove("t/0"), add(1)]);
  await expect
    .poll(() => heard.filter((line) => line.startsWith("39 ")))
    .toEqual(["39 ADDED t/0", "39 REMOVED t/0", "39 ADDED t/0"]);
  for (let listener = 0; listener < 40; listener++)
    await reader.channel.request(services.closeNotifications, { listener });
  expect(held()).toBe(0);
});

test("a stalled listener's backlog forgets what comes and goes, and ends its session at the limit", async () => {
  const { reader, writer, add, held, host } = await start({ maxSessionBytes: 50_000 });
  const closed = new Promise((resolve) =>
    host.events.add("closed", (_session, _reason, detail) => resolve(detail)),
  );
  await listen(reader, 1, "?t/");
  const before = held();
  reader.allow(0);
  for (let round = 0; round < 20; round++) {
    await add(100);
    await writer.control.remove("?t/");
  }
  await nextTurn();
  expect([held(), reader.session.closed]).toEqual([before, false]);
  await add(1000);
  expect(await closed).toContain("topic listeners; maxSessionBytes is 50000");
  expect(writer.session.closed).toBe(false);
});

test("a list of selections that its scopes would multiply past the limit is refused", async () => {
  const { reader, server } = await start({ maxSelections: 20 });
  for (let scope = 0; scope < 10; scope++) await reader.topics.selectWithScope("?t//", `${scope}`);
  await reader.channel.request(services.unsubscribeAllScopes, {
    selector: setOf(3, (index) => `>t/${index}`),
  });
  expect((await server.listSelections(reader.session)).get("9")).toHaveLength(4);
  await reader.channel.request(services.unsubscribeAllScopes, { selector: ">t/3" });
  await expect(async () => server.listSelections(reader.session)).rejects.toThrow("maxSelections is 20");
});
