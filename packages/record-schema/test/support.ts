import fc from "fast-check";
import { SchemaBuilder } from "../src/index.js";

const name = fc.constantFrom("a", "b", "c", "é x", "__proto__", "constructor", "toString");
const fixed = fc.constantFrom([1, 1], [1, 1], [2, 2]);
const anyBounds = fc.oneof(fixed, fc.constantFrom([0, 1], [0, -1], [1, 3], [2, -1]));

/** A list with unique names in which only the last may vary. */
const nodes = (details) =>
  fc
    .tuple(
      fc.uniqueArray(fc.record({ name, bounds: fixed, ...details }), {
        minLength: 1,
        maxLength: 3,
        selector: (node) => node.name,
      }),
      anyBounds,
    )
    .map(([list, bounds]) => list.with(-1, { ...list.at(-1), bounds }));

export const schemas = nodes({
  fields: nodes({
    type: fc.constantFrom("string", "integer", "decimal"),
    scale: fc.integer({ min: 1, max: 4 }),
  }),
}).map((records) => {
  const builder = new SchemaBuilder();
  for (const record of records) {
    builder.record(record.name, ...record.bounds);
    for (const { type, name, scale, bounds } of record.fields) {
      builder[type](name, ...(type === "decimal" ? [scale] : []), ...bounds);
    }
  }
  return builder.build();
});

const textFor = ({ type, scale }) => {
  if (type === "STRING") return fc.string({ unit: fc.constantFrom("a", "é", "\x03"), maxLength: 2 });
  if (type === "INTEGER") return fc.bigInt().map(String);
  return fc.tuple(fc.bigInt(), fc.nat(9)).map(([whole, digit]) => `${whole}.${String(digit).repeat(scale)}`);
};

const occurrences = (nodes, item) =>
  fc
    .tuple(
      ...nodes.map((node) =>
        fc.array(item(node), { minLength: node.min, maxLength: node.max < 0 ? node.min + 2 : node.max }),
      ),
    )
    .map((lists) => lists.flat());

/** Records that fit `schema`, with numbers in normal form. */
export const recordsFor = (schema) =>
  occurrences(schema.getRecords(), (record) => occurrences(record.fields, textFor));

export const schemasWithRecords = schemas.chain((schema) =>
  fc.tuple(fc.constant(schema), recordsFor(schema)),
);

/** Text with a few pieces overwritten, inserted or removed, or with the end cut off. */
export const mutated = (valid, pieces) =>
  fc
    .tuple(
      valid,
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 3, Infinity), fc.constantFrom("", ...pieces)), {
        minLength: 1,
        maxLength: 2,
      }),
    )
    .map(([text, edits]) =>
      edits.reduce((text, [position, removed, piece]) => {
        const at = position % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + removed);
      }, text),
    );

/** What `call` returns, or the error that it throws. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}
