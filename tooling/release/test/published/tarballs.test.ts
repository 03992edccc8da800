import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { entriesOf, published, readManifest, repository } from "../../src/workspace.js";
import { exampleOf, run, runNode, scratchFolder, typeCheck, writeFiles } from "./consumer.js";

const scratch = scratchFolder();
const tarballOf = (name: string) => join(scratch, `${name.replace("@effuse/", "")}.tgz`);
const tool = (name: string) => fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));

beforeAll(async () => {
  for (const { name, folder } of published) await run(folder, "pnpm", "pack", "--out", tarballOf(name));
}, 300_000);

/** Without hoisting, neither the project nor a package can reach what it has not declared. */
async function install(cwd: string, names: string[]) {
  const toTarballs = (list: string[]) =>
    Object.fromEntries(list.map((name) => [name, `file:${tarballOf(name)}`]));
  writeFiles(cwd, {
    "package.json": {
      dependencies: toTarballs(names),
      pnpm: { overrides: toTarballs(published.map(({ manifest }) => manifest.name)) },
    },
  });
  await run(cwd, "pnpm", "install", "--no-hoist", "--prefer-offline", "--ignore-scripts");
}

describe.for(published)("$name, packed", { timeout: 300_000 }, ({ name, folder, manifest }) => {
  const cwd = join(scratch, name);
  const readme = join(folder, "README.md");
  const specifiers = entriesOf(manifest).map(({ specifier }) => specifier);

  beforeAll(() => {
    const lines = readFileSync(readme, "utf8").match(/^ {4}npm install .*/gm) ?? [];
    return install(cwd, lines.join(" ").match(/@effuse\/[\w-]+/g) ?? []);
  }, 300_000);

  test("holds its code, licence and README, and nothing else", async () => {
    const files = (await run(scratch, "tar", "-tf", tarballOf(name))).trim().split("\n");
    expect(files.filter((file) => !/^package\/dist\/.*\.(c?js|d\.c?ts)$/.test(file)).sort()).toEqual(
      ["LICENSE", "README.md", "package.json"].map((file) => `package/${file}`),
    );
    const packed = readManifest(join(cwd, "node_modules", manifest.name));
    expect(packed).toMatchObject({ license: "MIT", keywords: expect.arrayContaining(["effuse"]) });
    expect(JSON.stringify(packed)).not.toContain("workspace:");
  });

  test("satisfies publint and attw", async () => {
    expect(await run(scratch, tool("publint"), "run", "--strict", tarballOf(name))).toContain("All good");
    // That profile leaves out only `node10` resolution, which knows nothing of `exports`.
    const attw = await run(
      scratch,
      tool("attw"),
      "--profile",
      "node16",
      "--no-definitely-typed",
      tarballOf(name),
    );
    expect(attw).toContain(manifest.name);
  });

  test("runs its README's example, and loads every entry, from ESM and from CommonJS", async () => {
    const { esm, cjs, output } = exampleOf(relative(repository, readme));
    writeFiles(cwd, {
      "example.mjs": `${specifiers.map((entry) => `import "${entry}";\n`).join("")}${esm}`,
      "example.cjs": `${specifiers.map((entry) => `require("${entry}");\n`).join("")}${cjs}`,
    });
    expect([await runNode(cwd, "example.mjs"), await runNode(cwd, "example.cjs")]).toEqual([output, output]);
  });

  test("type-checks under node16 and bundler resolution", async () => {
    expect(await typeCheck(cwd, specifiers)).toBe("");
  });
});

test("what is made through require is recognised through import", { timeout: 300_000 }, async () => {
  const cwd = join(scratch, "both-ways");
  await install(cwd, ["@effuse/client", "@effuse/server"]);
  writeFiles(cwd, { "main.mjs": readFileSync(new URL("programs/both-ways.mjs", import.meta.url), "utf8") });
  expect(await runNode(cwd, "main.mjs")).toBe("recognised both ways\n");
  expect(await run(cwd, "node_modules/.bin/effuse", "--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
});
