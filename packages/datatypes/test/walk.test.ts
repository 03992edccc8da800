import { IllegalArgumentError, InvalidDataError, OutOfBoundsError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  containerAt,
  depthOf,
  itemAt,
  parsePointer,
  replaceItem,
  spliceChildren,
} from "../src/server/index.js";
import { bytes, data, hex, json, mutationsOf, outcome } from "./support.js";

// {"a": [1 in two bytes, tagged 1.5 in three], "/~": null, 7: "x"}, with a definite map and array.
const document = bytes("a3 6161 82 1801 c1f93e00 622f7e f6 07 6178");

function at(pointer: string, within = document) {
  const range = itemAt(within, pointer);
  return range && hex(within.subarray(range.start, range.end));
}

test.each([
  ["", hex(document)],
  ["/a", "821801c1f93e00"],
  ["/a/0", "1801"],
  ["/a/1", "c1f93e00"],
  ["/~1~0", "f6"],
  ["/7", "6178"],
  ["/a/2", undefined],
  ["/a/-", undefined],
  ["/a/01", undefined],
  ["/a/", undefined],
  ["/a/0/0", undefined],
  ["/7/0", undefined],
  ["/", undefined],
  ["/__proto__", undefined],
])("the item at %j is %s", (pointer, expected) => {
  expect(at(pointer)).toBe(expected);
});

test("the last of two equal keys counts, even where it lacks the child", () => {
  const repeated = bytes("a2 6161 8101 6161 02");
  expect([at("/a", repeated), at("/a/0", repeated)]).toEqual(["02", undefined]);
});

test("pointers are parsed strictly", () => {
  expect(parsePointer("/~01//a~1b")).toEqual(["~1", "", "a/b"]);
  for (const pointer of ["a", "/~", "/~2"])
    expect(() => itemAt(document, pointer)).toThrow(IllegalArgumentError);
});

test("a container lists its children", () => {
  const array = containerAt(document, 3)!;
  expect(array).toMatchObject({ kind: "array", start: 3, end: 10, length: 2 });
  expect([...array.children()]).toEqual([
    { index: 0, key: "0", keyStart: 4, start: 4, end: 6 },
    { index: 1, key: "1", keyStart: 6, start: 6, end: 10 },
  ]);
  expect(Array.from(containerAt(document)!.children(), ({ key, keyStart }) => [key, keyStart])).toEqual([
    ["a", 1],
    ["/~", 10],
    ["7", 14],
  ]);
  expect(containerAt(document, 4)).toBeUndefined();
  expect(() => containerAt(document, -1)).toThrow(OutOfBoundsError);
});

test("an edit keeps every other byte", () => {
  const [map, array] = [containerAt(document)!, containerAt(document, 3)!];
  const item = bytes("f5");
  expect(replaceItem(document, array, item)).toEqual(bytes("a3 6161 f5 622f7e f6 07 6178"));
  expect(spliceChildren(document, array, 1, 0, { item })).toEqual(
    bytes("a3 6161 83 1801 f5 c1f93e00 622f7e f6 07 6178"),
  );
  expect(spliceChildren(document, map, 0, 2)).toEqual(bytes("a1 07 6178"));
  expect(spliceChildren(document, map, 3, 0, { key: "b", item })).toEqual(
    bytes(`a4 ${hex(document).slice(2)} 6162 f5`),
  );
  expect(() => spliceChildren(document, map, 3, 1)).toThrow(OutOfBoundsError);
  expect(() => spliceChildren(document, map, 0, 0, { item })).toThrow(IllegalArgumentError);
});

test("a count that outgrows its head gets a wider one, behind the same tag", () => {
  const full = bytes(`c1 97 ${"00".repeat(23)}`);
  expect(spliceChildren(full, containerAt(full)!, 0, 0, { item: bytes("01") })).toEqual(
    bytes(`c1 9818 01 ${"00".repeat(23)}`),
  );
});

test("splicing bytes agrees with splicing an array", () => {
  fc.assert(
    fc.property(fc.array(data, { maxLength: 4 }), fc.nat(), fc.nat(), data, (list, place, count, added) => {
      const index = place % (list.length + 1);
      const removed = count % (list.length - index + 1);
      const before = json.writeValueToArray({ list, after: 1 });
      const array = containerAt(before, itemAt(before, ["list"])!.start)!;
      expect(spliceChildren(before, array, index, removed, { item: json.writeValueToArray(added) })).toEqual(
        json.writeValueToArray({ list: list.toSpliced(index, removed, added), after: 1 }),
      );
    }),
  );
});

test("on mutated bytes, walking agrees with parsing", () => {
  fc.assert(
    fc.property(mutationsOf(data.map((a) => json.writeValueToArray({ a, b: [a] }))), (input) => {
      const { value, error } = outcome<any>(() => json.readValue(input).get());
      if (error) {
        expect(() => itemAt(input, "/b/0")).toThrow(error.message);
        expect(outcome(() => containerAt(input)).error ?? error).toBeInstanceOf(InvalidDataError);
        return;
      }
      for (const { key } of containerAt(input)?.children() ?? []) {
        const { start, end } = itemAt(input, [key])!;
        expect(json.readValue(input, start, end - start).get()).toEqual(value[key]);
      }
    }),
    { numRuns: 2000 },
  );
});

test("depthOf counts containers, up to one more than can be read", () => {
  const nested = (depth) => Uint8Array.from([...Array(depth).fill(0x81), 0]);
  expect([0, 1, 1000, 5000].map((depth) => depthOf(nested(depth)))).toEqual([0, 1, 1000, 1001]);
  expect(() => depthOf(Uint8Array.of(0x81))).toThrow("Invalid CBOR");
});
