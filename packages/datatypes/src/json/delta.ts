import { proxySafe } from "@effuse/errors";
import { ChangeMap } from "./change-map.js";
import { areEqual, isMap } from "./plain.js";
import { pointerTo } from "./pointer.js";

/** The smallest parts in which two JSON values differ. A part that changed is both removed and inserted. */
export class JSONDelta {
  readonly #removed = new Map<string, unknown>();
  readonly #inserted = new Map<string, unknown>();

  /** Compares two decoded values, and keeps parts of them. */
  constructor(old: unknown, next: unknown) {
    proxySafe(this);
    this.#compare(old, next, "");
  }

  /** The parts of the old value that the new one lacks, by pointer into the old. */
  removed(): ChangeMap {
    return new ChangeMap(this.#removed);
  }

  /** The parts of the new value that the old one lacks, by pointer into the new. */
  inserted(): ChangeMap {
    return new ChangeMap(this.#inserted);
  }

  /** Whether the values differ in more than the order of their keys. */
  hasChanges(): boolean {
    return this.#removed.size + this.#inserted.size > 0;
  }

  #compare(old: unknown, next: unknown, pointer: string): void {
    if (isMap(old) && isMap(next)) {
      this.#compareMaps(old, next, pointer);
    } else if (Array.isArray(old) && Array.isArray(next)) {
      this.#compareArrays(old, next, pointer);
    } else if (!areEqual(old, next)) {
      this.#removed.set(pointer, old);
      this.#inserted.set(pointer, next);
    }
  }

  #compareMaps(old: Record<string, unknown>, next: Record<string, unknown>, pointer: string): void {
    for (const key of Object.keys(old)) {
      if (!Object.hasOwn(next, key)) this.#removed.set(pointerTo(pointer, key), old[key]);
      else if (old[key] !== next[key]) this.#compare(old[key], next[key], pointerTo(pointer, key));
    }
    for (const key of Object.keys(next)) {
      if (!Object.hasOwn(old, key)) this.#inserted.set(pointerTo(pointer, key), next[key]);
    }
  }

  #compareArrays(old: unknown[], next: unknown[], pointer: string): void {
    const shorter = Math.min(old.length, next.length);
    let head = 0;
    let tail = 0;
    // With equal lengths, pairing by index already pairs the common head and tail. Looking for them first
    // would compare a deep value once for each level above it.
    if (old.length !== next.length) {
      while (head < shorter && areEqual(old[head], next[head])) head++;
      while (head + tail < shorter && areEqual(old.at(-1 - tail), next.at(-1 - tail))) tail++;
    }
    const [longer, unpaired] = old.length > shorter ? [old, this.#removed] : [next, this.#inserted];
    for (let index = head; index < longer.length - tail; index++) {
      if (index >= shorter - tail) unpaired.set(`${pointer}/${index}`, longer[index]);
      else if (old[index] !== next[index]) this.#compare(old[index], next[index], `${pointer}/${index}`);
    }
  }
}
