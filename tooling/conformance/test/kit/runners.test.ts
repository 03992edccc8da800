import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runNode } from "../support/programs.js";
import { repository, samplesIn } from "../support/samples.js";

const conformance = join(repository, "tooling/conformance");

// Each test finds the server as it was declared, and leaves it in every kind of disorder.
const SUITE = `
const options = { topics: { a: 1 }, principals: { ann: { password: "pw", roles: ["TOPIC_CONTROL"] } } };
async function disorder(server, client) {
  const session = await server.connect(client, "ann");
  assert.deepEqual([server.get("a"), server.updates().length, server.requests().length], [1, 0, 0]);
  assert.ok(Math.abs(server.clock.now() - startedAt) < 1e9);
  await assert.rejects(async () => session.messages.sendRequest("ask", "?"));
  session.topicUpdate.set("a", client.datatypes.double(), 2);
  assert.equal(await server.waitFor("a", (value) => value > 1), 2);
  server.handle("ask", () => ({ ok: true }));
  server.latency(5);
  assert.equal((await session.messages.sendRequest("ask", "?")).get().ok, true);
  await server.clock.advance(1e10);
  await assert.rejects(server.waitFor("a", 3, { timeout: 5 }), /It saw only/);
  server.failNext("connect");
  server.waitFor("never");
  server.outage();
}
const startedAt = Date.now();
const clients = [ours, stock, ours];
stock.log("silent");
`;

const IMPORTS = `import assert from "node:assert"; import ours from "@effuse/client"; import stock from "diffusion";
import { testServerFixtures, useTestServer } from "@effuse/server/testing";`;
const REQUIRES = `const assert = require("node:assert"), ours = require("@effuse/client"), stock = require("diffusion");
const { useTestServer } = require("@effuse/server/testing");`;

const runners = [
  {
    name: "Vitest",
    command: [join(repository, "node_modules/vitest/vitest.mjs"), "run"],
    files: {
      "vitest.config.mjs": "export default { test: { testTimeout: 30000, hookTimeout: 30000 } };",
      "a.test.mjs": `${IMPORTS} import { test as base, vi } from "vitest"; ${SUITE}
        const test = base.extend(testServerFixtures(options));
        for (const client of clients) test("in turn", ({ server }) => disorder(server, client));
        for (const client of clients) test.concurrent("together", ({ server }) => disorder(server, client));
        base("fake timers", async () => {
          vi.useFakeTimers();
          await testServerFixtures(options).server({}, (server) => disorder(server, ours));
        });`,
    },
    passed: /Tests +7 passed/,
  },
  {
    name: "Jest",
    command: [
      join(conformance, "node_modules/jest/bin/jest.js"),
      "--config",
      '{"testRegex":"cjs$","transform":{},"testTimeout":30000}',
    ],
    files: {
      "a.test.cjs": `${REQUIRES} ${SUITE}
        const server = useTestServer(options);
        assert.throws(() => server.port, /only during a test/);
        for (const client of clients) test("in turn", () => disorder(server, client));
        describe("fake timers", () => {
          beforeAll(() => jest.useFakeTimers());
          test("on before the start", () => disorder(server, ours));
        });`,
    },
    passed: /Tests: +4 passed/,
  },
  {
    name: "node:test",
    command: ["--test", "--test-reporter=tap", "a.test.cjs", "sample.test.mjs"],
    files: {
      "a.test.cjs": `${REQUIRES} const { afterEach, beforeEach, test } = require("node:test"); ${SUITE}
        assert.throws(() => useTestServer(options), /pass them/);
        const server = useTestServer(options, { beforeEach, afterEach });
        for (const client of clients) test("in turn", () => disorder(server, client));
        test("parent", async (t) => {
          await t.test("subtest", () => disorder(server, ours));
          t.mock.timers.enable();
          await disorder(server, ours);
        });`,
      "sample.test.mjs": samplesIn("docs/testing.md").find(({ tag }) => tag === "node:test").code,
    },
    passed: /# pass 6\n/,
  },
];

test.for(runners)(
  "$name isolates its tests, and then exits by itself",
  async ({ command, files, passed }) => {
    // Inside this package, so that the imports resolve.
    const folder = mkdtempSync(join(conformance, ".sample-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries({ ...files, "package.json": "{}" }))
      writeFileSync(join(folder, name), text);
    const program = runNode(command, {
      cwd: folder,
      stdio: "pipe",
      env: { PATH: process.env.PATH, NO_COLOR: "1" },
    });
    expect([await program.exitCode, program.stdout + program.stderr]).toEqual([
      0,
      expect.stringMatching(passed),
    ]);
  },
);
