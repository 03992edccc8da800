import { Outgoing } from "@effuse/protocol/server";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Receiver } from "ws";
import { joined, LAST_PART, PART } from "../src/parts.js";
import { Backlog } from "../src/server/backlog.js";
import { Compressor } from "../src/server/compressor.js";
import { Flusher } from "../src/server/flusher.js";
import { frameMessage } from "../src/server/frames.js";
import { OutboundQueue } from "../src/server/queue.js";
import { ReplayBuffer } from "../src/server/replay.js";
import { Splitter } from "../src/server/splitter.js";
import { Network } from "./network.js";
import { CountingTopic } from "./topics.js";

function messagesIn(chunks) {
  const messages = [];
  new Receiver().on("message", (bytes) => messages.push(bytes)).write(Buffer.concat(chunks));
  return messages;
}

test("in any order and under any merging, a receipt follows what it promises, and a delta its base", () => {
  const route = fc.record({
    conflation: fc.constantFrom("off", "conflate", "always"),
    priority: fc.constantFrom("low", "default", "high"),
  });
  const acts = [
    "subscribe",
    "snapshot",
    "value",
    "delta",
    "delta",
    "receipt",
    "take",
    "relieve",
    "slow",
    "fast",
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...acts), fc.nat(2)), { maxLength: 60, size: "max" });
  let promisesKept = 0;
  fc.assert(
    fc.property(
      fc.array(route, { minLength: 3, maxLength: 3 }),
      steps,
      fc.boolean(),
      (routes, steps, backedUp) => {
        const queue = new OutboundQueue(1, new Flusher(() => {}));
        const topics = routes.map((route, id) => Object.assign(new CountingTopic(id, "off"), route));
        const link = { send: (message) => queue.push(message) };
        const promised = [-1, -1, -1];
        const seen = [-1, -1, -1];
        const take = () => {
          queue.arrange(true, backedUp);
          for (const message of queue.bytes > 0 ? messagesIn(queue.take(150, false).chunks) : []) {
            if (message[0] === 6) {
              const owed = JSON.parse(message.subarray(1));
              expect(owed.filter((version, id) => seen[id] < version)).toEqual([]);
              promisesKept += owed.filter((version) => version >= 0).length;
            } else if (message[0] !== 0) {
              const [id, version] = String(message.subarray(5)).split(":").map(Number);
              if (message[0] === 5) expect(seen[id]).toBe(version);
              else expect(version).toBeGreaterThanOrEqual(seen[id]);
              seen[id] = message[0] === 5 ? version + 1 : version;
            }
          }
          queue.leaveTrail();
        };
        for (const [act, id] of steps) {
          const topic: any = topics[id];
          if (act === "subscribe" && !topic.subscribed) {
            topic.subscribe(link);
            promised[id] = topic.version;
          } else if (act === "snapshot" && topic.subscribed) {
            link.send(Outgoing.snapshot(topic, topic.lastPublished()));
            promised[id] = topic.version;
          } else if (act === "value" || act === "delta") topic.publish(link, act === "delta");
          else if (act === "receipt")
            link.send(Outgoing.receipt(Buffer.from(`\x06${JSON.stringify(promised)}`)));
          else if (act === "take") take();
          else if (act === "relieve") queue.relieve(true);
          else if (act === "slow" || act === "fast") queue.measured(act === "slow" ? 0 : 1e9, 0);
        }
        while (queue.bytes > 0) take();
        expect([seen, queue.pacedBytes]).toEqual([
          topics.map((one) => (one.subscribed ? one.version : -1)),
          0,
        ]);
      },
    ),
    { numRuns: 1000 },
  );
  expect(promisesKept).toBeGreaterThan(500);
});

test("a turn looks at what it adds and takes, however long the backlog", () => {
  const queue = new OutboundQueue(1e9, new Flusher(() => {}));
  let looks = 0;
  const watched = (message) =>
    new Proxy(message, { get: (target, key) => (++looks ? target[key] : undefined) });
  const link = { send: (message) => queue.push(watched(message)) };
  const topics = ["low", "default", "high"].map((priority, id) =>
    Object.assign(new CountingTopic(id, id === 2 ? "always" : "off"), { priority, subscribed: true }),
  );
  for (let count = 0; count < 30_000; count++) topics[count % 2].publish(link);
  queue.leaveTrail();
  looks = 0;
  for (let turn = 0; turn < 100; turn++) {
    for (const topic of [...topics, ...topics]) topic.publish(link);
    queue.arrange(true, true);
    queue.take(300, false);
    queue.leaveTrail();
  }
  expect(looks / 100).toBeLessThan(300);
});

