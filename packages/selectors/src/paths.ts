export const SLASH = 0x2f;

/** Drops one leading and one trailing `/`. Nothing else changes. */
export function canonicalPath(path: string): string {
  const start = path.charCodeAt(0) === SLASH ? 1 : 0;
  return path.charCodeAt(path.length - 1) === SLASH ? path.slice(start, -1) : path.slice(start);
}

/** Whether the canonical form of `path` is one or more segments, none of them empty. */
export function isValidPath(path: string): boolean {
  return path !== "" && path !== "/" && !path.includes("//");
}

/** Whether `path` is `branch` or lies under it. Both are canonical; the empty branch holds every path. */
export function isAtOrBelow(path: string, branch: string): boolean {
  return (
    branch === "" ||
    (path.startsWith(branch) && (path.length === branch.length || path.charCodeAt(branch.length) === SLASH))
  );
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
  let branch = paths[0] ?? "";
  for (const path of paths) {
    while (!isAtOrBelow(path, branch)) branch = parentOf(branch);
  }
  return branch;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
