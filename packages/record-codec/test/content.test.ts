import { IllegalArgumentError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  decodeRecords,
  encodeRecords,
  Record,
  RecordContentBuilder,
  RecordContentReader,
} from "../src/index.js";
import { anyRecords, fromHex, hex, isWritable, mutated, records } from "./support.js";

const readAll = (reader) => Array.from(reader, (record) => record.fields());
const built = (builder) => decodeRecords(builder.build().asArray());

describe("RecordContentBuilder", () => {
  test.each([
    [(b) => b, []],
    [(b) => b.putRecord(), [[]]],
    [(b) => b.putRecord(null), [[]]],
    [(b) => b.putRecord([null]), [[""]]],
    [(b) => b.putRecord("ab"), [["ab"]]],
    [
      (b) => b.putRecord("a", null).putRecord(new Set([1, true])),
      [
        ["a", ""],
        ["1", "true"],
      ],
    ],
    [(b) => b.putRecords(null).putRecords().putRecords([]), []],
    [(b) => b.putRecords(Record.of()), [[]]],
    [(b) => b.putRecords(Record.of("a", "b")), [["a", "b"]]],
    [(b) => b.putRecords(["a", "b"]), [["a", "b"]]],
    [(b) => b.putRecords(Record.of("a"), null, ["b"]), [["a"], [], ["b"]]],
    [(b) => b.putRecords([null, Record.of("a")].values()), [[], ["a"]]],
    [(b) => b.putFields(), []],
    [(b) => b.putFields(null), [[""]]],
    [
      (b) =>
        b
          .putRecord("a")
          .putRecord()
          .putFields("b", "")
          .putFields([{ toString: () => "c" }]),
      [["a"], ["b", "", "c"]],
    ],
  ])("%s", (put, expected) => {
    expect(built(put(new RecordContentBuilder()))).toEqual(expected);
  });

  test.each([
    (b) => b.putRecord("b", "\x01"),
    (b) => b.putRecords(["b"], ["\x02"]),
    (b) => b.putRecords("text"),
    (b) => b.putFields("b", "\x02"),
    (b) => b.setEncoding("ZIP"),
  ])("%s is refused and adds nothing", (put) => {
    const builder = new RecordContentBuilder().putRecord("a");
    expect(() => put(builder)).toThrow(IllegalArgumentError);
    expect(built(builder)).toEqual([["a"]]);
  });

  test("can be reused, with or without a reset, and earlier content stays as it was", () => {
    const builder = new RecordContentBuilder().putRecord("a").setEncoding("COMPRESSED");
    const contents = [
      builder.build(),
      builder.putFields("b").build(),
      builder.reset().putFields("c").build(),
    ];
    expect(contents.map((content) => `${hex(content.asArray())} ${content.encoding}`)).toEqual([
      "61 COMPRESSED",
      "610262 COMPRESSED",
      "63 NONE",
    ]);
  });

  test("writes and refuses what encodeRecords does", () => {
    fc.assert(
      fc.property(anyRecords, (value) => {
        const builder = new RecordContentBuilder().putRecords(value);
        if (isWritable(value)) expect(builder.build().asArray()).toEqual(encodeRecords(value));
        else expect(() => builder.build()).toThrow(IllegalArgumentError);
      }),
      { numRuns: 1000, examples: [[[["\x04"]]], [[[], ["\x05"]]]] },
    );
  });
});

