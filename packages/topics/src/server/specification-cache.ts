import { createHash } from "node:crypto";
import { Recent } from "./recent.js";

const LONGEST_SHORT = 4096;
// What a parsed schema may take for each character of its text.
const BYTES_PER_CHARACTER = 24;

/**
 * Shares one object among the topics, and the commits from other servers, that have an equal specification. Short
 * ones are kept for a while. A long one is kept for exactly as long as something else uses it.
 */
export class SpecificationCache<Value extends { readonly key: string }> {
  private readonly short = new Recent<Value>(({ key }) => BYTES_PER_CHARACTER * key.length);
  private readonly long = new Map<string, WeakRef<Value>>();
  private readonly collected = new FinalizationRegistry<string>((key) => {
    if (!this.long.get(key)?.deref()) this.long.delete(key);
  });

  /** `make` is given a key that is equal for equal specifications, and is never long. */
  get(type: number, properties: ReadonlyMap<string, string>, make: (key: string) => Value): Value {
    const sorted = [...properties].sort(([a], [b]) => (a < b ? -1 : 1));
    if (sorted.reduce((sum, [, value]) => sum + value.length, 0) <= LONGEST_SHORT) {
      const key = type + JSON.stringify(sorted);
      return this.short.get(key, () => make(key));
    }
    const hash = createHash("sha256");
    for (const [name, value] of sorted) hash.update(JSON.stringify([name, value.length])).update(value);
    const key = `${type}#${hash.digest("base64")}`;
    let value = this.long.get(key)?.deref();
    if (!value) {
      value = make(key);
      this.long.set(key, new WeakRef(value));
      this.collected.register(value, key);
    }
    return value;
  }
}
