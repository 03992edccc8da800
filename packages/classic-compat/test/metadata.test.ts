import { RecordV2 } from "@effuse/record-schema";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  MContent,
  MetadataViolationError,
  MField,
  MRecord,
  metadataToXml,
  parseMetadata,
  StructuredBuilder,
} from "../src/index.js";

const order = new MRecord("order", [
  MField.string("__proto__", { default: "café" }),
  MField.integer("pair", { multiplicity: 2, default: "+07" }),
  MField.decimal("price", { scale: 3, allowsEmpty: true }),
  MField.decimal("fills", { multiplicity: "1..3" }),
]);
const builder = () => new StructuredBuilder(order);
const DEFAULTS = ["café", "7", "7", "0.000", "0.00"];

describe("a structured builder", () => {
  test("starts at the defaults, keeps values after building, and resets", () => {
    const made = builder();
    expect(made.build().fields()).toEqual(DEFAULTS);
    const first = made
      .set("pair", new Set([1, 2n]))
      .set("price", 1.0005)
      .add("fills", "1.005", null)
      .build();
    expect(first.fields()).toEqual(["café", "1", "2", "1.001", "0.00", "1.01", "0.00"]);
    expect(made.setAt("pair", 1, null).set("fills").add("fills", null).build().fields()).toEqual([
      "café",
      "1",
      "7",
      "1.001",
      "0.00",
    ]);
    expect(first.reader.getAll("pair")).toEqual(["1", "2"]);
    expect(made.reset().build().fields()).toEqual(DEFAULTS);
  });

  test("takes the empty field value only where a field allows it", () => {
    expect(() => builder().set("price", "\x03")).toThrow(/must be a decimal/);
    const made = builder().emptyFieldValue("\x03");
    const record = made.set("price", "\x03").build();
    expect([record.getField("price"), record.reader.isEmpty("price")]).toEqual(["\x03", true]);
    expect(record.newReader(order).isEmpty("price")).toBe(false);
    expect(() => made.set("fills", "\x03")).toThrow(/does not allow an empty/);
    const strict = new StructuredBuilder(new MRecord("r", [MField.string("s", { allowsEmpty: false })]));
    expect(() => strict.build()).toThrow(MetadataViolationError);
  });

  test.each([
    [(made) => made.set("nope", 1), /no field "nope"/],
    [(made) => made.set(null, 1), /name must be text/],
    [(made) => made.set("price", 1, 2), /multiplicity 1,/],
    [(made) => made.set("pair", 1), /multiplicity 2,/],
    [(made) => made.set("pair", 1, "1.5"), /must be an integer/],
    [(made) => made.add("fills", 1, 2, 3), /cannot occur 4 times/],
    [(made) => made.add("fills", 1, "x"), /must be a decimal/],
    [(made) => made.add("price", 1), /does not repeat/],
    [(made) => made.setAt("price", 0, 1), /does not repeat/],
    [(made) => made.setAt("fills", 1, 1), /no occurrence 1/],
    [(made) => made.emptyFieldValue(null), /must be text/],
  ])("refuses a bad call and changes nothing %#", (call, message) => {
    const made = builder();
    expect(() => call(made)).toThrow(message);
    expect(made.build().fields()).toEqual(DEFAULTS);
  });
});

test.each([
  [
    () => new MRecord("r", [MField.string("a", { multiplicity: "0..1" }), MField.string("b")]),
    /must come last/,
  ],
  [() => new MRecord("r", [MField.string("a"), MField.string("a")]), /taken/],
  [() => new MRecord("r", [order]), /do not nest/],
  [() => new MContent("c", []), /at least one record/],
  [() => MField.string("a", { multiplicity: "2..1" }), /multiplicity of "a"/],
  [() => MField.integer("a", { default: "x" }), /must be an integer/],
  [() => new MRecord("r", [MField.string("a", { multiplicity: 1e9 })]), /requires more than/],
])("metadata that breaks a rule is refused %#", (make, message) => {
  expect(make).toThrow(message);
});

