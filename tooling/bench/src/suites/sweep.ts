import { defaultLimits } from "@effuse/protocol/server";
import { launch } from "../network/processes.js";
import { printTable } from "../report.js";
import { controlTrials } from "../sweep/cases/control.js";
import { securityTrials } from "../sweep/cases/security.js";
import { selectionTrials } from "../sweep/cases/selections.js";
import { writeTrials } from "../sweep/cases/writes.js";
import { fieldTrials } from "../sweep/fields.js";
import type { SweptServer } from "../sweep/server.js";
import { type Outcome, runTrial, type Trial } from "../sweep/trial.js";

// What one session can cost the others, within the default limits: for each service, the longest turn of the server's
// event loop and the most memory held. EFFUSE_BENCH_ONLY is a pattern for "service, input", and shows each trial.
// EFFUSE_BENCH_ON_DISK=1 runs them on the disk store.

const MOST_TURN_MS = 120;
const { maxSessionBytes, maxQueueBytes } = defaultLimits;
const MOST_HELD_BYTES = maxSessionBytes + maxQueueBytes;
// The machine may stall a turn, and a first run has code to compile, so a long one gets more chances.
const TRIES = 3;

const only = process.env.EFFUSE_BENCH_ONLY;
const nameOf = ({ service, input }: Trial): string => `${service}, ${input}`;
const trials = [
  ...fieldTrials(),
  ...selectionTrials,
  ...writeTrials,
  ...controlTrials,
  ...securityTrials,
].filter((trial) => !only || new RegExp(only).test(nameOf(trial)));

await using server = await launch<SweptServer>("../sweep/server");
const results: (Trial & Outcome)[] = [];
for (const trial of trials) {
  let best = await runTrial(server, trial);
  for (let tries = 1; tries < TRIES && best.longestMs > MOST_TURN_MS; tries++) {
    const outcome = await runTrial(server, trial);
    if (outcome.longestMs < best.longestMs) best = outcome;
  }
  results.push({ ...trial, ...best });
  if (!only) continue;
  const [ms, megabytes] = [best.longestMs.toFixed(0), (best.heldBytes / 1e6).toFixed(1)];
  console.log(`${ms} ms, ${megabytes} MB: ${nameOf(trial)}`, ...new Set(best.faults));
}

const worst = (some: typeof results, by: "longestMs" | "heldBytes") =>
  some.reduce((a, b) => (b[by] > a[by] ? b : a));
printTable(
  `The worst of ${results.length} inputs`,
  ["Service", "Longest turn, ms", "Its input", "Most held, MB", "Its input"],
  [...new Set(results.map(({ service }) => service))].sort().map((name) => {
    const own = results.filter(({ service }) => service === name);
    const [slowest, largest] = [worst(own, "longestMs"), worst(own, "heldBytes")];
    const megabytes = Math.round(largest.heldBytes / 1e6);
    return [
      name,
      Math.round(slowest.longestMs),
      slowest.input,
      megabytes,
      megabytes > 0 ? largest.input : "",
    ];
  }),
);

const findings = results.flatMap((result) =>
  [
    ...(result.longestMs > MOST_TURN_MS ? [`a turn of ${result.longestMs.toFixed(0)} ms`] : []),
    ...(result.heldBytes > MOST_HELD_BYTES ? [`${(result.heldBytes / 1e6).toFixed(0)} MB held`] : []),
    ...new Set(result.faults),
  ].map((finding) => `${nameOf(result)}: ${finding}`),
);
console.log(`\n${findings.join("\n") || "The sweep found nothing."}`);
if (findings.length > 0) process.exitCode = 1;
