import { interleaved, NETWORK_ROUNDS } from "../measure.js";
import { EVERYONE_ON_EVERYTHING, startFanOut } from "../network/fan-out-rig.js";
import { available } from "../network/peers.js";
import { startEach } from "../network/processes.js";
import { printTable } from "../report.js";

const peers = available(["Effuse", "NATS", "Socket.IO"]);
await using rigs = await startEach(peers, (peer) => startFanOut(peer, EVERYONE_ON_EVERYTHING));
for (const peer of peers) await rigs[peer].measure(1, 1);

// Socket.IO's top rate is what it delivers in a second of the clock, at whichever tick size suits it better.
const rates: number[] = [];
for (const updatesPerTick of [1, 100]) {
  const start = performance.now();
  rates.push((await rigs["Socket.IO"].load.ticks(updatesPerTick, 3)) / ((performance.now() - start) / 1000));
}
const updatesPerSecond = Math.max(...rates) / 2 / EVERYONE_ON_EVERYTHING.subscribers;

const p99 = await interleaved(peers, NETWORK_ROUNDS, (peer) =>
  rigs[peer].load.latencyP99(updatesPerSecond, 3),
);
printTable(
  "99th percentile of delivery latency in ms, at half of Socket.IO's top rate",
  ["Updates a second, to 200 subscribers", ...peers],
  [[updatesPerSecond, ...peers.map((peer) => p99[peer])]],
);
