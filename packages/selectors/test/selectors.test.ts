import { IllegalArgumentError } from "@effuse/errors";
import { expect, test } from "vitest";
import { parseSelector, selectors } from "../src/index.js";

const raw = String.raw;

function expectSelection(expression: string, yes: string[], no: string[]) {
  const selector = selectors.parse(expression);
  expect([...yes, ...no].filter((path) => selector.selects(path))).toEqual(yes);
}

test.each([
  ["a/b", ["a/b", "/a/b/"], ["a", "a/b/c", "a/bc", "A/b"]],
  [">/a/", ["a"], ["a/b"]],
  [">.*", [".*"], ["a"]],
  [">a//", [], ["a", "a/b", "a/", "a//"]],
  ["?a/.*", ["a/b"], ["a", "a/b/c", "ab/c"]],
  ["?a/b/", ["a/b/c", "a/b/c/d"], ["a/b", "a/bc/d"]],
  ["?/a/b//", ["a/b", "a/b/c"], ["a", "a/bc"]],
  ["?.*//", ["a", "a/b"], ["", "/", "a//b"]],
  ["?[^x]+", ["ab"], ["a/b"]],
  ["?^a$/^(?!.*x).$/x", ["a/b/x"], ["a/x/x"]],
  ["?(?i)a/b", ["A/b"], ["A/B"]],
  ["*.*b", ["b", "a/b"], ["b/a"]],
  ["*a/b//", ["a/b", "a/b/c"], ["a"]],
  ["*(?!.*x).*/", ["a/x", "a/b"], ["a", "x/a"]],
  ["#?a//////>b", ["a", "a/x", "b"], ["b/x"]],
  ["#__proto__/a////constructor", ["__proto__/a", "constructor"], ["toString", "__proto__"]],
  ["#", [], ["a", "#"]],
])("%j selects %j and not %j", expectSelection);

test.each([
  ["?a|ab", ["ab"], []],
  ["?.+?", ["ab"], []],
  ["*a/b|c/d", ["c/d"], []],
  ["*a|b/", ["a/x"], ["a"]],
  [raw`?\Qa.b\E/.*`, ["a.b/c"], []],
  [raw`?\p{Lu}+`, ["AB"], []],
  ["?(?i)ab", ["AB"], []],
  ["?.", ["😀"], []],
  ["?(a+)+b", [], ["a".repeat(40)]],
])("unlike the stock client, %j selects %j and not %j", expectSelection);

test.each([
  ["/a/b/", "a/b"],
  ["?a/b.*", "a"],
  ["?a/b//", "a/b"],
  [raw`?a\.b`, "a.b"],
  [raw`?\Qa.b\E/😀/.*`, "a.b/😀"],
  [raw`?a/\x62`, "a"],
  ["?a/b]", "a"],
  ["?a/(b)", "a"],
  ["?a/b|c/d", "a"],
  ["?(?i)1/a", ""],
  ["*ab.*", ""],
  ["*a/b", "a/b"],
  [raw`*a\/b/.*`, "a/b"],
  ["*a/b/?", "a"],
  ["*a/b|a/c", ""],
  ["*a//b", "a"],
  ["#a/b////a/c", "a"],
  ["#a/b////a/bc", "a"],
  ["#a////b", ""],
  ["#a/bc////a/b////a/b/c", "a"],
  ["#a/b/c////a/b", "a/b"],
])("the prefix of %j is %j", (expression, prefix) => {
  expect(selectors.parse(expression).prefix).toBe(prefix);
});

test.each([
  ["", "an expression is empty"],
  ...[..."$%&<"].map((first) => [`${first}a`, "reserved"]),
  ...[">", "/", ">/", "a//b", "//a", "a///", "a////b"].map((path) => [path, "empty segment"]),
  ...["?", "*", "?/", "*//", "?a//b", "?//a"].map((pattern) => [pattern, "a regular expression is empty"]),
  ["?[", "an unclosed class"],
  ["?[a/b]", "an unclosed class"],
  ["*a////b", "may only separate"],
  ["#a////", "an expression is empty"],
  ["#////a", "an expression is empty"],
  ["#a////$b", "reserved"],
  [`>${"a".repeat(65_536)}`, "limit of 65536"],
])("bad selector %# is refused by parse", (expression, reason) => {
  expect(() => selectors.parse(expression)).toThrow(IllegalArgumentError);
  expect(() => selectors.parse(expression)).toThrow(reason);
});

