import { datatypes } from "@effuse/datatypes";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { inferType, readValue } from "../src/commands/support/read-value.js";
import { jsonText, loneText, plainValue } from "../src/commands/support/show-value.js";
import { parseJsonText } from "../src/json-text.js";
import { checked } from "../src/options/check.js";
import { printable } from "../src/printable.js";

const given = (content) => ({ source: "The value", content });
const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'\u001b\u009b\u202e\u2028\n\\"'),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
});

test("printable JSON has no control characters, and means the same", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(printable(text)).not.toMatch(/[\p{Cc}\p{Bidi_Control}\u2028]/u);
      expect(JSON.parse(jsonText({ [text]: text }, ""))).toEqual({ [text]: text });
    }),
  );
});

test("what is shown reads back as the same value", () => {
  const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  fc.assert(
    fc.property(fc.jsonValue(), int64, fc.double(), (json, whole, double) => {
      const shown = loneText(datatypes.json().from([json, whole]));
      expect(shown.endsWith(`,${whole}]`)).toBe(true);
      expect(jsonText(plainValue(readValue(given(shown), "json")))).toBe(shown);
      expect(loneText(readValue(given(String(whole)), "int64"))).toBe(String(whole));
      expect(readValue(given(loneText(double)), "double")).toBe(double);
    }),
  );
});

test.for([
  ["json", ['{"a":1}', " [1]", '"quoted"', "true", "null", "// why\n{}"]],
  ["int64", ["0", "-42"]],
  ["double", ["1.0", "1e3"]],
  ["string", ["", "007", "1,5", "+44", "0x10", "NaN", "true story", "// why", "2026-01-05"]],
])("%s is inferred", ([type, texts]: any) => {
  expect(texts.map((text) => inferType(given(text)))).toEqual(texts.map(() => type));
});

test.for([
  ["int64", "9223372036854775808", "signed 64-bit"],
  ["int64", "1.5", "whole number"],
  ["double", "9007199254740993", "more digits than a double holds"],
  ["double", "", "A double is a number"],
  ["json", "[18446744073709551617]", "more digits than a double holds"],
  ["json", "1e999", "too large"],
  ["json", '{"a":1,\n "a":2}', 'line 2, column 2: "a" is given twice'],
  ["json", "[".repeat(100_000), "nested too deeply"],
  ["binary", "abc", "hexadecimal"],
  ["record", '{"a":1}', "list of lists"],
])("as %s, bad input %# is refused with its cause", ([type, text, cause]) => {
  expect(() => readValue(given(text), type)).toThrow(cause);
});

test("a fraction is not rounded in silence", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  readValue(given("[0.10, 1.5e3, 0.12345678901234567890]"), "json");
  const notes = write.mock.calls.flat();
  write.mockRestore();
  expect(notes).toEqual([expect.stringContaining("rounded to 0.12345678901234568")]);
});

test("__proto__ is a key like any other, in a value and in a config file", () => {
  const text = '{"__proto__":{"dev":true}}';
  expect(loneText(readValue(given(text), "json"))).toBe(text);
  expect(() => checked(parseJsonText(text, "file") as never, String)).toThrow("__proto__ is not a setting");
});
