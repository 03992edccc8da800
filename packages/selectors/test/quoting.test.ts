import { IllegalArgumentError, InvalidScriptError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { escape as escapeText, rolesToString, Scanner, stringToRoles } from "../src/index.js";

const awkward = fc.string({ unit: fc.constantFrom(..."a\"'\\ ,\n\r#;]😀\u2028") });
const scan = (text: string, comments = true) =>
  new Scanner(text, { comments, error: (report) => new InvalidScriptError([report]) });

test("escaped text reads back from between either quote", () => {
  fc.assert(
    fc.property(awkward, fc.constantFrom('"', "'"), (text, quote) => {
      const scanner = scan(quote + escapeText(text) + quote);
      expect([scanner.string(), scanner.atEnd]).toEqual([text, true]);
    }),
  );
});

test("roles round-trip", () => {
  fc.assert(
    fc.property(fc.array(awkward), (roles) => {
      expect(stringToRoles(rolesToString(roles))).toEqual(new Set(roles));
    }),
  );
});

test("roles are written with commas, and read with either quote and any separators", () => {
  expect(rolesToString(new Set(["a", `b"'\\`]))).toBe(String.raw`"a","b\"\'\\"`);
  expect([...stringToRoles(` "a" 'b',,"c'" "\\d"`)]).toEqual(["a", "b", "c'", "\\d"]);
});

test("what is not a list of roles is refused", () => {
  expect(() => stringToRoles("ADMIN")).toThrow("a pair of quotes");
  expect(() => stringToRoles('"a\\"')).toThrow("a pair of quotes");
  expect(() => stringToRoles(null as any)).toThrow(IllegalArgumentError);
  expect(() => rolesToString("ADMIN")).toThrow(IllegalArgumentError);
  expect(() => rolesToString([7 as any])).toThrow(IllegalArgumentError);
});

test("a scanner reads keywords in any case, words, strings and lists, and skips comments", () => {
  const scanner = scan(`# it's a note\nSeT x.y; "more\n["a", 'b' "\\d#"] 10m`);
  expect(scanner.accept("se", "remove")).toBeUndefined();
  expect(scanner.expect("remove", "set")).toBe("set");
  expect(scanner.word()).toBe("x.y");
  expect(scanner.list(() => scanner.string())).toEqual(["a", "b", "\\d#"]);
  expect([scanner.peek(), scanner.word(), scanner.atEnd]).toEqual(["10m", "10m", true]);
  expect(scan("#a;b c", false).word()).toBe("#a;b");
});

test.each([
  ['["a"\r\n\r\n "😀" secret]', "line 3, column 6: expected a string in quotes"],
  ['[\r"a"\n  "secret', "line 3, column 3: the string has no closing quote"],
  [' ["a"', 'line 1, column 2: the list has no closing "]"'],
  ['["a",,"b"]', "line 1, column 6: expected a string in quotes"],
])("the fault in %j is at %s", (text, message) => {
  const scanner = scan(text);
  expect(() => scanner.list(() => scanner.string())).toThrow(new RegExp(`${message}$`));
});
