import { isAtOrBelow } from "@effuse/selectors";
import { type Steps, sorting } from "../steps.js";

/**
 * How assignments to different roles interact. Under `nearest`, the nearest assignment to any role hides
 * all that are above it. Under `per-role`, each role inherits on its own.
 */
export type PathRule = "nearest" | "per-role";

/**
 * A path that is assigned or isolated, or at which the ways to such paths part. Those in between have no node, so a
 * deep path costs no more than a shallow one.
 */
export interface PathNode {
  readonly path: string;
  isolated: boolean;
  /** The permission mask of each role that has an assignment here. Never empty. */
  assignments: Map<string, number> | undefined;
  /** Each under the first segment by which its path is longer. Never empty. */
  children: Map<string, PathNode> | undefined;
  /** The edit that made it, which alone may change it. */
  readonly edit: symbol | undefined;
}

export const newNode = (path: string, edit?: symbol): PathNode => ({
  path,
  isolated: false,
  assignments: undefined,
  children: undefined,
  edit,
});

export const hasRule = (node: PathNode): boolean => node.isolated || node.assignments !== undefined;

/** Whether nothing is inherited from above `node`. This is the only difference between the two rules. */
export const isBarrier = (node: PathNode, rule: PathRule): boolean =>
  node.isolated || (rule === "nearest" && node.assignments !== undefined);

/** The segment of a longer path that follows those of `node`. */
export function segmentAfter(node: PathNode, path: string): string {
  const start = node.path ? node.path.length + 1 : 0;
  const slash = path.indexOf("/", start);
  return path.slice(start, slash < 0 ? path.length : slash);
}

/** The child that is at or above a canonical path, which is at or below `node`. */
export function childAbove(node: PathNode, path: string): PathNode | undefined {
  if (!node.children || node.path.length === path.length) return undefined;
  const segment = segmentAfter(node, path);
  const child = node.children.get(segment);
  if (!child) return undefined;
  const { length } = child.path;
  if (length !== path.length && path[length] !== "/") return undefined;
  const known = node.path.length + segment.length;
  for (let at = known; at < length; at++)
    if (path.charCodeAt(at) !== child.path.charCodeAt(at)) return undefined;
  return child;
}

/** The nodes that have a say at a canonical path, from the top down. Only the first can be a barrier. */
export function governing(root: PathNode, path: string, rule: PathRule): PathNode[] {
  let nodes: PathNode[] = [];
  for (let node = childAbove(root, path); node; node = childAbove(node, path)) {
    if (isBarrier(node, rule)) nodes = [node];
    else if (node.assignments) nodes.push(node);
  }
  return nodes;
}

/** The highest node at or below a canonical path. All the others there are below it. */
export function branchAt(root: PathNode, path: string): PathNode | undefined {
  let node = root;
  for (let child = childAbove(node, path); child; child = childAbove(node, path)) node = child;
  if (node.path.length === path.length) return node;
  const below = node.children?.get(segmentAfter(node, path));
  return below && isAtOrBelow(below.path, path) ? below : undefined;
}

/** The assigned and isolated nodes at or below `top`, leaving out each branch that `enter` turns down. */
export function* rulesIn(
  top: PathNode | undefined,
  enter?: (node: PathNode) => boolean,
): Generator<PathNode> {
  const pending: Iterable<PathNode>[] = top ? [[top]] : [];
  for (let siblings = pending.pop(); siblings; siblings = pending.pop()) {
    for (const node of siblings) {
      if (enter && !enter(node)) continue;
      if (hasRule(node)) yield node;
      if (node.children) pending.push(node.children.values());
    }
  }
}

/** The assigned and isolated nodes, in path order. */
export function* sortingRules(root: PathNode): Steps<PathNode[]> {
  const rules: PathNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (hasRule(node)) rules.push(node);
    const { children } = node;
    for (const segment of children ? (yield* sorting([...children.keys()])).reverse() : [])
      if (pending.push(children?.get(segment) as PathNode) % 256 === 0) yield;
    yield;
  }
  return rules;
}
