import { comparePaths, isAtOrBelow, type TopicSelector } from "@effuse/selectors";
import { type Bound, type PathIndex, pastBranch } from "./path-index.js";

/** The part of the tree that a {@link Walk} covers, and its direction. */
export interface WalkOptions {
  readonly from?: Bound | undefined;
  readonly to?: Bound | undefined;
  readonly backwards?: boolean;
}

/** What a walk asks of a selector. */
export interface Walkable extends Pick<TopicSelector, "selects" | "maySelectAtOrBelow"> {
  readonly members: readonly Pick<TopicSelector, "prefix" | "maxDepth">[];
}

interface Root {
  readonly path: string;
  maxDepth: number;
}

// Each ancestor costs a match, so in a very deep path only the upper ones are asked about.
const MOST_ANCESTORS_TRIED = 16;

function rootsOf(selector: Walkable): Root[] {
  const roots: Root[] = [];
  for (const { prefix, maxDepth } of selector.members.toSorted((a, b) => comparePaths(a.prefix, b.prefix))) {
    const last = roots.at(-1);
    if (last && isAtOrBelow(prefix, last.path)) last.maxDepth = Math.max(last.maxDepth, maxDepth);
    else roots.push({ path: prefix, maxDepth });
  }
  return roots;
}

/**
 * The items that a selector selects, in path order, without a look into branches that it cannot reach. Each
 * item that is tried and not selected gives `undefined`, so that a long search can pause too.
 */
export class Walk<Item extends { readonly path: string }> implements Iterable<Item | undefined> {
  private skipped: string | undefined;

  constructor(
    private readonly index: PathIndex<Item>,
    private readonly selector: Walkable,
    private readonly options: WalkOptions = {},
  ) {}

  /** Leaves out the rest of what lies below `branch`. Everything lies below the empty one. */
  skipBelow(branch: string): void {
    this.skipped = branch;
  }

  *[Symbol.iterator](): Generator<Item | undefined, void> {
    const { backwards } = this.options;
    const roots = rootsOf(this.selector);
    for (const root of backwards ? roots.reverse() : roots) {
      let items = this.index.from(this.startOf(root.path), backwards);
      for (let item = items.next().value; item; item = items.next().value) {
        const { path } = item;
        const { skipped } = this;
        if (skipped === "") return;
        if (!isAtOrBelow(path, root.path) || this.isPastEnd(path)) break;
        if (skipped !== undefined && path !== skipped && isAtOrBelow(path, skipped)) {
          items = this.index.from(
            { path: backwards ? skipped : pastBranch(skipped), inclusive: true },
            backwards,
          );
        } else if (this.selector.selects(path)) yield item;
        else {
          this.skipped = this.barrenAncestor(path, root) ?? skipped;
          yield undefined;
        }
      }
    }
  }

  private startOf(root: string): Bound | undefined {
    const { from, to, backwards } = this.options;
    if (!backwards)
      return from && comparePaths(from.path, root) >= 0 ? from : { path: root, inclusive: true };
    if (root === "" || (to && comparePaths(to.path, pastBranch(root)) < 0)) return to;
    return { path: pastBranch(root), inclusive: false };
  }

  private isPastEnd(path: string): boolean {
    const { from, to, backwards } = this.options;
    const end = backwards ? from : to;
    if (!end) return false;
    const distance = backwards ? comparePaths(end.path, path) : comparePaths(path, end.path);
    return end.inclusive ? distance > 0 : distance >= 0;
  }

  /** The highest ancestor of `path` below which nothing is selected. */
  private barrenAncestor(path: string, root: Root): string | undefined {
    let depth = 0;
    let tried = 0;
    for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) {
      const tooDeep = ++depth >= root.maxDepth;
      if (!tooDeep && (end <= root.path.length || tried++ >= MOST_ANCESTORS_TRIED)) continue;
      const ancestor = path.slice(0, end);
      if (tooDeep || !this.selector.maySelectAtOrBelow(ancestor)) return ancestor;
    }
    return undefined;
  }
}
