import type { Steps } from "./scheduler.js";

// About half a millisecond.
const STEPS_BETWEEN_PAUSES = 10_000;

/**
 * Tells a loop of small tasks when to yield: `if (pace.due(cost)) yield`. Loops that call each other share one, so
 * that their costs add up. It counts steps of about 50 ns, as a request's `Work` does, but refuses nothing.
 */
export class Pace {
  private sincePause = 0;

  /** Counts work, and says whether it is time to pause. */
  due(steps: number): boolean {
    this.sincePause += steps;
    if (this.sincePause < STEPS_BETWEEN_PAUSES) return false;
    this.sincePause = 0;
    return true;
  }
}

/** A stable merge sort by a numeric key, for lists too long to sort in one turn. It may reuse `items`. */
export function* sortInSteps<Item>(items: Item[], keyOf: (item: Item) => number, pace: Pace): Steps<Item[]> {
  const { length } = items;
  let [from, to] = [items, items.slice()];
  for (let run = 1; run < length; run *= 2) {
    for (let start = 0; start < length; start += 2 * run) {
      const middle = Math.min(start + run, length);
      const end = Math.min(middle + run, length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft = right === end || (left < middle && keyOf(from[left]) <= keyOf(from[right]));
        to[at] = from[takesLeft ? left++ : right++];
        if (pace.due(1)) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
