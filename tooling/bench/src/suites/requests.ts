import { interleaved, median, NETWORK_ROUNDS } from "../measure.js";
import type { RequestLoad } from "../network/loads/requests.js";
import { startPeer } from "../network/peers.js";
import { launch, startEach } from "../network/processes.js";
import { printTable } from "../report.js";

const peers = ["Effuse", "Socket.IO"] as const;
await using servers = await startEach(peers, startPeer);
await using loads = await startEach(peers, () => launch<RequestLoad>("loads/requests"));
for (const peer of peers) await loads[peer].connect(peer, servers[peer].port);

const rows = [];
for (const inFlight of [1, 100]) {
  for (const peer of peers) await loads[peer].run(inFlight, 2);
  const perCpu = { Effuse: [] as number[], "Socket.IO": [] as number[] };
  const perSecond = await interleaved(peers, NETWORK_ROUNDS, async (peer) => {
    const before = await servers[peer].cpuSeconds();
    const { trips, seconds } = await loads[peer].run(inFlight, 1.5);
    perCpu[peer].push(trips / ((await servers[peer].cpuSeconds()) - before));
    return trips / seconds;
  });
  const [ours, theirs] = peers.map((peer) => median(perCpu[peer]));
  rows.push(
    [
      `${inFlight} in flight, per second`,
      perSecond.Effuse,
      perSecond["Socket.IO"],
      perSecond.Effuse / perSecond["Socket.IO"],
    ],
    [`${inFlight} in flight, per second of server CPU`, ours, theirs, ours / theirs],
  );
}
printTable("Request round trips, from a client to a handler and back", ["Work", ...peers, "Ratio"], rows);
