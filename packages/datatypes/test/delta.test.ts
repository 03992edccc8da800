import { IllegalArgumentError, InvalidDataError, OutOfBoundsError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Comparison } from "../src/delta/comparison.js";
import { applyDelta, datatypes, diffBytes } from "../src/index.js";
import { bytes, concat, hex, json, mutationsOf, noise, outcome, utf8 } from "./support.js";

/** The size of the delta, once it is seen to work. */
function deltaSize(old: Uint8Array, next: Uint8Array) {
  const delta = diffBytes(old, next);
  expect(Buffer.compare(applyDelta(old, delta), next)).toBe(0);
  return delta.length;
}

describe("the format", () => {
  test("a script mixes ranges and new bytes", () => {
    const [old, next] = [utf8("hello world, hello"), utf8("hello brave world, hello")];
    expect(applyDelta(old, bytes("00 06 | 46 62 72 61 76 65 20 | 06 0c"))).toEqual(next);
    expect(diffBytes(old, next)).toEqual(bytes("00 06 | 45 62 72 61 76 65 | 05 0d"));
  });

  test.each([
    ["equal bytes", "6162", "6162", "f6"],
    ["nothing, twice", "", "", "f6"],
    ["an empty result", "6162", "", ""],
    ["unrelated bytes", "6162", "6364", "426364"],
    ["a script that saves nothing", "616263", "78616263 79", "457861626379"],
    ["a start from nothing", "", "61", "4161"],
  ])("%s", (_, old, next, delta) => {
    expect(hex(diffBytes(bytes(old), bytes(next)))).toBe(delta);
    expect(applyDelta(bytes(old), bytes(delta))).toEqual(bytes(next));
  });

  test.each([
    ["01 01 00 02 00 02", "6261626162"],
    ["1b 0000000000000001 18 01", "62"],
    ["02 00 40 58 01 63", "63"],
    ["5f 41 63 41 64 ff 00 01", "636461"],
    ["40", ""],
  ])("%s makes %s of 6162", (delta, next) => {
    expect(hex(applyDelta(bytes("6162"), bytes(delta)))).toBe(next);
  });

  test.each([
    "00 05",
    "00",
    "45 61",
    "03 00",
    "20 01",
    "00 20",
    "00 41 61",
    "61 61",
    "f6 f6",
    "00 01 f6",
    "c1 00 01",
    "ff",
    "5f 41 63",
    "5f 00 01 ff",
    "5f 5f ff ff",
    "1b 7fffffffffffffff 01",
    "00 1b ffffffffffffffff",
    "5a ffffffff",
  ])("%s is refused on 6162", (delta) => {
    const apply = () => applyDelta(bytes("6162"), bytes(delta));
    expect(apply).toThrow(InvalidDataError);
    expect(apply).toThrow(/^Invalid delta at byte \d+:/);
  });

  test("a range cannot reach beyond a window", () => {
    expect(() => applyDelta(bytes("61626364").subarray(0, 2), bytes("00 03"))).toThrow(InvalidDataError);
  });

  test("arguments that are not bytes are refused", () => {
    expect(() => diffBytes("ab" as any, bytes("61"))).toThrow(IllegalArgumentError);
    expect(() => diffBytes(bytes("61"), null as any)).toThrow(IllegalArgumentError);
    expect(() => applyDelta("ab" as any, bytes("00 01"))).toThrow(IllegalArgumentError);
    expect(() => applyDelta(bytes("61"), {} as any)).toThrow(IllegalArgumentError);
  });
});

describe("maxLength", () => {
  test("a result may be exactly that long", () => {
    expect(applyDelta(bytes("6162"), bytes("00 02 00 02"), 4)).toHaveLength(4);
    expect(() => applyDelta(bytes("6162"), bytes("00 02 00 02"), 3)).toThrow(/limit of 3 bytes/);
  });

  test.each([2 ** 24, undefined])("of %s stops a delta that asks for 100 GB", (maxLength) => {
    const bomb = bytes("00 1a00100000".repeat(100_000));
    expect(() => applyDelta(new Uint8Array(2 ** 20), bomb, maxLength)).toThrow(/exceeds the limit/);
  });
});