test("a refusal names the selector and the place", () => {
  expect(() => selectors.parse("?a/b(c")).toThrow(
    'Invalid topic selector "?a/b(c": an unclosed group at "(c"',
  );
});

test.each([undefined, null, 7, {}, [["a"]], [null]].map((value) => [value]))(
  "%j is not a selector",
  (value) => {
    expect(() => selectors.parse(value as any)).toThrow(IllegalArgumentError);
  },
);

test("a bare path gains its type, and other text is kept", () => {
  expect(selectors.parse("/a/")).toMatchObject({ type: selectors.Type.PATH, expression: ">/a/" });
  expect(`${selectors.parse("*/a//")}`).toBe("*/a//");
});

test("arrays and several arguments make flat sets", () => {
  const parsed = selectors.parse("?b/");
  expect(selectors.parse(parsed)).toBe(parsed);
  expect(parsed.members).toEqual([parsed]);
  expect(selectors.parse([]).expression).toBe("#");
  expect(selectors.parse(["a"]).expression).toBe("#>a");
  expect(selectors.parse(`${"#".repeat(60_000)}a`).expression).toBe("#>a");

  const set = selectors.parse(["a", parsed], "#", "#c////#*d");
  expect(set.expression).toBe("#>a////?b/////>c////*d");
  expect(set.members.map((member) => member.type)).toEqual([">", "?", ">", "*"]);
  expect(set.members.map((member) => member.selects("b/x"))).toEqual([false, true, false, false]);
});

test("a path given as one member cannot smuggle in another", () => {
  expect(() => selectors.parse(["a////?.*//"])).toThrow("empty segment");
});

test("a walk is told where to start, what to skip and when to stop", () => {
  const selector = selectors.parse("?a/x.*/c", "a/b/c/d", "?k//", "a b");
  expect(selector.roots).toEqual(["a", "a b", "k"]);
  const visited = ["", "a", "a/b", "a/x1", "a/x1/c", "k/z"];
  const skipped = ["b", "a/y", "a/x1/d", "a/x1/c/d", "a/b/c/d/e"];
  expect([...visited, ...skipped].filter((path) => selector.maySelectAtOrBelow(path))).toEqual(visited);
  expect(["a", "k", "k/z"].filter((path) => selector.selectsAllBelow(path))).toEqual(["k", "k/z"]);
  expect(selectors.parse("*a/[bc]/.*").maySelectAtOrBelow("a/d")).toBe(false);
  const depths = ["a/b", "?.*/.*/c", "*a/b", "#a////b/c", "#", "?a/", "*a.*"].map(
    (text) => selectors.parse(text).maxDepth,
  );
  expect(depths).toEqual([2, 3, 2, 2, 0, Infinity, Infinity]);
});

test.each([
  [3500, (id: string) => `>prices/${id}`, "prices/ID"],
  [2500, (id: string) => `?prices/${id}/.*`, "prices/ID/bid"],
  [500, (id: string) => `?.*/${id}`, "any/ID"],
  [500, (id: string) => `?${id}.*`, "IDs"],
])("a set of %i members is accepted", (size, member, path) => {
  const ids = Array.from({ length: size }, (_, index) => (1e9 + index * 104_729).toString(36));
  const set = selectors.parse(ids.map(member));
  expect(ids.filter((id) => set.selects(path.replace("ID", id)))).toEqual(ids);
  expect(set.selects(path.replace("ID", "other"))).toBe(false);
});

test("a set has one budget, so many costly members are refused together", () => {
  const members = Array.from({ length: 100 }, (_, index) => `?${index}/.*a.{8}${index}`);
  expect(selectors.parse(members[99]).selects("99/a1234567899")).toBe(true);
  expect(() => selectors.parse(members)).toThrow("too complex");
});

test("raised limits hold for a set's members too", () => {
  const name = "a".repeat(70_000);
  const set = parseSelector(`#${name}////?${"(".repeat(70)}b${")".repeat(70)}`, {
    maxLength: 80_000,
    maxNesting: 70,
  });
  expect([set.members[0].selects(name), set.members[1].selects("b")]).toEqual([true, true]);
});
