import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { NatsServer, skipNats } from "../../../nats-for-tests.js";
import { repository } from "../support/samples.js";
import { outcomeOf, runtimes } from "./support.js";

const jest = (testEnvironment) => [
  process.execPath,
  join(repository, "tooling/conformance/node_modules/jest/bin/jest.js"),
  "--rootDir=.",
  `--config=${JSON.stringify({ testRegex: "under-jest", transform: {}, testEnvironment })}`,
];
const vitest = [
  process.execPath,
  join(repository, "node_modules/vitest/vitest.mjs"),
  ...["run", "--root=.", "--config=vitest-config.mjs"],
];
const nodeTest = (node) => [node, "--test", "under-node-test.mjs"];
const passed = [0, expect.stringMatching(/Tests:? +1 passed|pass 1\n/)];

describe.for<any>([
  ["Vitest", vitest],
  ["Jest", jest("node")],
  ["node:test", nodeTest(process.execPath)],
])("under the fake timers of %s, the server and our client answer", ([, runner]) => {
  test.for(["before the import", "before the start", "after the start"])("from %s", async (FAKE_AT) => {
    expect(await outcomeOf(runner, { FAKE_AT })).toEqual(passed);
  });
});

test.for(["Node 22", "Node 24"])("they answer under the fake timers of node:test in %s", async (name) => {
  expect(await outcomeOf(nodeTest(runtimes[name]), { FAKE_AT: "before the import" })).toEqual(passed);
});

test.for(["never", "before the import"])(
  "they answer in Jest's jsdom with no set-up, with fake timers: %s",
  async (FAKE_AT) => {
    expect(await outcomeOf(jest("jsdom"), { FAKE_AT })).toEqual(passed);
  },
);

test.for(["node", "jsdom"])(
  "they answer with the disk store under fake timers, in %s",
  async (environment) => {
    const dataDir = mkdtempSync(join(tmpdir(), "effuse-store-"));
    onTestFinished(() => rmSync(dataDir, { recursive: true }));
    const env = { FAKE_AT: "before the import", SERVER: JSON.stringify({ dataDir }) };
    expect(await outcomeOf(jest(environment), env)).toEqual(passed);
  },
);

/** The line that the manual gives for a case. */
const settingFor = (what) =>
  new RegExp(`^\\| ${what} +\\| \`(.+)\``, "m").exec(
    readFileSync(join(repository, "docs/testing.md"), "utf8"),
  )[1];

test.for<any>([
  ["Vitest's fake timers", vitest, {}],
  ["those of node:test", nodeTest(process.execPath), {}],
  ["Jest's", jest("node"), { FAKE: settingFor("The stock client, under Jest's fake timers") }],
  ["jsdom", jest("jsdom"), { FAKE_AT: "never", SET_UP: settingFor("The stock client, in Jest's jsdom") }],
])("the stock client is answered under %s, with what the manual says", async ([, runner, env]) => {
  expect(await outcomeOf(runner, { STOCK: "1", FAKE_AT: "before the import", ...env })).toEqual(passed);
});

test.skipIf(skipNats)(
  "a server on NATS answers under Jest's fake timers, with what the manual says",
  async () => {
    const nats = await NatsServer.start();
    onTestFinished(() => nats.remove());
    const FAKE = settingFor("A server on NATS, under Jest's fake timers");
    const env = { FAKE, FAKE_AT: "before the import", SERVER: JSON.stringify({ nats: nats.url }) };
    expect(await outcomeOf(jest("node"), env)).toEqual(passed);
  },
);
