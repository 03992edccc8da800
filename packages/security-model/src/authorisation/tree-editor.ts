import { copying, type Steps } from "../steps.js";
import { childAbove, hasRule, newNode, type PathNode, segmentAfter } from "./path-tree.js";

/** Makes a changed tree that shares every untouched branch with the original, which it never alters. */
export class TreeEditor {
  readonly #edit = Symbol();

  constructor(public root: PathNode) {}

  /** Sets a role's assignment at a path, or removes it. */
  assigning(path: string, role: string, mask: number | undefined): Steps {
    return this.#editing(path, (node) => {
      node.assignments ??= new Map();
      if (mask === undefined) node.assignments.delete(role);
      else node.assignments.set(role, mask);
      if (node.assignments.size === 0) node.assignments = undefined;
    });
  }

  isolating(path: string, isolated: boolean): Steps {
    return this.#editing(path, (node) => {
      node.isolated = isolated;
    });
  }

  *#editing(path: string, change: (node: PathNode) => void): Steps {
    if (this.root.edit !== this.#edit) this.root = yield* this.#copying(this.root);
    const ancestors: PathNode[] = [];
    let node = this.root;
    while (node.path.length < path.length) {
      let child = childAbove(node, path) ?? this.#graft(node, path);
      if (child.edit !== this.#edit) child = adopt(node, yield* this.#copying(child));
      ancestors.push(node);
      node = child;
    }
    change(node);

    // A node with no rule stays only where ways part.
    for (const parent of ancestors.reverse()) {
      if (hasRule(node) || (node.children?.size ?? 0) > 1) break;
      const [onlyChild] = node.children?.values() ?? [];
      if (onlyChild) adopt(parent, onlyChild);
      else parent.children?.delete(segmentAfter(parent, path));
      if (parent.children?.size === 0) parent.children = undefined;
      node = parent;
    }
  }

  /** Gives `parent` a child at the path, or else where the path parts from the child that is in its place. */
  #graft(parent: PathNode, path: string): PathNode {
    const sibling = parent.children?.get(segmentAfter(parent, path));
    const node = adopt(parent, newNode(sibling ? sharedPath(path, sibling.path) : path, this.#edit));
    if (sibling) adopt(node, sibling);
    return node;
  }

  *#copying({ path, isolated, assignments, children }: PathNode): Steps<PathNode> {
    return {
      path,
      isolated,
      assignments: assignments && (yield* copying(assignments)),
      children: children && (yield* copying(children)),
      edit: this.#edit,
    };
  }
}

function adopt(parent: PathNode, child: PathNode): PathNode {
  parent.children ??= new Map();
  parent.children.set(segmentAfter(parent, child.path), child);
  return child;
}

/** The deepest path that both are at or below. They have at least their first segment in common. */
function sharedPath(one: string, other: string): string {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const isBoundary = (one[same] ?? "/") === "/" && (other[same] ?? "/") === "/";
  return one.slice(0, isBoundary ? same : one.lastIndexOf("/", same - 1));
}
