import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { repository } from "../support/samples.js";

const installed = (path) => join(repository, "tooling/runtimes/node_modules", path);
const node = (name) => installed(`${name}/bin/node${process.platform === "win32" ? ".exe" : ""}`);

export const runtimes = {
  "Node 20": node("node20"),
  "Node 22": node("node22"),
  "Node 24": node("node24"),
  Bun: installed("bun/bin/bun.exe"),
};

/** Runs a command in `programs/` until it exits by itself. Gives its exit code and all that it printed. */
export async function outcomeOf([command, ...args]: string[], env = {}) {
  const child = spawn(command, args, {
    cwd: fileURLToPath(new URL("programs", import.meta.url)),
    env: { PATH: process.env.PATH, NO_COLOR: "1", ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const [code] = await once(child, "close");
  return [code, output];
}
