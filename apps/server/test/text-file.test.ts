import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../src/text-file.js";

const utf16 = (text: string) => Buffer.from(text, "utf16le");

test("text reads the same however it was saved", () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom("a", " ", "é", "Ā", "😀") }));
  const encode = fc.constantFrom<(text: string) => Buffer>(
    (text) => Buffer.from(text),
    utf16,
    (text) => utf16(text).swap16(),
  );
  fc.assert(
    fc.property(
      lines,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("", "\ufeff"),
      encode,
      (lines, end, mark, encode) => {
        expect(decodeText(encode(`${mark}#${lines.join(end)}`), "file")).toBe(`#${lines.join("\n")}`);
      },
    ),
  );
});

test("an empty file is empty, and joined files lose their marks", () => {
  expect(decodeText(new Uint8Array(), "file")).toBe("");
  expect(decodeText(Buffer.from("\ufeff\ufeffa\n\ufeffb"), "file")).toBe("a\nb");
});

test.for([
  ["a legacy code page", Buffer.from("a\r\nbé", "latin1"), "line 2, column 2"],
  ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), "line 1, column 1"],
  ["cut-off UTF-16", utf16("abc").subarray(0, 5), "line 1, column 3"],
])("%s is refused, with its place", ([, bytes, place]: any) => {
  expect(() => decodeText(bytes, "file")).toThrow(`file, ${place}: this is not UTF-8 or UTF-16 text`);
});

test("a NUL is named as the cause", () => {
  expect(() => decodeText(Buffer.from("# a\0"), "file")).toThrow(/column 4: .* there is a NUL here/);
});
