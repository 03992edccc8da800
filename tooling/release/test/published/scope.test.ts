import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { expect, onTestFinished, test } from "vitest";
import {
  filesIn,
  projectNamed,
  published,
  readManifest,
  repository,
  siblingsOf,
} from "../../src/workspace.js";
import { emptyRegistry, run, runDemoSample, scratchFolder, typeCheck, writeFiles } from "./consumer.js";

const scratch = scratchFolder();
const effuseRegistry = emptyRegistry();
const pack = (...given: string[]) => run(repository, "node", "tooling/release/src/pack.js", ...given);

/** A registry for `@acme` alone, with no uplink. Gives the lines of `.npmrc` that point at it. */
async function startVerdaccio(): Promise<string> {
  writeFiles(scratch, {
    "verdaccio.yaml": {
      storage: join(scratch, "storage"),
      uplinks: {},
      packages: { "@acme/*": { access: "$all", publish: "$all" } },
      web: { enable: false },
      log: { type: "stdout", level: "fatal" },
    },
  });
  const server = await runServer(join(scratch, "verdaccio.yaml"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = `//127.0.0.1:${server.address().port}/`;
  // npm will not publish without a token, though this registry asks for none.
  return `@acme:registry=http:${address}\n${address}:_authToken=none\n`;
}

test("the packages publish under another scope, and one installs from there", {
  timeout: 600_000,
}, async () => {
  const project = join(scratch, "project");
  writeFiles(project, { "package.json": {}, ".npmrc": effuseRegistry.npmrc() + (await startVerdaccio()) });
  const tarballs = (await pack("--scope", "@acme", "--out", scratch)).trim().split("\n");
  expect(tarballs).toHaveLength(published.length);
  await Promise.all(tarballs.map((tarball) => run(project, "npm", "publish", tarball)));

  await run(project, "npm", "install", "--prefer-offline", "--ignore-scripts", "@acme/server");
  const scope = join(project, "node_modules/@acme");
  const needed = siblingsOf(projectNamed("@effuse/server")).map(({ name }) => name);
  expect(readdirSync(scope).sort()).toEqual([...needed, "server"].sort());
  expect(readManifest(join(scope, "server")).dependencies["@acme/client"]).toBe(
    `^${projectNamed("@effuse/client").manifest.version}`,
  );
  expect(
    filesIn(scope).filter((file) => readFileSync(join(scope, file), "utf8").includes("@effuse/")),
  ).toEqual([]);
  const readme = readFileSync(join(scope, "server/README.md"), "utf8");
  expect(readme).toContain("npm install @acme/server\n");
  expect(readme).not.toContain("tarball");

  expect(await runDemoSample(project)).toBe("@acme/client");
  expect(await typeCheck(project, ["@acme/server", "@acme/client"])).toBe("");
  expect(effuseRegistry.asked).toEqual([]);
});

test.for([
  ["@effuse", "another project's"],
  ["effuse", "another project's"],
  ["@Acme/x", "an npm scope in lower case"],
  ["", "an npm scope in lower case"],
])("the scope '%s' is refused", async ([scope, reason]) => {
  await expect(pack("--scope", scope, "--out", scratch)).rejects.toThrow(reason);
});
