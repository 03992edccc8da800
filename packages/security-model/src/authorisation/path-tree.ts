import { comparePaths } from "@effuse/selectors";

/**
 * How assignments to different roles interact. Under `nearest`, the nearest assignment to any role hides
 * all that are above it. Under `per-role`, each role inherits on its own.
 */
export type PathRule = "nearest" | "per-role";

/** A path that is assigned or isolated, or that lies above one that is. */
export interface PathNode {
  readonly path: string;
  isolated: boolean;
  /** The permission mask of each role that has an assignment here. Never empty. */
  assignments: Map<string, number> | undefined;
  /** Never empty. */
  children: Map<string, PathNode> | undefined;
}

export const newNode = (path: string): PathNode => ({
  path,
  isolated: false,
  assignments: undefined,
  children: undefined,
});

/** Whether nothing is inherited from above `node`. This is the only difference between the two rules. */
export const isBarrier = (node: PathNode, rule: PathRule): boolean =>
  node.isolated || (rule === "nearest" && node.assignments !== undefined);

/** The nodes that have a say at a canonical path, from the top down. Only the first can be a barrier. */
export function governing(root: PathNode, path: string, rule: PathRule): PathNode[] {
  let nodes: PathNode[] = [];
  let node: PathNode | undefined = root;
  for (let start = 0; node.children && start < path.length; ) {
    const slash = path.indexOf("/", start);
    const end = slash < 0 ? path.length : slash;
    node = node.children.get(path.slice(start, end));
    if (!node) break;
    if (isBarrier(node, rule)) nodes = [node];
    else if (node.assignments) nodes.push(node);
    start = end + 1;
  }
  return nodes;
}

export function nodeAt(root: PathNode, path: string): PathNode | undefined {
  let node: PathNode | undefined = root;
  for (const segment of path ? path.split("/") : []) node = node?.children?.get(segment);
  return node;
}

/** The assigned and isolated nodes below `top`, leaving out each branch that `enter` turns down. */
export function* rulesBelow(
  top: PathNode | undefined,
  enter?: (path: string) => boolean,
): Generator<PathNode> {
  const pending = top ? [top] : [];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const node of parent.children?.values() ?? []) {
      if (enter && !enter(node.path)) continue;
      if (node.isolated || node.assignments) yield node;
      if (node.children) pending.push(node);
    }
  }
}

export const sortedRules = (root: PathNode): PathNode[] =>
  [...rulesBelow(root)].sort((a, b) => comparePaths(a.path, b.path));

/** Makes a changed tree that shares every untouched branch with the original, which it never alters. */
export class TreeEditor {
  readonly root: PathNode;
  readonly #copies = new Set<PathNode>();

  constructor(original: PathNode) {
    this.root = this.#own(original);
  }

  /** Sets a role's assignment at a path, or removes it. */
  assign(path: string, role: string, mask: number | undefined): void {
    this.#edit(path, (node) => {
      node.assignments ??= new Map();
      if (mask === undefined) node.assignments.delete(role);
      else node.assignments.set(role, mask);
      if (node.assignments.size === 0) node.assignments = undefined;
    });
  }

  isolate(path: string, isolated: boolean): void {
    this.#edit(path, (node) => {
      node.isolated = isolated;
    });
  }

  #edit(path: string, change: (node: PathNode) => void): void {
    const trail: { parent: PathNode; segment: string }[] = [];
    let node = this.root;
    let end = -1;
    for (const segment of path.split("/")) {
      end += segment.length + 1;
      trail.push({ parent: node, segment });
      node.children ??= new Map();
      const child = this.#own(node.children.get(segment) ?? newNode(path.slice(0, end)));
      node.children.set(segment, child);
      node = child;
    }
    change(node);

    for (const { parent, segment } of trail.reverse()) {
      if (node.isolated || node.assignments || node.children) break;
      parent.children?.delete(segment);
      if (parent.children?.size === 0) parent.children = undefined;
      node = parent;
    }
  }

  #own(node: PathNode): PathNode {
    if (this.#copies.has(node)) return node;
    const { path, isolated, assignments, children } = node;
    const copy = {
      path,
      isolated,
      assignments: assignments && new Map(assignments),
      children: children && new Map(children),
    };
    this.#copies.add(copy);
    return copy;
  }
}
