import { IllegalArgumentError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSelector } from "../src/index.js";
import { PathPattern, parseSelectorInSteps } from "../src/server/index.js";
import { mutations, regexes, unlessTooComplex } from "./arbitraries.js";

const segments = ["a", "b", "aa", "ab", "ba", "bb", "c", "é"];
const below = (paths) => paths.flatMap((path) => segments.map((segment) => `${path}/${segment}`));
const paths = [...segments, ...below(segments), ...below(below(segments))];

const part = fc.oneof(
  fc.constantFrom("a", "b", "ab", ".*", "a.*", ".*b", "\\p{L}"),
  regexes(["a", "b", ".", "[ab]"]),
);
const expression = fc
  .tuple(
    fc.constantFrom("?", "*"),
    fc.array(part, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "/", "//"),
  )
  .map(([type, parts, qualifier]) => type + parts.join("/") + qualifier);
const compiled = (text) => unlessTooComplex(() => new PathPattern(text));

test("a pattern selects what its selector does, and rules out no branch that holds a match", () => {
  fc.assert(
    fc.property(expression, (text) => {
      const [pattern, selector] = [compiled(text), parseSelector(text)];
      const selected = paths.filter((path) => pattern.selects(path));
      expect(selected).toEqual(paths.filter((path) => selector.selects(path)));
      expect(selected.filter((path) => !pattern.maySelectAtOrBelow(path.split("/")[0]))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("no path contradicts what two patterns say of each other", () => {
  fc.assert(
    fc.property(expression, expression, (first, second) => {
      const [one, other] = [compiled(first), compiled(second)];
      const shared = paths.filter((path) => one.selects(path) && other.selects(path));
      expect(one.mayOverlap(other) || shared.length === 0).toBe(true);
      if (one.covers(other)) expect(shared).toEqual(paths.filter((path) => other.selects(path)));
    }),
    { numRuns: 1000 },
  );
});

test.for([
  ["?orders/summary-.*", "?orders/5-.*", "apart"],
  ["?orders/.*-open", "?orders/.*-shut", "apart"],
  ["?orders/[a-m].*", "?orders/[n-z].*", "apart"],
  ["?orders/a*", "?orders/b*", "apart"],
  ["?orders/.*", "?orders/.*/.*", "apart"],
  ["?.*/x/.*", "?orders/y/.*", "apart"],
  ["*orders/\\d+", "?orders/\\d+/", "apart"],
  ["?orders/.*a.*", "?orders/.*b.*", "overlaps"],
  ["?orders/5-a.*", "?orders/5-.*", "overlaps"],
  ["?orders/5-.*", "?orders/5-a.*", "covers"],
  ["?.*/\\d+//", "?orders/12/.*", "covers"],
  ["*orders/.*", "?orders/.*/x", "covers"],
])("%s and %s: %s", ([first, second, relation]) => {
  const [one, other] = [new PathPattern(first), new PathPattern(second)];
  expect(one.covers(other) ? "covers" : one.mayOverlap(other) ? "overlaps" : "apart").toBe(relation);
});

test("compiling draws on the budget that it is given, and a large automaton says so", () => {
  const work = {
    spent: 0,
    spend(steps) {
      this.spent += steps;
    },
  };
  const large = new PathPattern("?.*a.{9}", { work });
  expect(work.spent).toBeGreaterThan(100_000);
  expect(large.bytes).toBeGreaterThan(10 * new PathPattern("?a/.*").bytes);
});

test("any text gives a selector and its patterns, or one of our errors, within the budget", () => {
  const seeds = ["?a/.*/b//", "*a.{3}[^b]+", "#>a////?b/(c|d)*////*.*a.{9}", "?\\p{L}+(?!x)\\b"];
  const tokens = ["(", ")", "{999}", "{0,99}", ".*", "////", "/", "\\", "[", "(?i)", "|", "#"];
  fc.assert(
    fc.property(fc.oneof(mutations(seeds, tokens), fc.string({ unit: "binary" })), (text) => {
      const work = {
        spent: 0,
        spend(steps) {
          this.spent += steps;
        },
      };
      try {
        const steps = parseSelectorInSteps(text, { work });
        let step = steps.next();
        while (!step.done) step = steps.next();
        expect(step.value.expression).toBe(parseSelector(text).expression);
        for (const { expression, prefix } of step.value.members)
          expect(new PathPattern(expression).prefix).toBe(prefix);
      } catch (error) {
        if (!(error instanceof IllegalArgumentError)) throw error;
      }
      expect(work.spent).toBeLessThanOrEqual(2 * (600_000 + 24 * text.length));
    }),
    { numRuns: 300 },
  );
});
