import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { pages, repository, samplesIn } from "../support/samples.js";

// A tagged sample (```js demo) needs something set up first, and has a test of its own.
const samples = pages.flatMap(samplesIn).filter(({ tag }) => !tag);

test.for(samples)(
  "the sample at $page:$line runs as typed on the built packages",
  async ({ code, output }) => {
    const { stdout } = await promisify(execFile)("node", ["--input-type=module", "-e", code], {
      cwd: join(repository, "tooling/conformance"),
      timeout: 50_000,
    });
    expect(stdout).toBe(output ?? "");
  },
);

// A later Node would run these, and so hide that Node 20 cannot parse them.
test("no sample has a `using` declaration", () => {
  const declaring = pages.flatMap(samplesIn).filter(({ code }) => /^\s*(await )?using \w+ =/m.test(code));
  expect(declaring.map(({ page, line }) => `${page}:${line}`)).toEqual([]);
});
