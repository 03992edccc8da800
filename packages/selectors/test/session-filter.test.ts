import { InvalidFilterError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { escape as escapeText, parseSessionFilter } from "../src/index.js";
import { mutations } from "./arbitraries.js";

const session = new Map([
  ["$Principal", "ann"],
  ["$Roles", '"a","b"'],
  ["Tier", "gold"],
  ["Empty", ""],
  ["not", "x"],
  ["is", "y"],
  ["#;é", "z"],
]);

test.each([
  ["all", true],
  ["$Principal is 'ann'", true],
  ['$Principal EQ"ann"', true],
  ["$Principal is 'Ann'", false],
  ["$principal is 'ann'", false],
  ["Tier ne 'gold'", false],
  ["Missing ne 'gold'", true],
  ["Missing is ''", false],
  ["Empty is ''", true],
  ["Tier in ['gold', 'silver']", true],
  ["Tier in[]", false],
  ["Tier matches 'g\\w+'", true],
  ["Tier matches 'g'", false],
  ["Missing matches '.*'", false],
  ["has Empty", true],
  ["has constructor", false],
  ["hasRoles ['b' 'a']", true],
  ["HASROLES 'a'", true],
  ["hasRoles ['a' 'c']", false],
  ["hasRoles []", true],
  [`$Roles is '"b", "a"'`, true],
  [`$Roles is '"a"'`, false],
  [`$Roles ne '"b","a"'`, false],
  [`$Roles in ['"c"' '"b" "a"']`, true],
  ["$Roles is 'a'", false],
  ["not is 'x'", true],
  ["not is is 'y'", false],
  ["all ne 'x'", true],
  ["has is and has not", true],
  ["#;é is 'z'", true],
  ["all or not all and not all", true],
  ["(all or not all) and not all", false],
  ["not all or all", true],
  ["NOT(not\nall)", true],
])("%j is %s", (text, expected) => {
  expect(parseSessionFilter(text).matches(session)).toBe(expected);
});

test("a session with absent or unreadable roles holds none", () => {
  const filter = parseSessionFilter(`hasRoles 'a' or $Roles is '"a"'`);
  expect([filter.matches(new Map()), filter.matches(new Map([["$Roles", '"a']]))]).toEqual([false, false]);
});

function faultOf(text: string, limits?: object) {
  try {
    parseSessionFilter(text, limits);
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidFilterError);
    return (error as InvalidFilterError).reports[0];
  }
  return undefined;
}

test.each([
  ["", 1, 1, "expected a condition"],
  ["all and", 1, 8, "expected a condition"],
  ["Tier > 'a'", 1, 6, 'expected "is" or'],
  ["Tier is gold", 1, 9, "expected a value in quotes"],
  ["all and\n  Tier is 'gold", 2, 11, "no closing quote"],
  ["Tier in 'gold'", 1, 9, 'expected "["'],
  ["(all", 1, 5, '")"'],
  ["all)", 1, 4, "the end of the filter"],
  ["all all", 1, 5, "the end of the filter"],
  ["has 'Tier'", 1, 5, "expected a property name"],
  ["Tier matches '['", 1, 14, "an unclosed class"],
  ["Tier matches '.*a.{30}'", 1, 14, "too complex"],
])("%j is faulted at %i:%i", (text, line, column, message) => {
  expect(faultOf(text)).toEqual({ line, column, message: expect.stringContaining(message) });
});

test("nesting and length are limited, but a long flat filter is fine", () => {
  expect(faultOf(`${"(not ".repeat(32)}all${")".repeat(32)}`)).toBeUndefined();
  expect(faultOf("(".repeat(60_000))).toMatchObject({
    column: 65,
    message: expect.stringContaining("limit of 64"),
  });
  expect(faultOf(`${"not ".repeat(65)}all`)?.column).toBe(257);
  expect(faultOf("((all))", { maxNesting: 1 })?.column).toBe(2);
  expect(faultOf(" ".repeat(65_537))?.message).toContain("limit of 65536");
  expect(parseSessionFilter(`${"all and ".repeat(8000)}all`).matches(session)).toBe(true);
});

test("a filter has one budget for all its patterns", () => {
  expect(faultOf("a matches '.*a.{8}'")).toBeUndefined();
  expect(faultOf(Array(100).fill("a matches '.*a.{8}'").join(" or "))?.message).toContain("too complex");
});

test("not, and, or and parentheses bind as JavaScript's do", () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom("true", "false"),
      tie("formula").map((inner) => `!${inner}`),
      tie("formula").map((inner) => `(${inner})`),
      fc.tuple(tie("formula"), fc.constantFrom("&&", "||"), tie("formula")).map((parts) => parts.join(" ")),
    ),
  }));
  const words: Record<string, string> = {
    true: "has Tier",
    false: "has No",
    "!": "not ",
    "&&": "and",
    "||": "or",
  };
  fc.assert(
    fc.property(formula, (code) => {
      const filter = parseSessionFilter(code.replace(/\w+|!|&&|\|\|/g, (token) => words[token]));
      expect(filter.matches(session)).toBe(new Function(`return ${code}`)());
    }),
    { numRuns: 300 },
  );
});

test("escaped text stays one value", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("'", '"', "\\", " or all", "\n") }), (value) => {
      const filter = parseSessionFilter(`Tier is '${escapeText(value)}'`);
      expect([filter.matches(new Map([["Tier", value]])), filter.matches(session)]).toEqual([true, false]);
    }),
  );
});

test("damaged text evaluates, or is faulted at a place within it", () => {
  const seeds = [
    `$Principal is 'ann' or Tier in ["gold", "silver"] and not has Trial`,
    `(hasRoles ['a' 'b'] and $Roles ne '"a"') or Tier matches 'g[a-z]+'`,
  ];
  fc.assert(
    fc.property(mutations(seeds, [..."()[]'\"\\, ", " not ", " is ", " or "]), (text) => {
      const fault = faultOf(text);
      if (!fault) expect(parseSessionFilter(text).matches(session)).toBeTypeOf("boolean");
      else expect(fault.column).toBeLessThanOrEqual(text.split("\n")[fault.line - 1].length + 1);
    }),
    { numRuns: 2000 },
  );
});

test.for([
  ["x", "b", true],
  ["xx", "b", true],
  ["x", "c", false],
] as const)(
  "a pattern pauses within a long value, and splits no character: %s…%s",
  ([first, last, matches]) => {
    const properties = new Map([["a", `${first}${"😀".repeat(100_000)}${last}`]]);
    const steps = parseSessionFilter("a matches 'x+😀*b'").matchInSteps(properties);
    let [pauses, step] = [0, steps.next()];
    for (; !step.done; step = steps.next()) pauses++;
    expect([step.value, pauses > 10]).toEqual([matches, true]);
  },
);
