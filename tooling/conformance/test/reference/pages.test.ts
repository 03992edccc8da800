import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { listedDifferences } from "./walk.js";

const here = new URL(".", import.meta.url);
const walked = readdirSync(here)
  .filter((name) => name.endsWith(".test.ts"))
  .flatMap((name) => [...readFileSync(new URL(name, here), "utf8").matchAll(/^walk\(\s*"([^"]+)"/gm)])
  .map(([, page]) => page);

test("each of the 22 reference pages is walked once", () => {
  expect([walked.length, new Set(walked).size]).toEqual([22, 22]);
});

test("each difference in the manual is on a page that is walked, and has a reason", () => {
  for (const { pages, members, ours, reason } of listedDifferences()) {
    expect(walked).toEqual(expect.arrayContaining(pages));
    expect([members.length, ours.length, reason.length]).not.toContain(0);
  }
});
