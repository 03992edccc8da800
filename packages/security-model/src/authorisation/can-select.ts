import { isAtOrBelow, SelectorType, type TopicSelector } from "@effuse/selectors";
import type { Budget, Grants } from "./grants.js";
import { branchAt, childAbove, type PathNode, rulesIn } from "./path-tree.js";
import { pathScope } from "./scope.js";

const STEPS_PER_NODE = 6;
const CHARACTERS_PER_STEP = 16;
// A set reads each path up to this many times.
const MOST_PASSES = 8;
// A member of a set is compiled when it is first tried alone.
const STEPS_PER_COMPILE = 2000;

/** Whether SELECT_TOPIC holds at each member's prefix, and on every branch that the member could reach. */
export function canSelect(grants: Grants, selector: TopicSelector, work?: Budget): boolean {
  const { root } = grants.state;
  const bit = pathScope.bitOf("SELECT_TOPIC");
  // The patterns that have, somewhere below their prefix, a path without the permission.
  const suspects: TopicSelector[] = [];
  for (const member of selector.members) {
    if ((grants.maskAt(member.prefix, work) & bit) === 0) return false;
    if (member.type === SelectorType.PATH || grants.isIntact(branchAt(root, member.prefix), bit, work))
      continue;
    if (member.type === SelectorType.FULL_PATH_PATTERN) return false;
    suspects.push(member);
  }
  if (suspects.length === 0) return true;

  // A member that only passes a node on the way to its prefix needs nothing there.
  const onTheWay = new Set<PathNode>();
  for (const { prefix } of selector.members)
    for (let node = childAbove(root, prefix); node; node = childAbove(node, prefix)) onTheWay.add(node);

  const tried = new Set<TopicSelector>();
  function reaches(member: TopicSelector, path: string): boolean {
    work?.spend(1 + path.length / CHARACTERS_PER_STEP);
    if (!isAtOrBelow(path, member.prefix)) return false;
    if (!tried.has(member)) work?.spend(STEPS_PER_COMPILE);
    tried.add(member);
    return member.maySelectAtOrBelow(path);
  }

  const passes = Math.min(suspects.length, MOST_PASSES);
  function mayEnter({ path }: PathNode): boolean {
    work?.spend(STEPS_PER_NODE + (passes * path.length) / CHARACTERS_PER_STEP);
    return selector.maySelectAtOrBelow(path);
  }

  // One walk serves the whole set. What a node lacks by inheritance was taken at a node above, which is met first.
  for (const top of selector.roots) {
    for (const node of rulesIn(branchAt(root, top), mayEnter)) {
      if (!grants.isTakenAt(node, bit, work)) continue;
      if (!onTheWay.has(node) || suspects.some((member) => reaches(member, node.path))) return false;
    }
  }
  return true;
}
