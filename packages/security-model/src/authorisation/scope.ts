import { IllegalArgumentError } from "@effuse/errors";
import { GlobalPermission, PathPermission } from "../permissions.js";

/** The permissions of one kind. A set of them is held as a bit mask, which is never stored or sent. */
export class Scope<Name extends string> {
  readonly kind: string;
  readonly #bits: ReadonlyMap<string, number>;
  readonly #names: (readonly Name[])[] = [];

  constructor(kind: string, constants: object) {
    const names = Object.keys(constants).filter((name) => !name.startsWith("UNKNOWN_"));
    this.kind = kind;
    this.#bits = new Map(names.map((name, index) => [name, 1 << index]));
  }

  has(name: string): name is Name {
    return this.#bits.has(name);
  }

  bitOf(name: Name): number {
    const bit = this.#bits.get(name);
    if (!bit) throw new IllegalArgumentError(`${JSON.stringify(name)} is not a ${this.kind} permission`);
    return bit;
  }

  /** The list is shared by all who ask. */
  namesIn(mask: number): readonly Name[] {
    this.#names[mask] ??= Object.freeze(
      [...this.#bits].filter(([, bit]) => mask & bit).map(([name]) => name as Name),
    );
    return this.#names[mask];
  }
}

export const globalScope = /* @__PURE__ */ new Scope<GlobalPermission>("global", GlobalPermission);
export const pathScope = /* @__PURE__ */ new Scope<PathPermission>("path", PathPermission);
