// `npm run tarballs`: packs every package, and prints the tarballs' paths.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { stageInScope, stageStandalone } from "./stage.js";
import { published, repository } from "./workspace.js";

function scopeFrom(given) {
  const scope = given.startsWith("@") ? given : `@${given}`;
  if (!/^@[a-z0-9][a-z0-9._-]*$/.test(scope))
    throw new Error(`--scope takes an npm scope in lower case, such as @acme, not ${JSON.stringify(given)}.`);
  if (scope === "@effuse")
    throw new Error(
      "The @effuse scope on the public registry is another project's. Give a scope that you own.",
    );
  return scope;
}

function pack(staging) {
  const { values } = parseArgs({ options: { scope: { type: "string" }, out: { type: "string" } } });
  const scope = values.scope === undefined ? undefined : scopeFrom(values.scope);
  for (const project of published) {
    if (scope) stageInScope(project, join(staging, project.name), scope);
    else stageStandalone(project, join(staging, project.name));
  }
  const folders = published.map(({ name }) => `./${name}`).join(" ");
  execSync(`npm pack --loglevel=error ${folders}`, { cwd: staging, stdio: ["ignore", "ignore", "inherit"] });

  const output = values.out ? resolve(values.out) : join(repository, "tarballs");
  // So that a pattern such as `*.tgz` finds nothing from an earlier run. A folder that the user names is theirs.
  if (!values.out) rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  for (const tarball of readdirSync(staging).filter((file) => file.endsWith(".tgz"))) {
    copyFileSync(join(staging, tarball), join(output, tarball));
    console.log(join(output, tarball));
  }
}

const staging = mkdtempSync(join(tmpdir(), "effuse-pack-"));
try {
  pack(staging);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(staging, { recursive: true, force: true });
}
