import { runInNewContext } from "node:vm";
import { IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { datatypes, Int64 } from "../src/index.js";
import { bytes, data, hex, json, mutationsOf, nested, outcome, read, written } from "./support.js";

describe("writing", () => {
  test.each([
    [0, "00"],
    [-0, "00"],
    [23, "17"],
    [24, "1818"],
    [255, "18ff"],
    [256, "190100"],
    [65535, "19ffff"],
    [65536, "1a00010000"],
    [2 ** 32 - 1, "1affffffff"],
    [2 ** 32, "1b0000000100000000"],
    [-1, "20"],
    [-25, "3818"],
    [2 ** 53 - 1, "1b001fffffffffffff"],
    [2 ** 60, "1b1000000000000000"],
    [-(2 ** 53), "3b001fffffffffffff"],
    [-(2 ** 53 + 2), "3b0020000000000001"],
    [2 ** 63, "fb43e0000000000000"],
    [-(2 ** 63), "fbc3e0000000000000"],
    [1.5, "fb3ff8000000000000"],
    [1e-7, "fb3e7ad7f29abcaf48"],
    [1e21, "fb444b1ae4d6e2ef50"],
    [Number.NaN, "fb7ff8000000000000"],
    [Number.NEGATIVE_INFINITY, "fbfff0000000000000"],
    [5n, "05"],
    [-(2n ** 63n), "3b7fffffffffffffff"],
    [new Int64("9007199254740993"), "1b0020000000000001"],
    [true, "f5"],
    [false, "f4"],
    [null, "f6"],
    [undefined, "f7"],
    ["", "60"],
    ["é", "62c3a9"],
    ["\ud800", "63efbfbd"],
    ["é".repeat(12), `7818${"c3a9".repeat(12)}`],
    ["€".repeat(100), `79012c${"e282ac".repeat(100)}`],
    [[], "9fff"],
    [{}, "bfff"],
    [{ b: [1], a: undefined }, "bf61629f01ff6161f7ff"],
    [{ a: 1n }, "bf616101ff"],
    [Uint8Array.of(1, 2), "420102"],
    [Buffer.from([1]), "4101"],
    [[Object("a"), Object(1)], "9f616101ff"],
    [new Date(0), `7818${Buffer.from("1970-01-01T00:00:00.000Z").toString("hex")}`],
  ])("%o is %s", (value, expected) => {
    expect(written(value)).toBe(expected);
  });

  test("every NaN has the same bytes", () => {
    expect(written(read("fb fff8000000000001"))).toBe("fb7ff8000000000000");
  });

  test("an object gives its own properties, whatever its prototype or realm", () => {
    expect(written(Object.assign(Object.create({ inherited: 1 }), { a: 1 }))).toBe("bf616101ff");
    expect(written(Object.assign(Object.create(null), { a: 1 }))).toBe("bf616101ff");
    const foreign = runInNewContext("({ a: [new Uint8Array(1), new Date(0)] })");
    expect(written(foreign)).toBe(written({ a: [new Uint8Array(1), new Date(0)] }));
  });

  test("keys cannot pose as one of our classes", () => {
    const posing = { constructor: { dataTypeName: "json" }, toJSON: 1, length: 2 };
    expect(json.from(posing).get()).toEqual(posing);
  });

  test("a JSON value inside another keeps its bytes, and a binary one is a byte string", () => {
    const parts = [json.readValue(bytes("81 f93c00")), datatypes.binary().from(bytes("07"))];
    expect(written(parts)).toBe("9f81f93c004107ff");
    expect(() => written([json.readValue(bytes("ff"))])).toThrow(InvalidDataError);
    expect(() => written([json.from(nested(1000))])).toThrow(/deeper than 1000/);
  });

  test.each([
    ["a function", () => 1],
    ["a symbol", Symbol("s")],
    ["a huge bigint", 2n ** 63n],
    ["a Map", new Map([[1, 2]])],
    ["a Set", new Set()],
    ["an ArrayBuffer", new ArrayBuffer(1)],
    ["a Float32Array", new Float32Array(1)],
    ["a promise", Promise.resolve()],
    ["an invalid Date", new Date(Number.NaN)],
  ])("%s is refused, saying where", (_, member) => {
    const write = () => written({ fine: [[1]], "a/b": [0, member] });
    expect(write).toThrow(IllegalArgumentError);
    expect(write).toThrow('(at "/a~1b/1")');
  });

  test("a cycle is refused, and leaves the next value unharmed", () => {
    const cycle: any = { list: [] };
    cycle.list.push(cycle);
    expect(() => written(cycle)).toThrow('JSON cannot hold a value that contains itself (at "/list/0")');
    expect(written({ a: 1 })).toBe("bf616101ff");
  });

  test("an object may appear twice", () => {
    const shared = [1];
    expect(written([shared, [shared]])).toBe("9f9f01ff9f9f01ffffff");
  });

  test("a getter may itself encode", () => {
    const value = {
      first: 1,
      get second() {
        return written("x");
      },
    };
    expect(json.from(value).get()).toEqual({ first: 1, second: "6178" });
  });
});

describe("reading", () => {
  test.each([
    ["1b 0000000000000001", 1],
    ["39 0000", -1],
    ["1b 001fffffffffffff", 2 ** 53 - 1],
    ["3b 001ffffffffffffe", 1 - 2 ** 53],
    ["1b 0020000000000000", new Int64(2n ** 53n)],
    ["3b 001fffffffffffff", new Int64(-(2n ** 53n))],
    ["3b 7fffffffffffffff", new Int64(-(2n ** 63n))],
    ["f9 3e00", 1.5],
    ["f9 8000", -0],
    ["f9 0001", 2 ** -24],
    ["f9 7bff", 65504],
    ["f9 7e00", Number.NaN],
    ["f9 fc00", Number.NEGATIVE_INFINITY],
    ["fa 47c35000", 100000],
    ["f7", undefined],
    ["7b 0000000000000001 61", "a"],
    ["7f 61 61 60 62 6263 ff", "abc"],
    ["7f 61 c3 61 a9 ff", "é"],
    ["64 efbbbf 61", "\ufeffa"],
    ["62 ff 61", "\ufffda"],
    ["5f 41 01 42 0203 ff", Uint8Array.of(1, 2, 3)],
    ["82 c1 01 02", [1, 2]],
    ["d9d9f7 c1 80", []],
    ["98 01 9f ff", [[]]],
    ["a2 6161 01 6161 02", { a: 2 }],
    ["a4 01 01 f5 02 4161 03 c0 7f6162ff 04", { 1: 1, true: 2, a: 3, b: 4 }],
  ])("%s is %o", (input, expected) => {
    expect(read(input)).toStrictEqual(expected);
  });

  test("__proto__ is an own property", () => {
    const value: any = read(`bf 69 ${Buffer.from("__proto__").toString("hex")} bf 6178 01 ff ff`);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.entries(value)).toEqual([["__proto__", { x: 1 }]]);
  });

  test("keys that share a slot in the cache stay apart", () => {
    const wide = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, index]));
    expect(json.from([wide, wide]).get()).toEqual([wide, wide]);
  });

  test.each([
    ["", 0],
    ["65 61", 2],
    ["1b 00", 2],
    ["fb 00", 2],
    ["9f 01", 2],
    ["82 01", 2],
    ["c1", 1],
    ["7f 61 61", 3],
    ["01 01", 1],
    ["ff", 0],
    ["81 ff", 1],
    ["9f c1 ff", 2],
    ["bf 61 61 ff", 3],
    ["1c", 0],
    ["1f", 0],
    ["df 00", 0],
    ["f0", 0],
    ["f8 20", 0],
    ["fc", 0],
    ["7f 41 61 ff", 1],
    ["7f 7f ff ff", 1],
    ["a1 80 01", 1],
    ["1b 8000000000000000", 0],
    ["81 3b ffffffffffffffff", 1],
    ["5b ffffffffffffffff", 9],
    ["9b ffffffffffffffff", 9],
    ["ba ffffffff", 5],
  ])("%s is refused at byte %i, but not before it is parsed", (input, at) => {
    const value = json.readValue(bytes(input));
    for (const parse of [() => value.get(), () => json.validate(value)]) {
      expect(parse).toThrow(InvalidDataError);
      expect(parse).toThrow(`at byte ${at}:`);
    }
  });

  test("any number of tags is skipped", () => {
    expect(read(`${"c1".repeat(100_000)}01`)).toBe(1);
  });
});

