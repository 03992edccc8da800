import {
  IllegalArgumentError,
  InvalidDataError,
  OutOfBoundsError,
  SchemaViolationError,
} from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RecordV2, SchemaBuilder } from "../src/index.js";
import { mutated, outcome, schemas, schemasWithRecords } from "./support.js";

const schema = new SchemaBuilder()
  .record("R")
  .string("f", 2)
  .integer("n", 1, 3)
  .record("Fixed")
  .string("s")
  .record("Q", 1, 3)
  .decimal("d", 2)
  .string("tag", 0, -1)
  .build();
const sample = [["a", "b", "1", "2"], ["s"], ["1.50"], ["2.50", "x", "y"]];
const value = RecordV2.from(sample);
const recordsOf = (model) => model.asValue().asRecords();

describe("reading", () => {
  const model = value.asModel(schema);

  test.each([
    [["f"], "a"],
    [["f(1)"], "b"],
    [["R.n(1)"], "2"],
    [["Q(1).tag(1)"], "y"],
    [["Q(1).d"], "2.50"],
    [["R", "f"], "a"],
    [["R", "f", 1], "b"],
    [["Q", 1, "tag"], "x"],
    [["Q", 1, "tag", 1], "y"],
  ])("get%j", (args, text) => {
    expect(model.get(...args)).toBe(text);
  });

  test.each([
    ...[
      "",
      "R.",
      ".f",
      "R.f(x)",
      "R.f.junk",
      "R.f(-1)",
      "R.f()",
      "R.f(0",
      "R.f(0)x",
      "R(0)(0).f",
      "R.f)",
      "(0)",
      null,
    ].map((key) => [[key], IllegalArgumentError]),
    ...["R.constructor", "__proto__.f", "Nope.f", "d"].map((key) => [[key], SchemaViolationError]),
    ...["R(1).f", "R.f(2)", "R.n(2)", "Q(2).d", "Q.tag", "R.f(4294967296)"].map((key) => [
      [key],
      OutOfBoundsError,
    ]),
    [["Q", -1, "d"], OutOfBoundsError],
    [["Q", 0.5, "d"], OutOfBoundsError],
    [["R", "n", -1], OutOfBoundsError],
    [["R", 0], SchemaViolationError],
    [[undefined, "f"], SchemaViolationError],
  ])("get%j is refused", (args, type) => {
    expect(() => model.get(...args)).toThrow(type);
  });

  test("counts occurrences", () => {
    expect([model.recordCount("R"), model.recordCount("Q")]).toEqual([1, 2]);
    expect([
      model.fieldCount("R", "f"),
      model.fieldCount("Q", 0, "tag"),
      model.fieldCount("Q", 1),
      model.fieldCount("Q"),
    ]).toEqual([2, 0, 2, 0]);
    expect(() => model.recordCount("Nope")).toThrow(SchemaViolationError);
    expect(() => model.fieldCount("Q", 2, "d")).toThrow(OutOfBoundsError);
  });

  test("an unchecked model reads what is there", () => {
    const short = RecordV2.from([["a"]]).asModel(schema);
    expect([short.get("f"), short.fieldCount("R"), short.recordCount("Q")]).toEqual(["a", 0, 0]);
    expect(() => short.get("f(1)")).toThrow(OutOfBoundsError);
    expect(() => short.get("Fixed.s")).toThrow(OutOfBoundsError);
  });

  test("names that a key cannot spell work in the long forms", () => {
    const odd = new SchemaBuilder().record("a.b").string("c(d)").build().createMutableModel();
    expect(odd.set("a.b", "c(d)", "x").get("a.b", "c(d)")).toBe("x");
  });

  test("keys stay right when there are more of them than the schema keeps", () => {
    const texts = Array.from({ length: 5000 }, (_, index) => String(index));
    const wide = RecordV2.from([texts]).asModel(new SchemaBuilder().record("R").string("f", 0, -1).build());
    const twice = [...texts, ...texts.toReversed()];
    expect(twice.map((text) => wide.get(`f(${text})`))).toEqual(twice);
  });

  test("a mutated key is refused as malformed exactly when the grammar says so", () => {
    const grammar = /^([^.()]+(\(\d+\))?\.)?[^.()]+(\(\d+\))?$/;
    fc.assert(
      fc.property(mutated(fc.constantFrom("Q(1).tag(1)", "R.n", "f(1)"), [..."().-09 Rf"]), (key) => {
        const result = outcome(() => model.get(key));
        if (!grammar.test(key)) expect(result).toBeInstanceOf(IllegalArgumentError);
        else if (typeof result === "string") expect(sample.flat()).toContain(result);
        else expect(["SchemaViolationError", "OutOfBoundsError"]).toContain(result.name);
      }),
      { numRuns: 2000 },
    );
  });

  test("every form of get walks the fields in the order of the content", () => {
    fc.assert(
      fc.property(schemasWithRecords, ([schema, records]) => {
        const model = RecordV2.from(records).asValidatedModel(schema);
        const upTo = (count) => [...Array(count).keys()];
        const walk = (get) =>
          schema
            .getRecords()
            .flatMap(({ name: r, fields }) =>
              upTo(model.recordCount(r)).map((i) =>
                fields.flatMap(({ name: f }) => upTo(model.fieldCount(r, i, f)).map((j) => get(r, i, f, j))),
              ),
            );
        expect(walk((r, i, f, j) => model.get(r, i, f, j))).toEqual(records);
        expect(walk((r, i, f, j) => model.get(`${r}(${i}).${f}(${j})`))).toEqual(records);
      }),
    );
  });
});

