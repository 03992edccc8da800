import { encodeRecords } from "@effuse/record-codec";
import { parseSchema, RecordV2, SchemaBuilder } from "@effuse/record-schema";
import diffusion from "diffusion";
import fc from "fast-check";
import { expect, test } from "vitest";

const stock = diffusion.datatypes.recordv2();

/** The stock client's errors are plain ones, so only the fact of a refusal can be compared. */
function attempt(call) {
  try {
    return call();
  } catch {
    return "refused";
  }
}

const bounds = fc.constantFrom([], [], [], [], [], [2], [1, 1], [0, 1], [0, -1], [1, 3], [0], [2, 1], [-1]);
const name = fc.constantFrom(..."abcdefgh");
const fieldCall = fc
  .tuple(fc.constantFrom("string", "integer", "decimal"), name, fc.nat(8), bounds)
  .map(([type, name, scale, bounds]) => [type, name, ...(type === "decimal" ? [scale] : []), ...bounds]);
const builderCalls = fc
  .array(fc.tuple(name, bounds, fc.array(fieldCall, { maxLength: 2 })), { maxLength: 2 })
  .map((records) => records.flatMap(([name, bounds, fields]) => [["record", name, ...bounds], ...fields]));

/** The stock builder refuses a lone `min` of 0, though its reference page gives `max` a default of 1. */
const withMax = (call) => (call.slice(call[0] === "decimal" ? 3 : 2).join() === "0" ? [...call, 1] : call);

test("the builders accept the same schemas, write the same JSON, and each side parses the other's", () => {
  let accepted = 0;
  fc.assert(
    fc.property(builderCalls, (calls) => {
      const [ours, theirs] = [
        [new SchemaBuilder(), calls],
        [stock.schemaBuilder(), calls.map(withMax)],
      ].map(([builder, given]) =>
        attempt(() =>
          given
            .reduce((chain, [method, ...args]) => chain[method](...args), builder)
            .build()
            .asJSON(),
        ),
      );
      expect(ours).toBe(theirs);
      if (ours === "refused") return;
      accepted++;
      expect([parseSchema(theirs).asJSON(), stock.parseSchema(ours).asJSON()]).toEqual([ours, ours]);
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(100);
});

test("abbreviated schema JSON means the same", () => {
  const field = fc.record(
    {
      name,
      type: fc.constantFrom("string", "Integer", "DECIMAL", "float"),
      scale: fc.integer({ min: 1, max: 5 }),
      min: fc.nat(2),
      max: fc.constantFrom(-1, 1, 3),
      occurs: fc.integer({ min: 1, max: 3 }),
    },
    { requiredKeys: ["name"] },
  );
  fc.assert(
    fc.property(field, (field) => {
      const json = JSON.stringify({ records: [{ name: "R", fields: [field] }] });
      expect(attempt(() => parseSchema(json).asJSON())).toBe(attempt(() => stock.parseSchema(json).asJSON()));
    }),
    { numRuns: 500 },
  );
});

const define = (builder) =>
  builder
    .record("Head")
    .string("s", 2)
    .integer("n", 0, 2)
    .record("Row", 0, 2)
    .decimal("d", 2)
    .string("t", 1, 3)
    .build();
const ourSchema = define(new SchemaBuilder());
const stockSchema = define(stock.schemaBuilder());

test("the same calls on a model give the same answers and the same bytes", () => {
  const record = fc.constantFrom("Head", "Head", "Row", "Row", "Nope");
  const field = fc.constantFrom("s", "n", "d", "t");
  const index = fc.constantFrom(0, 0, 0, 1, 2);
  // Small whole numbers and plain words: the stock client's floating point is right for these.
  const text = fc.oneof(fc.integer().map(String), fc.constantFrom("+007", "word"));
  const key = fc
    .tuple(record, index, field, index)
    .chain(([r, i, f, j]) => fc.constantFrom(`${r}(${i}).${f}(${j})`, `${r}.${f}`, f));
  const method = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const call = fc.oneof(
    method("get", key),
    method("get", record, field),
    method("get", record, index, field, index),
    method("set", key, text),
    method("set", record, field, text),
    method("set", record, index, field, index, text),
    method("add", record, text),
    method("add", record, index, text),
    method("addRecord"),
    method("removeRecord", index),
    method("removeField", record, index, index),
    method("recordCount", record),
    method("fieldCount", fc.constant("Head"), fc.constant(0), field),
  );
  fc.assert(
    fc.property(fc.array(call, { maxLength: 30, size: "max" }), (calls) => {
      const [ours, theirs] = [ourSchema, stockSchema].map((schema) => {
        const model = schema.createMutableModel();
        const answers = calls.map(([name, ...args]) => attempt(() => model[name](...args)));
        return [
          answers.map((answer) => (answer === model ? "done" : answer)),
          [...model.asValue().asArray()],
        ];
      });
      expect(ours).toEqual(theirs);
    }),
    { numRuns: 300 },
  );
});

test("decimals that a double holds exactly are rounded alike", () => {
  const eighths = fc.integer({ min: -8_000_000, max: 8_000_000 }).map((count) => count / 8);
  const text = eighths.chain((number) => fc.constantFrom(String(number), number.toExponential()));
  fc.assert(
    fc.property(text, (text) => {
      const [ours, theirs] = [ourSchema, stockSchema].map((schema) =>
        schema.createMutableModel().addRecord().set("Row.d", text).get("Row.d"),
      );
      expect(ours).toBe(theirs);
    }),
    { numRuns: 500 },
  );
});

test("the same values are valid", () => {
  const text = fc.constantFrom("1", "1", "1", "-02", "+3", "", "word");
  const records = fc.array(fc.array(text, { minLength: 1, maxLength: 5 }), { maxLength: 4 });
  const verdicts = new Set();
  fc.assert(
    fc.property(records, (value) => {
      const ours = attempt(() => RecordV2.from(value).asValidatedModel(ourSchema).recordCount("Row"));
      expect(ours).toBe(
        attempt(() => stock.readValue(encodeRecords(value)).asValidatedModel(stockSchema).recordCount("Row")),
      );
      verdicts.add(ours);
    }),
    { numRuns: 1000 },
  );
  expect(verdicts).toEqual(new Set(["refused", 0, 1, 2]));
});
