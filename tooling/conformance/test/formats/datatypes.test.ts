import { applyDelta, datatypes, diffBytes, Int64 } from "@effuse/datatypes";
import diffusion from "diffusion";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const stock = diffusion.datatypes;
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const runs = { numRuns: 500 };

// Left out, as the stock client gets them wrong: a leading U+FEFF, the key __proto__, and in JSON the numbers
// that print with an exponent, are not finite, or are whole and beyond 2^53.
const text = fc
  .oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.string({ unit: "grapheme", maxLength: 200, size: "max" }),
  )
  .filter((value) => !value.startsWith("\ufeff") && value !== "__proto__");
const number = fc.oneof(
  fc.maxSafeInteger(),
  fc.integer({ min: -70_000, max: 70_000 }),
  fc.double({ min: 1e-5, max: 1e15, noNaN: true }),
  fc.integer().map((cents) => cents / 100),
);
const int64s = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const jsonOf = (leaf, key = text) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie("value"), { maxLength: 5 }),
      fc.dictionary(key, tie("value"), { maxKeys: 5, noNullPrototype: true }),
    ),
  })).value;
const data = jsonOf(fc.oneof(text, number, fc.constantFrom(null, undefined, true, false), fc.uint8Array()));

describe("both write the same bytes, and read them alike", () => {
  test("json", () => {
    fc.assert(
      fc.property(data, (value) => {
        const theirs = stock.json().writeValueToArray(value);
        const ours = datatypes.json().writeValueToArray(value);
        expect(hex(ours)).toBe(hex(theirs));
        expect(datatypes.json().readValue(theirs).get()).toEqual(value);
        expect(stock.json().readValue(ours).get()).toEqual(value);
      }),
      runs,
    );
  });

  test("dates and Int64s in json", () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), int64s, (date, integer) => {
        const theirs = stock.json().writeValueToArray([date, new (stock.int64().Int64)(`${integer}`)]);
        expect(hex(datatypes.json().writeValueToArray([date, new Int64(integer)]))).toBe(hex(theirs));
        expect(String(datatypes.json().readValue(theirs).get())).toBe(
          String(stock.json().readValue(theirs).get()),
        );
      }),
      runs,
    );
  });

  test.each([
    ["string", fc.option(fc.oneof(text, fc.constantFrom("\ud800", "a\udc00b")))],
    ["double", fc.option(fc.double())],
    [
      "int64",
      fc.option(
        fc.oneof(
          fc.maxSafeInteger(),
          int64s.map(String),
          fc.nat().map((n) => `0x${n.toString(16)}`),
        ),
      ),
    ],
  ])("%s", (name, values: fc.Arbitrary<unknown>) => {
    const seen = (value) => (value instanceof Object ? { Int64: value.toString() } : value);
    fc.assert(
      fc.property(values, (value) => {
        const theirs = stock[name]().writeValueToArray(value);
        const ours = datatypes[name]().writeValueToArray(value);
        expect(hex(ours)).toBe(hex(theirs));
        expect(seen(datatypes[name]().readValue(theirs))).toEqual(seen(stock[name]().readValue(ours)));
      }),
      runs,
    );
  });

  test("binary and record_v2", () => {
    fc.assert(
      fc.property(
        fc.uint8Array(),
        fc.array(fc.stringMatching(/^[a-zé]+$/), { minLength: 1 }),
        (bytes, fields) => {
          const write = (types) => [
            types.binary().writeValue(types.binary().from(bytes)),
            types.recordv2().writeValue(types.recordv2().valueBuilder().addRecord(fields).build()),
          ];
          const read = (types, [binary, record]) => [
            hex(types.binary().readValue(binary).get()),
            types.recordv2().readValue(record).asFields(),
          ];
          expect(write(datatypes)).toEqual(write(stock));
          expect(read(datatypes, write(stock))).toEqual([hex(bytes), fields]);
          expect(read(stock, write(datatypes))).toEqual([hex(bytes), fields]);
        },
      ),
    );
  });
});

test("both read every 16-bit float alike", () => {
  const read = (types) =>
    Array.from({ length: 0x10000 }, (_, half) =>
      types.double().readValue(Uint8Array.of(0xf9, half >> 8, half)),
    );
  expect(read(datatypes)).toEqual(read(stock));
});

test.each([
  "83010203",
  "a2616101616202",
  "a161618101",
  "7f61616162ff",
  "1b0000000000000001",
  "fa47c35000",
  "a10102",
  "c101",
])("both read %s alike, though neither writes it", (item) => {
  const [ours, theirs] = [datatypes, stock].map((types) =>
    types.json().readValue(Buffer.from(item, "hex")).get(),
  );
  expect(ours).toEqual(theirs);
});

