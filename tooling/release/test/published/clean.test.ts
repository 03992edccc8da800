import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../src/workspace.js";
import { run, scratchFolder, writeFiles } from "./consumer.js";

const copy = scratchFolder();

test("`npm run tarballs` packs nothing that an earlier build left", async () => {
  for (const path of ["package.json", "LICENSE", "tooling/release/src"])
    cpSync(join(repository, path), join(copy, path), { recursive: true });
  writeFiles(copy, {
    "apps/a/package.json": { name: "@effuse/a", version: "1.0.0", exports: {} },
    "apps/a/README.md": "",
    "apps/a/dist/earlier.js": "",
    "packages/.keep": "",
    // As Turbo does when it has a build in its cache, this adds files and removes none.
    "cache/current.js": "",
    "tooling/bootstrap.mjs":
      'import { cpSync } from "node:fs"; cpSync("cache", "apps/a/dist", { recursive: true });',
  });
  await run(copy, "npm", "run", "tarballs");
  const [tarball] = readdirSync(join(copy, "tarballs"));
  const files = await run(copy, "tar", "-tf", join("tarballs", tarball));
  expect(files.match(/dist\/.*/g)).toEqual(["dist/current.js"]);
});
