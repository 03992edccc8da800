import { EffuseError } from "@effuse/errors";
import { applyRecordDelta, decodeRecords } from "@effuse/record-codec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSchema, RecordV2, SchemaBuilder, validateInSteps } from "../src/index.js";

/** Nothing, or the message of one of our errors. Any other error fails the test. */
function faultOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof EffuseError) return error.message;
    throw error;
  }
}

/** Gives the steps that it counted. */
function validate(schema, bytes) {
  let steps = 0;
  const due = (cost) => {
    steps += cost;
    return true;
  };
  Array.from(validateInSteps(schema, bytes, { due }));
  return steps;
}

const schemas = [
  new SchemaBuilder().record("r", 0, -1).decimal("d", 2, 0, -1).build(),
  new SchemaBuilder().record("r").integer("i").build(),
  new SchemaBuilder()
    .record("a")
    .string("s")
    .integer("i", 0, 2)
    .record("b", 0, 2)
    .decimal("d")
    .string("t", 0, 1)
    .build(),
];
const pieces = [..."\x01\x02\x02\x03\x04\x05011.e-+é", "0".repeat(70), "9".repeat(70), "e1000", "1001"];
const contents = fc.oneof(
  fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => Buffer.from(parts.join(""))),
  fc.uint8Array(),
);

test("any bytes fit a schema or are refused, in steps with the same words as at once", () => {
  let fitted = 0;
  fc.assert(
    fc.property(fc.constantFrom(...schemas), contents, (schema, bytes) => {
      const fault = faultOf(() => new RecordV2(bytes).asValidatedModel(schema));
      expect(faultOf(() => validate(schema, bytes))).toBe(fault);
      if (!fault) fitted++;
    }),
    { numRuns: 5000 },
  );
  expect(fitted).toBeGreaterThan(150);
});

test.for(["\x01", "1.5\x02", "7"])("ten times as many of %j cost ten times the steps", (unit) => {
  const stepsFor = (count) => validate(schemas[0], Buffer.from(`${unit.repeat(count)}1`));
  expect(stepsFor(100_000) / stepsFor(10_000)).toBeCloseTo(10, 0);
});

test("any text is a schema or is refused", () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.constantFrom("", "null", "-1", "1e99", "[]", "{}", '"', ",", "\0"),
  );
  const edited = fc.tuple(fc.constantFrom(...schemas), edit).map(([schema, [at, cut, added]]) => {
    const text = schema.asJSON();
    return text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
  });
  fc.assert(
    fc.property(fc.oneof(edited, fc.json(), fc.string()), contents, (text, bytes) => {
      const fault = faultOf(() => parseSchema(text));
      if (fault) expect(fault).toMatch(/^Invalid schema/);
      else faultOf(() => validate(parseSchema(text), bytes));
    }),
    { numRuns: 1000 },
  );
});

test("any bytes are a record delta, whose result has its shape", () => {
  const shapeOf = (records) => records.map(({ length }) => length);
  fc.assert(
    fc.property(contents, contents, (old, bytes) => {
      const delta = decodeRecords(bytes);
      expect(shapeOf(applyRecordDelta(decodeRecords(old), delta))).toEqual(shapeOf(delta));
    }),
    { numRuns: 1000 },
  );
});
