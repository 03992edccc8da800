import { Account, defaultLimits, Host, finish as resultOf } from "@effuse/host";
import { comparePaths, parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hashOfText, LargeMap } from "../src/server/large-map.js";
import { PathIndex } from "../src/server/path-index.js";
import { ALL_SCOPES, expressionOf } from "../src/server/selection/entry.js";
import { listing } from "../src/server/selection/listing.js";
import { SelectionQuota } from "../src/server/selection/quota.js";
import { SelectionIndex } from "../src/server/selection/selection-index.js";
import { Selections } from "../src/server/selection/selections.js";
import { SelectorReader } from "../src/server/selection/selector-reader.js";
import { Walk } from "../src/server/walk.js";
import { path, scope, selector } from "./arbitraries.js";

function indexOf(paths: Iterable<string>) {
  const index = new PathIndex<{ path: string }>();
  for (const path of paths) index.add({ path });
  return index;
}
const pathsIn = (items) => [...items].filter(Boolean).map(({ path }) => path);
const numbered = (count: number, name: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => name(index));

test("an index of many runs stays in path order, both ways, as items come and go", () => {
  const paths = numbered(5000, (index) => `${(index * 7919) % 97}/${index}`);
  const index = indexOf(paths);
  const gone = (path) => /^[1-3]|7$/.test(path);
  for (const path of paths.filter(gone)) index.delete(path);
  const expected = paths.filter((path) => !gone(path)).sort(comparePaths);
  expect(pathsIn(index.from(undefined))).toEqual(expected);
  expect(pathsIn(index.from(undefined, true))).toEqual(expected.toReversed());
  for (const [place, path] of expected.entries()) {
    expect(index.from({ path, inclusive: false }).next().value?.path).toBe(expected[place + 1]);
    expect(index.from({ path, inclusive: false }, true).next().value?.path).toBe(expected[place - 1]);
  }
});

test("a large map is a map, in parts that are each small", () => {
  const map = new LargeMap<string, number>(hashOfText);
  const keys = numbered(200_000, (index) => `t/${index}`);
  for (const value of [1, 0]) for (const key of keys) map.set(key, value);
  const { first, shards } = map as any;
  expect([first.size, Math.max(...shards.map(({ size }) => size)) < 2000]).toEqual([2 ** 17, true]);
  const gone = (_, index) => index % 3 === 0;
  expect(keys.filter(gone).every((key) => map.delete(key) && !map.delete(key))).toBe(true);
  map.set("t/0", 0);
  const left = keys.filter((key, index) => index === 0 || !gone(key, index));
  expect([map.size, [...map.keys()].length]).toEqual([left.length, left.length]);
  expect(keys.filter((key) => map.get(key) === 0).join()).toBe(left.join());
});

test("a walk goes on from where it was, whatever has changed meanwhile", () => {
  const index = indexOf(["a", "c", "e"]);
  const seen: string[] = [];
  for (const { path } of index.from(undefined)) {
    seen.push(path);
    if (path !== "c") continue;
    for (const path of ["c", "e"]) index.delete(path);
    for (const path of ["b", "d"]) index.add({ path });
  }
  expect(seen).toEqual(["a", "c", "d"]);
});

test("a walk finds what testing every path would", () => {
  const bound = fc.option(fc.record({ path, inclusive: fc.boolean() }), { nil: undefined, freq: 2 });
  const options = fc.record({ from: bound, to: bound, backwards: fc.boolean() });
  const within = (distance, bound) => distance > 0 || (distance === 0 && bound.inclusive);
  fc.assert(
    fc.property(
      fc.uniqueArray(path, { maxLength: 60, size: "max" }),
      selector,
      options,
      (paths, text, { from, to, backwards }) => {
        const parsed = parseSelector(text);
        const expected = paths
          .filter((path) => parsed.selects(path))
          .filter(
            (path) =>
              (!from || within(comparePaths(path, from.path), from)) &&
              (!to || within(comparePaths(to.path, path), to)),
          )
          .sort(comparePaths);
        expect(pathsIn(new Walk(indexOf(paths), parsed, { from, to, backwards }))).toEqual(
          backwards ? expected.reverse() : expected,
        );
      },
    ),
    { numRuns: 1000 },
  );
});

test.for([">big", "?small//", "?.*", "?s.*//", "#>big////?small/.*", "?.*/x/y"])(
  "%s stays out of branches that it cannot reach",
  (text) => {
    const index = indexOf([
      "big",
      "small/1",
      "small/2",
      ...numbered(3000, (index) => `big/${index % 3}/${index}`),
    ]);
    for (const backwards of [false, true])
      expect([...new Walk(index, parseSelector(text), { backwards })].length).toBeLessThan(8);
  },
);

const finish = (steps) => [...steps];
const reader = new SelectorReader(new Host());

/** Selections whose sliced work is done at once. */
function selectionsOf(owner, index, most) {
  const account = new Account(defaultLimits.maxSessionBytes);
  const sliced = new Selections(owner, index, new SelectionQuota(most, account));
  return {
    account,
    change: (selector, scope, selects) =>
      sliced.change(resultOf(reader.membersOf(selector, account)), scope, selects),
    selects: (path) => resultOf(sliced.selects(path)),
    byScope: () => resultOf(listing(sliced.table)),
    entries: () => [...sliced.table.atOrBelow("")].map((entry) => ({ expression: expressionOf(entry) })),
    clear: () => sliced.clearing(),
  };
}

