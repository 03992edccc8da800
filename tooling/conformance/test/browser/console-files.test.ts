import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runNode, runServe } from "../support/programs.js";
import { repository } from "../support/samples.js";
import { consoleUrl } from "./console-page.js";
import { memoryServer } from "./memory-server.js";

test("the page and its files come with a strict policy, and are revalidated", async () => {
  const page = await fetch(consoleUrl(await memoryServer(), "?from=anywhere"));
  const policy = page.headers.get("content-security-policy");
  expect(policy).toMatch(/^default-src 'none'.*frame-ancestors 'none'/);
  expect(policy).not.toMatch(/unsafe|\*|data:/);

  const types = {};
  for (const [, name] of (await page.text()).matchAll(/(?:src|href)="(.*?)"/g)) {
    const url = new URL(name, page.url);
    const { headers } = await fetch(url, { method: "HEAD" });
    types[name] = headers.get("content-type");
    expect((await fetch(url, { headers: { "If-None-Match": headers.get("etag") } })).status).toBe(304);
  }
  expect(types).toEqual({
    "icon.svg": "image/svg+xml; charset=utf-8",
    "console.css": "text/css; charset=utf-8",
    "console.js": "text/javascript; charset=utf-8",
  });
});

test("other names and methods are refused", async () => {
  const server = await memoryServer();
  for (const rest of ["/__proto__", "/constructor", "/..%2fpackage.json", "/a/console.js", "s"]) {
    expect((await fetch(consoleUrl(server, rest))).status, rest).toBe(404);
  }
  expect((await fetch(consoleUrl(server, "/"), { method: "POST" })).status).toBe(405);
});

test("effuse serve prints the console's address", async () => {
  const program = await runServe("--dev");
  await expect.poll(() => program.stdout).toContain(`\nconsole at ${consoleUrl(program, "/")}\n`);
  expect(await (await fetch(consoleUrl(program))).text()).toContain("<title>Effuse console</title>");
});

test.for(["index.js", "index.cjs"])("the built %s serves it away from the checkout", async (entry) => {
  const [built, copy] = [join(repository, "apps/server"), mkdtempSync(join(tmpdir(), "effuse-console-"))];
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ["dist", "package.json"])
    cpSync(join(built, name), join(copy, name), { recursive: true });
  for (const name of Object.keys(
    JSON.parse(readFileSync(join(built, "package.json"), "utf8")).dependencies,
  )) {
    const link = join(copy, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(built, "node_modules", name), link);
  }
  const script = `
    const server = await (await import("./dist/${entry}")).startServer({ dev: true, port: 0 });
    console.log((await fetch("http://127.0.0.1:" + server.port + "/console/console.js")).status);
    await server.close();`;
  const program = runNode(["--input-type=module", "-e", script], { cwd: copy });
  await program.exitCode;
  expect(program.stdout + program.stderr).toBe("200\n");
});
