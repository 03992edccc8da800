import { interleaved, NETWORK_ROUNDS } from "../measure.js";
import { EVERYONE_ON_EVERYTHING, startFanOut } from "../network/fan-out-rig.js";
import { startEach } from "../network/processes.js";
import { printTable } from "../report.js";

const sizes = ["200", "2000"] as const;
await using rigs = await startEach(sizes, (size) =>
  startFanOut("Effuse", { ...EVERYONE_ON_EVERYTHING, subscribers: Number(size) }),
);

const rows = [];
for (const updatesPerTick of [100, 1]) {
  for (const size of sizes) await rigs[size].measure(updatesPerTick, 1);
  const nanoseconds = await interleaved(
    sizes,
    NETWORK_ROUNDS,
    async (size) => 1e9 / (await rigs[size].measure(updatesPerTick)),
  );
  rows.push([updatesPerTick, nanoseconds[200], nanoseconds[2000], nanoseconds[2000] / nanoseconds[200]]);
}
printTable(
  "Server CPU per delivery in ns, by number of subscribers",
  ["Updates per tick", "200", "2,000", "Ratio"],
  rows,
);
