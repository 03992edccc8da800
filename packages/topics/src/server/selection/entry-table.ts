import { isAtOrBelow } from "@effuse/selectors";
import { PathIndex } from "../path-index.js";
import type { Entry } from "./entry.js";
import { forEachPrefix } from "./selection-index.js";

/**
 * One owner's entries, by path or prefix. Those with the same one are chained, so a plain selection costs one small
 * object. Lists are given as copies, which a paused loop can keep: it tells a dropped entry by its `order`.
 */
export class EntryTable {
  private readonly firsts = new PathIndex<Entry>();
  private longestPrefix = -1;

  add(entry: Entry): void {
    const first = this.firsts.get(entry.path);
    if (first) [entry.next, first.next] = [first.next, entry];
    else this.firsts.add(entry);
    if (entry.pattern) this.longestPrefix = Math.max(this.longestPrefix, entry.path.length);
  }

  /** The entry must be in the table. */
  delete(entry: Entry): void {
    let before = this.firsts.get(entry.path) as Entry;
    if (before === entry) {
      this.firsts.delete(entry.path);
      if (entry.next) this.firsts.add(entry.next);
    } else {
      while (before.next !== entry) before = before.next as Entry;
      before.next = entry.next;
    }
    entry.next = undefined;
  }

  at(path: string, found: Entry[] = []): Entry[] {
    for (let entry = this.firsts.get(path); entry; entry = entry.next) found.push(entry);
    return found;
  }

  /** The entries that might match `path`. */
  atOrAbove(path: string): Entry[] {
    const found: Entry[] = [];
    forEachPrefix(path, Math.min(this.longestPrefix, path.length - 1), (prefix) => this.at(prefix, found));
    return this.at(path, found);
  }

  /** In path order. */
  *atOrBelow(branch: string): Generator<Entry, void> {
    for (const { path } of this.firsts.from({ path: branch, inclusive: true })) {
      if (!isAtOrBelow(path, branch)) return;
      for (const entry of this.at(path)) if (entry.order > 0) yield entry;
    }
  }

  /** The entries that might match a path that `entry` does. Some come twice. */
  *around({ path, pattern }: Entry): Generator<Entry, void> {
    yield* this.atOrAbove(path);
    if (pattern) yield* this.atOrBelow(path);
  }

  /**
   * An upper bound on the work of trying `path` against every entry that might match it, in table lookups. The count
   * stops once it passes `most`.
   */
  costOfMatching(path: string, most: number): number {
    let cost = 0;
    const count = (prefix: string): void => {
      for (let entry = this.firsts.get(prefix); entry && cost <= most; entry = entry.next)
        cost += costOfTrying(entry, path);
    };
    forEachPrefix(path, Math.min(this.longestPrefix, path.length - 1), count);
    count(path);
    return cost;
  }
}

const COST_OF_ENTRY = 24;

export const costOfTrying = ({ pattern }: Entry, path: string): number =>
  COST_OF_ENTRY + (pattern ? (pattern.weight || 1) * path.length : 0);
