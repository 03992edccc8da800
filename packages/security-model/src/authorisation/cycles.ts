import type { Steps } from "../steps.js";
import type { SecurityState } from "./state.js";

/** A command that replaces a role's includes. `at` is the offset of the role. */
export interface IncludesChange {
  readonly at: number;
  readonly role: string;
  readonly includes: readonly string[];
}

/** A change that makes its role include itself, or the one at which the search gave up. */
export interface CycleFault {
  readonly change: IncludesChange;
  readonly gaveUp: boolean;
}

const FREE_VISITS = 5_000_000;
// Halving to one change takes about 20 rounds, and each may pass over all the includes twice.
const VISITS_PER_INCLUDE = 50;
const VISITS_PER_STEP = 64;

/**
 * Finds the first change after which some role includes itself.
 *
 * A search for each change would take the square of a chain's length. Instead, a whole run of changes is searched at
 * once, with every include that exists at any time in it. If those have no cycle, there never was one. If they have,
 * the run is halved. Only a script that keeps turning its own includes around needs many searches, so a `bounded`
 * search gives up in the end.
 */
export function* findingCycle(
  roles: SecurityState["roles"],
  changes: readonly IncludesChange[],
  bounded: boolean,
): Steps<CycleFault | undefined> {
  // The includes that the runs found to be sound have left.
  const replaced = new Map<string, readonly string[]>();
  let visits = 0;
  let allowance: number | undefined;

  function* hasCycle(run: readonly IncludesChange[]): Steps<boolean> {
    const added = new Map<string, (readonly string[])[]>();
    for (const { role, includes } of run) {
      if (!added.get(role)?.push(includes)) added.set(role, [includes]);
      if (++visits % VISITS_PER_STEP === 0) yield;
    }
    function* includesOf(role: string): Generator<string, void> {
      yield* replaced.get(role) ?? roles.get(role)?.includes ?? [];
      for (const includes of added.get(role) ?? []) yield* includes;
    }

    // Depth first. A role is true here while it is on the trail, and false once nothing below it has led back.
    const isOnTrail = new Map<string, boolean>();
    const trail: { role?: string; next: Iterator<string, unknown> }[] = [{ next: added.keys() }];
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      if (++visits % VISITS_PER_STEP === 0) yield;
      const step = top.next.next();
      if (step.done) {
        trail.pop();
        if (top.role !== undefined) isOnTrail.set(top.role, false);
        continue;
      }
      const role = step.value;
      if (isOnTrail.get(role)) return true;
      if (isOnTrail.has(role) || !(added.has(role) || replaced.has(role) || roles.has(role))) continue;
      isOnTrail.set(role, true);
      trail.push({ role, next: includesOf(role) });
    }
    return false;
  }

  function* allowanceOf(): Steps<number> {
    let size = 0;
    for (const owners of [changes, roles.values()]) {
      for (const { includes } of owners) {
        size += 3 + includes.length;
        yield;
      }
    }
    return FREE_VISITS + VISITS_PER_INCLUDE * size;
  }

  function* search(run: readonly IncludesChange[]): Steps<CycleFault | undefined> {
    if (!(yield* hasCycle(run))) {
      for (const { role, includes } of run) yield void replaced.set(role, includes);
      return undefined;
    }
    if (run.length === 1) return { change: run[0], gaveUp: false };
    allowance ??= bounded ? yield* allowanceOf() : Infinity;
    if (visits > allowance) return { change: run[0], gaveUp: true };
    const half = run.length >> 1;
    return (yield* search(run.slice(0, half))) ?? (yield* search(run.slice(half)));
  }

  return yield* search(changes);
}
