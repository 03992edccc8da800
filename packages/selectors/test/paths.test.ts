import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalPath, comparePaths, isAtOrBelow, isValidPath } from "../src/index.js";

test.each([
  ["a/b", "a/b", true],
  ["/a/b/", "a/b", true],
  [" a ", " a ", true],
  ["//a", "/a", false],
  ["a//", "a/", false],
  ["a//b", "a//b", false],
  ["//", "", false],
  ["/", "", false],
  ["", "", false],
])("%j is canonically %j, and valid: %s", (path, canonical, valid) => {
  expect([canonicalPath(path), isValidPath(path)]).toEqual([canonical, valid]);
});

test("a path is valid when its canonical form has no empty segment, and then that form is stable", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("a", "/"), maxLength: 6 }), (path) => {
      const canonical = canonicalPath(path);
      expect(isValidPath(path)).toBe(!canonical.split("/").includes(""));
      if (isValidPath(path)) expect(canonicalPath(canonical)).toBe(canonical);
    }),
  );
});

// Space, `-` and `.` sort before `/`, so plain string order would get these wrong.
const segments = fc.array(fc.constantFrom("a", "a b", "a-", "a.b", "ab", "B"), { maxLength: 3 });

test("paths are ordered as their lists of segments are", () => {
  fc.assert(
    fc.property(segments, segments, (a, b) => {
      const index = a.findIndex((segment, at) => at < b.length && segment !== b[at]);
      const expected = index < 0 ? Math.sign(a.length - b.length) : a[index] < b[index] ? -1 : 1;
      expect(Math.sign(comparePaths(a.join("/"), b.join("/")))).toBe(expected);
    }),
  );
});

test("a path is at or below a branch by whole segments", () => {
  fc.assert(
    fc.property(segments, segments, (path, branch) => {
      const expected = branch.every((segment, at) => segment === path[at]);
      expect(isAtOrBelow(path.join("/"), branch.join("/"))).toBe(expected);
    }),
  );
});
