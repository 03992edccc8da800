import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { NatsServer } from "../../../nats-for-tests.js";
import { ours } from "../support/clients.js";
import { repository } from "../support/samples.js";
import { plain, publisher } from "../topics/watching.js";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "effuse-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function startNats(config?) {
  const nats = await NatsServer.start(config);
  onTestFinished(() => nats.remove());
  return nats;
}

/** Runs the built `effuse serve`, perhaps `under` another program, until it listens or has ended. */
export async function serve(flags: string[], under: string[] = []) {
  const cli = join(repository, "apps/server/dist/cli.js");
  const [program, ...args] = [...under, process.execPath, cli, "serve", "--port", "0", ...flags];
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const exitCode = once(child, "close").then(([code]) => code);
  const kill = (signal: NodeJS.Signals = "SIGKILL") => {
    child.kill(signal);
    return exitCode;
  };
  onTestFinished(() => kill().then(() => {}));
  let output = "";
  const port = await new Promise<number>((resolve) => {
    void exitCode.then(() => resolve(0));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const found = /listening on ws:.*:(\d+)\n/.exec(output);
        if (found) resolve(Number(found[1]));
      });
    }
  });
  return {
    child,
    exitCode,
    kill,
    output: () => output,
    readiness: () =>
      fetch(`http://127.0.0.1:${port}/readyz`).then(async (r) => `${r.status} ${await r.text()}`),
    async connect(client, principal, more = {}) {
      if (!port) throw new Error(`The server did not start:\n${output}`);
      const address = { host: "127.0.0.1", port, secure: false, reconnect: false };
      const session = await client.api.connect({ ...address, principal, credentials: "password", ...more });
      onTestFinished(() => void (session.isConnected() && session.close()));
      return session;
    },
  };
}

export const untilReady = (server) =>
  expect.poll(server.readiness, { timeout: 40_000, interval: 100 }).toMatch(/^200/);

/** Every topic that a selector selects on a server, as path and value. */
export async function topicsOn(server, selector = "?.*//") {
  const { session } = await publisher(server, ours);
  const request = session
    .fetchRequest()
    .withValues(ours.api.datatypes.any())
    .maximumResultSize(2 ** 30);
  const results = (await request.fetch(selector)).results();
  await session.close();
  return new Map<string, any>(results.map((result) => [result.path(), plain(result.value())]));
}

export const times = (count) => Array.from({ length: count }, (_, index) => index);
