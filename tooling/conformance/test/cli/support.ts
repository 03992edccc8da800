import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "@effuse/server";
import { expect, onTestFinished } from "vitest";
import { runNode } from "../support/programs.js";
import { repository } from "../support/samples.js";

export const CLI = join(repository, "apps/server/dist/cli.js");

/** A folder that lasts as long as the test. `file` writes into it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "effuse-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, file };
}

/** A server, and the built command pointed at it as `admin`. */
export async function commandForTest(options = {}) {
  // In memory only: the command knows nothing of stores, and its processes are too slow to run on each.
  const started = await startServer({ dev: true, port: 0, logLevel: "error", ...options });
  onTestFinished(() => started.close());
  const connect = ({ api }, principal?): Promise<any> =>
    api.connect({
      host: "127.0.0.1",
      port: started.port,
      ...(principal && { principal, credentials: "password" }),
    });
  const server = { ...started, connect };
  const env = {
    PATH: process.env.PATH,
    EFFUSE_URL: server.url,
    EFFUSE_PRINCIPAL: "admin",
    EFFUSE_PASSWORD: "password",
  };

  function start(args: string[], { input = "", ...variables }: any = {}) {
    const program = runNode([CLI, ...args], { env: { ...env, ...variables }, stdio: "pipe" });
    program.child.stdin.on("error", () => {}).end(input);
    return program;
  }
  async function run(args: string[], more?) {
    const program = start(args, more);
    return { code: await program.exitCode, out: program.stdout, err: program.stderr };
  }
  /** The output of a command that succeeds without remark. */
  async function output(args: string[], more?) {
    const { code, out, err } = await run(args, more);
    expect({ code, err }).toEqual({ code: 0, err: "" });
    return out;
  }
  return { server, env, start, run, output };
}

export const failure = (code: number, text: string) => ({
  code,
  out: "",
  err: expect.stringContaining(text),
});

export const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
