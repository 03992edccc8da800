import { canonicalPath } from "@effuse/selectors";
import { type Steps, visiting } from "../steps.js";
import { governing, isBarrier, type PathNode } from "./path-tree.js";
import type { SecurityState } from "./state.js";

/** A budget for work that cannot pause, in steps of about 50 ns. It refuses by throwing. */
export interface Budget {
  spend(steps: number): void;
}

// Up to this many roles, a check asks about each. Beyond it, it looks at the assignments instead.
const FEW_ROLES = 8;
// An answer is remembered if it took this many steps, which keeps what is remembered small beside the store.
const WORTH_REMEMBERING = 64;
const MOST_MASKS = 1024;

/** What a set of roles is granted, as masks. */
export class Grants {
  global = 0;
  /** How many names were read to find all the effective roles. */
  mentions = 0;
  #allDefaults = 0;
  /** For each mask, how many of the roles have it as their defaults. Only for many roles. */
  #defaultCounts: Map<number, number> | undefined;
  /** By the deepest node that has a say. */
  #masks: Map<PathNode, number> | undefined;
  /** For each permission's bit, whether a branch has no node that takes it away. */
  #intact: Map<number, Map<PathNode, boolean>> | undefined;

  #perRole: Grants | undefined;

  private constructor(
    readonly state: SecurityState,
    /** The default path permissions of each effective role that the store says anything of. */
    readonly defaults = new Map<string, number>(),
  ) {}

  static *resolving(state: SecurityState, given: readonly string[]): Steps<Grants> {
    const grants = new Grants(state);
    const pending = [given];
    for (const names of pending) {
      for (const name of names) {
        if (++grants.mentions % 256 === 0) yield;
        const role = state.roles.get(name);
        if (!role || grants.defaults.has(name)) continue;
        grants.defaults.set(name, role.defaults);
        grants.global |= role.global;
        grants.#allDefaults |= role.defaults;
        if (role.includes.length > 0) pending.push(role.includes);
      }
    }
    if (grants.defaults.size > FEW_ROLES) {
      const counts = new Map<number, number>();
      yield* visiting(grants.defaults.values(), (mask) => counts.set(mask, (counts.get(mask) ?? 0) + 1));
      grants.#defaultCounts = counts;
    }
    return grants;
  }

  /** The path permissions that the same roles would have if the store had the `per-role` rule. */
  get perRole(): Grants {
    if (this.state.pathRule === "per-role") return this;
    if (!this.#perRole) {
      this.#perRole = new Grants({ ...this.state, pathRule: "per-role" }, this.defaults);
      this.#perRole.#allDefaults = this.#allDefaults;
      this.#perRole.#defaultCounts = this.#defaultCounts;
    }
    return this.#perRole;
  }

  maskAt(path: string, work?: Budget): number {
    const { root, pathRule } = this.state;
    if (!root.children) return this.#allDefaults;
    const nodes = governing(root, canonicalPath(path), pathRule);
    work?.spend(2 + path.length / 4);
    if (nodes.length === 0) return this.#allDefaults;

    const inherits = !isBarrier(nodes[0], pathRule);
    if (this.#defaultCounts) return this.#maskOfMany(nodes, inherits, this.#defaultCounts, work);
    let mask = 0;
    for (const [role, defaults] of this.defaults) {
      let assigned: number | undefined;
      for (let index = nodes.length - 1; index >= 0 && assigned === undefined; index--) {
        assigned = nodes[index].assignments?.get(role);
      }
      mask |= assigned ?? (inherits ? defaults : 0);
    }
    work?.spend((this.defaults.size * nodes.length) / 2);
    return mask;
  }

  /** Whether a permission is lacking at a node because of that node's own rule, and not by inheritance alone. */
  isTakenAt(node: PathNode, bit: number, work?: Budget): boolean {
    let own: number | undefined;
    const looks = this.#forEachAssignment(node, (_role, mask) => {
      own = (own ?? 0) | mask;
    });
    work?.spend(1 + looks);
    if ((own ?? 0) & bit) return false;
    if (isBarrier(node, this.state.pathRule)) return true;
    return own !== undefined && (this.maskAt(node.path, work) & bit) === 0;
  }

  /** Whether no node at or below `top` takes a permission away. Subscribers repeat this, and it costs a walk. */
  isIntact(top: PathNode | undefined, bit: number, work?: Budget): boolean {
    if (!top) return true;
    let known = this.#intact?.get(bit);
    // Each frame counts the nodes below it that a second walk would have to visit again.
    const trail = [{ node: top, unvisited: [top].values() as Iterator<PathNode>, cost: 0 }];
    let intact = known?.get(top) ?? true;
    if (known?.has(top)) return intact;
    for (let frame = trail.at(-1); frame; frame = trail.at(-1)) {
      const node: PathNode | undefined = intact ? frame.unvisited.next().value : undefined;
      if (node) {
        frame.cost++;
        const answer = known?.get(node);
        intact = answer ?? !this.isTakenAt(node, bit, work);
        if (answer === undefined && intact && node.children)
          trail.push({ node, unvisited: node.children.values(), cost: 0 });
        continue;
      }
      trail.pop();
      if (frame.cost >= WORTH_REMEMBERING) {
        known = (known ?? new Map<PathNode, boolean>()).set(frame.node, intact);
        this.#intact = (this.#intact ?? new Map()).set(bit, known);
      } else if (trail.length > 0) trail[trail.length - 1].cost += frame.cost;
    }
    return intact;
  }

  #maskOfMany(
    nodes: PathNode[],
    inherits: boolean,
    counts: ReadonlyMap<number, number>,
    work?: Budget,
  ): number {
    const deepest = nodes[nodes.length - 1];
    let mask = this.#masks?.get(deepest);
    if (mask !== undefined) return mask;
    const assigned = new Map<string, number>();
    let looks = 0;
    for (const node of nodes) looks += this.#forEachAssignment(node, (role, own) => assigned.set(role, own));

    // The roles with no assignment keep their defaults. They are counted, since they may be very many.
    const replaced = new Map<number | undefined, number>();
    mask = 0;
    for (const [role, own] of assigned) {
      mask |= own;
      const defaults = this.defaults.get(role);
      replaced.set(defaults, (replaced.get(defaults) ?? 0) + 1);
    }
    if (inherits) {
      for (const [defaults, count] of counts) if (count > (replaced.get(defaults) ?? 0)) mask |= defaults;
      looks += counts.size;
    }
    if (looks >= WORTH_REMEMBERING) {
      if (!this.#masks || this.#masks.size === MOST_MASKS) this.#masks = new Map();
      this.#masks.set(deepest, mask);
    }
    work?.spend(looks + 3 * assigned.size);
    return mask;
  }

  /** Visits these roles' assignments at a node, and says how many look-ups that took. */
  #forEachAssignment({ assignments }: PathNode, visit: (role: string, mask: number) => void): number {
    if (!assignments) return 0;
    const fewer = assignments.size < this.defaults.size ? assignments : this.defaults;
    for (const role of fewer.keys()) {
      const mask = assignments.get(role);
      if (mask !== undefined && this.defaults.has(role)) visit(role, mask);
    }
    return fewer.size;
  }
}
