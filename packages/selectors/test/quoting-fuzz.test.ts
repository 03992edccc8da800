import { IllegalArgumentError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { eachRole, quote, rolesToString, Scanner, stringToRoles } from "../src/index.js";

const text = fc.string({
  unit: fc.constantFrom(..."ab\"'\\ ,\n#[]😀", "\ud800"),
  maxLength: 12,
  size: "max",
});
const scannerOf = (source) =>
  new Scanner(source, {
    comments: true,
    error: (report) => Object.assign(new IllegalArgumentError(""), report),
  });

test("any text is a list of roles, as its grammar has it, or is refused", () => {
  const role = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'/gs;
  fc.assert(
    fc.property(text, (source) => {
      if (/[^\s,]/.test(source.replace(role, "")))
        return void expect(() => stringToRoles(source)).toThrow(IllegalArgumentError);
      const roles = [...source.matchAll(role)].map(([, one, other]) =>
        (one ?? other).replace(/\\(["'\\])/g, "$1"),
      );
      expect([...eachRole(source)]).toEqual(roles);
    }),
    { numRuns: 5000 },
  );
});

test("any string, however long, reads back from its quoted forms", () => {
  fc.assert(
    fc.property(text, fc.constantFrom(1, 1000), (piece, times) => {
      const whole = piece.repeat(times);
      expect(scannerOf(quote(whole)).string()).toBe(whole);
      expect([...stringToRoles(rolesToString([whole]))]).toEqual([whole]);
    }),
  );
});

test("any text is scanned to its end, or is faulted at a place within it", () => {
  fc.assert(
    fc.property(text, (source) => {
      const scanner = scannerOf(source);
      const item = () =>
        scanner.atList ? scanner.list(item) : scanner.atString ? scanner.string() : scanner.word();
      try {
        for (let tokens = 1; !scanner.atEnd; tokens++) {
          item();
          expect(tokens).toBeLessThanOrEqual(source.length);
        }
      } catch (error) {
        expect(error).toBeInstanceOf(IllegalArgumentError);
        expect(error.column).toBeLessThanOrEqual([...source.split("\n")[error.line - 1]].length + 1);
      }
    }),
    { numRuns: 3000 },
  );
});