describe("nesting", () => {
  test("1000 levels are supported", () => {
    const value = json.from(nested(1000));
    expect(written(value.get())).toBe(`${"9f".repeat(1000)}00${"ff".repeat(1000)}`);
    expect(value.toString()).toHaveLength(2001);
    expect(value.jsonDiff(nested(1000, 1)).inserted().get("/0".repeat(1000))).toBe(0);
    expect(written(value.jsonDiff(null).inserted().get(""))).toBe(hex(value.asArray()));
  });

  test.each([1001, 100_000])("%i levels are refused, and leave the next value unharmed", (levels) => {
    expect(() => written(nested(levels))).toThrow(IllegalArgumentError);
    expect(written([1])).toBe("9f01ff");
    for (const opening of ["81", "a100"]) {
      const deep = `${opening.repeat(levels)}00`;
      expect(() => read(deep)).toThrow(/deeper than 1000 levels/);
      expect(() => json.validate(bytes(deep))).toThrow(InvalidDataError);
    }
    expect(read("8101")).toEqual([1]);
  });
});

test("data reads back as it was written", () => {
  fc.assert(
    fc.property(data, (value) => {
      expect(json.readValue(json.writeValueToArray(value)).get()).toEqual(value);
    }),
    { numRuns: 500 },
  );
});