function selectionsWith(most = 1000) {
  const index = new SelectionIndex<string>();
  const selections = selectionsOf("owner", index, most);
  const change =
    (selects) =>
    (text, scope: any = "") =>
      finish(selections.change(parseSelector(text), scope, selects));
  const listed = () =>
    Object.fromEntries(
      [...selections.byScope()].map(([scope, list]) => [
        scope,
        list.map(({ kind, selector }) => `${kind} ${selector}`),
      ]),
    );
  return { index, selections, select: change(true), deselect: change(false), listed };
}

test("pruning, at any pace, never changes what is selected, and the index misses nobody", () => {
  const change = fc.record({ selector, scope: fc.option(scope), selects: fc.boolean(), pace: fc.nat(6) });
  fc.assert(
    fc.property(
      fc.array(change, { maxLength: 20, size: "max" }),
      fc.array(path, { minLength: 20, maxLength: 20 }),
      (changes, paths) => {
        const { selections, index } = selectionsWith();
        const entries: any[] = [];
        const prunings: Iterator<unknown>[] = [];
        for (const { selector, scope, selects, pace } of changes) {
          const entry = { selector: parseSelector(selector), scope, selects: selects && scope !== null };
          entries.push(entry);
          prunings.push(selections.change(entry.selector, scope ?? ALL_SCOPES, entry.selects));
          for (const pruning of prunings) for (let step = 0; step < pace; step++) pruning.next();
          const expected = paths.filter((path) =>
            ["", "other"].some(
              (name) =>
                entries.findLast((each) => (each.scope ?? name) === name && each.selector.selects(path))
                  ?.selects,
            ),
          );
          expect(paths.filter((path) => selections.selects(path))).toEqual(expected);
          expect(expected.filter((path) => !index.candidates(path).has("owner"))).toEqual([]);
        }
        finish(selections.clear());
        expect(paths.filter((path) => index.candidates(path).size > 0)).toEqual([]);
        expect(selections.account.held).toBe(0);
      },
    ),
    { numRuns: 400 },
  );
});

test("only the entries that still matter are kept", () => {
  const { select, deselect, listed, selections } = selectionsWith();
  select("#a////?b//////?c/.*");
  select("?b/x//", "side");
  deselect("/a/");
  deselect("never/selected");
  deselect("?c//");
  deselect("b/x/1", ALL_SCOPES);
  deselect("b/y", ALL_SCOPES);
  expect(listed()).toEqual({
    "": ["select ?b//", "deselect >b/x/1", "deselect >b/y"],
    side: ["select ?b/x//", "deselect >b/x/1"],
  });
  deselect("?.*//");
  expect(listed()).toEqual({ side: ["select ?b/x//", "deselect >b/x/1"] });
  deselect("?b/x//", "side");
  expect([...selections.entries()]).toEqual([]);
});

test("selecting and unsubscribing for ever stays within a small limit", () => {
  const { select, deselect, selections } = selectionsWith(3);
  select("?kept//");
  for (let round = 0; round < 50; round++) {
    for (const text of [`a/${round}`, `?a/${round}/.*`, `?kept/one//`]) {
      select(text, `scope ${round}`);
      deselect(text, round % 2 ? ALL_SCOPES : `scope ${round}`);
    }
  }
  expect([...selections.entries()].map(({ expression }) => expression)).toEqual(["?kept//", "?kept/one//"]);
});

test("exceptions, and patterns that share a prefix, are limited too", () => {
  const small = selectionsWith(2);
  small.select("?a//");
  small.deselect("#a/1////a/2");
  expect(() => small.deselect("a/3")).toThrow("maxSelections is 2");
  expect(small.selections.selects("a/3")).toBe(true);
  small.deselect("?.*//");
  expect(small.listed()).toEqual({});

  const large = selectionsWith(20_000);
  const crowd = (count) => `#${numbered(count, (index) => `?a/.*/${index}`).join("////")}`;
  expect(() => large.select(crowd(1001))).toThrow(
    'over 1000 selections with the prefix "a"; maxSelections is 20000',
  );
  expect(large.listed()).toEqual({});
});

test("an added path is offered only to those whose selections could match it", () => {
  const index = new SelectionIndex<string>();
  for (const text of ["a", "a/b", "a/b/c", "?a//", "?a/c//", "?b/.*", "?.*/x"]) {
    finish(selectionsOf(text, index, 10).change(parseSelector(text), "", true));
  }
  expect([...index.candidates("a/b")].sort()).toEqual(["?.*/x", "?a//", "a/b"]);
});

test.for([
  ["patterns that start differently", "?o/summary-.*", ["+?o/N-.*", "-?o/N-.*"]],
  ["patterns that end differently", "?o/.*-summary", ["+?o/.*-N", "-?o/.*-N"]],
  ["patterns that only their classes tell apart", "?o/[a-z]+", ["+?o/\\d*N\\d*", "-?o/\\d*N\\d*"]],
  ["a wider unsubscription", "?o/summary-.*", ["+?o/N-a.*", "-?o/N-.*"]],
  ["an exception whose selection goes", "?o/summary-.*", ["+?o/N-a.*", "-?o/N-.*x", "-?o/N-a.*"]],
  ["a path in two spellings", "?o/summary-.*", ["+?o/N", "-o/N"]],
  ["a held pattern with a shorter prefix", "?.*/summary", ["+?o/N-.*", "-?o/N-.*"]],
] as const)("cycles of %s leave nothing behind", ([, kept, cycle]) => {
  const { select, deselect, selections } = selectionsWith();
  select(kept);
  const { held } = selections.account;
  for (let round = 0; round < 20; round++)
    for (const step of cycle) (step[0] === "+" ? select : deselect)(step.slice(1).replace("N", `${round}`));
  expect(selections.entries()).toEqual([{ expression: kept }]);
  expect(selections.account.held).toBe(held);
});