describe("DeltaType", () => {
  const deltas = datatypes.binary().deltaType("binary");

  test("equal values give the one noChange", () => {
    expect(deltas.diff(bytes("61"), bytes("61"))).toBe(deltas.noChange());
    expect(deltas.readDelta(bytes("f6"))).toBe(deltas.noChange());
    expect(deltas.noChange().hasChanges()).toBe(false);
    expect(deltas.diff(bytes("61"), bytes("")).hasChanges()).toBe(true);
  });

  test("readDelta keeps to its window, and writeDelta gives the delta alone", () => {
    const delta = deltas.readDelta(bytes("4178 0101 4179"), 2, 2);
    expect(hex(deltas.apply(bytes("6162"), delta).getArray())).toBe("62");
    expect(deltas.writeDelta(delta)).toEqual(Buffer.from([1, 1]));
    deltas.writeDeltaToArray(delta).fill(0);
    expect(hex(deltas.writeDeltaToArray(delta))).toBe("0101");
    expect(() => deltas.readDelta(bytes("0101"), 1, 2)).toThrow(OutOfBoundsError);
  });

  test("a value is cheaper when it is no longer than the delta", () => {
    const delta = deltas.readDelta(bytes("0001"));
    expect(["61", "6162", "616263"].map((value) => deltas.isValueCheaper(bytes(value), delta))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("what is not a binary delta is refused", () => {
    expect(() => deltas.apply(bytes("61"), bytes("0001") as any)).toThrow(IllegalArgumentError);
    expect(() => json.from(1).apply(json.from(1).jsonDiff(2) as any)).toThrow(IllegalArgumentError);
  });
});

// Slices of the old bytes in any order, among new ones. Small alphabets make chance matches everywhere.
const edits = fc
  .tuple(
    fc.constantFrom(0, 3, 40, 100, 300, 5000, 70_000),
    fc.constantFrom(1, 2, 4, 256),
    fc.nat(),
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(12), fc.nat(200), fc.nat(30_000)), fc.nat(4)), {
      maxLength: 12,
    }),
  )
  .map(([size, alphabet, seed, pieces]) => {
    const old = noise(size + 1, seed, alphabet).subarray(1);
    let position = 0;
    const parts = pieces.map(([jump, length, kind]) => {
      if (kind === 0) return noise(length, jump, alphabet);
      const start = (kind === 1 ? jump : position + (jump % 3)) % (size + 1);
      position = Math.min(start + length, size);
      return old.subarray(start, position);
    });
    return [old, concat(...parts, old.subarray(seed % 2 ? position : size))];
  });

test("a delta turns the old bytes into the new, and is never longer than replacing them", () => {
  fc.assert(
    fc.property(edits, ([old, next]) => {
      expect(deltaSize(old, next)).toBeLessThanOrEqual(json.writeValueToArray(next).length);
      expect(diffBytes(old, next).length === 1).toBe(Buffer.compare(old, next) === 0);
    }),
    { numRuns: 1000 },
  );
});

test("a delta does not depend on what was compared before", () => {
  fc.assert(
    fc.property(edits, edits, ([old, next], other) => {
      const first = hex(diffBytes(old, next));
      diffBytes(other[0], other[1]);
      expect(hex(diffBytes(old, next))).toBe(first);
    }),
  );
});

