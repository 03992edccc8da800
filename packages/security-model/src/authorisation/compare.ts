import { isAtOrBelow } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import type { Steps } from "../steps.js";
import { type Differences, findingDifferences, listingAffected, nodeAt } from "./differences.js";
import { Holdings, type Masks } from "./holdings.js";
import { globalScope, pathScope } from "./scope.js";
import type { SecurityState } from "./state.js";

/** What one role, with the roles that it includes, gains and loses in one place. */
export interface PermissionChange {
  readonly role: string;
  /**
   * The top of the branch in which it does, or the empty path for its default path permissions. Global permissions
   * have no path.
   */
  readonly path: string | undefined;
  readonly gained: readonly (GlobalPermission | PathPermission)[];
  readonly lost: readonly (GlobalPermission | PathPermission)[];
}

/** What to look for when comparing two stores, and when to stop. */
export interface CompareOptions {
  /** Lists only what roles lose through a change to something else: another role, or a path's isolation. */
  readonly indirectLosses?: boolean;
  /** The most changes to list. The default is 1,000. */
  readonly maxChanges?: number;
  /** It stops at the first path after it has looked at a role this many times. The default is 5,000,000. */
  readonly maxLooks?: number;
}

/** How permissions differ between two stores. */
export interface Comparison {
  /** Global permissions come first, then defaults, then paths from the top down. */
  readonly changes: readonly PermissionChange[];
  /** False if a limit was reached, so that there may be more. */
  readonly complete: boolean;
}

/** What each role gains and loses in one place, as masks. */
type Shifts = Map<string, { gained: number; lost: number }>;

function* subtracting(before: Masks, after: Masks): Steps<Shifts> {
  const shifts: Shifts = new Map();
  let count = 0;
  for (const masks of [before, after]) {
    for (const role of masks.keys()) {
      if (++count % 256 === 0) yield;
      const [was, is] = [before.get(role) ?? 0, after.get(role) ?? 0];
      if (was !== is) shifts.set(role, { gained: is & ~was, lost: was & ~is });
    }
  }
  return shifts;
}

/** Most changes cannot cost one role anything through another, and that is far quicker to see than to work out. */
function* mayLoseIndirectly(before: SecurityState, { narrowed, barriersMoved }: Differences): Steps<boolean> {
  if (barriersMoved || narrowed.size === 0) return barriersMoved;
  let count = 0;
  for (const { includes } of before.roles.values()) {
    if (++count % 256 === 0) yield;
    for (const included of includes) {
      if (narrowed.has(included)) return true;
      if (++count % 256 === 0) yield;
    }
  }
  return false;
}

/**
 * Answers are the same from one assigned or isolated path down to the next, so only those paths are looked at. What
 * a role gains or loses at one is left out if it does so at the one above too.
 */
export function* comparing(
  before: SecurityState,
  after: SecurityState,
  { indirectLosses = false, maxChanges = 1000, maxLooks = 5_000_000 }: CompareOptions,
): Steps<Comparison> {
  const changes: PermissionChange[] = [];
  const differences = yield* findingDifferences(before, after);
  if (indirectLosses && !(yield* mayLoseIndirectly(before, differences))) return { changes, complete: true };
  const everywhere = indirectLosses ? differences.narrowedEverywhere : differences.everywhere;
  const [was, is] = [yield* Holdings.of(before), yield* Holdings.of(after)];

  // At a path that was edited, naming a role somewhere else in the script does not account for its loss.
  function directAt(path: string | undefined): (role: string) => boolean {
    if (path === undefined || !differences.paths.has(path)) return (role) => differences.roles.has(role);
    const [old, current] = [before, after].map(({ root }) => nodeAt(root, path)?.assignments);
    return (role) => old?.get(role) !== current?.get(role);
  }

  /** Gives false if there is no room for them all. */
  function* listing(path: string | undefined, shifts: Shifts, above?: Shifts): Steps<boolean> {
    const scope = path === undefined ? globalScope : pathScope;
    const isDirect = directAt(path);
    let count = 0;
    for (const [role, shift] of shifts) {
      if (++count % 256 === 0) yield;
      const gained = indirectLosses ? 0 : shift.gained & ~(above?.get(role)?.gained ?? 0);
      const lost = shift.lost & ~(above?.get(role)?.lost ?? 0);
      if ((gained | lost) === 0 || (indirectLosses && isDirect(role))) continue;
      if (changes.length >= maxChanges) return false;
      changes.push({ role, path, gained: scope.namesIn(gained), lost: scope.namesIn(lost) });
    }
    return true;
  }

  function* listingAll(): Steps<boolean> {
    if (!(yield* listing(undefined, yield* subtracting(yield* was.global(), yield* is.global()))))
      return false;
    const defaults = yield* subtracting(yield* was.at(""), yield* is.at(""));
    if (!(yield* listing("", defaults))) return false;
    const ancestors: { path: string; shifts: Shifts }[] = [];
    for (const path of yield* listingAffected(before, after, everywhere ? [""] : differences.paths)) {
      if (was.looks + is.looks > maxLooks) return false;
      while (ancestors.length > 0 && !isAtOrBelow(path, ancestors[ancestors.length - 1].path))
        ancestors.pop();
      const shifts = yield* subtracting(yield* was.at(path), yield* is.at(path));
      if (!(yield* listing(path, shifts, ancestors.at(-1)?.shifts ?? defaults))) return false;
      ancestors.push({ path, shifts });
      yield;
    }
    return true;
  }

  return { changes, complete: yield* listingAll() };
}
