import type { CopyList } from "./copies.js";
import { PositionTable } from "./position-table.js";

const BLOCK = 32;
/** A match this long is taken to show where its neighbours came from. A shorter one may be boilerplate. */
export const TRUSTED = 128;
// Records of one size match at the wrong shift too, so after this many guesses the index is asked.
const MOST_GUESSES = 8;
const STEPS_PER_GUESS = 16;

/** Adds the long matches in `next` before `limit`, from anywhere in `old`, by indexing `old` block by block. */
export function findFarCopies(list: CopyList, limit: number): void {
  const { comparison } = list;
  const { words } = comparison;
  if (!words || comparison.old.length < BLOCK) return;
  const lastWindow = Math.min(limit, comparison.next.length - BLOCK + 1);
  let blocks: PositionTable | undefined;
  let trustedShift = 0;
  let guesses = 0;
  // The end of the last match that the near search would not have found as well.
  let lastReward = list.end;
  let at = 0;

  while (list.end + BLOCK <= limit && comparison.affords(STEPS_PER_GUESS)) {
    if (++guesses % MOST_GUESSES !== 0 && resumeInPlace(list, trustedShift)) {
      lastReward = list.end;
      continue;
    }
    blocks ??= indexBlocks(words.old);

    // Windows that straddle the end of the last copy hold the bytes that tell look-alikes apart.
    at = Math.max(at, list.end - BLOCK + 1);
    for (let length = 0; length < BLOCK; ) {
      if (at >= lastWindow || !comparison.affords(2)) return;
      const hash = hashBlock(words.next, at);
      const entry = blocks.get(hash);
      const from = (entry & (BLOCK - 1)) === checkBits(hash) ? entry & -BLOCK : -1;
      // Only new ground counts, or a run could advance a byte at a time.
      const start = Math.max(at, list.end);
      length = from < 0 ? 0 : comparison.ahead(from + start - at, start);
      if (length >= BLOCK) {
        const moved = Math.abs(from - at - list.shift) > TRUSTED;
        const trusted = list.add(start, start + length, from - at) >= TRUSTED;
        if (trusted) trustedShift = list.shift;
        else blocks.set(hash, -1); // Or boilerplate would match over and over.
        if (trusted || moved) lastReward = list.end;
      }
      // Hurry while there is no reward. An odd step still meets every alignment of a block.
      at += Math.min(Math.max(at - lastReward, 0) >> 9, BLOCK - 1) | 1;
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

// These ride in the spare low bits of a block's position, and save most misses a slow read from `old`.
const checkBits = (hash: number): number => (hash >>> 27) ^ (hash & (BLOCK - 1));

function indexBlocks(old: DataView): PositionTable {
  const count = Math.floor(old.byteLength / BLOCK);
  const blocks = new PositionTable(count);
  // Backwards, so that the first of equal blocks wins: in a run, it has the most to offer.
  for (let from = (count - 1) * BLOCK; from >= 0; from -= BLOCK) {
    const hash = hashBlock(old, from);
    blocks.set(hash, from | checkBits(hash));
  }
  return blocks;
}

function hashBlock(words: DataView, start: number): number {
  let hash = 0;
  for (let at = start; at < start + BLOCK; at += 4) {
    hash = Math.imul(hash, 0x85ebca6b) ^ words.getInt32(at, true);
  }
  return hash;
}
