import { datatypes } from "@effuse/datatypes";
import { RecordV2, SchemaBuilder } from "@effuse/record-schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf, textOf } from "../src/values/json.js";
import { tablesOf } from "../src/values/records.js";
import { draftOf, FORMATS } from "../src/values/text.js";

// Node 20 cannot parse larger integers exactly, so the browser tests cover those.
const json = fc.jsonValue().filter((value) => !/\d{16}/.test(JSON.stringify(value)));
const values = {
  string: fc.string({ unit: "grapheme" }),
  int64: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  double: fc.double(),
  json,
  binary: fc.uint8Array(),
  record_v2: fc.array(fc.array(fc.string())).map((records) => RecordV2.from(records)),
};

test.for(Object.entries(values))(
  "saving an untouched %s draft writes the same bytes",
  ([type, arbitrary]: any) => {
    const { dataType, parse } = FORMATS[type];
    fc.assert(
      fc.property(arbitrary, (source) => {
        const bytes = dataType.writeValueToArray(source);
        expect(dataType.writeValueToArray(parse(draftOf(type, dataType.readValue(bytes)).text))).toEqual(
          bytes,
        );
      }),
    );
  },
);

test("JSON is laid out as JSON.stringify does, and each line has its own id", () => {
  fc.assert(
    fc.property(json, (value) => {
      const lines = linesOf(value);
      expect(textOf(lines)).toBe(JSON.stringify(value, null, 2));
      expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
      expect(linesOf(value, 3)).toEqual(lines.slice(0, 3));
    }),
  );
});

test("a draft says what text cannot hold", () => {
  const { text, warning } = draftOf("json", datatypes.json().from({ photo: Uint8Array.of(1, 2) }));
  expect(warning).toContain("<2 bytes>");
  expect(() => FORMATS.json.parse(text)).toThrow(SyntaxError);
  expect(draftOf("string", "a\r\nb").warning).toContain("carriage returns");
});

test.for([
  ["double", " "],
  ["double", "1e999"],
  ["int64", "1.5"],
  ["binary", "abc"],
  ["binary", "zz"],
  ["json", "1e999"],
  ["record_v2", "[[1]]"],
])("%s refuses %j", ([type, text]) => {
  expect(() => FORMATS[type].parse(text)).toThrow(/Expected|too large/);
});

test("tables take the schema's names, and keep what it does not describe", () => {
  const schema = new SchemaBuilder().record("head").string("id").record("row", 2).integer("n", 2).build();
  const tables = tablesOf([["a", "extra"], ["1", "2"], ["3", "4"], ["stray"]], schema);
  expect(
    tables.map(({ name, columns, rows }) => [name, columns.map(({ name }) => name), rows.length]),
  ).toEqual([
    ["head", ["id", "Field 1"], 1],
    ["row", ["n(0)", "n(1)"], 2],
    ["Record", ["Field 0"], 1],
  ]);
});
