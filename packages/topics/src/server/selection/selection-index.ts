/** Calls `visit` with the top of the tree, each ancestor of `path`, and `path`, up to `longest` characters. */
export function forEachPrefix(path: string, longest: number, visit: (prefix: string) => void): void {
  if (longest < 0) return;
  visit("");
  for (let end = path.indexOf("/"); end >= 0 && end <= longest; end = path.indexOf("/", end + 1)) {
    visit(path.slice(0, end));
  }
  if (path !== "" && path.length <= longest) visit(path);
}

/** How many selections each owner has at a path. One alone is the usual case, and is kept as just its owner. */
type Owners<Owner> = Owner | Map<Owner, number>;

/** Finds those whose selections could match a path, without a look at anyone else. */
export class SelectionIndex<Owner> {
  private readonly byPath = new Map<string, Owners<Owner>>();
  private readonly byPrefix = new Map<string, Owners<Owner>>();
  private longestPrefix = -1;

  get isEmpty(): boolean {
    return this.byPath.size + this.byPrefix.size === 0;
  }

  /** Notes that an owner has gained or lost a selection of one path, or of a pattern with that prefix. */
  count(owner: Owner, path: string, isPattern: boolean, change: 1 | -1): void {
    const table = isPattern ? this.byPrefix : this.byPath;
    const next = counted(table.get(path), owner, change);
    if (next === undefined) table.delete(path);
    else table.set(path, next);
    if (isPattern)
      this.longestPrefix = this.byPrefix.size > 0 ? Math.max(this.longestPrefix, path.length) : -1;
  }

  /** Everyone who may select `path`. Their own selections have the last word. */
  candidates(path: string): Set<Owner> {
    const found = new Set<Owner>();
    const add = (owners: Owners<Owner> | undefined): void => {
      if (owners instanceof Map) for (const owner of owners.keys()) found.add(owner);
      else if (owners !== undefined) found.add(owners);
    };
    add(this.byPath.get(path));
    forEachPrefix(path, this.longestPrefix, (prefix) => add(this.byPrefix.get(prefix)));
    return found;
  }
}

function counted<Owner>(
  owners: Owners<Owner> | undefined,
  owner: Owner,
  change: 1 | -1,
): Owners<Owner> | undefined {
  if (owners === undefined) return owner;
  if (owners === owner && change < 0) return undefined;
  const counts = owners instanceof Map ? owners : new Map([[owners, 1]]);
  const count = (counts.get(owner) ?? 0) + change;
  if (count > 0) counts.set(owner, count);
  else counts.delete(owner);
  if (counts.size > 1) return counts;
  const [[last, left]] = counts;
  return left === 1 ? last : counts;
}
