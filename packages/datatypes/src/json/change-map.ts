import { proxySafe } from "@effuse/errors";
import { copyOf } from "./plain.js";
import { checkPointer } from "./pointer.js";

const isWithin = (pointer: string, ancestor: string): boolean =>
  pointer === ancestor || pointer.startsWith(`${ancestor}/`);

/**
 * Parts of a JSON value, by RFC 6901 pointer; the root is `""`. It cannot be changed: the values that it hands
 * out are copies. A pointer that is neither empty nor starts with `/` is an `IllegalArgumentError`.
 */
export class ChangeMap {
  /** The number of entries. */
  readonly length: number;
  readonly #parts: ReadonlyMap<string, unknown>;

  constructor(parts: ReadonlyMap<string, unknown>) {
    proxySafe(this);
    this.#parts = parts;
    this.length = parts.size;
  }

  /** Whether there are no entries. */
  isEmpty(): boolean {
    return this.length === 0;
  }

  /** The part at `pointer`, or null if there is no such entry. */
  get(pointer: string): unknown {
    return this.containsKey(pointer) ? copyOf(this.#parts.get(pointer)) : null;
  }

  /** Whether there is an entry at exactly `pointer`. */
  containsKey(pointer: string): boolean {
    return this.#parts.has(checkPointer(pointer));
  }

  /** Every entry. */
  entrySet(): { key: string; value: unknown }[] {
    return Array.from(this.#parts, ([key, value]) => ({ key, value: copyOf(value) }));
  }

  /** The entries at or under `pointer`. */
  descendants(pointer: string): ChangeMap {
    checkPointer(pointer);
    return this.#where((key) => isWithin(key, pointer));
  }

  /** The entries at, under or above `pointer`: all that affect the part there. */
  intersection(pointer: string): ChangeMap {
    checkPointer(pointer);
    return this.#where((key) => isWithin(key, pointer) || isWithin(pointer, key));
  }

  #where(keep: (key: string) => boolean): ChangeMap {
    return new ChangeMap(new Map([...this.#parts].filter(([key]) => keep(key))));
  }
}
