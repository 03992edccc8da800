import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { pages, repository, samplesIn } from "../support/samples.js";

// A tagged sample (```js demo) needs something set up first, and has a test of its own.
const samples = pages.flatMap(samplesIn).filter(({ tag }) => !tag);

test.for(samples)(
  "the sample at $page:$line runs on the built packages",
  async ({ code, language, output }) => {
    const program = await transform(code, { loader: language, target: "node20" });
    const { stdout } = await promisify(execFile)("node", ["--input-type=module", "-e", program.code], {
      cwd: join(repository, "tooling/conformance"),
      timeout: 50_000,
    });
    expect(stdout).toBe(output ?? "");
  },
);