describe("validation", () => {
  test.each([
    [sample.slice(0, 2), /records must be at least 3, not 2/],
    [[...sample, ["1"], ["1"]], /records must be at most 5, not 6/],
    [sample.with(0, ["a", "b"]), /fields in R\(0\) must be at least 3, not 2/],
    [sample.with(1, ["s", "t"]), /fields in Fixed\(0\) must be at most 1, not 2/],
    [sample.with(3, ["1.2.3"]), /Q\(1\).d\(0\) must be a decimal, not "1.2.3"/],
    ...["12abc", "1e3", "0x10", ""].map((text) => [
      sample.with(0, ["a", "b", "1", text]),
      /R\(0\).n\(1\) must be an integer/,
    ]),
  ])("refuses %j", (records, message) => {
    const invalid = RecordV2.from(records);
    expect(() => invalid.asValidatedModel(schema)).toThrow(InvalidDataError);
    expect(() => invalid.asValidatedModel(schema)).toThrow(message);
    expect(() => schema.createMutableModel(invalid)).toThrow(message);
    expect(invalid.asModel(schema).get("f")).toBe("a");
  });

  test("neither demands nor applies normal form", () => {
    const model = RecordV2.from([["", "", "01"], [""], ["1e2"]]).asValidatedModel(schema);
    expect([model.get("n"), model.get("Q.d")]).toEqual(["01", "1e2"]);
  });

  test("a huge minimum is refused without building anything that large", () => {
    const huge = new SchemaBuilder()
      .record("R")
      .string("f", 2 ** 50)
      .build();
    expect(() => RecordV2.from([["a"]]).asValidatedModel(huge)).toThrow(InvalidDataError);
  });

  test("mutated bytes are refused, or convert to an object that the schema takes back", () => {
    const pieces = [..."\x01\x02\x05-.e1x"];
    fc.assert(
      fc.property(mutated(fc.constant(value.asBuffer().toString()), pieces), (text) => {
        const result = outcome(() => new RecordV2(Buffer.from(text)).asValidatedModel(schema));
        if (result instanceof Error) expect(result).toBeInstanceOf(InvalidDataError);
        else
          expect(recordsOf(schema.fromObject(result.toObject())).flat()).toHaveLength(
            recordsOf(result).flat().length,
          );
      }),
      { numRuns: 1000 },
    );
  });
});

