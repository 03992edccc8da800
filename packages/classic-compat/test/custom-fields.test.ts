import { expect, test } from "vitest";
import {
  MContent,
  MField,
  MRecord,
  metadataToXml,
  orderBy,
  parseMetadata,
  Record,
  RecordTopicData,
  StructuredBuilder,
} from "../src/index.js";

const currency = {
  getInitialDefaultValue: () => "usd",
  parse(text) {
    if (text.length !== 3) throw new Error("three letters are needed");
    return text.toUpperCase();
  },
};

test("a custom field's handler gives its default, its normal form and its refusals", () => {
  const metadata = new MRecord("r", [MField.custom("code", currency)]);
  const builder = new StructuredBuilder(metadata);
  expect([builder.build().get(0), builder.set("code", "gbp").build().get(0)]).toEqual(["USD", "GBP"]);
  expect(() => builder.set("code", "pounds")).toThrow(
    'Field "code" cannot hold "pounds": three letters are needed',
  );
  expect(() => Record.of("pounds").newReader(metadata).validate()).toThrow(/not of that field's type/);
  expect(new RecordTopicData(metadata).updateAndPublish([["usd"]])).toBe(false);
  expect(metadata.toSchema().getRecords()[0].fields[0].type).toBe("STRING");
  expect(() => MField.custom("code", {})).toThrow(/parse method/);
  expect(() => new MField("code", "string", { handler: currency })).toThrow(/is not custom/);
});

test("a custom field in XML takes the handler of its name, or else holds any text", () => {
  const xml = '<field name="constructor" type="customString" className="com.example.Currency"/>';
  const plain = parseMetadata(xml);
  expect([plain.parse(" any "), parseMetadata(metadataToXml(plain))]).toEqual([" any ", plain]);
  for (const key of ["com.example.Currency", "constructor"]) {
    expect(parseMetadata(xml, MField, { [key]: currency }).parse("gbp")).toBe("GBP");
  }
  expect(() => parseMetadata(xml.replace("customString", "string"))).toThrow(/no attribute "className"/);
});

test("each run of fields directly in a message is a record", () => {
  const content = parseMetadata(
    '<message name="m"><field name="a"/><field name="b"/><record name="r"><field name="c"/></record><field name="d"/></message>',
  );
  expect(content.records.map(({ name, fields }) => [name, fields.length])).toEqual([
    ["m", 2],
    ["r", 1],
    ["d", 1],
  ]);
  expect(parseMetadata(metadataToXml(content))).toEqual(content);
  expect(new MContent("r", [MField.string("a"), content.getRecord("r")]).records[0].name).toBe("a");
});

test("a custom field orders lines as text", () => {
  const comparator = orderBy(new MRecord("r", [MField.custom("code")]), "code");
  const lines = ["b", "9", "10", "a"].map((text) => Record.of(text));
  expect(lines.sort(comparator).map((line) => line.get(0))).toEqual(["10", "9", "a", "b"]);
});

test("a handler is not asked about an empty value, cannot force one, and cannot be asynchronous", () => {
  expect(MField.custom("code", currency).accepts("")).toBe(true);
  const trimmed = MField.custom("code", { parse: (text) => text.trim() }, { allowsEmpty: false });
  expect(() => trimmed.parse(" ")).toThrow(/does not allow an empty value/);
  const late = MField.custom("code", { parse: async (text) => currency.parse(text) });
  expect(() => late.parse("pounds")).toThrow(/parse must not be asynchronous/);
  expect(late.accepts("pounds")).toBe(false);
});
