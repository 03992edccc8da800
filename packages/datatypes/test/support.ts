import fc from "fast-check";
import { datatypes, Int64 } from "../src/index.js";

export const json = datatypes.json();

export const bytes = (text: string) => Uint8Array.from(Buffer.from(text.replace(/[\s|]/g, ""), "hex"));
export const hex = (array: Uint8Array) => Buffer.from(array).toString("hex");
export const utf8 = (text: string) => new TextEncoder().encode(text);
export const concat = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

export const read = (text: string) => json.readValue(bytes(text)).get();
export const written = (value: unknown) => hex(json.writeValueToArray(value));

export function nested(levels: number, innermost: unknown = 0) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = [value];
  return value;
}

/** Repeatable noise, in quantities that fast-check is too slow to make. */
export function noise(length: number, seed: number, alphabet = 256) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return new Uint8Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 8) % alphabet;
  });
}

export const int64s = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
export const texts = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom("a", "é", "\ufeff", "😀"), maxLength: 300, size: "max" }),
);
const keys = fc.oneof(fc.constantFrom("a", "b", "7", "", "a/b", "~0", "__proto__", "toString"), texts);

/** Data that reads back exactly as it was written. */
export const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.constantFrom(null, undefined, true, false, 0, 1),
      fc.maxSafeInteger(),
      fc.double().filter((number) => !Number.isInteger(number) || Math.abs(number) >= 2 ** 63),
      int64s.filter((value) => !Number.isSafeInteger(Number(value))).map((value) => new Int64(value)),
      texts,
      fc.uint8Array(),
    ),
    fc.array(tie("value"), { maxLength: 5 }),
    fc.array(fc.tuple(keys, tie("value")), { maxLength: 5 }).map((entries) => Object.fromEntries(entries)),
  ),
})).value;

/** Bytes from `source` with a few overwritten, inserted or cut out. */
export function mutationsOf(source: fc.Arbitrary<Uint8Array>) {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0x1b, 0x3b, 0x5b, 0x5f, 0x7f, 0x9b, 0x9f, 0xbf, 0xc1, 0xff),
  );
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 2, 1000), fc.array(byte, { maxLength: 2 }));
  return fc.tuple(source, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([original, edits]) => {
    const mutated = [...original];
    for (const [at, removed, added] of edits) mutated.splice(at % (mutated.length + 1), removed, ...added);
    return Uint8Array.from(mutated);
  });
}

export function outcome<T>(work: () => T): { value?: T; error?: Error } {
  try {
    return { value: work() };
  } catch (error) {
    return { error: error as Error };
  }
}
