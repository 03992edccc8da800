import type { Comparison } from "./comparison.js";
import { type Copy, CopyList, saving } from "./copies.js";
import { TRUSTED } from "./far-search.js";
import { PositionTable } from "./position-table.js";

const KEY = 4;
/** How many bytes in a row may go unmatched before an index is built. It covers an overwritten number. */
const PATIENCE = 10;
/** How far from its expected place in `old` a short match is sought. */
const RADIUS = 1024;
const INDEXED_PER_STEP = 12;

const keyAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/**
 * Adds short matches to the long ones in `far`, whose first and last are the values' common head and tail. Each
 * gap is compared with the part of `old` that the trusted copies on either side of it point to.
 */
export function findNearCopies(comparison: Comparison, far: readonly Copy[]): Copy[] {
  const list = new CopyList(comparison);
  let before = far[0];
  let added = 0;
  for (let index = 1; index < far.length; index++) {
    const after = far[index];
    if (after.end - after.start < TRUSTED && index < far.length - 1) continue;
    let nearby: Neighbourhood | undefined;
    for (; added <= index; added++) {
      const { start, end, shift } = far[added];
      if (!fillGap(list, start, before.shift, nearby)) {
        nearby = new Neighbourhood(comparison, before, after);
        fillGap(list, start, before.shift, nearby);
      }
      list.add(start, end, shift);
    }
    before = after;
  }
  return list.copies;
}

/** Adds the matches before `limit`. Gives false if it stopped for want of an index. */
function fillGap(list: CopyList, limit: number, trustedShift: number, nearby?: Neighbourhood): boolean {
  const { comparison } = list;
  let at = list.end;
  while (at + KEY <= limit && comparison.affords(2)) {
    let shift = list.shift;
    let length = comparison.ahead(at + shift, at);
    if (trustedShift !== shift) {
      const other = comparison.ahead(at + trustedShift, at);
      if (other > length) shift = trustedShift;
      length = Math.max(length, other);
    }
    if (nearby) {
      const from = nearby.find(keyAt(comparison.next, at), at);
      const other = from === at + shift ? 0 : comparison.ahead(from, at);
      if (other > length) shift = from - at;
      length = Math.max(length, other);
    }
    // A copy in the middle of new bytes also costs them a second head.
    if (saving(at + shift, length) > 1) {
      list.add(at, at + length, shift);
      at += length;
    } else {
      const unmatched = at - list.end;
      if (unmatched >= PATIENCE && !nearby) return false;
      // Hurry through new material.
      at += Math.min(unmatched >> 6, 31) | 1;
    }
  }
  return true;
}

/** An index of the part of `old` that a gap probably replaced. It slides along a long gap, to stay small. */
class Neighbourhood {
  readonly #comparison: Comparison;
  readonly #table: PositionTable;
  readonly #gapStart: number;
  readonly #oldStart: number;
  /** Bytes of `old` for each byte of the gap. */
  readonly #pace: number;
  readonly #oldEnd: number;
  #indexed: number;

  constructor(comparison: Comparison, before: Copy, after: Copy) {
    this.#comparison = comparison;
    const gap = after.start - before.end;
    const margin = Math.min(gap + 16, RADIUS);
    this.#gapStart = before.end;
    this.#oldStart = before.end + before.shift;
    const resumes = after.start + after.shift;
    const replaced = resumes - this.#oldStart;
    const inOrder = replaced >= 0 && replaced <= 2 * gap + margin;
    this.#pace = inOrder ? replaced / gap : 1;
    this.#oldEnd = (inOrder ? resumes : this.#oldStart + gap) + margin;
    this.#indexed = this.#oldStart - margin;
    this.#table = new PositionTable(Math.min(this.#oldEnd - this.#indexed, 8 * RADIUS - 1));
    if (!inOrder) this.#index(resumes - margin, resumes);
  }

  /** A place in `old` that may start with `key`, the bytes at `at`; or -1. */
  find(key: number, at: number): number {
    if (this.#indexed < this.#oldEnd) {
      const wanted = this.#oldStart + (at - this.#gapStart) * this.#pace + RADIUS;
      if (this.#indexed < wanted) {
        const end = Math.min(Math.floor(wanted) + RADIUS, this.#oldEnd);
        this.#index(this.#indexed, end);
        this.#indexed = end;
      }
    }
    return this.#table.get(key);
  }

  #index(start: number, end: number): void {
    const { old } = this.#comparison;
    const table = this.#table;
    const last = Math.min(end, old.length - KEY + 1);
    let from = Math.max(start, 0);
    if (from >= last || !this.#comparison.affords((last - from) / INDEXED_PER_STEP)) return;
    for (let key = keyAt(old, from) << 8; from < last; from++) {
      key = (key >>> 8) | (old[from + KEY - 1] << 24);
      table.set(key, from);
    }
  }
}
