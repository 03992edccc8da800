import { writeFileSync } from "node:fs";
import { interleaved, NETWORK_ROUNDS } from "../measure.js";
import { drawChart, type Panel } from "../network/chart.js";
import { EVERYONE_ON_EVERYTHING, startFanOut } from "../network/fan-out-rig.js";
import { available } from "../network/peers.js";
import { startEach } from "../network/processes.js";
import { printTable } from "../report.js";

const peers = available(["Effuse", "NATS", "Socket.IO", "ws", "limit"]);
const workloads = {
  "All of 100 topics": EVERYONE_ON_EVERYTHING,
  "Own tenth of 1,000 topics": { subscribers: 200, topics: 1000, topicsEach: 100 },
};

const panels: Panel[] = [];
for (const [name, workload] of Object.entries(workloads)) {
  await using rigs = await startEach(peers, (peer) => startFanOut(peer, workload));
  for (const updatesPerTick of [100, 1]) {
    for (const peer of peers) await rigs[peer].measure(updatesPerTick, 1);
    const values = await interleaved(peers, NETWORK_ROUNDS, (peer) => rigs[peer].measure(updatesPerTick));
    panels.push({ title: `${name}, ${updatesPerTick} per tick`, values });
  }
}

const others = peers.filter((peer) => peer !== "Effuse");
printTable(
  "Fan-out to 200 subscribers: millions of deliveries per second of server CPU",
  ["Work", ...peers, ...others.map((peer) => `÷ ${peer}`)],
  panels.map(({ title, values }) => [
    title,
    ...peers.map((peer) => values[peer] / 1e6),
    ...others.map((peer) => values.Effuse / values[peer]),
  ]),
);
writeFileSync(
  new URL("../../../../docs/fan-out.svg", import.meta.url),
  drawChart(
    "Deliveries per second of server CPU, 200 subscribers",
    panels,
    "Effuse",
    (value) => `${(value / 1e6).toPrecision(3)} M`,
  ),
);
