/** Calls `visit` with the top of the tree, each ancestor of `path`, and `path`, up to `longest` characters. */
export function forEachPrefix(path: string, longest: number, visit: (prefix: string) => void): void {
  if (longest < 0) return;
  visit("");
  for (let end = path.indexOf("/"); end >= 0 && end <= longest; end = path.indexOf("/", end + 1)) {
    visit(path.slice(0, end));
  }
  if (path !== "" && path.length <= longest) visit(path);
}

/** Finds those whose selections could match a path, without a look at anyone else. */
export class SelectionIndex<Owner> {
  // How many selections each owner has of exactly one path, and of patterns that start with one prefix.
  private readonly byPath = new Map<string, Map<Owner, number>>();
  private readonly byPrefix = new Map<string, Map<Owner, number>>();
  private longestPrefix = -1;

  /** Notes that an owner has gained or lost a selection. */
  count(owner: Owner, path: string, isPattern: boolean, change: 1 | -1): void {
    const table = isPattern ? this.byPrefix : this.byPath;
    const owners = table.get(path) ?? new Map<Owner, number>();
    const count = (owners.get(owner) ?? 0) + change;
    if (count > 0) owners.set(owner, count);
    else owners.delete(owner);
    if (owners.size > 0) table.set(path, owners);
    else table.delete(path);
    if (isPattern)
      this.longestPrefix = this.byPrefix.size > 0 ? Math.max(this.longestPrefix, path.length) : -1;
  }

  /** Everyone who may select `path`. Their own selections have the last word. */
  candidates(path: string): Set<Owner> {
    const found = new Set(this.byPath.get(path)?.keys());
    forEachPrefix(path, this.longestPrefix, (prefix) => {
      for (const owner of this.byPrefix.get(prefix)?.keys() ?? []) found.add(owner);
    });
    return found;
  }
}
