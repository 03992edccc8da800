import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { projects, published, readManifest, repository } from "../../src/workspace.js";
import { run, scratchFolder, writeFiles } from "./consumer.js";

const copy = scratchFolder();
const inCopy = (path: string) => join(copy, relative(repository, path));

async function version() {
  await run(copy, "node", join(repository, "node_modules/@changesets/cli/bin.js"), "version");
  await run(copy, "node", "tooling/release/src/write-root-manifest.js");
  return Object.fromEntries(
    published.map(({ name, folder }) => [name, readManifest(inCopy(folder)).version]),
  );
}

test("changeset version takes the pending changesets, and then bumps packages independently", async () => {
  const shared = [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset",
    "tooling/changelog.cjs",
    "tooling/release/src",
  ].map((name) => join(repository, name));
  for (const path of [...shared, ...projects.map(({ folder }) => join(folder, "package.json"))])
    cpSync(path, inCopy(path), { recursive: true });
  const change = (name: string, bump: string) =>
    writeFiles(copy, {
      ".changeset/test.md": `---\n"@effuse/${name}": ${bump}\n---\n\nA change to ${name}.\n`,
    });
  const changed = (before, after) => Object.keys(after).filter((name) => after[name] !== before[name]);

  change("errors", "patch");
  const released = await version();
  expect(Object.values(released)).not.toContain("0.0.0");
  expect(readdirSync(join(copy, ".changeset"))).toEqual(["config.json"]);

  change("selectors", "patch");
  const patched = await version();
  expect(changed(released, patched)).toEqual(["selectors"]);
  expect(readFileSync(join(copy, "packages/selectors/CHANGELOG.md"), "utf8")).toContain(
    "A change to selectors.",
  );

  // Those whose range it leaves follow it.
  change("messaging", "major");
  expect(changed(patched, await version()).sort()).toEqual(["client", "messaging", "server"]);
  expect(readManifest(copy).version).toBe(readManifest(join(copy, "apps/server")).version);
  expect(readManifest(copy).version).not.toBe(released.server);
});
