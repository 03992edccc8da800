import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyRecordDelta,
  createRecordDelta,
  decodeRecords,
  diffRecords,
  encodeRecords,
} from "../src/index.js";
import { hex, records } from "./support.js";

const described = (before, after) =>
  diffRecords(before, after).map(({ type, record, field }) => `${type} ${record} ${field}`);

test.each([
  [[["a", "b"]], [["a", "b"]], []],
  [
    [["a", "b"], ["c"]],
    [["x", "b", "y", "z"], [], ["d"], ["e"]],
    ["FIELD_CHANGED 0 0", "FIELDS_ADDED 0 2", "FIELDS_REMOVED 1 0", "RECORDS_ADDED 2 0"],
  ],
  [[[""], ["a"]], [[""], ["b"]], ["FIELD_CHANGED 1 0"]],
  [[["", "a"]], [[""]], ["FIELDS_REMOVED 0 1"]],
  [[[], []], [[]], ["RECORDS_REMOVED 1 0"]],
  [[[], ["a"]], [[""], ["a"]], ["FIELDS_ADDED 0 0"]],
])("the changes from %j to %j", (before, after, changes) => {
  expect(described(before, after)).toEqual(changes);
});

test("the opposite diff swaps additions and removals", () => {
  const swap = (text) => text.replace(/ADDED|REMOVED/, (word) => (word === "ADDED" ? "REMOVED" : "ADDED"));
  fc.assert(
    fc.property(records, records, (before, after) => {
      expect(described(after, before)).toEqual(described(before, after).map(swap));
    }),
  );
});

test.each([
  [[["hello", "world"]], [["hello", "tom"]], "02746f6d"],
  [[["a", "b"]], [["a", ""]], "0203"],
  [[["a", "b"]], [["a", "b", ""]], "0202"],
  [[["a"], ["b"]], [["a"], ["c"]], "050163"],
  [[["a", "b"]], [["a"]], "05"],
  [[["a"]], [[]], "04"],
  [[["a"]], [], ""],
])("the delta from %j to %j is '%s'", (before, after, bytes) => {
  expect(hex(encodeRecords(createRecordDelta(before, after)))).toBe(bytes);
});

test("there is no delta, and no change, exactly when the records are equal", () => {
  const small = fc.array(fc.array(fc.constantFrom("", "a"), { maxLength: 2 }), { maxLength: 2 });
  fc.assert(
    fc.property(small, small, (before, after) => {
      const equal = JSON.stringify(before) === JSON.stringify(after);
      expect(createRecordDelta(before, after) === null).toBe(equal);
      expect(diffRecords(before, after).length === 0).toBe(equal);
      expect(applyRecordDelta(before, createRecordDelta(before, after))).toEqual(after);
    }),
    { numRuns: 500 },
  );
});

test("a delta, sent as bytes, turns the old records into the new", () => {
  fc.assert(
    fc.property(records, records, fc.constantFrom("\x03", "<empty>"), (before, after, empty) => {
      fc.pre(!after.flat().includes(empty));
      const delta = createRecordDelta(before, after, empty);
      expect(applyRecordDelta(before, delta && decodeRecords(encodeRecords(delta)), empty)).toEqual(after);
    }),
    { numRuns: 500 },
  );
});

test("a field that changes to the empty field value arrives empty", () => {
  expect(applyRecordDelta([["a"]], createRecordDelta([["a"]], [["\x03"]]))).toEqual([[""]]);
});

test('with "" as the empty field value, a field that became empty looks unchanged', () => {
  const delta = createRecordDelta([["a", "b"]], [["", "c"]], "");
  expect(applyRecordDelta([["a", "b"]], delta, "")).toEqual([["a", "c"]]);
});
