import { IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ChangeMap } from "../src/index.js";
import { bytes, data, json } from "./support.js";

const parts = (map: ChangeMap) => Object.fromEntries(map.entrySet().map(({ key, value }) => [key, value]));
const keysOf = (map: ChangeMap) => map.entrySet().map(({ key }) => key);

test.each([
  ["the root", 1, 2, { "": 1 }, { "": 2 }],
  ["another kind of container", [], {}, { "": [] }, { "": {} }],
  [
    "a member that changes kind",
    { a: [], b: 0 },
    { a: [], b: [null, -7] },
    { "/b": 0 },
    { "/b": [null, -7] },
  ],
  [
    "members by key",
    { a: 1, b: { c: 2 } },
    { b: { c: 3 }, d: {} },
    { "/a": 1, "/b/c": 2 },
    { "/b/c": 3, "/d": {} },
  ],
  ["escaped keys", { "a/b": { "~": 1 } }, { "a/b": { "": 1 } }, { "/a~1b/~0": 1 }, { "/a~1b/": 1 }],
  ["an undefined member", { a: undefined }, {}, { "/a": undefined }, {}],
  ["an inherited name", {}, { toString: 1 }, {}, { "/toString": 1 }],
  ["an item put in front", [[1], 2], [0, [1], 2], {}, { "/0": 0 }],
  ["an item taken from the middle", [1, 2, { a: 3 }], [1, { a: 3 }], { "/1": 2 }, {}],
  ["a repeated item", [1, 1], [1, 1, 1], {}, { "/2": 1 }],
  ["items paired by index", [0, [1], 9], [0, [2], 3, 9], { "/1/0": 1 }, { "/1/0": 2, "/2": 3 }],
  ["byte strings, whole", [bytes("0102")], [bytes("0103")], { "/0": bytes("0102") }, { "/0": bytes("0103") }],
  ["a byte string and an array", bytes("01"), [1], { "": bytes("01") }, { "": [1] }],
  ["nothing for the order of keys", { a: 1, b: 2 }, { b: 2, a: 1 }, {}, {}],
  [
    "nothing for equal oddities",
    [Number.NaN, 2n ** 60n, bytes("01")],
    [Number.NaN, 2n ** 60n, bytes("01")],
    {},
    {},
  ],
])("reports %s", (_, old, next, removed, inserted) => {
  for (const delta of [json.from(next).jsonDiff(old), json.from(next).diff(json.from(old), "json")]) {
    expect(parts(delta.removed())).toStrictEqual(removed);
    expect(parts(delta.inserted())).toStrictEqual(inserted);
    expect(delta.hasChanges()).toBe(Object.keys({ ...removed, ...inserted }).length > 0);
  }
});

test("invalid bytes on either side are refused", () => {
  const invalid = json.readValue(bytes("9f"));
  expect(() => invalid.jsonDiff([])).toThrow(InvalidDataError);
  expect(() => json.from([]).jsonDiff(invalid)).toThrow(InvalidDataError);
});

describe("a change map", () => {
  const map = json
    .from({ 7: null, a: { b: [1], bc: 2 }, ab: 3 })
    .jsonDiff({ a: {} })
    .inserted();

  test("looks up exact pointers", () => {
    expect([map.length, map.isEmpty()]).toEqual([4, false]);
    expect(["/7", "/a/b", "/a", "/a/b/0"].map((pointer) => map.containsKey(pointer))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(["/a/b", "/absent/x", ""].map((pointer) => map.get(pointer))).toEqual([[1], null, null]);
  });

  test("narrows by whole keys", () => {
    expect(keysOf(map.descendants("/a"))).toEqual(["/a/b", "/a/bc"]);
    expect(keysOf(map.descendants("/a/b"))).toEqual(["/a/b"]);
    expect(map.descendants("/a/b/0").isEmpty()).toBe(true);
    expect(map.descendants("").length).toBe(4);
    expect(keysOf(map.intersection("/a/b/0"))).toEqual(["/a/b"]);
    expect(keysOf(map.intersection("/a"))).toEqual(["/a/b", "/a/bc"]);
    expect(keysOf(json.from(1).jsonDiff(2).removed().intersection("/x"))).toEqual([""]);
  });

  test("hands out copies", () => {
    (map.get("/a/b") as number[]).pop();
    (parts(map)["/a/b"] as number[]).pop();
    expect(map.get("/a/b")).toEqual([1]);
  });

  test.each(["get", "containsKey", "descendants", "intersection"] as const)(
    "%s refuses a bad pointer",
    (method) => {
      for (const target of [map, map.descendants("/none")]) {
        expect(() => target[method]("a")).toThrow(IllegalArgumentError);
        expect(() => target[method](undefined as any)).toThrow(IllegalArgumentError);
      }
    },
  );
});

const isContainer = (value: any) =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** `value` without the parts in `map`, each of which must be there. */
function without(value: any, map: ChangeMap) {
  const gone = Symbol.for("gone");
  let found = 0;
  function prune(part: any, pointer: string): any {
    if (map.containsKey(pointer)) {
      expect(map.get(pointer)).toEqual(part);
      found++;
      return gone;
    }
    if (!isContainer(part)) return part;
    const kept = Object.entries(part)
      .map(([key, child]) => [
        key,
        prune(child, `${pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`),
      ])
      .filter(([, child]) => child !== gone);
    return Array.isArray(part) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
  }
  const rest = prune(value, "");
  expect(found).toBe(map.length);
  return rest;
}

// So few shapes that two unrelated values share much.
const small = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, null),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "/", "__proto__"), tie("value"), { noNullPrototype: true }),
  ),
})).value;

test("taking out the removed and the inserted parts leaves equal values", () => {
  const either = fc.oneof(fc.array(small, { maxLength: 3 }), small, data);
  fc.assert(
    fc.property(either, either, (old, next) => {
      const delta = json.from(next).jsonDiff(old);
      expect(without(old, delta.removed())).toEqual(without(next, delta.inserted()));
    }),
    { numRuns: 2000 },
  );
});

test("a value does not differ from itself", () => {
  fc.assert(
    fc.property(data, (value) => {
      expect(json.from(value).jsonDiff(value).hasChanges()).toBe(false);
    }),
  );
});
