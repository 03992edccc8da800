import { parsePointer } from "@effuse/datatypes/server";
import type { Pace, Steps } from "@effuse/host";

/** No value that can be stored is nested this deeply, so a pointer's further keys are not kept. */
export const MOST_KEYS = 4096;
const PIECE = 4096;

/** The keys of a pointer of any length. Throws IllegalArgumentError if it is malformed. */
export function* keysOf(pointer: string, pace: Pace): Steps<string[]> {
  const keys: string[] = [];
  for (let start = 0, end = 0; start < pointer.length; start = end) {
    // An escape is two characters, and stays in one piece.
    end = start + (pointer[start + PIECE - 1] === "~" ? PIECE + 1 : PIECE);
    const piece = pointer.slice(start, end);
    const found = parsePointer(start === 0 ? piece : `/${piece}`);
    if (keys.length <= MOST_KEYS) {
      if (start > 0) keys[keys.length - 1] += found.shift();
      keys.push(...found);
    }
    if (pace.due(4 + 2 * piece.length)) yield;
  }
  return keys;
}

/** The array index that a pointer's key stands for, or NaN. */
export const indexOf = (key: string): number =>
  key.length <= 10 && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : Number.NaN;