test("a value larger than the reused buffer reads back", () => {
  const large = Array.from({ length: 300 }, (_, index) => "aé".repeat(3 * index));
  expect(json.from(large).get()).toEqual(large);
});

test("no proper prefix of a value is valid, though the rest lies just beyond the window", () => {
  fc.assert(
    fc.property(data, fc.nat(), (value, cut) => {
      const whole = json.writeValueToArray(value);
      expect(() => json.readValue(whole, 0, cut % whole.length).get()).toThrow(InvalidDataError);
    }),
  );
});

// A mutation can tag a byte string as a bignum, which is read but not written.
const holdsHugeInteger = (value) =>
  typeof value === "bigint"
    ? BigInt.asIntN(64, value) !== value
    : typeof value === "object" && value !== null && Object.values(value).some(holdsHugeInteger);

test("a bignum beyond 64 bits is refused as data, and is passed on whole in its value", () => {
  const value = json.readValue(bytes("c2 49 010000000000000002"));
  expect(holdsHugeInteger([value.get()])).toBe(true);
  expect(() => written([value.get()])).toThrow('an integer beyond 64 signed bits (at "/0")');
  expect(written([value])).toBe("9fc249010000000000000002ff");
});

test("mutated bytes are refused alike by get and validate, or else read as data that can be written", () => {
  const seen = { read: 0, refused: 0 };
  fc.assert(
    fc.property(mutationsOf(data.map((value) => json.writeValueToArray(value))), (input) => {
      const { value, error } = outcome(() => json.readValue(input).get());
      expect(outcome(() => json.validate(input)).error?.message).toBe(error?.message);
      if (error) expect(error).toBeInstanceOf(InvalidDataError);
      else if (holdsHugeInteger(value)) expect(() => written(value)).toThrow("beyond 64 signed bits");
      else expect(written(read(written(value)))).toBe(written(value));
      seen[error ? "refused" : "read"]++;
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(200);
});
