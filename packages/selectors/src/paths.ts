export const SLASH = 0x2f;

/** Drops one leading and one trailing `/`. Nothing else changes. */
export function canonicalPath(path: string): string {
  const rest = path.charCodeAt(0) === SLASH ? path.slice(1) : path;
  return rest.charCodeAt(rest.length - 1) === SLASH ? rest.slice(0, -1) : rest;
}

/** Whether the canonical form of `path` is one or more segments, none of them empty. */
export function isValidPath(path: string): boolean {
  return path !== "" && path !== "/" && !path.includes("//");
}

/** Whether `path` is `branch` or lies under it. Both are canonical; the empty branch holds every path. */
export function isAtOrBelow(path: string, branch: string): boolean {
  let at = branch.length;
  if (at > 0 && at !== path.length && (at > path.length || path.charCodeAt(at) !== SLASH)) return false;
  // Paths in one tree mostly start alike, so a difference shows sooner from the end.
  while (at-- > 0) if (path.charCodeAt(at) !== branch.charCodeAt(at)) return false;
  return true;
}

/** Orders canonical paths segment by segment, by UTF-16 code unit, with a parent before its children. */
export function comparePaths(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return left === SLASH ? -1 : right === SLASH ? 1 : left - right;
  }
  return a.length - b.length;
}

/** The deepest path that all of `paths` are at or below. */
export function commonBranch(paths: readonly string[]): string {
  return paths.reduce((branch, path) => {
    let shared = 0;
    while (shared < branch.length && branch[shared] === path[shared]) shared++;
    const start = branch.slice(0, shared);
    return isAtOrBelow(branch, start) && isAtOrBelow(path, start) ? start : parentOf(start);
  }, paths[0] ?? "");
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
