import { InvalidDataError, SchemaViolationError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RecordV2, SchemaBuilder } from "../src/index.js";
import { schemasWithRecords } from "./support.js";

const schema = new SchemaBuilder()
  .record("Order")
  .integer("id")
  .string("notes", 0, 1)
  .record("Line", 0, -1)
  .string("item")
  .decimal("price", 2)
  .build();
const Order = { id: 7n, notes: [] };

test("whatever occurs once stands alone, the rest are arrays, and numbers are normalised", () => {
  const model = schema.fromObject({ Order, Line: [{ price: 1.005, item: "tea" }] });
  expect(model.asValue().asRecords()).toEqual([["7"], ["tea", "1.01"]]);
  expect(model.toObject()).toStrictEqual({
    Order: { id: "7", notes: [] },
    Line: [{ item: "tea", price: "1.01" }],
  });
});

test.each([
  [null, /Expected an object/],
  [{ Order }, /"Line" is missing/],
  [{ Order, Line: [], Lines: [] }, /no record "Lines"/],
  [{ Order, Line: [{ item: "", prise: 1 }] }, /"Line" has no field "prise"/],
  [{ Order, Line: [{ item: "" }] }, /"price" is missing/],
  [{ Order, Line: { item: "", price: 1 } }, /"Line" must be an array/],
  [{ Order, Line: [{ item: ["a"], price: 1 }] }, /"item" must be a string or number/],
  [{ Order, Line: [{ item: "", price: "x" }] }, /"price" must be a decimal/],
  [{ Order: [Order], Line: [] }, /Expected an object with "id", not an array/],
  [{ Order: { id: 1, notes: ["a", "b"] }, Line: [] }, /"notes" must be at most 1, not 2/],
])("fromObject refuses object %#", (object, message) => {
  expect(() => schema.fromObject(object)).toThrow(SchemaViolationError);
  expect(() => schema.fromObject(object)).toThrow(message);
});

test("toObject refuses an unchecked model that does not fit", () => {
  expect(() => RecordV2.from([]).asModel(schema).toObject()).toThrow(InvalidDataError);
});

test("the object is a copy", () => {
  const model = schema.fromObject({ Order: { id: 1, notes: ["a"] }, Line: [] });
  model.toObject().Order.notes[0] = "b";
  expect(model.get("notes")).toBe("a");
});

test("__proto__ is a name like any other", () => {
  const odd = new SchemaBuilder().record("__proto__").string("__proto__").build();
  const json = '{"__proto__":{"__proto__":"x"}}';
  expect(JSON.stringify(odd.fromObject(JSON.parse(json)).toObject())).toBe(json);
  expect(() => odd.fromObject({})).toThrow(/"__proto__" is missing/);
});

test("records survive the trip to an object, through JSON and back", () => {
  fc.assert(
    fc.property(schemasWithRecords, ([schema, records]) => {
      const json = JSON.stringify(RecordV2.from(records).asModel(schema).toObject());
      expect(schema.fromObject(JSON.parse(json)).asValue().asRecords()).toEqual(records);
    }),
  );
});
