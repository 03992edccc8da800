import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { repository } from "../support/samples.js";

/** Marks a member that differs from its page. Its check asserts what ours does instead. */
export const DIFFERS = "differs";

/** The member as its page names it, our name for it, and a check of its behaviour. */
export type Row = [member: string, ours: string, check: () => unknown, differs?: typeof DIFFERS];

const quotedIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text);

/** The rows of the manual's table of members that differ. */
export function listedDifferences() {
  const manual = readFileSync(join(repository, "docs/compatibility.md"), "utf8");
  const section = manual.split(/^## /m).find((text) => text.startsWith("Members that differ"));
  const lines = section.split("\n").filter((line) => line.startsWith("|"));
  return lines.slice(2).map((line) => {
    const [, pages, members, ours, reason] = line.split("|").map((cell) => cell.trim());
    return { pages: pages.split(", "), members: quotedIn(members), ours, reason };
  });
}

/** Checks each member of one of the vendor's reference pages, and that the manual lists just those that differ. */
export function walk(page: string, rows: Row[]) {
  describe(page, () => {
    for (const [member, ours, check] of rows) {
      test(`${member} is ${ours}`, async () => {
        expect.hasAssertions();
        await check();
      });
    }

    test("the manual lists the members that differ, and no others", () => {
      const listed = listedDifferences().flatMap(({ pages, members }) =>
        pages.includes(page) ? members : [],
      );
      const differing = rows.filter((row) => row[3] === DIFFERS).map(([member]) => member);
      expect(listed.toSorted()).toEqual(differing.toSorted());
    });
  });
}

export const same = (actual, expected) => expect(actual).toEqual(expected);

export const throws = (code, ...calls) => {
  for (const call of calls) expect(call).toThrow(expect.objectContaining({ code }));
};

export const rejects = (code, promise) => expect(promise).rejects.toMatchObject({ code });

/** A row for each of a page's constants, which are exports of the same names. */
export const constants = (exports, values): Row[] =>
  Object.entries(values).map(([name, value]) => [name, name, () => same(exports[name], value)]);
