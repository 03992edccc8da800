import { closeSync, fdatasyncSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect, datatypes, type Session, topics } from "@effuse/client";
import type { ServerOptions } from "@effuse/server";
import { available, startNats } from "../network/peers.js";
import { launch } from "../network/processes.js";
import type { EffuseServer } from "../network/servers/effuse.js";
import { printTable } from "../report.js";

// Our client writes 100-byte strings over a real socket to a server in another process. Everything is timed by
// the wall clock, since waiting for the disk or for NATS is what is being measured.
const SIZES = [100_000, 1_000_000];
const ROUNDS = 3;
const ROUND_MS = 1500;
const PIPELINE = 1000;
const specification = new topics.TopicSpecification(topics.TopicType.STRING);

const pathOf = (topic: number): string => `prices/${Math.floor(topic / 1000)}/${topic % 1000}`;
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Writes for as long as `topicFor` names a topic, with so many unanswered. Gives writes a second. */
async function write(
  session: Session,
  inFlight: number,
  topicFor: (count: number) => number | undefined,
  options?: { specification: typeof specification },
): Promise<number> {
  let count = 0;
  const startedAt = performance.now();
  const writer = async (): Promise<void> => {
    for (let topic = topicFor(count); topic !== undefined; topic = topicFor(count))
      await session.topicUpdate.set(pathOf(topic), datatypes.string(), String(++count).padEnd(100), options);
  };
  await Promise.all(Array.from({ length: inFlight }, writer));
  return count / ((performance.now() - startedAt) / 1000);
}

async function writesPerSecond(session: Session, inFlight: number, topicCount: number): Promise<number> {
  const rates = [];
  for (let round = 0; round < ROUNDS; round++) {
    const end = performance.now() + ROUND_MS;
    // A stride that is prime to the count visits every topic, far from the last.
    const scattered = (count: number) => (performance.now() < end ? (count * 7919) % topicCount : undefined);
    rates.push(await write(session, inFlight, scattered));
  }
  return median(rates);
}

async function start(options: ServerOptions) {
  const startedAt = performance.now();
  const server = await launch<EffuseServer>("servers/effuse", JSON.stringify(options));
  const seconds = (performance.now() - startedAt) / 1000;
  const cpuSeconds = await server.cpuSeconds();
  const address = { host: "127.0.0.1", port: await server.port(), secure: false };
  const session = await connect({ ...address, principal: "admin", credentials: "password" });
  async function stop(): Promise<void> {
    await session.close();
    await server.close();
    await server[Symbol.asyncDispose]();
  }
  return { seconds, cpuSeconds, session, residentBytes: server.residentBytes, stop };
}

const rates: (string | number)[][] = [];
const restarts: (string | number)[][] = [];

async function measure(name: string, options: ServerOptions): Promise<void> {
  const keeps = Boolean(options.dataDir || options.nats);
  let server = await start(options);
  let stored = 0;
  for (const size of SIZES) {
    const { session } = server;
    const adds = await write(
      session,
      PIPELINE,
      (count) => (stored + count < size ? stored + count : undefined),
      { specification },
    );
    if (size === SIZES[0]) {
      const single = await writesPerSecond(session, 1, size);
      const pipelined = await writesPerSecond(session, PIPELINE, size);
      rates.push([name, single, pipelined, await writesPerSecond(session, PIPELINE, 1), adds]);
    }
    const megabytes = (await server.residentBytes()) / 1e6;
    await server.stop();
    server = await start(options);
    const last = await server.session.fetchRequest().fetch(`>${pathOf(size - 1)}`);
    if (last.results().length !== Number(keeps)) throw new Error(`${name} did not restart as it should`);
    stored = keeps ? size : 0;
    restarts.push([name, size, stored, server.seconds, server.cpuSeconds, megabytes]);
  }
  await server.stop();
}

/** What the disk allows: small appends, each flushed. */
function flushesPerSecond(folder: string): number {
  const file = openSync(join(folder, "flushes"), "w");
  let count = 0;
  for (const end = performance.now() + 1000; performance.now() < end; count++) {
    writeSync(file, "x".repeat(100));
    fdatasyncSync(file);
  }
  closeSync(file);
  return count;
}

const folder = mkdtempSync(join(tmpdir(), "effuse-bench-"));
try {
  console.log(`\nThe disk under ${tmpdir()} takes ${flushesPerSecond(folder)} flushed appends a second.`);
  await measure("Memory", {});
  await measure("LMDB", { dataDir: join(folder, "store") });
  if (available(["NATS"]).length > 0) {
    await using nats = await startNats("jetstream");
    await measure("NATS, one server", { nats: `nats://127.0.0.1:${nats.port}` });
  }
} finally {
  rmSync(folder, { recursive: true });
}

printTable(
  "Acknowledged writes a second, among 100,000 topics",
  ["Store", "One at a time", "1,000 in flight", "1,000 in flight, one topic", "Adding, 1,000 in flight"],
  rates,
);
printTable(
  "Restarting: from launching the process to listening",
  ["Store", "Topics before", "Topics after", "Seconds", "Server CPU seconds", "Resident MB before"],
  restarts,
);
