import { headSize } from "../cbor/format.js";
import type { Comparison } from "./comparison.js";

/** Says that `next[start, end)` is found in `old`, `shift` bytes further on. */
export interface Copy {
  readonly start: number;
  end: number;
  readonly shift: number;
}

/** How many bytes shorter a range is than the bytes it stands for. */
export const saving = (from: number, length: number): number => length - headSize(from) - headSize(length);

/** Copies that do not overlap, in the order of `next`. */
export class CopyList {
  readonly copies: Copy[] = [];
  /** Where the last copy ends. */
  end = 0;
  /** The shift of the last copy. */
  shift = 0;

  constructor(readonly comparison: Comparison) {}

  /**
   * Adds a match, first growing it backwards. It replaces the copies that it grows over, which undoes the
   * chance matches that repetitive data offers before the true one is found. Gives its full length.
   */
  add(at: number, end: number, shift: number): number {
    if (end <= this.end) return 0;
    // Going back over old ground is paid for by new ground, so the total stays linear.
    const reach = 2 * (end - this.end) + 64;
    const start = at - this.comparison.behind(at + shift, at, reach);
    const { copies } = this;
    while (copies.length > 0 && copies[copies.length - 1].start >= start) copies.pop();
    if (copies.length > 0) {
      const last = copies[copies.length - 1];
      last.end = Math.min(last.end, start);
    }
    copies.push({ start, end, shift });
    this.end = end;
    this.shift = shift;
    return end - start;
  }
}
