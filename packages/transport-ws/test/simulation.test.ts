import { needs } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Network } from "./network.js";
import { CountingTopic, watch } from "./topics.js";

const step = fc.record({
  act: fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom("ask", "serverAsks", "publish", "publish", "up", "down", "turn"),
    },
    { weight: 4, arbitrary: fc.constantFrom("cut", "cut", "wait", "subscribe", "unsubscribe", "stale") },
  ),
  n: fc.nat(11),
});
const schedule = fc.array(step, { maxLength: 80, size: "max" });

/** Plays a schedule, lets the network heal, and returns what each end saw. */
async function play(steps, options, policies) {
  const network = await Network.connected(options);
  const { channel, session, host } = network;
  const topics = policies.map((policy, id) =>
    Object.assign(new CountingTopic(id, policy.conflation), policy),
  );
  const view = watch(channel);
  const up = { sent: [], applied: [], answered: [], rejected: [] };
  const down = structuredClone(up);
  host.gate.handle(services.removeTopics, needs.nothing, ({ selector }) => up.applied.push(selector));
  channel.serve(services.removeTopics, ({ selector }) => down.applied.push(selector));
  host.events.add("overflowed", (_session, topic) => topic.unsubscribe(session.link));
  const ask = (end, tally) => {
    const selector = String(tally.sent.length);
    tally.sent.push(selector);
    end.call(
      services.removeTopics,
      { selector },
      () => tally.answered.push(selector),
      () => tally.rejected.push(selector),
    );
  };
  const repeat = (times, act) => Array.from({ length: times }, act);
  for (const topic of topics) topic.subscribe(session.link);

  for (const { act, n } of steps) {
    const topic = topics[n % topics.length];
    if (act === "ask") ask(channel, up);
    else if (act === "serverAsks") ask(session, down);
    else if (act === "publish") repeat(n + 1, (_, index) => topic.publish(session.link, index !== 5));
    else if (act === "subscribe") topic.subscribe(session.link);
    else if (act === "unsubscribe") topic.unsubscribe(session.link);
    else if (act === "up") repeat(n, () => network.moveUp(network.wire));
    else if (act === "down") repeat(n, () => network.moveDown(network.wire));
    else if (act === "turn") network.endTurn();
    else if (act === "cut") network.cut(n % 2 === 0, n % 4 < 2);
    // Time passes while nothing moves: a stall.
    else if (act === "wait") network.clock.advance(n * 300);
    // Traffic of an abandoned connection, or an abandoned attempt, arrives late.
    else repeat(2, () => network.moveUp(network.wires[n % network.wires.length]));
  }
  network.run(14_000);
  return { network, topics, view, up, down };
}

test("through any cuts and stalls, each end gets everything, once and in order", async () => {
  let resumptions = 0;
  await fc.assert(
    fc.asyncProperty(schedule, fc.constantFrom(100, 1e9), async (steps, capacity) => {
      const { network, topics, view, up, down } = await play(steps, { capacity }, [
        { conflation: "off" },
        { conflation: "off" },
      ]);
      resumptions += network.events.filter((event) => event === "reconnected").length;
      const subscribed = topics.filter((topic) => topic.subscribed);
      expect({
        closed: network.closedWith,
        state: network.link.state,
        breaches: view.breaches,
        up,
        down,
        versions: view.versions,
      }).toEqual({
        closed: undefined,
        state: "connected",
        breaches: [],
        up: { sent: up.sent, applied: up.sent, answered: up.sent, rejected: [] },
        down: { sent: down.sent, applied: down.sent, answered: down.sent, rejected: [] },
        versions: new Map(subscribed.map(({ id, version }) => [id, version])),
      });
    }),
    { numRuns: 2000 },
  );
  expect(resumptions).toBeGreaterThan(1000);
});

test("with small buffers, a session either keeps the promise or ends on both sides with a reason", async () => {
  const policy = fc.record({
    conflation: fc.constantFrom("off", "conflate", "always", "unsubscribe"),
    priority: fc.constantFrom("low", "default", "high"),
    tidy: fc.boolean(),
  });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(schedule, fc.array(policy, { minLength: 1, maxLength: 3 }), async (steps, policies) => {
      const options = {
        capacity: 300,
        resumeWithinMs: 6000,
        limits: { maxQueueBytes: 3000, maxReplayBytes: 1500 },
      };
      const { network, topics, view, up, down } = await play(steps, options, policies);
      outcomes.add(network.serverClosedWith);
      expect(view.breaches).toEqual([]);
      for (const { sent, applied, answered, rejected } of [up, down]) {
        expect(applied).toEqual(sent.slice(0, applied.length));
        expect(answered).toEqual(applied.slice(0, answered.length));
        expect([...answered, ...rejected].sort()).toEqual([...sent].sort());
      }
      expect(network.closedWith === undefined).toBe(network.serverClosedWith === undefined);
      if (network.closedWith) expect(network.clock.pending).toBe(0);
      else
        expect(view.versions).toEqual(
          new Map(topics.filter((topic) => topic.subscribed).map(({ id, version }) => [id, version])),
        );
    }),
    { numRuns: 2000 },
  );
  expect([...outcomes]).toEqual(
    expect.arrayContaining([undefined, "MESSAGE_QUEUE_LIMIT_REACHED", "LOST_MESSAGES", "CONNECTION_LOST"]),
  );
});
