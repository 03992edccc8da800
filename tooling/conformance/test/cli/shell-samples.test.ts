import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runServe } from "../support/programs.js";
import { repository } from "../support/samples.js";
import { CLI, scratch } from "./support.js";

const pages = [
  "docs/command-line.md",
  "docs/configuration.md",
  "docs/operations.md",
  "apps/server/README.md",
];

// A page's `sh` blocks run in order, in one folder and against one server, and print the `text` block after them.
// A block tagged `serve` has only to start listening. Nothing uses the default port.
test.for(pages)("the shell samples of %s run", { timeout: 180_000 }, async (page) => {
  const { port } = await runServe("--dev", "--demo");
  const { folder, file } = scratch();
  chmodSync(file("effuse", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`), 0o755);
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    EFFUSE_URL: `ws://127.0.0.1:${port}`,
    EFFUSE_PORT: "0",
  };
  const text = readFileSync(join(repository, page), "utf8");

  for (const [, serves, code, expected] of text.matchAll(
    /^```sh( serve)?\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?/gms,
  )) {
    const script = code.replaceAll("127.0.0.1:8080", `127.0.0.1:${port}`);
    const shell = spawn("sh", ["-ec", serves ? script.replace(/^effuse serve/m, "exec $&") : script], {
      cwd: folder,
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    onTestFinished(() => void shell.kill("SIGKILL"));
    const closed = once(shell, "close");
    let printed = "";
    for (const stream of [shell.stdout, shell.stderr]) stream.on("data", (chunk) => (printed += chunk));
    if (serves) {
      await expect.poll(() => printed).toContain("listening on");
      shell.kill("SIGTERM");
    }
    const [exitCode] = await closed;
    expect([exitCode, serves ? "" : printed], code).toEqual([0, expected ?? ""]);
  }
});
