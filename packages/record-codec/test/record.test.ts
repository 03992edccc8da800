import {
  IllegalArgumentError,
  InvalidDataError,
  OutOfBoundsError,
  SchemaViolationError,
} from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as exported from "../src/index.js";

const codec = { ...exported };
const { Record } = codec;

test("the reserved bytes, and their forms as text", () => {
  const names = [
    "RECORD_DELIMITER",
    "FIELD_DELIMITER",
    "EMPTY_FIELD",
    "RECORD_MU",
    "FIELD_MU",
    "LIST_DELIMITER",
  ];
  expect(names.map((name) => codec[name])).toEqual([1, 2, 3, 4, 5, 6]);
  for (const name of names.filter((name) => !name.endsWith("MU"))) {
    const text = String.fromCharCode(codec[name]);
    expect([codec[`${name}_CHAR`], codec[`${name}_STRING`]]).toEqual([text, text]);
  }
});

describe("Record", () => {
  test("gives its fields by index, as an array, by iteration and as text", () => {
    const record = Record.of("a", null, 3);
    expect([record.size(), record.get(2), record.fields(), [...record]]).toEqual([
      3,
      "3",
      ["a", "", "3"],
      ["a", "", "3"],
    ]);
    expect(`${record} ${Record.of()}`).toBe("[a, , 3] []");
  });

  test.each([-1, 1, 0.5, "length"])("has no field %s", (index) => {
    expect(() => Record.of("a").get(index)).toThrow(OutOfBoundsError);
  });

  test("shares no array with its callers", () => {
    const fields = ["a"];
    const record = new Record(fields);
    fields.push("b");
    record.fields().push("c");
    expect(record.fields()).toEqual(["a"]);
  });

  test("refuses a delimiter, and a string in place of a collection", () => {
    expect(() => Record.of("a\x02")).toThrow(IllegalArgumentError);
    expect(() => new Record("abc")).toThrow(IllegalArgumentError);
  });

  test("equals only a record with the same fields, which has the same hash", () => {
    const fields = fc.array(fc.constantFrom("", "a"), { maxLength: 2 });
    fc.assert(
      fc.property(fields, fields, (left, right) => {
        expect(new Record(left).equals(new Record(right))).toBe(
          JSON.stringify(left) === JSON.stringify(right),
        );
        expect(new Record(left).equals(left)).toBe(false);
        expect(new Record(left).hashCode()).toBe(Record.of(...left).hashCode());
      }),
    );
  });

  test("hashes as a Java list of strings", () => {
    // This word's String.hashCode() is the lowest int, so it exercises the overflow.
    expect(
      [Record.of(), Record.of("a", "b"), Record.of("polygenelubricants")].map((record) => record.hashCode()),
    ).toEqual([1, 4066, -(2 ** 31) + 31]);
  });
});

describe("newReader", () => {
  const layout = {
    fields: [
      { name: "pair", min: 2 },
      { name: "n", min: 1, max: 2, accepts: (text) => /^\d+$/.test(text) },
    ],
  };

  test("reads by name", () => {
    const reader = Record.of("a", "b", "1").newReader(layout);
    expect([
      reader.get("pair"),
      reader.get("pair", 1),
      reader.getAll("n"),
      reader.occurs("n"),
      [...reader],
    ]).toEqual(["a", "b", ["1"], 1, ["a", "b", "1"]]);
    expect(() => reader.get("pair", 2)).toThrow(OutOfBoundsError);
    expect(() => reader.get("n", -1)).toThrow(OutOfBoundsError);
    expect(() => reader.get("constructor")).toThrow(SchemaViolationError);
  });

  test("permits an empty field, and the empty field value only when it is given", () => {
    const record = Record.of("a", "b", "", "\x03");
    const reader = record.newReader(layout, "\x03");
    expect(() => reader.validate()).not.toThrow();
    expect([reader.isEmpty("pair"), reader.isEmpty("n", 1), reader.get("n", 1)]).toEqual([
      false,
      true,
      "\x03",
    ]);
    expect(() => record.newReader(layout).validate()).toThrow(/Occurrence 1 of "n"/);
  });

  test.each([[["a", "b"]], [["a", "b", "1", "2", "3"]], [["a", "b", "x"]]])("%j is not valid", (fields) => {
    expect(() => new Record(fields).newReader(layout).validate()).toThrow(InvalidDataError);
  });

  test.each([
    [null],
    [{ fields: [] }],
    [{ fields: [null] }],
    [{ fields: [{ name: "a" }, { name: "a" }] }],
    [{ fields: [{ name: "a", min: 0 }] }],
    [{ fields: [{ name: "a", max: -1 }, { name: "b" }] }],
    [layout, null],
  ])("refuses the arguments %j %j", (...args) => {
    expect(() => Record.of("a").newReader(...args)).toThrow(IllegalArgumentError);
  });
});
