import { SchemaViolationError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isDecimal, isInteger, normaliseDecimal, normaliseInteger } from "../src/index.js";

test.each([
  ["9007199254740993", "9007199254740993"],
  ["1000000000000000000000", "1000000000000000000000"],
  ["+007", "7"],
  ["-007", "-7"],
  ["-0", "0"],
  ["000", "0"],
  [42, "42"],
  [-0, "0"],
  [2n ** 70n, "1180591620717411303424"],
])("the integer %s is %s", (input, normal) => {
  expect(normaliseInteger(input)).toBe(normal);
});

test.each(["", "12abc", "1e3", "0x10", " 1", "1\n", "1.0", "-", "+-1", "١", 1.5, 1e21])(
  "%j is not an integer",
  (input) => {
    expect(isInteger(String(input))).toBe(false);
    expect(() => normaliseInteger(input)).toThrow(SchemaViolationError);
  },
);

test.each([
  ["1.005", 2, "1.01"],
  ["2.675", 2, "2.68"],
  ["-1.125", 2, "-1.13"],
  ["-0.001", 2, "0.00"],
  ["-0.00", 2, "0.00"],
  ["-0.005", 2, "-0.01"],
  ["99.995", 2, "100.00"],
  ["12345678901234567.89", 2, "12345678901234567.89"],
  ["0.1", 20, "0.10000000000000000000"],
  [".5", 1, "0.5"],
  ["5.", 1, "5.0"],
  ["+01.5", 1, "1.5"],
  ["1e2", 2, "100.00"],
  ["1.5E-2", 2, "0.02"],
  ["5e-3", 2, "0.01"],
  ["9e-4", 2, "0.00"],
  ["9e-1000", 2, "0.00"],
  ["1e1000", 1, `1${"0".repeat(1000)}.0`],
  [1e-7, 7, "0.0000001"],
  ["-2.5", 0, "-3"],
  ["5.", 0, "5"],
])("the decimal %s at scale %i", (input, scale, normal) => {
  expect(normaliseDecimal(input, scale)).toBe(normal);
});

test.each([
  "",
  ".",
  "1.5x",
  "1.2.3",
  "Infinity",
  "NaN",
  "e5",
  ".e5",
  "1e",
  "1e1001",
  "1e-1001",
  " 1.5",
  "1,5",
])("%j is not a decimal", (input) => {
  expect(isDecimal(input)).toBe(false);
  expect(() => normaliseDecimal(input, 2)).toThrow(SchemaViolationError);
});

test.each([-1, 1.5, Number.NaN, undefined])("%s is not a scale", (scale) => {
  expect(() => normaliseDecimal("1", scale)).toThrow(/not a scale/);
});

const sign = fc.constantFrom("", "+", "-");
const digits = (minLength) => fc.string({ unit: fc.constantFrom(..."0014599"), minLength, maxLength: 30 });

test("integers agree with BigInt", () => {
  fc.assert(
    fc.property(sign, digits(1), (sign, digits) => {
      expect(normaliseInteger(sign + digits)).toBe(String(BigInt(sign + digits)));
    }),
  );
});

test("decimals agree with BigInt arithmetic", () => {
  const exponents = fc.integer({ min: -40, max: 40 });
  fc.assert(
    fc.property(
      sign,
      digits(1),
      digits(0),
      exponents,
      fc.integer({ min: 1, max: 25 }),
      (sign, whole, fraction, exponent, scale) => {
        const numerator = BigInt(whole + fraction) * 10n ** BigInt(100 + exponent + scale);
        const denominator = 10n ** BigInt(100 + fraction.length);
        const units = (2n * numerator + denominator) / (2n * denominator);
        const normal = normaliseDecimal(
          `${sign}${whole}.${fraction}${exponent ? `e${exponent}` : ""}`,
          scale,
        );
        expect(normal).toMatch(
          new RegExp(`^${units && sign === "-" ? "-" : ""}(0|[1-9]\\d*)\\.\\d{${scale}}$`),
        );
        expect(BigInt(normal.replace(/[-.]/g, ""))).toBe(units);
      },
    ),
    { numRuns: 2000 },
  );
});

test("near-numbers are refused exactly when the check says so, and normalising twice changes nothing", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0011599..--+eE x"), maxLength: 7 });
  fc.assert(
    fc.property(text, fc.nat(4), (text, scale) => {
      for (const [accepts, normalise] of [
        [isInteger, normaliseInteger],
        [isDecimal, (value) => normaliseDecimal(value, scale)],
      ]) {
        if (accepts(text)) expect(normalise(normalise(text))).toBe(normalise(text));
        else expect(() => normalise(text)).toThrow(SchemaViolationError);
      }
    }),
    { numRuns: 2000 },
  );
});

test("a million digits are rounded, or refused in a short message", () => {
  const nines = "9".repeat(1_000_000);
  expect(normaliseDecimal(`${nines}.95`, 1) === `1${"0".repeat(1_000_000)}.0`).toBe(true);
  expect(() => normaliseDecimal(`${nines}.${nines}x`, 1)).toThrow(/^.{1,100}$/);
});