test("a mutated delta is refused, or keeps to the limit", () => {
  const old = noise(300, 1);
  const delta = diffBytes(
    old,
    concat(old.subarray(200), utf8("new"), old.subarray(0, 150), old.subarray(7, 99)),
  );
  const seen = { applied: 0, refused: 0 };
  fc.assert(
    fc.property(mutationsOf(fc.constant(delta)), (mutated) => {
      const { value, error } = outcome(() => applyDelta(old, mutated, 400));
      if (error) expect(error).toBeInstanceOf(InvalidDataError);
      else expect(value!.length).toBeLessThanOrEqual(400);
      seen[error ? "refused" : "applied"]++;
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.applied, seen.refused)).toBeGreaterThan(100);
});

describe.each([1000, 100_000, 2_000_000])("in %i bytes", (size) => {
  const rows = (from: number) =>
    utf8(Array.from({ length: size / 200 }, (_, row) => `${from + row}`.padEnd(200, "-.=")).join(""));
  const kinds = {
    noise: noise(size, 1),
    "two symbols": noise(size, 2, 2),
    zeros: new Uint8Array(size),
    rows: rows(1e6),
  };

  describe.each(Object.entries(kinds))("of %s", (_, old) => {
    const tenths = Array.from({ length: 10 }, (_, index) =>
      old.subarray((index * size) / 10, ((index + 1) * size) / 10),
    );

    test("ten scattered edits cost at most 14 bytes each", () => {
      const next = old.map((byte, at) => (at % (size / 10) === 50 ? ~byte : byte));
      expect(deltaSize(old, next)).toBeLessThanOrEqual(140);
    });

    test("ten insertions cost at most 14 bytes each beyond their own", () => {
      expect(
        deltaSize(old, concat(...tenths.flatMap((tenth) => [tenth, utf8("12345")]))),
      ).toBeLessThanOrEqual(190);
    });

    test("ten moved blocks cost at most 20 bytes each", () => {
      expect(deltaSize(old, concat(...tenths.toReversed()))).toBeLessThanOrEqual(200);
    });
  });

  test("a sliding window over look-alike rows costs about one row", () => {
    expect(deltaSize(rows(1e6), rows(1e6 + 1))).toBeLessThan(60);
  });
});

test("a change to every entry of a document still leaves most bytes out", () => {
  const prices = (tick: number) =>
    json.writeValueToArray(
      Array.from({ length: 2000 }, (_, id) => ({
        id,
        name: `item ${id * 7919}`,
        price: (id * tick) / 4,
        venue: "London",
      })),
    );
  expect(deltaSize(prices(3), prices(5))).toBeLessThan(0.35 * prices(5).length);
});

// Counted rather than timed, so that a busy machine cannot fail it.
describe("the bytes compared grow only linearly", () => {
  const periodic = (size: number, period: number) =>
    new Uint8Array(size).map((_, at) => +(at % period === 0));
  const shuffled = (source: Uint8Array, piece: number) =>
    source.map((_, at) => source[(Math.floor(at / piece) * 7919 * piece + (at % piece)) % source.length]);

  test.each([
    ["two symbols", (size: number) => [noise(size, 1, 2), noise(size, 2, 2)]],
    ["periods that nearly agree", (size: number) => [periodic(size, 127), periodic(size, 126)]],
    ["runs shorter than a block", (size: number) => [periodic(size, 31), new Uint8Array(size)]],
    ["runs just over a block", (size: number) => [periodic(size, 34), new Uint8Array(size)]],
    ["small shuffled pieces", (size: number) => [noise(size, 1), shuffled(noise(size, 1), 33)]],
    ["trusted shuffled pieces", (size: number) => [noise(size, 1), shuffled(noise(size, 1), 140)]],
  ])("for %s", (_, make) => {
    const { ahead, behind } = Comparison.prototype;
    let compared = 0;
    const counted = (method: any) =>
      function (this: Comparison, ...positions: number[]) {
        const same = method.apply(this, positions);
        compared += same + 1;
        return same;
      };
    Object.assign(Comparison.prototype, { ahead: counted(ahead), behind: counted(behind) });
    try {
      const [old, next] = make(200_000);
      deltaSize(old, next);
      expect(compared / 200_000).toBeLessThan(20);
    } finally {
      Object.assign(Comparison.prototype, { ahead, behind });
    }
  });
});
