import { InvalidFilterError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSessionFilter } from "../src/index.js";

const BUDGET = 100_000;
class OverBudget extends Error {}

const properties = new Map([
  ["$Roles", '"a","b"'],
  ["a", "ab".repeat(10_000)],
  ["not", ""],
]);

const quoted = fc
  .string({
    unit: fc.constantFrom(...'ab.*+?|()[]^\\"ж😀\ud800', "{9}", "{999}", "(?i)", "\\p{L}"),
    maxLength: 6,
  })
  .map((text) => `'${text}'`);
const key = fc.constantFrom("a", "b", "$Roles", "not", "__proto__");
const clause = fc.oneof(
  fc.tuple(key, fc.constantFrom("is", "ne", "matches", "matches"), quoted).map((parts) => parts.join(" ")),
  fc.tuple(key, fc.array(quoted)).map(([name, values]) => `${name} in [${values}]`),
  fc.constantFrom("all", "has a", "has b", "hasRoles ['a']", "hasRoles 'c'"),
);
const { filter } = fc.letrec<{ filter: string }>((tie) => ({
  filter: fc.oneof(
    clause,
    tie("filter").map((inner) => `not (${inner})`),
    fc.tuple(tie("filter"), fc.constantFrom("and", "or"), tie("filter")).map((parts) => parts.join(" ")),
  ),
}));
const token = fc.oneof(clause, quoted, key, fc.constantFrom(..."()[],'\"\n", "and", "or", "not", "in"));
const text = fc.oneof(
  filter,
  fc.string({ unit: "binary" }),
  fc.array(token).map((tokens) => tokens.join(" ")),
  // Wide and deep, to past the limits.
  fc
    .tuple(fc.constantFrom("(", "not ", "all or ", "a matches '.*' and "), fc.nat(12_000), filter)
    .map(([part, count, end]) => part.repeat(count) + end),
);

function inSteps(parsed) {
  const steps = parsed.matchInSteps(properties);
  for (let pauses = 0; ; pauses++) {
    const { done, value } = steps.next();
    if (done) return { matches: value, pauses };
  }
}

test("any text gives a filter, a fault or the budget's refusal, and no work follows a refusal", () => {
  const seen = new Set();
  fc.assert(
    fc.property(text, (expression) => {
      let spent = 0;
      let refusals = 0;
      const spend = (steps) => {
        spent += steps;
        if (spent > BUDGET && ++refusals) throw new OverBudget();
      };
      let parsed;
      try {
        parsed = parseSessionFilter(expression, { work: { spend } });
      } catch (error) {
        expect(error).toBeInstanceOf(refusals > 0 ? OverBudget : InvalidFilterError);
        expect(refusals).toBeLessThanOrEqual(1);
        seen.add(error.constructor);
        return;
      }
      expect(spent).toBeGreaterThanOrEqual(expression.length);
      expect(refusals).toBe(0);
      expect(inSteps(parsed).matches).toBe(parsed.matches(properties));
      seen.add(parsed.matches(properties));
    }),
    { numRuns: 1000 },
  );
  expect(seen).toEqual(new Set([true, false, OverBudget, InvalidFilterError]));
});

test("a match pauses after each clause that reads a long value, and not for others", () => {
  const repeated = (part) => parseSessionFilter(Array(50).fill(part).join(" or "));
  expect(inSteps(repeated("a matches '.*c'"))).toEqual({ matches: false, pauses: 50 });
  expect(inSteps(repeated("not matches '.*c'"))).toEqual({ matches: false, pauses: 0 });
});
