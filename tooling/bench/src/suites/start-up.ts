import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../measure.js";
import { printTable } from "../report.js";

// Each start is the first in a new process, so none of the server's code has been compiled yet.
const program = `
  const began = performance.now();
  const { startServer } = await import("@effuse/server");
  const loaded = performance.now();
  const server = await startServer({ dev: true, port: 0 });
  console.log(JSON.stringify([loaded - began, performance.now() - loaded]));
  await server.close();`;

const cwd = fileURLToPath(new URL(".", import.meta.url));
const runs = Array.from({ length: 11 }, (): number[] =>
  JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" }),
  ),
);
const [imports, starts] = [0, 1].map((column) => runs.map((run) => run[column]));
printTable(
  "Starting an embedded server, in ms",
  ["Importing the package", "`startServer`", "`startServer`, slowest of 11"],
  [[median(imports), median(starts), Math.max(...starts)]],
);
