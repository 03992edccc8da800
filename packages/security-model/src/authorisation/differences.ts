import { type Steps, sameItems, sorting, visiting } from "../steps.js";
import { branchAt, hasRule, type PathNode } from "./path-tree.js";
import { NEW_ROLE, type SecurityState } from "./state.js";

/** Where the text of two stores differs, whatever that does to anyone's permissions. */
export interface Differences {
  /** The roles whose own permissions, includes or assignments differ. */
  readonly roles: ReadonlySet<string>;
  /** The paths whose assignments or isolation differ. */
  readonly paths: ReadonlySet<string>;
  /** Whether the path rule, or some role's defaults or includes, differ. Any path may then be affected. */
  readonly everywhere: boolean;
}

/** The node of exactly this path, if there is one. */
export function nodeAt(root: PathNode, path: string): PathNode | undefined {
  const node = branchAt(root, path);
  return node?.path.length === path.length ? node : undefined;
}

/** Visits the assigned and isolated nodes at or below `top`, leaving out each branch that `skip` is true of. */
function* walking(
  top: PathNode | undefined,
  skip: (node: PathNode) => boolean,
  visit: (node: PathNode) => Steps | undefined,
): Steps {
  const pending: Iterable<PathNode>[] = top ? [[top]] : [];
  let count = 0;
  for (let siblings = pending.pop(); siblings; siblings = pending.pop()) {
    for (const node of siblings) {
      if (++count % 64 === 0) yield;
      if (skip(node)) continue;
      if (hasRule(node)) yield* visit(node) ?? [];
      if (node.children) pending.push(node.children.values());
    }
  }
}

export function* findingDifferences(before: SecurityState, after: SecurityState): Steps<Differences> {
  const roles = new Set<string>();
  const paths = new Set<string>();
  let everywhere = before.pathRule !== after.pathRule;
  let count = 0;

  for (const [one, other] of [
    [before, after],
    [after, before],
  ]) {
    for (const [name, role] of one.roles) {
      if (++count % 256 === 0) yield;
      const counterpart = other.roles.get(name) ?? NEW_ROLE;
      if (role === counterpart) continue;
      const samePaths =
        role.defaults === counterpart.defaults && (yield* sameItems(role.includes, counterpart.includes));
      if (!samePaths || role.global !== counterpart.global) roles.add(name);
      everywhere ||= !samePaths;
    }

    // A script leaves the branches that it does not touch shared between the two trees.
    const isShared = (node: PathNode): boolean => node === nodeAt(other.root, node.path);
    yield* walking(one.root, isShared, ({ path, isolated, assignments }) => {
      const counterpart = nodeAt(other.root, path);
      if (isolated && !counterpart?.isolated) paths.add(path);
      return visiting(assignments ?? [], ([role, mask]) => {
        if (counterpart?.assignments?.get(role) === mask) return;
        roles.add(role);
        paths.add(path);
      });
    });
  }
  return { roles, paths, everywhere };
}

/**
 * The paths at which an answer could start to differ: those with a rule in either store, at or below a difference.
 * Each is followed at once by those below it.
 */
export function* listingAffected(
  before: SecurityState,
  after: SecurityState,
  { paths, everywhere }: Differences,
): Steps<string[]> {
  const keys = new Set<string>();
  const seen = new Set<PathNode>();
  const isSeen = (node: PathNode): boolean => seen.size === seen.add(node).size;
  for (const top of everywhere ? [""] : paths) {
    // With a closing slash, "a/b" sorts beside "a" and not after "a-b".
    for (const { root } of [before, after])
      yield* walking(branchAt(root, top), isSeen, ({ path }) => void keys.add(`${path}/`));
    yield;
  }
  const affected: string[] = [];
  yield* visiting(yield* sorting([...keys]), (key) => key !== "/" && affected.push(key.slice(0, -1)));
  return affected;
}
