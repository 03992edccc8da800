import { IllegalArgumentError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isAtOrBelow, selectors, type TopicSelector } from "../src/index.js";
import { mutations, regexes, unlessTooComplex, whole } from "./arbitraries.js";

const names = ["a", "b", "ab"];
const below = (depth: number): string[] =>
  depth === 0 ? [] : names.flatMap((name) => [name, ...below(depth - 1).map((rest) => `${name}/${rest}`)]);
const tree = below(4);

const ancestors = (path: string) =>
  path
    .split("/")
    .map((_, depth, segments) => segments.slice(0, depth).join("/"))
    .slice(1);

/** A selector, with what it means worked out the slow way. */
function qualified(text: string, qualifier: string, matches: (path: string) => boolean) {
  const selects = (path: string) =>
    (qualifier !== "/" && matches(path)) || (qualifier !== "" && ancestors(path).some(matches));
  return { expression: text + qualifier, selects };
}

const name = fc.constantFrom(...names);
const qualifier = fc.constantFrom("", "/", "//");
const steps = (regex: fc.Arbitrary<string>) =>
  fc.array(fc.oneof(name, fc.constant(".*"), regex), { minLength: 1, maxLength: 3 });
const member = fc.oneof(
  fc.constantFrom(...tree).map((only) => qualified(`>${only}`, "", (path) => path === only)),
  fc.tuple(steps(regexes(["a", "b", ".", "[^a]"])), qualifier).map(([parts, ending]) => {
    const tests = parts.map(whole);
    return qualified(`?${parts.join("/")}`, ending, (path) => {
      const segments = path.split("/");
      return segments.length === tests.length && tests.every((regex, at) => regex.test(segments[at]));
    });
  }),
  fc.tuple(steps(regexes(["a", "b", ".", "[^a]", "[/]"])), qualifier).map(([parts, ending]) => {
    const regex = whole(parts.join("/"));
    return qualified(`*${parts.join("/")}`, ending, (path) => regex.test(path));
  }),
);
const described = fc.oneof(
  member,
  fc.array(member, { maxLength: 20, size: "max" }).map((members) => ({
    expression: `#${members.map(({ expression }) => expression).join("////")}`,
    selects: (path: string) => members.some(({ selects }) => selects(path)),
  })),
);

test("a selector selects what its definition says", () => {
  fc.assert(
    fc.property(described, ({ expression, selects }) => {
      const selector = unlessTooComplex(() => selectors.parse(expression));
      const expected = tree.filter(selects);
      expect(tree.filter((path) => selector.selects(path))).toEqual(expected);
      expect(tree.filter((path) => selector.members.some((one) => one.selects(path)))).toEqual(expected);
      expect(selector.expression).toBe(expression);
    }),
    { numRuns: 300 },
  );
});

function walk(selector: TopicSelector, path: string, all = false): string[] {
  const depth = path === "" ? 0 : path.split("/").length;
  if (depth > Math.min(selector.maxDepth, 4) || !selector.maySelectAtOrBelow(path)) return [];
  const children = names.map((child) => (path ? `${path}/${child}` : child));
  return [
    ...(all || selector.selects(path) ? [path] : []),
    ...children.flatMap((child) => walk(selector, child, all || selector.selectsAllBelow(path))),
  ];
}

test("a walk that takes every hint finds each selected path once", () => {
  fc.assert(
    fc.property(described, ({ expression, selects }) => {
      const selector = unlessTooComplex(() => selectors.parse(expression));
      const found = selector.roots
        .flatMap((root) => walk(selector, root))
        .filter((path) => tree.includes(path));
      expect(found.sort()).toEqual(tree.filter(selects).sort());
      expect(found.filter((path) => !isAtOrBelow(path, selector.prefix))).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

test("damaged text is refused, or parses to a selector that round-trips and matches without fault", () => {
  const seeds = [
    "#>a/b////?a/.*//////*(?i)a[^/]+/",
    "?\\Qa.b\\E/(?!b)\\p{L}{1,3}/[a-c&&[^b]]",
    "*^a/(b|\\x{61})*?(?<!b)$//",
  ];
  fc.assert(
    fc.property(mutations(seeds, [..."/#?*>()[]{}|\\^$-&9", "////", "\\Q", "\\E", "(?="]), (text) => {
      let selector;
      try {
        selector = selectors.parse(text);
      } catch (error) {
        expect(error).toBeInstanceOf(IllegalArgumentError);
        return;
      }
      const again = selectors.parse(selector.expression);
      expect(again.expression).toBe(selector.expression);
      const selected = below(2).filter((path) => selector.selects(path));
      expect(below(2).filter((path) => again.members.some((one) => one.selects(path)))).toEqual(selected);
    }),
    { numRuns: 3000 },
  );
});
