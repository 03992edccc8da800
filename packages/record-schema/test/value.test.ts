import { IllegalArgumentError, SchemaViolationError } from "@effuse/errors";
import { applyRecordDelta, Bytes, decodeRecords } from "@effuse/record-codec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RecordV2, RecordV2Builder, SchemaBuilder } from "../src/index.js";
import { recordsFor, schemas } from "./support.js";

describe("RecordV2Builder", () => {
  test.each([
    [(b) => b, ""],
    [(b) => b.addRecord(), "04"],
    [(b) => b.addRecord(""), "05"],
    [(b) => b.addFields(""), "05"],
    [(b) => b.addFields(), ""],
    [(b) => b.addFields([]), "04"],
    [(b) => b.addRecord("a").addFields(""), "6102"],
    [
      (b) => b.addRecord(["a", null]).addRecord("b").addFields(["c"]).addFields("d", 1),
      "61020162026302640231",
    ],
    [(b) => b.addRecord("a").clear().addFields("b"), "62"],
  ])("%s gives '%s'", (add, bytes) => {
    expect(add(new RecordV2Builder()).build().asBuffer().toString("hex")).toBe(bytes);
  });

  test("refuses a delimiter at once, and keeps nothing of that call", () => {
    const builder = new RecordV2Builder().addRecord("a");
    expect(() => builder.addRecord("b", "a\x01b")).toThrow(IllegalArgumentError);
    expect(() => builder.addFields("b", "\x02")).toThrow(IllegalArgumentError);
    expect(builder.build().asRecords()).toEqual([["a"]]);
  });

  test.each(["\x04", "\x05"])("refuses to build a lone %j, but not one with company", (mu) => {
    const builder = new RecordV2Builder().addRecord(mu);
    expect(() => builder.build()).toThrow(IllegalArgumentError);
    expect(builder.addFields("a").build().asRecords()).toEqual([[mu, "a"]]);
  });

  test("shares nothing with its arguments or its values", () => {
    const fields = ["a"];
    const builder = new RecordV2Builder().addRecord(fields);
    const first = builder.build();
    builder.addFields("b");
    first.asRecords()[0].push("c");
    first.asArray().fill(0);
    expect([fields, first.asRecords()]).toEqual([["a"], [["a"]]]);
  });
});

describe("RecordV2", () => {
  test("is Bytes, and reads as records, fields or text", () => {
    const value = new RecordV2(Buffer.from("xa\x02b\x01\x01cx"), 1, 6);
    expect(value).toBeInstanceOf(Bytes);
    expect(value.asFields()).toEqual(["a", "b", "c"]);
    expect(String(value)).toBe('[["a","b"],[],["c"]]');
  });

  test("names an argument of the wrong kind", () => {
    const value = RecordV2.from([]);
    expect(() => value.diff(null)).toThrow("Expected a RecordV2, not null");
    expect(() => value.asModel("{}")).toThrow(IllegalArgumentError);
    expect(() => value.asValidatedModel()).toThrow(IllegalArgumentError);
    expect(() => value.diff(value).changes()).toThrow(IllegalArgumentError);
  });
});

describe("diff", () => {
  const diff = (before, after) => RecordV2.from(after).diff(RecordV2.from(before));
  const free = new SchemaBuilder().record("R", 0, -1).string("f", 0, -1).build();

  test("indexes count the occurrences of a name", () => {
    const schema = new SchemaBuilder()
      .record("R1")
      .string("S1")
      .string("S2", 1, 5)
      .record("R2", 0, -1)
      .decimal("D", 5)
      .build();
    const model = schema.createMutableModel();
    const before = model.asValue();
    expect(model.add("R1", "x").addRecord().asValue().diff(before).changes(schema)).toEqual([
      {
        type: "FIELDS_ADDED",
        recordName: "R1",
        recordIndex: 0,
        fieldName: "S2",
        fieldIndex: 1,
        key: "R1(0).S2(1)",
      },
      { type: "RECORDS_ADDED", recordName: "R2", recordIndex: 0, fieldName: "", fieldIndex: 0, key: "R2(0)" },
    ]);
  });

  test.each([
    [[[""], ["a"]], [[""], ["b"]], "FIELD_CHANGED R(1).f(0)"],
    [[["", "a"]], [[""]], "FIELDS_REMOVED R(0).f(1)"],
    [[[], []], [[]], "RECORDS_REMOVED R(1)"],
    [[[], ["a"]], [[""], ["a"]], "FIELDS_ADDED R(0).f(0)"],
    [[["a"]], [], "RECORDS_REMOVED R(0)"],
    [[[""]], [["\x03"]], "FIELD_CHANGED R(0).f(0)"],
  ])("%j to %j is only %s", (before, after, change) => {
    expect(
      diff(before, after)
        .changes(free)
        .map(({ type, key }) => `${type} ${key}`),
    ).toEqual([change]);
  });

  test("equal values give no bytes and no changes", () => {
    const delta = diff([["a"]], [["a"]]);
    expect([delta.length(), delta.hasChanges(), delta.changes(free)]).toEqual([0, false, []]);
  });

  test("a change that the schema cannot name is refused", () => {
    const one = new SchemaBuilder().record("R").string("f").build();
    expect(() => diff([["a"]], [["a", "b"]]).changes(one)).toThrow(SchemaViolationError);
    expect(() => diff([["a"]], [["a"], ["b"]]).changes(one)).toThrow(SchemaViolationError);
  });

  test("each key of a changed field reads differently in the two models, and the bytes apply", () => {
    const pairs = schemas.chain((schema) =>
      fc.tuple(fc.constant(schema), recordsFor(schema), recordsFor(schema)),
    );
    fc.assert(
      fc.property(pairs, ([schema, before, after]) => {
        const delta = diff(before, after);
        const [old, next] = [before, after].map((records) => RecordV2.from(records).asModel(schema));
        expect(delta.hasChanges()).toBe(JSON.stringify(before) !== JSON.stringify(after));
        for (const { type, key } of delta.changes(schema)) {
          if (type === "FIELD_CHANGED") expect(next.get(key)).not.toBe(old.get(key));
        }
        if (delta.hasChanges() && !after.flat().includes("\x03")) {
          expect(applyRecordDelta(before, decodeRecords(delta.asArray()))).toEqual(after);
        }
      }),
    );
  });
});