test("a queue that conflates to just under its limit is not read again for each message", () => {
  const queue = new OutboundQueue(110_000, new Flusher(() => {}));
  const link = { send: (message) => queue.push(message) };
  const topics = Array.from({ length: 1000 }, (_, id) =>
    Object.assign(new CountingTopic(id, "conflate"), { subscribed: true }),
  );
  const passes = vi.spyOn(Backlog.prototype, "visitAll");
  for (let turn = 0; turn < 2000; turn++) {
    for (let count = 0; count < 20; count++) topics[(turn * 20 + count) % 1000].publish(link, false);
    queue.leaveTrail();
    queue.take(1, false);
    if (queue.needsRelief(0)) expect(queue.relieve(true)).toEqual([]);
  }
  expect(passes.mock.calls.length).toBeLessThan(400);
  passes.mockRestore();
});

test("however frames are split, into fragments or parts, the same messages come out", () => {
  const sizes = fc.array(
    fc.array(fc.constantFrom(1, 5, 125, 126, 700, 70_000), { minLength: 1, maxLength: 4 }),
  );
  const stretches = fc.array(fc.constantFrom(0, 100, 300, 5000, 66_000), { minLength: 1 });
  fc.assert(
    fc.property(sizes, stretches, fc.boolean(), (sizes, stretches, inParts) => {
      const groups = sizes.map((group) => group.map((size, index) => Buffer.alloc(size, `${index}abc`)));
      const splitter = new Splitter(
        groups.map((group) => Buffer.concat(group.map((message) => frameMessage(message)))),
        inParts,
      );
      const chunks = [];
      for (let index = 0; splitter.left > 0; index++) {
        const stretch = stretches[index % stretches.length];
        if (stretch === 0) splitter.nextWhole(100, chunks);
        else expect(splitter.next(stretch, chunks)).toBeLessThanOrEqual(3 * stretch);
      }
      const parts = [];
      const messages = messagesIn(chunks).flatMap((message) => {
        if (message[0] !== PART && message[0] !== LAST_PART) return [message];
        parts.push(message.subarray(1));
        return message[0] === PART ? [] : [Buffer.from(joined(parts.splice(0)))];
      });
      expect(messages.map(String)).toEqual(groups.flat().map(String));
    }),
    { numRuns: 60 },
  );
});

test("a turn compresses only so much, and sends the rest as it is", () => {
  const flusher = new Flusher((flush) => flush());
  const queue = new OutboundQueue(1e9, flusher);
  const topic = Object.assign(new CountingTopic(1, "off"), { compressionLevel: 9 });
  const deflate = vi.spyOn(Compressor.prototype, "deflate");
  const isCompressed = () => {
    queue.push(Outgoing.forTopic("value", topic as any, Buffer.alloc(1_000_000)));
    return queue.take(1, true).batch.bytes < 100_000;
  };
  const outcomes = Array.from({ length: 30 }, isCompressed);
  expect([outcomes[0], outcomes[29], deflate.mock.calls.length <= 5]).toEqual([true, false, true]);
  flusher.schedule({ prepareWrite() {}, write() {}, finishFlush() {} });
  expect(isCompressed()).toBe(true);
  deflate.mockRestore();
});

test("resuming many times in one turn reads the replay buffer once", async () => {
  const network = await Network.connected();
  network.session.link.send(Outgoing.service(Buffer.of(6, 99), "default"));
  network.endTurn();
  network.cut();
  network.clock.advance(200);
  const reads = vi.spyOn(ReplayBuffer.prototype, "after");
  const { wire } = network;
  const attempts = Array.from(
    { length: 50 },
    () => new (wire.constructor as any)(wire.query, undefined, 1e9),
  );
  for (const attempt of attempts) network.moveUp(attempt);
  network.endTurn();
  expect([reads.mock.calls.length, [...attempts[49].down[1]]]).toEqual([1, [6, 99]]);
  reads.mockRestore();
});
