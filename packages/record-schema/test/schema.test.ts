import { SchemaParseError, SchemaViolationError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseSchema, Schema, SchemaBuilder } from "../src/index.js";
import { mutated, outcome, schemas } from "./support.js";

describe("SchemaBuilder", () => {
  test("writes JSON with the keys in a fixed order", () => {
    expect(new SchemaBuilder().record("R", 0, -1).decimal("D", 5).build().asJSON()).toBe(
      '{"records":[{"fields":[{"name":"D","type":"DECIMAL","min":1,"max":1,"scale":5}],"name":"R","min":0,"max":-1}]}',
    );
  });

  test("min defaults to 1, and max to min", () => {
    const [record] = new SchemaBuilder()
      .record("R", 3)
      .string("a")
      .integer("b", 2)
      .string("c", undefined, 4)
      .build()
      .getRecords();
    expect(
      [record, ...record.fields].map(({ min, max, isVariable, offset }) => [min, max, isVariable, offset]),
    ).toEqual([
      [3, 3, false, 0],
      [1, 1, false, 0],
      [2, 2, false, 1],
      [1, 4, true, 3],
    ]);
  });

  test.each([
    [/at least one record/, (b) => b.build()],
    [/"R" needs at least one field/, (b) => b.record("R").build()],
    [/"R" needs at least one field/, (b) => b.record("R").record("Q")],
    [/Add a record before/, (b) => b.string("a")],
    [/"R": the name is taken/, (b) => b.record("R").string("a").record("R")],
    [/"a": the name is taken/, (b) => b.record("R").string("a").integer("a")],
    [/"R" is variable/, (b) => b.record("R", 1, 2).string("a").record("Q")],
    [/"a" is variable/, (b) => b.record("R").string("a", 0, -1).string("b")],
    [/must be a string/, (b) => b.record(7)],
    [/min .* not 1.5/, (b) => b.record("R", 1.5)],
    [/min .* not -1/, (b) => b.record("R", -1)],
    [/min .* not "1"/, (b) => b.record("R", "1")],
    [/max .* not 0/, (b) => b.record("R", 0, 0)],
    [/max .* not 2/, (b) => b.record("R", 3, 2)],
    [/max .* not -2/, (b) => b.record("R").string("a", 0, -2)],
    [/max .* not Infinity/, (b) => b.record("R", 0, Infinity)],
    [/scale .* not 0/, (b) => b.record("R").decimal("d", 0)],
    [/scale .* not 2.5/, (b) => b.record("R").decimal("d", 2.5)],
  ])("refuses with %s", (message, call) => {
    const error = outcome(() => call(new SchemaBuilder()));
    expect(error).toBeInstanceOf(SchemaViolationError);
    expect(error.message).toMatch(message);
  });

  test("a refused call changes nothing", () => {
    const builder = new SchemaBuilder().record("R").string("a");
    expect(() => builder.record("Q", -1)).toThrow();
    expect(() => builder.string("a")).toThrow();
    expect(() => builder.string("b", -1)).toThrow();
    expect(builder.string("b").build().asJSON()).toBe(
      new SchemaBuilder().record("R").string("a").string("b").build().asJSON(),
    );
  });

  test("a schema is independent of its builder and of what getRecords returns", () => {
    const builder = new SchemaBuilder().record("R").string("a");
    const schema = builder.build();
    const json = schema.asJSON();
    builder.string("b").record("Q").string("a");
    const record = schema.getRecords().pop();
    expect(() => record.fields.pop()).toThrow(TypeError);
    expect(() => Object.assign(record, { min: 9 })).toThrow(TypeError);
    expect(() => Object.assign(record.fields[0], { name: "z" })).toThrow(TypeError);
    expect(schema.asJSON()).toBe(json);
  });
});

describe("parseSchema", () => {
  const withField = (field) => JSON.stringify({ records: [{ name: "R", fields: [field] }] });

  test.each([
    [{ name: "f" }, { type: "STRING", min: 1, max: 1, scale: undefined }],
    [
      { name: "f", type: "Decimal" },
      { type: "DECIMAL", scale: 2 },
    ],
    [
      { name: "f", type: "integer", scale: 3, other: [] },
      { type: "INTEGER", scale: undefined },
    ],
    [
      { name: "f", min: 2 },
      { min: 2, max: 2 },
    ],
    [
      { name: "f", occurs: 3, min: 0, max: -1 },
      { min: 3, max: 3 },
    ],
  ])("reads %j", (field, expected) => {
    expect(parseSchema(withField(field)).getRecords()[0].fields[0]).toMatchObject(expected);
  });

  test.each([
    ["null", /"records" must be an array/],
    ['{"records":[', /JSON/],
    ['{"records":[]}', /at least one record/],
    ['{"records":[null]}', /at records\[0\]: .*"name"/],
    ['{"records":[{"name":"R"}]}', /at records\[0\]: "fields" must be an array/],
    ['{"records":[{"name":"R","fields":[]},{"name":"Q"}]}', /at records\[0\]: .*one field/],
    [withField({ name: "f", type: "decimal", scale: 0 }), /at records\[0\].fields\[0\]: .*scale/],
    [withField({ name: "f", type: "build" }), /"type" must be/],
    [withField({ name: "f", min: 1.5 }), /min must be/],
    [withField({ name: "f", min: { toString: 1 } }), /min must be .* not an object/],
    [withField({ name: "f", occurs: -1 }), /min must be/],
    [withField(7), /"name"/],
    [undefined, /Expected text or bytes/],
  ])("refuses %s", (json, message) => {
    const error = outcome(() => parseSchema(json));
    expect(error).toBeInstanceOf(SchemaParseError);
    expect(error.message).toMatch(message);
    expect(error.getType()).toBe("schema_parse_error");
  });

  test("refuses deep nesting cleanly", () => {
    const deep = "[".repeat(100_000) + "]".repeat(100_000);
    expect(() => parseSchema(`{"records":[{"name":"R","min":${deep}}]}`)).toThrow(
      /min must be .* not an array/,
    );
  });

  test("reads what asJSON writes", () => {
    fc.assert(
      fc.property(schemas, (schema) => {
        expect(parseSchema(schema.asJSON()).getRecords()).toEqual(schema.getRecords());
      }),
    );
  });

  test("mutated JSON gives a usable schema or a deliberate error", () => {
    const pieces = [...'{}[]",:-.019', "null", '"occurs":2,', '"type":7,', '"name":null,'];
    fc.assert(
      fc.property(mutated(schemas.map(String), pieces), (json) => {
        const result = outcome(() => parseSchema(json));
        if (result instanceof Schema) {
          expect(parseSchema(result.asJSON()).asJSON()).toBe(result.asJSON());
        } else {
          expect(result).toBeInstanceOf(SchemaParseError);
          expect(["SyntaxError", "InvalidDataError", "SchemaViolationError"]).toContain(result.cause.name);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

test("parseSchema reads a file however it was saved", () => {
  const json = '{"records":[{"name":"é","fields":[{"name":"f"}]}]}';
  const marked = `\ufeff${json}`;
  const files = [
    marked,
    Buffer.from(marked),
    Buffer.from(marked, "utf16le"),
    Buffer.from(json, "utf16le").swap16(),
  ];
  for (const file of files) expect(parseSchema(file).getRecords()[0].name).toBe("é");
  expect(() => parseSchema(Buffer.from(json, "latin1"))).toThrow(/neither UTF-8 nor UTF-16/);
  expect(() => parseSchema(Buffer.from(json, "utf16le").toString())).toThrow(/as bytes/);
});
