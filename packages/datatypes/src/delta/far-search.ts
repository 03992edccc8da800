import type { CopyList } from "./copies.js";
import { PositionTable } from "./position-table.js";

const BLOCK = 32;
/** A match this long is taken to show where its neighbours came from. A shorter one may be boilerplate. */
export const TRUSTED = 128;
// Records of one size match at the wrong shift too, so after this many guesses the index is asked.
const MOST_GUESSES = 8;

/** Adds the long matches in `next` before `limit`, from anywhere in `old`, by indexing `old` block by block. */
export function findFarCopies(list: CopyList, limit: number): void {
  const { comparison } = list;
  const { words } = comparison;
  if (!words || comparison.old.length < BLOCK) return;
  const lastWindow = Math.min(limit, comparison.next.length - BLOCK + 1);
  let blocks: PositionTable | undefined;
  let trustedShift = 0;
  let guesses = 0;

  while (list.end + BLOCK <= limit) {
    if (++guesses % MOST_GUESSES !== 0 && resumeInPlace(list, trustedShift)) continue;
    blocks ??= indexBlocks(words.old);

    // Windows that straddle the end of the last copy hold the bytes that tell look-alikes apart.
    let at = Math.max(list.end - BLOCK + 1, 0);
    for (;;) {
      if (at >= lastWindow) return;
      const from = blocks.get(hashBlock(words.next, at));
      // Only new ground counts, or a run could advance a byte at a time.
      const start = Math.max(at, list.end);
      const length = from < 0 ? 0 : comparison.ahead(from + start - at, start);
      if (length >= BLOCK) {
        list.add(start, start + length, from - at);
        if (length >= TRUSTED) trustedShift = from - at;
        break;
      }
      // Hurry through new material. An odd step still meets every alignment of a block in the end.
      at += Math.min(Math.max(at - list.end, 0) >> 9, BLOCK - 1) | 1;
    }
  }
}

/** The commonest edit overwrites a few bytes and moves nothing, and needs no index. */
function resumeInPlace(list: CopyList, shift: number): boolean {
  for (let at = list.end; at < list.end + BLOCK; at++) {
    const length = list.comparison.ahead(at + shift, at);
    if (length >= TRUSTED) {
      list.add(at, at + length, shift);
      return true;
    }
    at += length;
  }
  return false;
}

function indexBlocks(old: DataView): PositionTable {
  const count = Math.floor(old.byteLength / BLOCK);
  const blocks = new PositionTable(count);
  // Backwards, so that the first of equal blocks wins: in a run, it has the most to offer.
  for (let from = (count - 1) * BLOCK; from >= 0; from -= BLOCK) blocks.set(hashBlock(old, from), from);
  return blocks;
}

function hashBlock(words: DataView, start: number): number {
  let hash = 0;
  for (let at = start; at < start + BLOCK; at += 4) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ words.getInt32(at, true);
  }
  return hash;
}