describe("writing", () => {
  test("a new model has the fewest occurrences, at their defaults", () => {
    expect(recordsOf(schema.createMutableModel())).toEqual([["", "", "0"], [""], ["0.00"]]);
  });

  test.each([
    [(m) => m.set("f(1)", "z"), sample.with(0, ["a", "z", "1", "2"])],
    [(m) => m.set("f", null), sample.with(0, ["", "b", "1", "2"])],
    [(m) => m.set("R", "n", "+007"), sample.with(0, ["a", "b", "7", "2"])],
    [(m) => m.set("Q", 1, "d", 0, 1.005), sample.with(3, ["1.01", "x", "y"])],
    [(m) => m.add("R", 3n), sample.with(0, ["a", "b", "1", "2", "3"])],
    [(m) => m.add("Q", "z", "w"), sample.with(3, ["2.50", "x", "y", "z", "w"])],
    [(m) => m.add("Q", 0, "z", 5), sample.with(2, ["1.50", "z", "5"])],
    [(m) => m.add("Q", [0, 1]), sample.with(3, ["2.50", "x", "y", "0", "1"])],
    [(m) => m.add(["z"]), sample.with(3, ["2.50", "x", "y", "z"])],
    [(m) => m.addRecord(), [...sample, ["0.00"]]],
    [(m) => m.removeRecord(0), sample.toSpliced(2, 1)],
    [(m) => m.removeField("Q", 1, 0), sample.with(3, ["2.50", "y"])],
  ])("%s", (change, expected) => {
    const model = schema.createMutableModel(value);
    const before = model.asValue();
    expect(change(model)).toBe(model);
    expect(recordsOf(model)).toEqual(expected);
    expect(before.asRecords()).toEqual(sample);
  });

  test.each([
    [(m) => m.set("R.n", "12abc"), SchemaViolationError],
    [(m) => m.set("R.n", null), SchemaViolationError],
    [(m) => m.set("Q.d", Infinity), SchemaViolationError],
    [(m) => m.set("R.f", "a\x02b"), IllegalArgumentError],
    [(m) => m.set("R.f"), IllegalArgumentError],
    [(m) => m.set("R", 0, "f", "x"), IllegalArgumentError],
    [(m) => m.set("Q", "d", undefined), IllegalArgumentError],
    [(m) => m.set("R.n(2)", "1"), OutOfBoundsError],
    [(m) => m.add("R", "3", "4"), SchemaViolationError],
    [(m) => m.add("Fixed", "x"), SchemaViolationError],
    [(m) => m.add("Q", "x", "\x01"), IllegalArgumentError],
    [(m) => m.add("Q", 2, "x"), OutOfBoundsError],
    [(m) => m.removeRecord(2), IllegalArgumentError],
    [(m) => m.removeRecord(-1), IllegalArgumentError],
    [(m) => m.removeField("Fixed", 0, 0), SchemaViolationError],
    [(m) => m.removeField("Q", 0, 0), OutOfBoundsError],
  ])("%s is refused and changes nothing", (change, type) => {
    const model = schema.createMutableModel(value);
    expect(() => change(model)).toThrow(type);
    expect(recordsOf(model)).toEqual(sample);
  });

  test("add keeps none of its values if one is bad", () => {
    const model = schema.createMutableModel();
    expect(() => model.add("R", "1", "zz")).toThrow(/"n" must be an integer, not "zz"/);
    expect(model.fieldCount("R")).toBe(1);
  });

  test("occurrences stay within their bounds", () => {
    const model = schema.createMutableModel();
    expect(() => model.removeRecord(0)).toThrow(/"Q" must be at least 1, not 0/);
    expect(() => model.removeField("R", 0, 0)).toThrow(/"n" must be at least 1, not 0/);
    expect(() => model.addRecord().addRecord().addRecord()).toThrow(/"Q" must be at most 3, not 4/);
    const fixed = new SchemaBuilder().record("R").string("f").build().createMutableModel();
    expect(() => fixed.addRecord()).toThrow(SchemaViolationError);
    expect(() => fixed.removeRecord(0)).toThrow(SchemaViolationError);
  });

  test("after any calls the model fits its schema, and a refused call has changed nothing", () => {
    const step = fc.tuple(fc.nat(4), fc.nat(), fc.nat(2), fc.nat(2), fc.constantFrom("1", "-0.5", "x", ""));
    fc.assert(
      fc.property(schemas, fc.array(step, { maxLength: 20 }), (schema, steps) => {
        const model = schema.createMutableModel();
        const definitions = schema.getRecords();
        expect(model.asValue().asValidatedModel(schema).toObject()).toEqual(model.toObject());
        for (const [kind, pick, i, j, text] of steps) {
          const { name, fields } = definitions[pick % definitions.length];
          const before = model.asValue();
          const result = outcome(
            [
              () => model.set(name, i, fields[pick % fields.length].name, j, text),
              () => model.add(name, i, "2", text),
              () => model.addRecord(),
              () => model.removeRecord(i),
              () => model.removeField(name, i, j),
            ][kind],
          );
          if (result === model) expect(() => model.asValue().asValidatedModel(schema)).not.toThrow();
          else expect([typeof result.code, model.asValue().equals(before)]).toEqual(["string", true]);
        }
      }),
    );
  });
});
