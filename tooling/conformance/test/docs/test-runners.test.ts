import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runNode } from "../support/programs.js";
import { pages, repository, samplesIn } from "../support/samples.js";

const conformance = join(repository, "tooling/conformance");

test.for([
  ["vitest", "sample.test.mjs", [join(repository, "node_modules/vitest/vitest.mjs"), "run"]],
  [
    "jest",
    "sample.test.cjs",
    [join(conformance, "node_modules/jest/bin/jest.js"), "--config", '{"testRegex":"cjs$","transform":{}}'],
  ],
])(
  "the manual's %s sample passes under that runner, which then exits by itself",
  async ([tag, file, runner]: any) => {
    const [sample] = pages.flatMap(samplesIn).filter((one) => one.tag === tag);
    // Inside this package, so that the sample's imports resolve.
    const folder = mkdtempSync(join(conformance, ".sample-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, file), sample.code);
    writeFileSync(join(folder, "package.json"), "{}");
    writeFileSync(join(folder, "vitest.config.mjs"), "export default {};");
    const program = runNode(runner, {
      cwd: folder,
      stdio: "pipe",
      env: { PATH: process.env.PATH, NO_COLOR: "1" },
    });
    expect([await program.exitCode, program.stdout + program.stderr]).toEqual([
      0,
      expect.stringMatching(/Tests:? +1 passed/),
    ]);
  },
);
