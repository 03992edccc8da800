import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, encode, list, text } from "../src/index.js";

test("text is written as its UTF-8 bytes, at every length where the way of writing changes", () => {
  const sized = fc
    .tuple(
      fc.constantFrom(0, 1, 42, 43, 127, 128, 1024, 1025, 5461, 5462, 16_384),
      fc.constantFrom("a", "é", "€", "😀", "\ud800"),
      fc.string({ unit: "binary", maxLength: 3 }),
    )
    .map(([length, unit, start]) => start.padEnd(length, unit));
  fc.assert(
    fc.property(fc.array(sized), (texts) => {
      const utf8 = texts.map((each) => new TextEncoder().encode(each));
      expect(Buffer.compare(encode(list(text), texts), encode(list(bytes), utf8))).toBe(0);
    }),
  );
});
