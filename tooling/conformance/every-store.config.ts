import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { skipNats } from "../nats-for-tests.js";
import base from "../vitest.config.js";

const root = fileURLToPath(new URL(".", import.meta.url));
const support = join(root, "test", "support");
const nameOf = (file: string): string => relative(root, file).replaceAll("\\", "/");

/** Whether a file, or a helper of its own, starts a server on the store under test. */
function startsServer(file: string): boolean {
  const source = readFileSync(file, "utf8");
  if (/\b(serverForTest|startTestServer)\b/.test(source)) return true;
  return [...source.matchAll(/from "(\.[^"]+)\.js"/g)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .some(
      (helper) =>
        helper.startsWith(join(root, "test")) && dirname(helper) !== support && startsServer(helper),
    );
}

const everything = readdirSync(join(root, "test"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => join(root, "test", name));
// The tests of stores, the kit and import choose their own. The others here are about pages, samples, members and
// single connections.
const runOnce = /^test\/(stores|kit|cli\/transfer|browser|docs|reference|resilience\/(?!resuming))/;
const serverFacing = everything.filter((file) => !runOnce.test(nameOf(file)) && startsServer(file));

const project = (name: string, files: string[]) => ({
  ...base,
  test: {
    ...base.test,
    name,
    env: { EFFUSE_TEST_STORE: name },
    include: files.map(nameOf),
  },
});

// Everything runs in memory, and whatever talks to a server runs again on each other store.
export default defineConfig({
  test: {
    // These tests mostly wait, so they can share a core.
    maxWorkers: "150%",
    projects: [
      project("memory", everything),
      project("lmdb", serverFacing),
      ...(skipNats ? [] : [project("cluster", serverFacing)]),
    ],
  },
});
