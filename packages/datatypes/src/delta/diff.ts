import { windowOf } from "@effuse/record-codec";
import { BYTES, headSize, NULL, UNSIGNED } from "../cbor/format.js";
import { type CborWriter, takeWriter } from "../cbor/writer.js";
import { Comparison } from "./comparison.js";
import { type Copy, CopyList, saving } from "./copies.js";
import { findFarCopies } from "./far-search.js";
import { findNearCopies } from "./near-search.js";

/**
 * A delta that turns `old` into `next`, found in time linear in their lengths. It is the single byte `f6` if they
 * are equal, and never longer than `next` as one byte string. The same input always gives the same delta.
 */
export function diffBytes(old: Uint8Array, next: Uint8Array): Uint8Array {
  return deltaOf(new Comparison(windowOf(old), windowOf(next)));
}

/**
 * As {@link diffBytes}, but it stops searching after about `maxSteps` of 50 ns, and then gives a longer delta.
 * Beside those steps it takes only the time to read both values a few times.
 */
export function diffWithin(
  old: Uint8Array,
  next: Uint8Array,
  maxSteps: number,
): { delta: Uint8Array; steps: number } {
  const comparison = new Comparison(old, next, maxSteps);
  return { delta: deltaOf(comparison), steps: comparison.steps };
}

function deltaOf(comparison: Comparison): Uint8Array {
  const { old, next } = comparison;
  const head = comparison.ahead(0, 0);
  if (head === old.length && head === next.length) return Uint8Array.of(NULL);
  const tailStart = next.length - comparison.behind(old.length, next.length, next.length - head);

  const far = new CopyList(comparison);
  far.add(0, head, 0);
  findFarCopies(far, tailStart);
  const copies = findNearCopies(comparison, [
    { start: 0, end: head, shift: 0 },
    ...far.copies,
    { start: tailStart, end: next.length, shift: old.length - next.length },
  ]);
  return writeScript(next, copies);
}

function writeScript(next: Uint8Array, copies: readonly Copy[]): Uint8Array {
  const script = takeWriter();
  let done = 0;
  for (const { start, end, shift } of copies) {
    if (saving(start + shift, end - start) <= 0) continue;
    writeLiteral(script, next, done, start);
    script.head(UNSIGNED, start + shift);
    script.head(UNSIGNED, end - start);
    done = end;
  }
  writeLiteral(script, next, done, next.length);

  if (done > 0 && script.position >= headSize(next.length) + next.length) {
    script.position = 0;
    writeLiteral(script, next, 0, next.length);
  }
  return script.finish();
}

function writeLiteral(script: CborWriter, next: Uint8Array, start: number, end: number): void {
  // An empty result is no bytes at all: the stock client takes any one-byte delta for "no change".
  if (start === end) return;
  script.head(BYTES, end - start);
  script.raw(next, start, end);
}
