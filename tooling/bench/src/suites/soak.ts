import { setTimeout as sleep } from "node:timers/promises";
import type { SoakLoad } from "../network/loads/soak.js";
import { launch } from "../network/processes.js";
import type { EffuseServer } from "../network/servers/effuse.js";
import { range } from "../network/workload.js";
import { printTable } from "../report.js";

const SESSIONS = 10_000;
const ROUNDS = 120;
const CUTS_PER_ROUND = 100;

await using server = await launch<EffuseServer>("servers/effuse");
await using load = await launch<SoakLoad>("loads/soak");
const ids = await load.connect(await server.port(), SESSIONS);

const megabytes = [];
for (let round = 0; round < ROUNDS; round++) {
  if (round % (ROUNDS / 2) === 0) megabytes.push((await server.residentBytes()) / 1e6);
  // The cuts race with the round's updates. The stride is prime, so they wander over all the sessions.
  const victims = range(CUTS_PER_ROUND).map(
    (index) => ids[((round * CUTS_PER_ROUND + index) * 7919) % SESSIONS],
  );
  await Promise.all([load.publish(), server.cut(victims), sleep(500)]);
}
const { due, delivered, faults, resumed, ended } = await load.finish();
megabytes.push((await server.residentBytes()) / 1e6);

const exactly = (count: number): string => count.toLocaleString("en");
printTable(
  `Soak: ${exactly(SESSIONS)} sessions, ${ROUNDS} rounds of updates, ${CUTS_PER_ROUND} links cut in each`,
  [
    "Delivered",
    "Lost",
    "Repeated, out of order or corrupt",
    "Resumptions",
    "Sessions ended",
    "Server MB: start",
    "half-way",
    "end",
  ],
  [[...[delivered, due - delivered, faults, resumed, ended].map(exactly), ...megabytes]],
);
if (delivered !== due || faults + ended > 0) process.exitCode = 1;
