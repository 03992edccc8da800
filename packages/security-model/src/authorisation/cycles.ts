import { type Steps, visiting } from "../steps.js";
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

/** A role that has been changed or searched. */
interface Vertex {
  /** What it includes before a run, and then each list that the run gives it. */
  includes: (readonly string[])[];
  /** The last search to meet it, and how far that has come through its includes. */
  search: number;
  list: number;
  item: number;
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
  const vertices = new Map<string, Vertex>();
  let searches = 0;
  let visits = 0;
  let allowance: number | undefined;

  function vertexOf(role: string): Vertex {
    let vertex = vertices.get(role);
    if (!vertex) {
      vertex = { includes: [roles.get(role)?.includes ?? []], search: 0, list: 0, item: 0 };
      vertices.set(role, vertex);
    }
    return vertex;
  }

  /** Depth first. A vertex is on the trail from when this search meets it until it has no more lists. */
  function* leadsToCycle(start: Vertex): Steps<boolean> {
    const trail: Vertex[] = [];
    for (let met: Vertex | undefined = start; met || trail.length > 0; ) {
      if (++visits % VISITS_PER_STEP === 0) yield;
      if (met && met.search !== searches)
        trail.push(Object.assign(met, { search: searches, list: 0, item: 0 }));
      else if (met && met.list < met.includes.length) return true;
      const top = trail.at(-1);
      if (!top) break;
      const role: string | undefined = top.includes[top.list][top.item++];
      met =
        role === undefined
          ? undefined
          : (vertices.get(role) ?? (roles.has(role) ? vertexOf(role) : undefined));
      if (role !== undefined) continue;
      top.item = 0;
      if (++top.list === top.includes.length) trail.pop();
    }
    return false;
  }

  /** If the run has no cycle, its roles keep the includes that it leaves them. */
  function* hasCycle(run: readonly IncludesChange[]): Steps<boolean> {
    const changed: Vertex[] = [];
    yield* visiting(run, ({ role, includes }) => {
      changed.push(vertexOf(role));
      changed.at(-1)?.includes.push(includes);
    });
    searches++;
    let found = false;
    for (const vertex of changed) found ||= yield* leadsToCycle(vertex);
    yield* visiting(changed, (vertex) => {
      vertex.includes = found ? vertex.includes.slice(0, 1) : vertex.includes.slice(-1);
    });
    return found;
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
    if (!(yield* hasCycle(run))) return undefined;
    if (run.length === 1) return { change: run[0], gaveUp: false };
    allowance ??= bounded ? yield* allowanceOf() : Infinity;
    if (visits > allowance) return { change: run[0], gaveUp: true };
    const half = run.length >> 1;
    return (yield* search(run.slice(0, half))) ?? (yield* search(run.slice(half)));
  }

  return yield* search(changes);
}
