import { IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeRecords, encodeRecords } from "../src/index.js";
import { anyRecords, fromHex, hex, isWritable, mutated, records } from "./support.js";

test.each([
  [[], ""],
  [[[]], "04"],
  [[[""]], "05"],
  [[[], []], "01"],
  [[["", ""]], "02"],
  [[["a", ""]], "6102"],
  [[["a"], []], "6101"],
  [[[], [""]], "0105"],
  [[["\x03"]], "03"],
  [[["\x05", "a"]], "050261"],
  [[["a", "\x05"]], "610205"],
  [[["\x04"], []], "0401"],
  [[["\ufeffa", "\ufeff"]], "efbbbf6102efbbbf"],
  [[["aé€😀"]], "61c3a9e282acf09f9880"],
])("%j is the bytes '%s'", (value, bytes) => {
  expect(hex(encodeRecords(value))).toBe(bytes);
  expect(decodeRecords(fromHex(bytes))).toEqual(value);
});

test("null is written as an empty field", () => {
  expect(hex(encodeRecords([[null], ["a", undefined]]))).toBe("05016102");
});

test("a lone surrogate is written, and a malformed byte read, as U+FFFD", () => {
  expect(hex(encodeRecords([["\ud83d", "\ude00"]]))).toBe("efbfbd02efbfbd");
  expect(decodeRecords(fromHex("e2 82 02 61 01 ff"))).toEqual([["\ufffd", "a"], ["\ufffd"]]);
});

test.each([
  [[["x"], ["y", "a\x01b"]], /field 1 of record 1.*delimiter/],
  [[["\x02"]], /field 0 of record 0.*delimiter/],
  [[[`${"a".repeat(100)}\x02`]], /delimiter/],
  [[["é\x01"]], /delimiter/],
  [[["\x04"]], /byte 04/],
  [[["a"], ["\x05"]], /record 1.*byte 05/],
  [[[7]], /number, not string/],
  [["ab"], /Record 0 is not an array/],
  [null, /array of arrays/],
])("refuses %j, and the next call is unharmed", (value, message) => {
  expect(() => encodeRecords(value)).toThrow(IllegalArgumentError);
  expect(() => encodeRecords(value)).toThrow(message);
  expect(hex(encodeRecords([["a"]]))).toBe("61");
});

test("reading stays inside its window", () => {
  const bytes = fromHex("78 78 61 02 62 02 63");
  expect(decodeRecords(bytes, 2, 3)).toEqual([["a", "b"]]);
  expect(decodeRecords(bytes, 4)).toEqual([["b", "c"]]);
  expect(decodeRecords(bytes, 2, 0)).toEqual([]);
  expect(() => decodeRecords(bytes, 2, 6)).toThrow(OutOfBoundsError);
});

test("records are either refused or read back the same", () => {
  fc.assert(
    fc.property(anyRecords, (value) => {
      if (isWritable(value)) expect(decodeRecords(encodeRecords(value))).toEqual(value);
      else expect(() => encodeRecords(value)).toThrow(IllegalArgumentError);
    }),
    { numRuns: 1000 },
  );
});

test("earlier results survive later calls", () => {
  const first = encodeRecords([["a"]]);
  encodeRecords([["b"]]);
  expect(hex(first)).toBe("61");
});

test.each([
  ["empty records", Array(40_000).fill([])],
  ["lone empty fields", Array(40_000).fill([""])],
  ["empty fields", [Array(40_000).fill("")]],
  ["wide characters", [["a", "€".repeat(100_000)], ["b"]]],
])("content made of %s can outgrow the working buffer", (_, value) => {
  expect(JSON.stringify(decodeRecords(encodeRecords(value)))).toBe(JSON.stringify(value));
});

test("mutated bytes always read, and write back the same unless they were malformed text", () => {
  const asText = (bytes) => Buffer.from(bytes).toString();
  fc.assert(
    fc.property(mutated(records.map(encodeRecords)), (bytes) => {
      expect(asText(encodeRecords(decodeRecords(bytes)))).toBe(asText(bytes));
    }),
    { numRuns: 2000 },
  );
});
