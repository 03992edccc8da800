import { IllegalArgumentError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, matchOnce } from "../src/index.js";
import { regexes, unlessTooComplex, whole } from "./arbitraries.js";

const raw = String.raw;

test.each([
  ["", [""], ["a"]],
  ["a|ab", ["a", "ab"], ["b", "abb"]],
  [".", ["a", "/", "😀", "\ud83d"], ["", "ab", "\n", "\r", "\x85", "\u2028"]],
  ["(?s).", ["\n"], [""]],
  ["a{2,3}?", ["aa", "aaa"], ["a", "aaaa"]],
  ["😀{2}", ["😀😀"], ["😀\ude00"]],
  [raw`\d\w\s\D\W\S`, ["1_\ta-b"], ["٣_ a-b", "1é a-b", "1_\xa0a-b"]],
  [raw`\Qa.b\E+\Q(\d`, [raw`a.bb(\d`], [raw`axb(\d`]],
  [raw`\\Q.`, [raw`\Qx`], ["."]],
  [raw`\x41\u00e9\x{1F600}\uD83D\uDE00\t\e\-`, ["Aé😀😀\t\x1b-"], ["A"]],
  ["[]a-c-]", ["]", "b", "-"], ["d"]],
  ["[^a[b-c]]", ["d", "\n"], ["a", "c"]],
  ["[a-z&&[^aeiou]]", ["b"], ["a", "B"]],
  [raw`\p{Lu}\pL\P{N}`, ["Éж-"], ["éж-", "É1-", "Éж٣"]],
  [raw`\p{IsGreek}\p{script=Han}\p{IsAlphabetic}\p{gc=Nd}`, ["α字é٣"], ["a字é٣"]],
  [raw`\p{Alpha}\p{Punct}\p{XDigit}`, ["a$F"], ["é$F", "a¿F", "a$G"]],
  ["(?i)a[x-z][^b]é", ["AYcé", "ayCé"], ["aYBé", "aycÉ"]],
  [raw`(?i)\p{Lu}\p{Lower}`, ["éA"], ["1A"]],
  ["(?i:a)b(c(?i)d)e", ["AbcDe"], ["ABcde", "abCde", "abcdE"]],
  ["(?i)a(?-i)b", ["Ab"], ["AB"]],
  ["(?<year>a)(?:b)", ["ab"], ["a"]],
  ["(?!tmp).*", ["", "tm", "atmp"], ["tmp", "tmp1"]],
  ["((?!ab).)*", ["ba", "aa"], ["bab"]],
  [raw`(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?=.*\W).{8,64}`, ["aB3$efgh"], ["aB3$efg", "ab3$efgh"]],
  ["(?=a(?!b))..", ["ac"], ["ab", "bc"]],
  [".*(?<!_)", ["", "a"], ["a_"]],
  [raw`^a$\s*`, ["a", "a\n", "a\r\n"], ["a ", "a\n\n"]],
  [raw`\Aa\z\s*`, ["a"], ["a\n"]],
  [raw`.*\bid\b.*`, ["id", "an id."], ["grid"]],
])("%j matches %j and not %j", (source, yes, no) => {
  const pattern = compilePattern(source);
  expect([...yes, ...no].filter((text) => pattern.matches(text))).toEqual(yes);
  expect([...yes, ...no].filter((text) => matchOnce(source, text))).toEqual(yes);
});

test.each([
  ["[", "an unclosed class"],
  ["[]", "an unclosed class"],
  ["(a", "an unclosed group"],
  ["a)", "an unopened group"],
  ["*a", "a misplaced quantifier"],
  ["a{2}{3}", "a misplaced quantifier"],
  ["a{,3}", "a misplaced quantifier"],
  ["a{3,2}", "a reversed repeat count"],
  ["[z-a]", "a bad range"],
  [raw`[a-\d]`, "a bad range"],
  ["[a&&]", "a misplaced &&"],
  ["a*+", "possessive quantifiers are not supported"],
  ["(?>a)", "an unsupported group"],
  ["(?x)a", "an unsupported group"],
  ["(?iu)a", "an unsupported group"],
  ["(?<=ab)c", "lookbehind is limited to one character"],
  [raw`(a)\1`, "an unsupported escape"],
  [raw`\p{InGreek}`, "an unsupported escape"],
  [raw`\p{constructor}`, "an unsupported escape"],
  [raw`\x{110000}`, "an unsupported escape"],
  ["a\\", "an unsupported escape"],
])("%j is refused for %s", (source, reason) => {
  expect(() => compilePattern(source)).toThrow(IllegalArgumentError);
  expect(() => compilePattern(source)).toThrow(reason);
});

