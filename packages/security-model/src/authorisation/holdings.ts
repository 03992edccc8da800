import { type Steps, visiting } from "../steps.js";
import { governing, isBarrier } from "./path-tree.js";
import type { SecurityState } from "./state.js";

/** The permission mask of each role that has any. */
export type Masks = ReadonlyMap<string, number>;

/**
 * What every role of a store holds in one place, with what it gains from the roles that it includes. It starts from
 * the roles that are granted something there, so the cost grows with the answer and not with the store.
 */
export class Holdings {
  /** How many roles it has looked at. */
  looks = 0;
  readonly #state: SecurityState;
  readonly #includedBy = new Map<string, string[]>();
  readonly #global = new Map<string, number>();
  readonly #defaults = new Map<string, number>();

  private constructor(state: SecurityState) {
    this.#state = state;
  }

  static *of(state: SecurityState): Steps<Holdings> {
    const holdings = new Holdings(state);
    let count = 0;
    for (const [name, { global, defaults, includes }] of state.roles) {
      if (++count % 256 === 0) yield;
      if (global) holdings.#global.set(name, global);
      if (defaults) holdings.#defaults.set(name, defaults);
      for (const included of includes) {
        if (++count % 256 === 0) yield;
        const includers = holdings.#includedBy.get(included);
        if (includers) includers.push(name);
        else holdings.#includedBy.set(included, [name]);
      }
    }
    return holdings;
  }

  global(): Steps<Masks> {
    return this.#spreading([this.#global]);
  }

  /** At a canonical path. The empty one stands for every path that no assignment or isolation governs. */
  at(path: string): Steps<Masks> {
    const { root, pathRule } = this.#state;
    const nodes = governing(root, path, pathRule);
    const assigned = nodes.flatMap(({ assignments }) => (assignments ? [assignments] : []));
    const inherits = nodes.length === 0 || !isBarrier(nodes[0], pathRule);
    return this.#spreading(inherits ? [this.#defaults, ...assigned] : assigned);
  }

  /** A role's own mask is that in the last layer that has one. Each role passes its mask to those that include it. */
  *#spreading(layers: readonly Masks[]): Steps<Masks> {
    const masks = new Map<string, number>();
    for (const layer of layers) {
      this.looks += 1 + layer.size;
      yield* visiting(layer, ([role, mask]) => (mask ? masks.set(role, mask) : masks.delete(role)));
      yield;
    }
    // A role comes up again only when it has gained a permission, and there are few of those.
    const pending = [...masks.keys()];
    for (const role of pending) {
      if (++this.looks % 256 === 0) yield;
      const mask = masks.get(role) as number;
      for (const includer of this.#includedBy.get(role) ?? []) {
        if (++this.looks % 256 === 0) yield;
        const held = masks.get(includer) ?? 0;
        if ((held | mask) === held) continue;
        masks.set(includer, held | mask);
        pending.push(includer);
      }
    }
    return masks;
  }
}
