import { InvalidDataError } from "@effuse/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CborReader } from "../src/cbor/reader.js";
import { applyDelta, diffBytes } from "../src/index.js";
import {
  applyDeltaInSteps,
  childrenInSteps,
  containerAt,
  depthInSteps,
  depthOf,
  diffWithin,
  itemAt,
  scalarInSteps,
  takeWriter,
  writeTextInSteps,
} from "../src/server/index.js";
import { ItemSkipper } from "../src/server/item-skipper.js";
import { bytes, concat, data, hex, json, mutationsOf, noise, outcome, utf8 } from "./support.js";

/** Takes all the steps, pausing wherever it is asked, and counts the work. */
function run(make) {
  let [steps, asked, pauses] = [0, 0, 0];
  const generator = make({
    due(cost) {
      steps += cost;
      return ++asked % 2 === 0;
    },
  });
  for (; ; pauses++) {
    const { done, value } = generator.next();
    if (done) return { value, steps, pauses };
  }
}

/** The value, or the message of one of our errors. Any other error fails the test. */
function verdict(work) {
  const { value, error } = outcome(work);
  if (error && !(error instanceof InvalidDataError)) throw error;
  return error ? error.message : { value };
}

const documents = data.map((value) => json.writeValueToArray(value));
const heads = fc.array(fc.constantFrom(...bytes("00 18 41 5f 61 7f 80 81 82 9f a1 a2 bf c1 f6 f9 ff ff")), {
  maxLength: 12,
});
const anyBytes = fc.oneof(
  documents,
  mutationsOf(documents),
  fc.uint8Array(),
  heads.map((list) => Uint8Array.from(list)),
);
const times = (count, unit) => new Uint8Array(Buffer.alloc(count * bytes(unit).length, bytes(unit)));

test("any bytes are read or refused, and the readers that pause agree with those that do not", () => {
  fc.assert(
    fc.property(anyBytes, (input) => {
      const depth = verdict(() => depthOf(input));
      const skipped = verdict(() => {
        const reader = new CborReader(input);
        let asked = 0;
        const skipper = new ItemSkipper(reader, { due: () => ++asked % 2 === 0 });
        while (!skipper.skip()) expect(asked).toBeLessThanOrEqual(4 * input.length + 4);
        reader.expectEnd();
        return reader.deepest;
      });
      expect(skipped).toEqual(depth);
      expect(typeof verdict(() => json.readValue(input).get())).toBe(typeof depth);
      expect(typeof verdict(() => itemAt(input, "/a/0"))).toBe(typeof depth);
      verdict(() => run((pacer) => scalarInSteps(input, pacer)));

      const children = verdict(() => {
        const found = [];
        const visit = (start, end, key) => found.push([start, end, key ?? `${found.length}`]);
        return [run((pacer) => childrenInSteps(input, pacer, visit)).value, found];
      });
      expect(children).toEqual(
        verdict(() => {
          const container = containerAt(input);
          return [
            container?.kind,
            [...(container?.children() ?? [])].map(({ start, end, key }) => [start, end, key]),
          ];
        }),
      );
    }),
    { numRuns: 1500 },
  );
});

test("any delta is applied or refused, in steps as at once", () => {
  const old = noise(300, 1, 4);
  const deltas = fc.nat(50).map((seed) => diffBytes(old, concat(old.slice(seed, 200), noise(9, seed), old)));
  fc.assert(
    fc.property(fc.oneof(deltas, mutationsOf(deltas), fc.uint8Array()), (delta) => {
      expect(verdict(() => run((pacer) => applyDeltaInSteps(old, delta, 600, pacer)).value)).toEqual(
        verdict(() => applyDelta(old, delta, 600)),
      );
    }),
    { numRuns: 500 },
  );
});

test("long text is read and written the same wherever its pieces are cut", () => {
  for (const padding of ["", "a", "aa", "aaa"]) {
    const text = `\ufeff${padding}${"😀".repeat(40_000)}é`;
    const output = takeWriter();
    run((pacer) => writeTextInSteps(output, text, pacer));
    const written = output.finish();
    expect(hex(written)).toBe(hex(json.writeValueToArray(text)));
    written[written.length - 1] = 0xff;
    expect(run((pacer) => scalarInSteps(written, pacer)).value).toBe(json.readValue(written).get());
  }
  const chunked = concat(bytes("7f"), times(3, "61c3 61a9"), bytes("ff"));
  expect(run((pacer) => scalarInSteps(chunked, pacer)).value).toBe("ééé");
});

test.for([
  ["items", (n) => (pacer) => depthInSteps(concat(bytes("9f"), times(n, "80"), bytes("ff")), pacer)],
  ["tags", (n) => (pacer) => depthInSteps(concat(times(n, "c0"), bytes("00")), pacer)],
  ["chunks", (n) => (pacer) => scalarInSteps(concat(bytes("7f"), times(n, "60"), bytes("ff")), pacer)],
  [
    "keys",
    (n) => (pacer) => childrenInSteps(concat(bytes("bf"), times(n, "0100"), bytes("ff")), pacer, () => {}),
  ],
  ["ranges", (n) => (pacer) => applyDeltaInSteps(utf8("a"), times(2 * n, "0001"), 2 * n, pacer)],
] as const)("ten times the %s cost ten times the steps, with pauses between", ([, work]) => {
  const [few, many] = [run(work(40_000)), run(work(400_000))];
  expect(many.steps / few.steps).toBeGreaterThan(8);
  expect(many.steps / few.steps).toBeLessThan(13);
  expect(many.pauses).toBeGreaterThan(8 * few.pauses);
});

test("a diff that runs out of steps stops, and still gives a true delta", () => {
  fc.assert(
    fc.property(fc.nat(1000), fc.constantFrom(2, 4, 256), fc.nat(5000), (seed, alphabet, most) => {
      const [old, next] = [noise(30_000, seed, alphabet), noise(30_000, seed + 1, alphabet)];
      next.set(old.subarray(5000, 9000), 100);
      const { delta, steps } = diffWithin(old, next, most);
      expect(hex(applyDelta(old, delta))).toBe(hex(next));
      expect(steps).toBeLessThan(most + 1000);
    }),
    { numRuns: 30 },
  );
  expect(diffWithin(noise(30_000, 1, 4), noise(30_000, 2, 4), Infinity).steps).toBeGreaterThan(10_000);
});
