import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import {
  entriesOf,
  filesIn,
  projectNamed,
  published,
  readManifest,
  repository,
} from "../../src/workspace.js";
import {
  emptyRegistry,
  exampleOf,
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
const tarballOf = (name: string) =>
  join(scratch, `effuse-${name}-${projectNamed(`@effuse/${name}`).manifest.version}.tgz`);
const tool = (name: string) => fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));

beforeAll(() => run(repository, "node", "tooling/release/src/pack.js", "--out", scratch), 300_000);
afterEach(() => expect(registry.asked).toEqual([]));

/** Without hoisting, neither the project nor a package can reach what it has not declared. */
async function install(manager: string, cwd: string, names: string[]) {
  if (!existsSync(cwd)) writeFiles(cwd, { "package.json": {}, ".npmrc": registry.npmrc() });
  const command = manager === "pnpm" ? ["add", "--config.hoist=false"] : ["install"];
  await run(cwd, manager, ...command, "--prefer-offline", "--ignore-scripts", ...names.map(tarballOf));
}

describe.for(published)("$name, packed", { timeout: 300_000 }, ({ name, folder, manifest }) => {
  const [withNpm, withPnpm] = ["npm", "pnpm"].map((manager) => join(scratch, manager, name));
  const installed = join(withNpm, "node_modules", manifest.name);
  const specifiers = entriesOf(manifest).map(({ specifier }) => specifier);

  beforeAll(() => Promise.all([install("npm", withNpm, [name]), install("pnpm", withPnpm, [name])]), 300_000);

  test("holds its code, licence and pages, and nothing else", async () => {
    const files = (await run(scratch, "tar", "-tf", tarballOf(name))).trim().split("\n");
    const codeOrManual = /^package\/(dist\/.*(\.c?js|\.d\.c?ts|\/package\.json)|docs\/.*\.md)$/;
    expect(files.filter((file) => !codeOrManual.test(file)).sort()).toEqual(
      ["CHANGELOG.md", "LICENSE", "README.md", "package.json"].map((file) => `package/${file}`),
    );
    const { name: _name, ...packed } = readManifest(installed);
    expect(packed).toMatchObject({ license: "MIT", keywords: expect.arrayContaining(["effuse"]) });
    expect(JSON.stringify(packed)).not.toMatch(/workspace:|"@effuse\//);
  });

  test("has pages whose links stay inside it", () => {
    const broken = filesIn(installed)
      .filter((file) => /^(docs\/)?[\w-]+\.md$/.test(file))
      .flatMap((file) => {
        const prose = readFileSync(join(installed, file), "utf8").replace(/^```.*?^```|`[^`\n]*`/gms, "");
        return [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(dirname(file), path));
      })
      .filter((path) => path.startsWith("..") || !existsSync(join(installed, path)));
    expect(broken).toEqual([]);
  });

  test("satisfies publint and attw", async () => {
    const [publint, attw] = await Promise.all([
      run(scratch, tool("publint"), "run", "--strict", tarballOf(name)),
      run(scratch, tool("attw"), "--no-definitely-typed", tarballOf(name)),
    ]);
    expect(publint).toContain("All good");
    expect(attw).toContain(manifest.name);
  });

  test("loads every entry from ESM and from CommonJS, installed alone with npm or with pnpm", async () => {
    for (const cwd of [withNpm, withPnpm]) {
      expect(readdirSync(join(cwd, "node_modules/@effuse"))).toEqual([name]);
      writeFiles(cwd, {
        "load.mjs": specifiers.map((entry) => `import "${entry}";\n`).join(""),
        "load.cjs": specifiers.map((entry) => `require("${entry}");\n`).join(""),
      });
      await Promise.all([runNode(cwd, "load.mjs"), runNode(cwd, "load.cjs")]);
    }
  });

  test("type-checks under node16 and bundler resolution", async () => {
    expect(await typeCheck(withPnpm, specifiers)).toBe("");
  });

  test("runs its README's example from ESM and from CommonJS, with the tarballs that the README names", async () => {
    const named = [
      ...readFileSync(join(installed, "README.md"), "utf8").matchAll(/ \.\/effuse-([a-z-]+)-\d\S*\.tgz/g),
    ];
    expect(named[0][1]).toBe(name);
    if (named.length > 1)
      await install(
        "npm",
        withNpm,
        named.slice(1).map(([, other]) => other),
      );
    const { esm, cjs, output } = exampleOf(relative(repository, join(folder, "README.md")));
    writeFiles(withNpm, { "example.mjs": esm, "example.cjs": cjs });
    expect(await Promise.all([runNode(withNpm, "example.mjs"), runNode(withNpm, "example.cjs")])).toEqual([
      output,
      output,
    ]);
  });
});

test("the server alone has its version, and a demo whose sample runs", async () => {
  const cwd = join(scratch, "server-alone");
  await install("pnpm", cwd, ["server"]);
  expect(await run(cwd, "node_modules/.bin/effuse", "--version")).toBe(
    `${readManifest(repository).version}\n`,
  );
  expect(await runDemoSample(cwd)).toMatch(/^file:/);
});

describe("several tarballs in one project", { timeout: 300_000 }, () => {
  const cwd = join(scratch, "together");
  beforeAll(
    () =>
      install(
        "pnpm",
        cwd,
        published.map(({ name }) => name),
      ),
    300_000,
  );

  test("what is made through require is recognised through import", async () => {
    writeFiles(cwd, { "both-ways.mjs": programText("both-ways.mjs") });
    expect(await runNode(cwd, "both-ways.mjs")).toBe("recognised both ways\n");
  });

  test("what one package makes, another takes", async () => {
    writeFiles(cwd, { "between-packages.mjs": programText("between-packages.mjs") });
    expect(await runNode(cwd, "between-packages.mjs")).toBe("passed between packages\n");
  });

  test("their copies of a class are one type", async () => {
    const source = `
      import { datatypes, type RecordV2, type Session } from "@effuse/client";
      import { Int64 } from "@effuse/datatypes";
      import { SchemaBuilder } from "@effuse/record-schema";
      import { parseSelector } from "@effuse/selectors";
      import { TopicSpecification, TopicType } from "@effuse/topics";
      declare const session: Session;
      const schema = new SchemaBuilder().record("a").string("b").build();
      const value: RecordV2 = schema.createMutableModel().asValue();
      session.topicUpdate.set("a", datatypes.recordv2().withSchema(schema), value);
      session.topicUpdate.set("b", datatypes.int64(), new Int64(1));
      session.topics.add("c", new TopicSpecification(TopicType.JSON));
      session.select(parseSelector("?a/"));`;
    expect(await typeCheck(cwd, [], source)).toBe("");
  });
});

describe("in a package's own folder", () => {
  const { folder } = projectNamed("@effuse/record-schema");
  const contentsOf = async (tarball: string) => ({
    files: (await run(scratch, "tar", "-tf", tarball)).split("\n").sort(),
    manifest: JSON.parse(await run(scratch, "tar", "-xOf", tarball, "package/package.json")),
  });

  test("pnpm pack makes the same tarball", async () => {
    const tarball = join(scratch, "by-pnpm.tgz");
    await run(folder, "pnpm", "pack", "--out", tarball);
    expect(await contentsOf(tarball)).toEqual(await contentsOf(tarballOf("record-schema")));
  });

  test("npm pack refuses, and says what to run", async () => {
    await expect(run(folder, "npm", "pack", "--pack-destination", scratch)).rejects.toThrow(
      "npm run tarballs",
    );
  });
});
