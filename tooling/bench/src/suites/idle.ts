import { interleaved } from "../measure.js";
import type { IdleLoad } from "../network/loads/idle.js";
import { available, startPeer } from "../network/peers.js";
import { launch } from "../network/processes.js";
import { printTable } from "../report.js";

const SESSIONS = 10_000;
const peers = available(["Effuse", "NATS", "Socket.IO", "ws"]);

const kilobytes = await interleaved(peers, 3, async (peer) => {
  await using server = await startPeer(peer);
  await using load = await launch<IdleLoad>("loads/idle");
  // The first few load the code that any session needs.
  await load.connect(peer, server.port, 100);
  const before = await server.residentBytes();
  await load.connect(peer, server.port, SESSIONS);
  return ((await server.residentBytes()) - before) / SESSIONS / 1000;
});
printTable("Resident memory per idle session in kB, at 10,000 sessions", peers, [
  peers.map((peer) => kilobytes[peer]),
]);
