import { type Steps, sameItems, sorting, visiting } from "../steps.js";
import { branchAt, hasRule, isBarrier, type PathNode } from "./path-tree.js";
import { NEW_ROLE, type SecurityState } from "./state.js";

/** Where the text of two stores differs, whatever that does to anyone's permissions. */
export interface Differences {
  /** The roles whose own permissions, includes or assignments differ. */
  readonly roles: ReadonlySet<string>;
  /** The paths whose assignments or isolation differ. */
  readonly paths: ReadonlySet<string>;
  /** Whether the path rule, or some role's defaults or includes, differ. Any path may then be affected. */
  readonly everywhere: boolean;
  /** The roles whose own differences could take a permission away, unlike those that only add. */
  readonly narrowed: ReadonlySet<string>;
  /** Whether the path rule differs, or some role has lost defaults or includes. There may then be a loss at any path. */
  readonly narrowedEverywhere: boolean;
  /** Whether inheritance may stop at other paths than it did, which can affect every role. */
  readonly barriersMoved: boolean;
}

/** The node of exactly this path, if there is one. */
export function nodeAt(root: PathNode, path: string): PathNode | undefined {
  const node = branchAt(root, path);
  return node?.path.length === path.length ? node : undefined;
}

/** Visits each assigned or isolated node, with the other tree's node of the same path, unless they are one node. */
function* walkingUnshared(
  root: PathNode,
  otherRoot: PathNode,
  visit: (node: PathNode, counterpart: PathNode | undefined) => Steps,
): Steps {
  const pending = [root];
  let count = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (++count % 64 === 0) yield;
    // A script leaves the branches that it does not touch shared between the two trees.
    const counterpart = nodeAt(otherRoot, node.path);
    if (node === counterpart) continue;
    if (hasRule(node)) yield* visit(node, counterpart);
    const shared = counterpart?.children;
    if (node.children)
      yield* visiting(
        node.children,
        ([segment, child]) => shared?.get(segment) === child || pending.push(child),
      );
  }
}

function* keepingAll(before: readonly string[], after: readonly string[]): Steps<boolean> {
  const dropped = new Set<string>();
  yield* visiting(before, (name) => dropped.add(name));
  yield* visiting(after, (name) => dropped.delete(name));
  return dropped.size === 0;
}

export function* findingDifferences(before: SecurityState, after: SecurityState): Steps<Differences> {
  const [roles, narrowed, paths] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const ruleDiffers = before.pathRule !== after.pathRule;
  let [everywhere, narrowedEverywhere, barriersMoved] = [ruleDiffers, ruleDiffers, ruleDiffers];

  const edited = new Set<string>();
  yield* visiting(before.roles, ([name, role]) => after.roles.get(name) === role || edited.add(name));
  yield* visiting(after.roles.keys(), (name) => before.roles.has(name) || edited.add(name));
  for (const name of edited) {
    const [was, is] = [before.roles.get(name) ?? NEW_ROLE, after.roles.get(name) ?? NEW_ROLE];
    const samePaths = was.defaults === is.defaults && (yield* sameItems(was.includes, is.includes));
    const keepsPaths =
      samePaths || ((was.defaults & ~is.defaults) === 0 && (yield* keepingAll(was.includes, is.includes)));
    if (!samePaths || was.global !== is.global) roles.add(name);
    if (!keepsPaths || (was.global & ~is.global) !== 0) narrowed.add(name);
    everywhere ||= !samePaths;
    narrowedEverywhere ||= !keepsPaths;
    yield;
  }

  for (const [one, other] of [
    [before, after],
    [after, before],
  ]) {
    yield* walkingUnshared(one.root, other.root, (node, counterpart) => {
      const { path, isolated, assignments } = node;
      if (isolated && !counterpart?.isolated) paths.add(path);
      barriersMoved ||=
        isBarrier(node, one.pathRule) && !(counterpart && isBarrier(counterpart, other.pathRule));
      return visiting(assignments ?? [], ([role, mask]) => {
        if (counterpart?.assignments?.get(role) === mask) return;
        roles.add(role);
        // Even a new assignment may be less than what it hides.
        narrowed.add(role);
        paths.add(path);
      });
    });
  }
  return { roles, paths, everywhere, narrowed, narrowedEverywhere, barriersMoved };
}

/**
 * The paths at which an answer could start to differ: those with a rule in either store, at or below one of `tops`.
 * Each is followed at once by those below it.
 */
export function* listingAffected(
  before: SecurityState,
  after: SecurityState,
  tops: Iterable<string>,
): Steps<string[]> {
  const keys = new Set<string>();
  const seen = new Set<PathNode>();
  let count = 0;
  for (const top of tops) {
    yield;
    const pending = [branchAt(before.root, top), branchAt(after.root, top)];
    while (pending.length > 0) {
      const node = pending.pop();
      if (++count % 64 === 0) yield;
      if (!node || seen.has(node)) continue;
      seen.add(node);
      // With a closing slash, "a/b" sorts beside "a" and not after "a-b".
      if (hasRule(node)) keys.add(`${node.path}/`);
      if (node.children) yield* visiting(node.children.values(), (child) => pending.push(child));
    }
  }
  const affected: string[] = [];
  yield* visiting(yield* sorting([...keys]), (key) => key !== "/" && affected.push(key.slice(0, -1)));
  return affected;
}