test("both agree on names, look-ups and what can be read as what", () => {
  const facts = (types) => {
    const classes = [
      types.json().JSON,
      String,
      Number,
      types.int64().Int64,
      types.binary().Binary,
      types.recordv2().RecordV2,
    ];
    const keys = [
      "JSON",
      "record_v2",
      "recordv2",
      "any",
      14,
      15,
      16,
      17,
      18,
      19,
      20,
      1.5,
      true,
      {},
      [],
      new Date(),
      Object,
      Uint8Array.of(1),
    ];
    return {
      found: [...keys, ...classes].map((key) => types.get(key)?.name()),
      readable: classes.map((own) =>
        [...classes, types.any().valueClass, Uint8Array].map((other) =>
          types.getByClass(own).canReadAs(other),
        ),
      ),
    };
  };
  expect(facts(datatypes)).toEqual(facts(stock));
});

test("only ours reads a value as Object, as the reference pages say", () => {
  expect([datatypes, stock].map((types) => types.string().canReadAs(Object))).toEqual([true, false]);
});

describe("binary deltas", () => {
  const theirs = stock.binary().deltaType("binary");
  const piece = fc.oneof(fc.uint8Array({ maxLength: 12 }), fc.uint8Array({ maxLength: 300, size: "max" }));
  // The new value reorders, repeats and drops the old one's pieces, and adds some.
  const pairs = fc
    .tuple(
      fc.array(piece, { maxLength: 6 }),
      fc.array(fc.oneof(fc.nat(5), fc.nat(5), piece), { maxLength: 6 }),
    )
    .map(([pieces, picks]) => [
      Buffer.concat(pieces),
      Buffer.concat(
        picks.map((pick) => (typeof pick === "number" ? (pieces[pick] ?? Buffer.alloc(0)) : pick)),
      ),
    ]);

  test("each applies the other's, and ours are in total no larger", () => {
    const total = { ours: 0, theirs: 0 };
    fc.assert(
      fc.property(pairs, ([old, next]) => {
        const ourDelta = diffBytes(old, next);
        const theirDelta = theirs.writeDeltaToArray(theirs.diff(old, next));
        expect(hex(theirs.apply(old, theirs.readDelta(ourDelta)).get())).toBe(hex(next));
        expect(hex(applyDelta(old, theirDelta))).toBe(hex(next));
        expect(theirs.readDelta(ourDelta).hasChanges()).toBe(!old.equals(next));
        total.ours += ourDelta.length;
        total.theirs += theirDelta.length;
      }),
      { numRuns: 300 },
    );
    expect(total.ours).toBeLessThanOrEqual(total.theirs);
  });

  test("they apply ours beyond 64 kB, where heads are wider", () => {
    const old = Buffer.from(Array.from({ length: 40_000 }, (_, index) => index).join());
    const next = Buffer.concat([old.subarray(100_000), Buffer.from("new"), old.subarray(0, 90_000)]);
    expect(next.equals(theirs.apply(old, theirs.readDelta(diffBytes(old, next))).get())).toBe(true);
  });

  test.each([
    ["json", data],
    ["string", fc.option(text)],
  ])("each applies the other's to %s values", (name, values) => {
    fc.assert(
      fc.property(values, values, (first, second) => {
        const [old, next] =
          name === "json"
            ? [
                [first, second],
                [second, 1, first],
              ]
            : [first, second && `${first}${second}`];
        for (const [sender, receiver] of [
          [datatypes, stock],
          [stock, datatypes],
        ]) {
          const [from, to] = [sender[name]().deltaType("binary"), receiver[name]().deltaType("binary")];
          const result = to.apply(old, to.readDelta(from.writeDeltaToArray(from.diff(old, next))));
          expect(name === "json" ? result.get() : result).toEqual(next);
        }
      }),
    );
  });
});

// The stock client's structural diff often reports a whole object, and is often wrong once containers change.
test("when one member of a flat object changes, our part lies within the stock client's", () => {
  const entries = fc.dictionary(fc.stringMatching(/^[a-z]{1,4}$/), fc.nat(), {
    minKeys: 2,
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(entries, fc.nat(), (old, pick) => {
      const keys = Object.keys(old);
      const key = keys[pick % keys.length];
      const [ours, theirs] = [datatypes, stock].map((types) =>
        types
          .json()
          .from({ ...old, [key]: -1 })
          .jsonDiff(old),
      );
      for (const side of ["removed", "inserted"]) {
        const [coarse, ...others] = theirs[side]().entrySet();
        const value = coarse.key === "" ? coarse.value[key] : coarse.value;
        expect(others).toEqual([]);
        expect(ours[side]().descendants(coarse.key).entrySet()).toEqual([{ key: `/${key}`, value }]);
      }
    }),
  );
});
