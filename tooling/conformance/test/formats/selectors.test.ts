import { escape as escapeText, rolesToString, selectors, stringToRoles } from "@effuse/selectors";
import diffusion from "diffusion";
import fc from "fast-check";
import { expect, test } from "vitest";

const below = (depth: number): string[] =>
  depth === 0
    ? []
    : ["a", "ab", "a.b", "é1"].flatMap((name) => [
        name,
        ...below(depth - 1).map((rest) => `${name}/${rest}`),
      ]);
const paths = [...below(3), "/a", "a/", "/a/ab/", "a/a/a/a"];

// Left out, as the stock client gets them wrong: alternation, lazy quantifiers, \Q, \p, flags and astral text.
const regex = fc.constantFrom(
  "a",
  "ab",
  "é1",
  "a\\.b",
  "a.b",
  ".*",
  ".+",
  "a.*",
  "ab?",
  "[a-b]+",
  "\\w{2}",
  ".\\d",
  "(?!ab).*",
  "(?=a).+",
  "(ab)",
);
const steps = (step: fc.Arbitrary<string>) =>
  fc.array(step, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("/"));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const slash = fc.constantFrom("", "", "/");
const pathSelector = joined(
  fc.constantFrom("", ">"),
  slash,
  steps(fc.constantFrom("a", "ab", "a.b", "é1")),
  slash,
);
const splitSelector = joined(fc.constant("?"), slash, steps(regex), fc.constantFrom("", "/", "//"));
const fullSelector = joined(fc.constant("*"), slash, steps(regex), fc.constantFrom("", "/", "//"));
const member = fc.oneof(pathSelector, splitSelector, fullSelector);
const set = fc.array(member, { maxLength: 4 }).map((members) => `#${members.join("////")}`);

const observe = (selector) => ({
  type: selector.type,
  expression: selector.expression,
  text: String(selector),
  prefix: selector.prefix,
  selected: paths.filter((path) => selector.selects(path)),
});

test("a selector has the stock client's type, text, prefix and selection", () => {
  fc.assert(
    fc.property(fc.oneof(member, member, set), (text) => {
      expect(observe(selectors.parse(text))).toEqual(observe(diffusion.selectors.parse(text)));
    }),
    { numRuns: 1000 },
  );
});

test("sets are built alike from arguments and arrays, and each client reads the other's", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(member, set), { minLength: 2, maxLength: 4 }), (texts) => {
      const theirs = diffusion.selectors.parse(texts);
      const parsed = texts.map((text) => diffusion.selectors.parse(text));
      for (const ours of [
        selectors.parse(texts),
        selectors.parse(parsed[0], ...texts.slice(1)),
        selectors.parse(theirs),
      ]) {
        expect(observe(ours)).toEqual(observe(theirs));
        expect(diffusion.selectors.parse(ours.expression).expression).toBe(ours.expression);
      }
    }),
  );
});

test.each([
  "",
  "$a",
  "%a",
  "&a",
  "<a",
  ">",
  "/",
  ">/",
  "a//b",
  "?",
  "*",
  "?/",
  "*//",
  "#a////",
  "#////a",
  "#a////$b",
])("both clients refuse %j", (text) => {
  expect(() => diffusion.selectors.parse(text)).toThrow();
  expect(() => selectors.parse(text)).toThrow();
});

test("the type constants are the same", () => {
  expect([selectors.Type, selectors.Prefix]).toEqual([diffusion.selectors.Type, diffusion.selectors.Prefix]);
});

test("text is escaped, and roles are written and read, as the stock client does", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a\"'\\ ,\n😀") });
  fc.assert(
    fc.property(text, fc.array(text), (one, roles) => {
      const written = rolesToString(roles);
      expect([escapeText(one), written]).toEqual([diffusion.escape(one), diffusion.rolesToString(roles)]);
      expect(stringToRoles(written)).toEqual(diffusion.stringToRoles(written));
    }),
    { numRuns: 300 },
  );
});
