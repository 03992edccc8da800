import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

// Each suite is a script that prints its tables. It gets a process to itself, so that one suite's heap
// and compiled code cannot colour the next.
const folder = fileURLToPath(new URL("suites/", import.meta.url));
const suites = readdirSync(folder).map((file) => basename(file, ".js"));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;

const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(", ")}.`);
  process.exit(2);
}

for (const name of chosen) {
  const { status } = spawnSync(process.execPath, ["--expose-gc", `${folder}${name}.js`], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