const names = fc.string({ unit: fc.constantFrom("a", "<", '"', "&", "\n", " ", "😀"), minLength: 1 });
const fixed = fc.integer({ min: 1, max: 2 });
const last = fc.constantFrom(1, "0..1", "2..*");
const fields = fc.tuple(
  fc.constantFrom("string", "integerString", "decimalString"),
  fc.boolean(),
  fc.nat(3),
  names,
);
const listOf = (items, make) =>
  fc
    .tuple(fc.array(fc.tuple(names, fixed, items), { minLength: 1, maxLength: 3 }), last)
    .map(([list, variable]) =>
      list.map(([name, count, item], index) =>
        make(name + index, index === list.length - 1 ? variable : count, item),
      ),
    );
const contents = listOf(
  listOf(
    fields,
    (name, multiplicity, [type, allowsEmpty, scale, text]) =>
      new MField(name, type, {
        multiplicity,
        allowsEmpty,
        scale: type === "decimalString" ? scale : undefined,
        default: type === "string" ? text : allowsEmpty ? "" : scale,
      }),
  ),
  (name, multiplicity, list) => new MRecord(name, list, { multiplicity }),
).map((records) => new MContent("m", records));

test("metadata survives its XML form, and its schema accepts its defaults", () => {
  fc.assert(
    fc.property(contents, (content) => {
      expect(parseMetadata(metadataToXml(content))).toEqual(content);
      const model = RecordV2.from(content.defaults()).asValidatedModel(content.toSchema());
      expect(model.asValue().asRecords()).toEqual(content.defaults());
    }),
  );
});

test("a schema has the metadata's types and bounds", () => {
  const [record] = order.toSchema().getRecords();
  expect(record.fields.map(({ type, scale, min, max }) => [type, scale, min, max])).toEqual([
    ["STRING", undefined, 1, 1],
    ["INTEGER", undefined, 2, 2],
    ["STRING", undefined, 1, 1],
    ["DECIMAL", 2, 1, 3],
  ]);
});

describe("XML", () => {
  const xml = '<field type="string" default="é" allowsEmpty="true" name="key"/>';

  test("has message, record or field as its root", () => {
    const whole = `<message topicDataType="record" name="m"><record name="r" multiplicity="1">${xml}</record></message>`;
    expect(metadataToXml(parseMetadata(whole, MContent))).toBe(whole);
    expect(parseMetadata(`<record name="r">${xml}</record>`)).toBeInstanceOf(MRecord);
    expect(() => parseMetadata(xml, MRecord)).toThrow(/Expected <record>, not <field>/);
  });

  test.each([
    `\ufeff${xml}`,
    `\r\n<?xml version="1.0"?>\r\n<!-- note -->${xml}`,
    Buffer.from(`\ufeff${xml}`),
    Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${xml}`, "utf16le"),
    Buffer.from(xml, "utf16le").swap16(),
    Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${xml}`, "latin1"),
  ])("is read however it was saved %#", (file) => {
    expect(parseMetadata(file).defaultValue).toBe("é");
  });

  test.each([
    [
      '<record name="r">\n<field name="a" multiplicty="2"/></record>',
      /line 2: <field> has no attribute "multiplicty"/,
    ],
    ['<field name="a" type="float"/>', /not "float"/],
    ['<field name="a" allowsEmpty="yes"/>', /true or false/],
    ['<field name="a" type="decimalString" scale=""/>', /not a scale/],
    ['<record name="r"><record name="s"/></record>', /Expected <field>/],
    ['<record name="r">text</record>', /cannot hold the text/],
    ['<record name="r">', /line 1/],
    ['<!DOCTYPE f [<!ENTITY x "y">]><field name="&x;"/>', /entity/i],
    [Buffer.from(xml, "latin1"), /neither UTF-8 nor UTF-16/],
  ])("is refused by its cause %#", (file, message) => {
    expect(() => parseMetadata(file)).toThrow(message);
  });
});
