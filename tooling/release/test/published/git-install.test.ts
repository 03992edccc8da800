import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { NatsServer, skipNats } from "../../../nats-for-tests.js";
import { entriesOf, published, readManifest, repository } from "../../src/workspace.js";
import {
  emptyRegistry,
  programText,
  run,
  runDemoSample,
  runNode,
  scratchFolder,
  typeCheck,
  writeFiles,
} from "./consumer.js";

const scratch = scratchFolder();
const registry = emptyRegistry();
const specifiers = published
  .flatMap(({ manifest }) => entriesOf(manifest))
  .map(({ specifier }) => specifier.slice(1));
const [clone, project] = [join(scratch, "clone"), join(scratch, "project")];

beforeAll(async () => {
  // The files as they stand, so that a change can be tried before it is committed.
  const files = await run(repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(repository, name))))
    cpSync(join(repository, file), join(clone, file));
  await run(clone, "git", "init", "--quiet");
  await run(clone, "git", "add", "--all");
  const author = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  await run(clone, "git", ...author, "commit", "--quiet", "--message=Test");

  writeFiles(project, {
    "package.json": {},
    ".npmrc": registry.npmrc(),
    "stores.cjs": programText("stores.cjs"),
    "kit.test.cjs": programText("kit-under-jest.cjs"),
  });
  await run(project, "npm", "install", "--no-audit", "--no-fund", `git+${pathToFileURL(clone)}`);
}, 1_200_000);

test("gives the effuse command", async () => {
  expect(await run(project, "npx", "--no", "--", "effuse", "--help")).toMatch(/serve.*watch/s);
  expect(await run(project, "npx", "--no", "--", "effuse", "--version")).toBe(
    `${readManifest(repository).version}\n`,
  );
});

test("gives every entry of every package, and nothing from a registry's @effuse scope", async () => {
  writeFiles(project, {
    "load.mjs": specifiers.map((entry) => `import "${entry}";\n`).join(""),
    "load.cjs": specifiers.map((entry) => `require("${entry}");\n`).join(""),
  });
  await Promise.all([runNode(project, "load.mjs"), runNode(project, "load.cjs")]);
  expect(registry.asked).toEqual([]);
});

test("gives a demo whose sample runs", async () => {
  expect(await runDemoSample(project)).toBe("effuse/client");
});

describe.for(["import", "require"])(
  "through %s, gives Classic, the console and a server that keeps values",
  (how) => {
    const expectToWork = async (settings: object) =>
      expect(await run(project, "node", "stores.cjs", how, JSON.stringify(settings))).toBe(
        "kept true function\n",
      );

    test("on disk", () => expectToWork({ dataDir: join(scratch, `data-${how}`) }));

    test.skipIf(skipNats)("in NATS", async () => {
      const nats = await NatsServer.start();
      onTestFinished(() => nats.remove());
      await expectToWork({ nats: nats.url });
    });
  },
);

test("gives a test kit that works in Jest's jsdom", { timeout: 300_000 }, async () => {
  const tools = join(repository, "tooling/conformance/node_modules");
  const config = {
    testRegex: "kit.test.cjs",
    testEnvironment: join(tools, "jest-environment-jsdom"),
    testTimeout: 60_000,
    transform: {},
  };
  const jest = [join(tools, "jest/bin/jest.js"), "--json", `--config=${JSON.stringify(config)}`];
  expect(JSON.parse(await run(project, "node", ...jest))).toMatchObject({ success: true, numPassedTests: 2 });
});

test("gives a client that bundles for browsers", async () => {
  const { outputFiles, warnings } = await build({
    stdin: { contents: 'export * from "effuse/client";', resolveDir: project },
    bundle: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(outputFiles[0].text).toContain("new WebSocket(");
});

test("gives typings", { timeout: 300_000 }, async () => {
  expect(await typeCheck(project, specifiers)).toBe("");
});
