import { comparePaths } from "@effuse/selectors";
import { hashOfText, LargeMap } from "./large-map.js";

// Long enough that millions of items make few runs, and short enough that inserting into one is cheap.
const LONGEST_RUN = 512;

/** A place in path order. The path need not be an item's. */
export interface Bound {
  readonly path: string;
  readonly inclusive: boolean;
}

/** The first place after `branch` and all that is below it: `/` sorts before every other character. */
export const pastBranch = (branch: string): string => `${branch}\0`;

/**
 * Items by path, and in path order. A branch is a range of that order, so there are no nodes for the paths
 * between items, and a walk can pause for as long as it likes while items come and go.
 */
export class PathIndex<Item extends { readonly path: string }> {
  private readonly byPath = new LargeMap<string, Item>(hashOfText);
  /** Sorted, within and across runs. No run is empty. */
  private readonly runs: Item[][] = [];
  private version = 0;

  get size(): number {
    return this.byPath.size;
  }

  get(path: string): Item | undefined {
    return this.byPath.get(path);
  }

  /** The path must be free. */
  add(item: Item): void {
    this.byPath.set(item.path, item);
    this.version++;
    if (this.runs.length === 0) {
      this.runs.push([item]);
      return;
    }
    const [run, offset] = this.locate(item.path, false);
    const items = this.runs[run];
    items.splice(offset, 0, item);
    if (items.length > LONGEST_RUN) {
      this.runs.splice(run, 1, items.slice(0, LONGEST_RUN / 2), items.slice(LONGEST_RUN / 2));
    }
  }

  delete(path: string): void {
    if (!this.byPath.delete(path)) return;
    this.version++;
    const [run, offset] = this.locate(path, false);
    if (this.runs[run].length === 1) this.runs.splice(run, 1);
    else this.runs[run].splice(offset, 1);
  }

  /** The items from `start` on, or from the very end. After a change it goes on from the path it had reached. */
  *from(start: Bound | undefined, backwards = false): Generator<Item, void> {
    const { runs } = this;
    while (runs.length > 0) {
      const { version } = this;
      let [run, offset] = start
        ? this.locate(start.path, start.inclusive === backwards)
        : backwards
          ? [runs.length, 0]
          : [0, 0];
      let item: Item;
      do {
        if (backwards) {
          if (offset === 0 && run-- === 0) return;
          offset = (offset || runs[run].length) - 1;
          item = runs[run][offset];
        } else {
          if (offset === runs[run].length) [run, offset] = [run + 1, 0];
          if (run === runs.length) return;
          item = runs[run][offset++];
        }
        yield item;
      } while (version === this.version);
      start = { path: item.path, inclusive: false };
    }
  }

  /** Where the first item at `path` or later is; with `after`, the first that is later. */
  private locate(path: string, after: boolean): [run: number, offset: number] {
    const { runs } = this;
    const isBefore = (item: Item): boolean => comparePaths(item.path, path) < (after ? 1 : 0);
    const run = countWhile(runs.length - 1, (index) => isBefore(runs[index][runs[index].length - 1]));
    return [run, countWhile(runs[run].length, (index) => isBefore(runs[run][index]))];
  }
}

/** Binary search: how many of the first `length` indexes pass a test that, once failed, keeps failing. */
function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
