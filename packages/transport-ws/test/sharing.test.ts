import { Outgoing } from "@effuse/protocol/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Receiver } from "ws";
import { Flusher } from "../src/server/flusher.js";
import { OutboundQueue } from "../src/server/queue.js";
import { ReplayBuffer } from "../src/server/replay.js";

const SESSIONS = 6;
const topic: any = { id: 1, priority: "default", conflation: "off", compressionLevel: 0 };

/** The number that each message in some frames ends with. */
function numbersIn(chunks) {
  const numbers = [];
  new Receiver()
    .on("message", (bytes) => numbers.push(bytes.readUInt16BE(bytes.length - 2)))
    .write(Buffer.concat(chunks));
  return numbers;
}

function messageFor(number, { isUpdate, size }) {
  const body = Buffer.alloc(size);
  body.writeUInt16BE(number, size - 2);
  return isUpdate ? Outgoing.forTopic("value", topic, body) : Outgoing.service(body, "default");
}

const everyone = Array.from({ length: SESSIONS }, (_, index) => index);
const sending = fc.record({
  to: fc.oneof(fc.constant(everyone), fc.constantFrom([0, 2, 4], [1, 3, 5]), fc.shuffledSubarray(everyone)),
  isUpdate: fc.boolean(),
  size: fc.constantFrom(2, 2, 121, 126, 20_000, 70_000),
});
const turn = fc.record({
  sendings: fc.array(sending, { maxLength: 8 }),
  stalled: fc.subarray(everyone, { maxLength: 2 }),
  most: fc.constantFrom(300, 1e9, 1e9),
});

test("however sessions' messages overlap, each is written its own, in order, and can replay from any of them", () => {
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 4 }), fc.nat(), (turns, resumeAt) => {
      const flusher = new Flusher((flush) => flush());
      const sessions = everyone.map(() => ({
        queue: new OutboundQueue(1e9, flusher),
        replay: new ReplayBuffer(1e9),
        sent: [],
        written: [],
      }));
      let number = 0;
      for (const { sendings, stalled, most } of [...turns, { sendings: [], stalled: [], most: 1e9 }]) {
        for (const one of sendings) {
          const message = messageFor(++number, one);
          for (const index of one.to) {
            sessions[index].queue.push(message);
            sessions[index].sent.push(number);
          }
        }
        const finishFlush = () => {
          for (const [index, { queue, replay, written }] of sessions.entries()) {
            while (queue.bytes > 0 && !stalled.includes(index)) {
              const { batch, chunks } = queue.take(most, false);
              replay.add(batch);
              written.push(...chunks);
            }
            queue.leaveTrail();
          }
        };
        flusher.schedule({ prepareWrite() {}, write() {}, finishFlush });
      }
      for (const { sent, written, replay } of sessions) {
        const received = resumeAt % (sent.length + 1);
        expect(numbersIn(written)).toEqual(sent);
        expect(numbersIn(replay.after(received))).toEqual(sent.slice(received));
      }
    }),
  );
});

test("sessions that were sent the same updates share one write, however many groups they fall into", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 31 }), { minLength: 40, maxLength: 80 }), (interests) => {
      const flusher = new Flusher(() => {});
      const queues = interests.map(() => new OutboundQueue(1e9, flusher));
      for (let bit = 0; bit < 5; bit++) {
        const update = messageFor(bit, { isUpdate: true, size: 2 });
        for (const [index, queue] of queues.entries()) if (interests[index] & (1 << bit)) queue.push(update);
      }
      const writes = queues.map((queue) => queue.take(1e9, false));
      expect(new Set(writes).size).toBe(new Set(interests).size);
    }),
  );
});

test("the joined copies of one turn are bounded, however many groups there are", () => {
  const flusher = new Flusher((flush) => flush());
  const updates = Array.from({ length: 20 }, (_, number) =>
    messageFor(number, { isUpdate: true, size: 10_000 }),
  );
  function copiedBytes(groups) {
    const pairs = Array.from({ length: groups }, () => [0, 1].map(() => new OutboundQueue(1e9, flusher)));
    for (const pair of pairs) {
      const own = messageFor(0, { isUpdate: true, size: 2 });
      for (const update of [own, ...updates]) for (const queue of pair) queue.push(update);
    }
    const writes = pairs.map(([queue]) => queue.take(1e9, false));
    flusher.schedule({ prepareWrite() {}, write() {}, finishFlush() {} });
    expect(numbersIn(writes.at(-1).chunks)).toEqual([0, ...updates.keys()]);
    return writes.reduce((sum, { batch, chunks }) => sum + (chunks === batch.pieces ? 0 : batch.bytes), 0);
  }
  expect(copiedBytes(500)).toBeLessThan(65 * 2 ** 20);
  expect(copiedBytes(1)).toBeGreaterThan(200_000);
});
