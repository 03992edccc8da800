import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derivedRootManifest } from "../src/root-manifest.js";
import { published, readManifest, repository } from "../src/workspace.js";

test("the root manifest has the packages' entries, dependencies and version; `pnpm run manifest` refreshes it", () => {
  expect(readManifest(repository)).toEqual(derivedRootManifest());
});

test.for(published)("$name is never packed with the manifest that names its siblings", ({ manifest }) => {
  expect(manifest.scripts.prepack).toBe("node ../../tooling/release/src/prepack.js");
  expect(manifest.publishConfig).toEqual({ directory: "packed", linkDirectory: false });
});

test.for(published)(
  "$name has a version, and a changelog that has it and keeps no diary",
  ({ folder, manifest }) => {
    const changelog = readFileSync(join(folder, "CHANGELOG.md"), "utf8");
    expect(changelog).toContain(`\n## ${manifest.version}\n`);
    expect(changelog.replace(/`[^`]*`/g, "")).not.toMatch(/\b(now|no longer|used to|as before)\b/i);
  },
);

const FETCHES = [
  /\b(npm|pnpm|yarn|bun|deno) (-\S+ )*(i|in|install|add|exec|x|dlx|create|init|update|view)\b[^`\n#]*@effuse\//,
  /\b(npx|pnpx|bunx)\b[^`\n#]*@effuse\//,
  // Without `--no`, npx fetches a command that is not installed.
  /\b(npx|pnpx|bunx|dlx) (-y |--yes )?effuse\b/,
  /(npm:|https?:\/\/\S*)@effuse\//,
  /"@effuse\/[\w-]+": "([\^~*]|\d|latest)/,
];
const fetchesOurName = (line: string) => FETCHES.some((pattern) => pattern.test(line));

test.for([
  ["npm install --save-dev @effuse/server", true],
  ["Run `pnpm add ws @effuse/client` first", true],
  ["npx -y @effuse/server serve", true],
  ["npx effuse serve", true],
  ['import "https://cdn.example/@effuse/client";', true],
  ['"@effuse/client": "^0.1.0"', true],
  ["npm install ./effuse-client-*.tgz", false],
  ["pnpm --filter @effuse/topics test", false],
] as const)("whether %s would fetch one of our names is %s", ([line, fetches]) => {
  expect(fetchesOurName(line)).toBe(fetches);
});

test("no page, message, script or manifest fetches one of our names from a registry", () => {
  const lines = execFileSync("git", ["ls-files", "-z"], { cwd: repository, encoding: "utf8" })
    .split("\0")
    .filter((file) => file && !file.endsWith("/manifests.test.ts") && existsSync(join(repository, file)))
    .flatMap((file) =>
      (readFileSync(join(repository, file), "utf8").match(/^.*effuse.*$/gm) ?? []).map((line) => ({
        file,
        line,
      })),
    );
  expect(lines.length).toBeGreaterThan(0);
  expect(lines.filter(({ line }) => fetchesOurName(line))).toEqual([]);
});
