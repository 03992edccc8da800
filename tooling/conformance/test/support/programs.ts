import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { repository } from "./samples.js";

/** Runs Node in a process of its own, where the built packages can be imported. It is killed with the test. */
export function runNode(args: string[], options = {}) {
  const child = spawn(process.execPath, args, {
    cwd: join(repository, "tooling/conformance"),
    stdio: ["pipe", "pipe", "pipe", "ipc"],
    ...options,
  });
  const program = { child, stdout: "", stderr: "", exitCode: once(child, "close").then(([code]) => code) };
  child.stdout.on("data", (text) => (program.stdout += text));
  child.stderr.on("data", (text) => (program.stderr += text));
  onTestFinished(() => void child.kill("SIGKILL"));
  return program;
}

/** Runs the built `effuse serve` on a free port, and waits until it listens. */
export async function runServe(...flags: string[]) {
  const program = runNode([join(repository, "apps/server/dist/cli.js"), "serve", "--port", "0", ...flags]);
  await expect.poll(() => program.stdout + program.stderr).toMatch(/listening on/);
  return Object.assign(program, {
    port: Number(/listening on ws:\/\/127.0.0.1:(\d+)/.exec(program.stdout)[1]),
  });
}
