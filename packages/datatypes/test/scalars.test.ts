import { runInNewContext } from "node:vm";
import { IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { datatypes, Int64, JSONValue } from "../src/index.js";
import { bytes, hex, int64s, json, mutationsOf, outcome, texts } from "./support.js";

const string = datatypes.string();
const int64 = datatypes.int64();
const double = datatypes.double();

test.each([
  ["string", ["", "01", "f7", "4161", "6561", "616100", "f6f6"]],
  [
    "int64",
    ["", "1b00", "1bffffffffffffffff", "3b8000000000000000", "fb3ff0000000000000", "6131", "f5", "0101"],
  ],
  ["double", ["", "01", "f5", "f7", "fb00", "6131", "f93c0000"]],
])("%s reads only its own kind", (name, inputs) => {
  const type = datatypes.getByName(name)!;
  for (const input of inputs.map(bytes)) {
    expect(() => type.readValue(input)).toThrow(new RegExp(`^Invalid ${name} at byte`));
    expect(() => type.readAs(JSONValue, input)).toThrow(InvalidDataError);
    expect(() => type.validate(input)).toThrow(InvalidDataError);
  }
});

test("tags, chunks and narrow floats are read", () => {
  expect(string.readValue(bytes("c0 7f 6161 6162 ff"))).toBe("ab");
  expect(double.readValue(bytes("f9 3e00"))).toBe(1.5);
  expect(int64.readValue(bytes("c1 1b 0000000000000005"))).toBe(5);
});

test("string takes what has text of its own", () => {
  const sources = [12, new URL("ws://host"), "\ufeffa", "\udc00"];
  expect(sources.map((value) => string.readValue(string.toBytes(value)))).toEqual([
    "12",
    "ws://host/",
    "\ufeffa",
    "\ufffd",
  ]);
  for (const value of [{}, Object.create(null), runInNewContext("({})"), () => 1, string.toBytes("a")]) {
    expect(() => string.writeValue(value)).toThrow(IllegalArgumentError);
  }
});

test("double takes what is plainly a number", () => {
  for (const value of ["2", 2n, new Int64(2), Object(2)])
    expect(hex(double.writeValue(value))).toBe("fb4000000000000000");
  for (const value of ["", "abc", true, {}, [2]])
    expect(() => double.writeValue(value as any)).toThrow(IllegalArgumentError);
});

test.each([
  ["+5", "05"],
  ["-0", "00"],
  ["007", "07"],
  ["0x10", "10"],
  ["-0X1f", "381e"],
  [2 ** 60, "1b1000000000000000"],
  ["9223372036854775807", "1b7fffffffffffffff"],
  [-(2 ** 63), "3b7fffffffffffffff"],
  [bytes("fffffffffffffffe"), "21"],
])("int64 writes %s as %s", (value, expected) => {
  expect(hex(int64.writeValue(value))).toBe(expected);
});

test.each([
  "abc",
  "",
  "-",
  "0x",
  " 1",
  "1.0",
  "1e3",
  "+-1",
  "9223372036854775808",
  "-9223372036854775809",
  "0xffffffffffffffff",
  1.5,
  Number.NaN,
  2 ** 63,
  2n ** 63n,
  true,
  {},
  bytes("01"),
])("int64 refuses %o", (value: any) => {
  expect(() => int64.writeValue(value)).toThrow(IllegalArgumentError);
});

test("an Int64 is exact, in any base", () => {
  fc.assert(
    fc.property(int64s, fc.integer({ min: 2, max: 36 }), (value, radix) => {
      const parsed = new int64.Int64(value.toString(radix), radix);
      expect([parsed.toBigInt(), parsed.toString(radix), parsed.toNumber()]).toEqual([
        value,
        value.toString(radix),
        Number(value),
      ]);
      expect([parsed.equals(new Int64(value)), parsed.equals(new Int64(value ^ 1n))]).toEqual([true, false]);
      expect(JSON.stringify(parsed)).toBe(`"${value}"`);
    }),
  );
  for (const radix of [1, 2, 37, 10.5]) expect(() => new Int64("2", radix)).toThrow(IllegalArgumentError);
});

test("values read back as they were written", () => {
  fc.assert(
    fc.property(
      texts,
      fc.oneof(int64s, fc.maxSafeInteger().map(BigInt)),
      fc.double(),
      (text, integer, number) => {
        expect(string.readValue(string.writeValue(text))).toBe(text);
        expect(double.readValue(double.writeValue(number))).toBe(number);
        const expected = Number.isSafeInteger(Number(integer)) ? Number(integer) : new Int64(integer);
        expect(int64.readValue(int64.writeValue(integer))).toStrictEqual(expected);
      },
    ),
    { numRuns: 500 },
  );
});

test("mutated bytes are refused, or read as JSON reads them", () => {
  const samples = fc
    .constantFrom("63616263", "7f61616162ff", "1b0020000000000001", "3901ff", "fa47c35000")
    .map(bytes);
  let accepted = 0;
  fc.assert(
    fc.property(mutationsOf(samples), (input) => {
      for (const type of [string, int64, double]) {
        const { value, error } = outcome(() => type.readValue(input));
        if (error) expect(error).toBeInstanceOf(InvalidDataError);
        else expect(value).toStrictEqual(json.readValue(input).get());
        if (!error) accepted++;
      }
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});

test("string deltas work on text and null", () => {
  const deltas = string.deltaType();
  fc.assert(
    fc.property(fc.option(texts), fc.option(texts), (old, next) => {
      expect(deltas.apply(old, deltas.diff(old, next))).toBe(next);
    }),
  );
  expect(() => deltas.apply("a", deltas.readDelta(bytes("4101")))).toThrow(InvalidDataError);
});
