import { setTimeout as sleep } from "node:timers/promises";
import { dialects } from "../dialects.js";
import type { LightSocket } from "../light-socket.js";
import type { Peer } from "../peers.js";
import { expose } from "../processes.js";
import { openMany, range, topicsOf, valueFor, type Workload } from "../workload.js";

// A publisher and all its subscribers, in one process, so that it knows when every delivery has arrived.

// Each topic goes through this many different values.
const VALUES_PER_TOPIC = 7;

let publisher: LightSocket;
let updates: { frame: Buffer; audience: number }[] = [];
let nextUpdate = 0;
let missing = 0;
let allArrived = (): void => {};
let timeDelivery: ((subscriber: number) => void) | undefined;

function delivered(subscriber: number): void {
  timeDelivery?.(subscriber);
  if (--missing === 0) allArrived();
  else if (missing < 0) throw new Error("More was delivered than was published");
}

/** Publishes in one write, and returns how many deliveries are due. */
function publish(count: number): number {
  const tick = range(count).map(() => updates[nextUpdate++ % updates.length]);
  const due = tick.reduce((sum, { audience }) => sum + audience, 0);
  missing += due;
  publisher.tcp.write(Buffer.concat(tick.map(({ frame }) => frame)));
  return due;
}

const arrival = (): Promise<void> =>
  new Promise((resolve) => {
    allArrived = resolve;
    if (missing === 0) resolve();
  });

const methods = {
  async connect(peer: Peer, port: number, workload: Workload): Promise<void> {
    const dialect = dialects[peer];
    const audiences = range(workload.topics).map(() => 0);
    publisher = await dialect.publisher(port, range(workload.topics));
    await openMany(workload.subscribers, (subscriber) => {
      const topics = topicsOf(subscriber, workload);
      for (const topic of topics) audiences[topic]++;
      return dialect.subscribe(port, topics, () => delivered(subscriber));
    });
    updates = range(workload.topics * VALUES_PER_TOPIC).map((index) => ({
      frame: dialect.update(index % workload.topics, valueFor(index)),
      audience: audiences[index % workload.topics],
    }));
  },

  /** Publishes tick after tick, each once the last has arrived everywhere. Returns the deliveries counted. */
  async ticks(updatesPerTick: number, seconds: number): Promise<number> {
    let deliveries = 0;
    for (const until = performance.now() + seconds * 1000; performance.now() < until; ) {
      deliveries += publish(updatesPerTick);
      await arrival();
    }
    return deliveries;
  },

  /** Publishes at a steady rate, without waiting, to subscribers who all take every topic. Returns milliseconds. */
  async latencyP99(updatesPerSecond: number, seconds: number): Promise<number> {
    const sentAt: number[] = [];
    const received: number[] = [];
    const latencies: number[] = [];
    timeDelivery = (subscriber) => {
      received[subscriber] = (received[subscriber] ?? 0) + 1;
      latencies.push(performance.now() - sentAt[received[subscriber] - 1]);
    };
    for (const start = performance.now(); sentAt.length < updatesPerSecond * seconds; await sleep(1)) {
      const due = Math.floor(((performance.now() - start) / 1000) * updatesPerSecond) - sentAt.length;
      for (let index = 0; index < due; index++) sentAt.push(performance.now());
      if (due > 0) publish(due);
    }
    await arrival();
    timeDelivery = undefined;
    return Float64Array.from(latencies).sort()[Math.floor(latencies.length * 0.99)];
  },
};

export type FanOutLoad = typeof methods;
expose(methods);
