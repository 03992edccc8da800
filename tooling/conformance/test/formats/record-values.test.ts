import { applyRecordDelta, decodeRecords, encodeRecords } from "@effuse/record-codec";
import { RecordV2, RecordV2Builder, SchemaBuilder } from "@effuse/record-schema";
import diffusion from "diffusion";
import fc from "fast-check";
import { expect, test } from "vitest";

const stock = diffusion.datatypes.recordv2();
const stockValue = (records) => stock.readValue(encodeRecords(records));
const hex = (value) => value.asBuffer().toString("hex");

// Left out, as the stock client misreads them: the mu bytes as text, and a leading U+FEFF.
const field = fc.string({ unit: fc.constantFrom("a", "b", "\0", "é", "€", "😀", "\x06"), maxLength: 2 });
const records = fc.array(fc.array(field, { maxLength: 4 }), { maxLength: 4 });
// Its builder drops a lone empty field, and its diff mistakes where one, or an empty record, changed.
const fullRecords = fc.array(
  fc.tuple(fc.constantFrom("a", "b"), fc.array(field, { maxLength: 3 })).map((parts) => parts.flat()),
  { minLength: 1, maxLength: 4 },
);

test("the stock client reads our bytes", () => {
  fc.assert(
    fc.property(records, (value) => {
      const theirs = stockValue(value);
      const ours = RecordV2.from(value);
      expect(theirs.asRecords()).toEqual(value);
      expect([ours.asFields(), String(ours)]).toEqual([theirs.asFields(), String(theirs)]);
    }),
    { numRuns: 500 },
  );
});

test("the same builder calls give the same bytes, and we read the stock client's", () => {
  const text = fc.oneof(field, fc.constantFrom("\x03", "\ud83d", "a\ude00"));
  const fields = fc.array(text, { maxLength: 3 }).filter((list) => list.length !== 1 || list[0] !== "");
  const call = fc.tuple(
    fc.constantFrom("addRecord", "addRecord", "addFields", "clear"),
    fields,
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(call), (calls) => {
      const [ours, theirs] = [new RecordV2Builder(), stock.valueBuilder()].map((builder) => {
        for (const [method, list, spread] of calls) builder[method](...(spread ? list : [[...list]]));
        return builder.build();
      });
      expect(hex(ours)).toBe(hex(theirs));
      expect(decodeRecords(stock.writeValueToArray(theirs))).toEqual(theirs.asRecords());
    }),
    { numRuns: 500 },
  );
});

test("record deltas are the same bytes, and we apply the stock client's", () => {
  fc.assert(
    fc.property(fullRecords, fullRecords, (before, after) => {
      const theirs = stockValue(after).diff(stockValue(before));
      expect(hex(RecordV2.from(after).diff(RecordV2.from(before)))).toBe(hex(theirs));
      const delta = theirs.length() > 0 ? decodeRecords(theirs.asArray()) : null;
      expect(applyRecordDelta(before, delta)).toEqual(after);
    }),
    { numRuns: 500, examples: [[[["a"]], [["a"]]]] },
  );
});

test("diffs name the same changes", () => {
  const define = (builder) =>
    builder.record("Head").string("f", 0, -1).record("Row", 0, -1).string("g", 0, -1).build();
  const ourSchema = define(new SchemaBuilder());
  const stockSchema = define(stock.schemaBuilder());
  fc.assert(
    fc.property(fullRecords, fullRecords, (before, after) => {
      expect(RecordV2.from(after).diff(RecordV2.from(before)).changes(ourSchema)).toEqual(
        stockValue(after)
          .diff(stockValue(before))
          .changes(stockSchema)
          .map((change) => ({ ...change })),
      );
    }),
    { numRuns: 500 },
  );
});