test("patterns agree with the runtime's own engine", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "a", "b", "É", "😀", "/"), maxLength: 5 }), {
    minLength: 20,
  });
  const sources = regexes(["a", "b", ".", "[ab]", "[^a]", raw`\w`, raw`\p{Lu}`, raw`\P{L}`, "😀"]);
  fc.assert(
    fc.property(sources, texts, (source, samples) => {
      const pattern = unlessTooComplex(() => compilePattern(source));
      const native = whole(source);
      expect(samples.filter((text) => pattern.matches(text))).toEqual(
        samples.filter((text) => native.test(text)),
      );
      for (const text of samples.slice(0, 5)) expect(matchOnce(source, text)).toBe(native.test(text));
    }),
    { numRuns: 1000 },
  );
});

// A backtracking engine would not finish any of these.
test.each(["(a+)+b", "(a|aa)*b", "(a*)*b", "(.*a){20}b", "((?=a*b|a)a)*b", "((?!a*b)a+)+b"])(
  "%j answers on a million characters",
  (source) => expect(compilePattern(source).matches("a".repeat(1_000_000))).toBe(false),
);

test.each([
  ["nested counts", "((a{1000}){1000}){1000}"],
  ["counts of nothing", "((){99999}){99999}"],
  ["a count too large for a number", `a{${"9".repeat(400)}}`],
  ["a state for each of 2^30 endings", ".*a.{30}"],
  [
    "a state for each set of lookaheads",
    `${[..."abcdefghijklmnopqrstuvwxyz"].map((c) => `(?=.*${c})`).join("")}.*`,
  ],
  ["a large class, repeated", `[${"a".repeat(5000)}]{60000}`],
  [
    "every mix of properties",
    "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc".replace(/(\w+) ?/g, "\\p{$1}"),
  ],
])("a pattern with %s is refused", (_, source) => {
  expect(() => compilePattern(source)).toThrow("too complex");
});

test("a single match works out only the states that it needs", () => {
  expect(matchOnce(".*a.{30}", `xa${"b".repeat(30)}`)).toBe(true);
});

test("large patterns of the everyday kind are accepted", () => {
  const words = Array.from({ length: 1000 }, (_, index) => ((index + 1) * 2654435761).toString(36));
  expect(compilePattern(words.join("|")).matches(words[999])).toBe(true);
  expect(
    compilePattern(
      words
        .slice(0, 10)
        .map((word) => `.*${word}.*`)
        .join("|"),
    ).matches(`x${words[9]}x`),
  ).toBe(true);
  expect(compilePattern(".{1,4096}").matches("a".repeat(4097))).toBe(false);
});

test("length and nesting are limited, and the limits can be changed", () => {
  const nested = (depth: number, open = "(", close = ")") => `${open.repeat(depth)}a${close.repeat(depth)}`;
  expect(compilePattern(nested(64)).matches("a")).toBe(true);
  expect(() => compilePattern(nested(65))).toThrow("limit of 64");
  expect(() => compilePattern(nested(30_000, "[", "]"))).toThrow("limit of 64");
  expect(compilePattern(nested(65), { maxNesting: 65 }).matches("a")).toBe(true);
  expect(() => compilePattern("abc", { maxLength: 2 })).toThrow("limit of 2 characters");
});

test("the manual's remedies for patterns that are too complex work", () => {
  expect(compilePattern(".*a[^a]{30}").matches(`xa${"b".repeat(30)}`)).toBe(true);
  expect(() => compilePattern(`${[..."abcdefghijkl"].map((c) => `(?=.*${c})`).join("")}.*`)).toThrow(
    "too complex",
  );
});