describe("RecordContentReader", () => {
  test("nextRecord gives the rest of a record that nextField began, and both end in null", () => {
    const reader = new RecordContentReader(
      new RecordContentBuilder().putRecords([["a", "b", ""], [], ["c"]]).build(),
    );
    expect([reader.nextField(), String(reader.nextRecord()), reader.nextField()]).toEqual([
      "a",
      "[b, ]",
      "c",
    ]);
    expect([reader.nextField(), reader.nextRecord()]).toEqual([null, null]);
    expect(reader.reset().nextField()).toBe("a");
  });

  test("stays inside its window", () => {
    expect(readAll(new RecordContentReader(fromHex("61 02 05 02 62"), 2, 1))).toEqual([[""]]);
  });

  test("on mutated bytes, any mix of calls agrees with decodeRecords", () => {
    fc.assert(
      fc.property(mutated(records.map(encodeRecords)), fc.infiniteStream(fc.boolean()), (bytes, byField) => {
        const reader = new RecordContentReader(bytes);
        const left = decodeRecords(bytes);
        while (left.length > 0) {
          const hasFields = left.some((fields) => fields.length > 0);
          expect([reader.hasMoreRecords(), reader.hasMoreFields()]).toEqual([true, hasFields]);
          if (hasFields && byField.next().value) {
            while (left[0].length === 0) left.shift();
            expect(reader.nextField()).toBe(left[0].shift());
            if (left[0].length === 0) left.shift();
          } else {
            expect(reader.nextRecord().fields()).toEqual(left.shift());
          }
        }
        expect([reader.hasMoreRecords(), reader.hasMoreFields()]).toEqual([false, false]);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([
    ["", []],
    ["04", [[]]],
    ["05", [[""]]],
    ["01", [[], []]],
    ["0401", [["\x04"], []]],
  ])("reads '%s' as %j", (bytes, value) => {
    const reader = new RecordContentReader(fromHex(bytes));
    expect(reader.hasMoreFields()).toBe(value.flat().length > 0);
    expect(readAll(reader)).toEqual(value);
  });
});

describe("character sets", () => {
  test.each([
    ["ISO-8859-1", "é\x80", "e980"],
    ["windows-1252", "é€", "e980"],
    ["ISO-8859-15", "€", "a4"],
    ["US-ASCII", "a", "61"],
    ["KOI8-R", "Я", "f1"],
    ["Shift_JIS", "日ｱa", "93fab161"],
    ["GBK", "中", "d6d0"],
    ["UTF-16LE", "a€", "6100ac20"],
    ["UTF-16BE", "a€", "006120ac"],
    ["UTF-16", "\ufeffa", "fefffeff0061"],
  ])("%s writes and reads %j", (charset, text, bytes) => {
    const value = [[text, ""], [""]];
    const content = new RecordContentBuilder(charset).putRecords(value).build();
    expect(hex(content.asArray())).toBe(`${bytes}020105`);
    expect(readAll(new RecordContentReader(content).charset(charset))).toEqual(value);
  });

  test.each([
    ["US-ASCII", "é"],
    ["ISO-8859-1", "€"],
    ["Shift_JIS", "😀"],
    ["UTF-16BE", "\u0100"],
  ])("%s refuses %j", (charset, text) => {
    expect(() => new RecordContentBuilder(charset).putRecord(text)).toThrow(IllegalArgumentError);
  });

  test("UTF-16 follows a byte order mark, and an unfinished character stays in its field", () => {
    const reader = new RecordContentReader(fromHex("fffe6100 02 0062 00 02 0063")).charset("UTF-16");
    expect(readAll(reader)).toEqual([["a", "b\ufffd", "c"]]);
  });

  test("setting one resets the reader, and a refused one does not", () => {
    const reader = new RecordContentReader(fromHex("e9 02 61"));
    expect(reader.nextField()).toBe("\ufffd");
    expect(reader.charset("latin1").nextField()).toBe("é");
    expect(() => reader.charset(null)).toThrow(IllegalArgumentError);
    expect(() => reader.charset("klingon")).toThrow(/"klingon" is not a character set/);
    expect(reader.nextField()).toBe("a");
  });

  test("a caller can bring their own", () => {
    const base16 = { encode: fromHex, decode: hex };
    const content = new RecordContentBuilder(base16).putRecord("ff", "fe").build();
    expect(hex(content.asArray())).toBe("ff02fe");
    expect(readAll(new RecordContentReader(content).charset(base16))).toEqual([["ff", "fe"]]);
  });
});
