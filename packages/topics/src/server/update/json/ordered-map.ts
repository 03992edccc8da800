// A Map that grows moves all of its entries at once. At this size that takes about ten milliseconds.
const LARGEST_PART = 2 ** 18;

/** A map, in the order of insertion, that can grow to millions of keys without holding up a turn. */
export class OrderedMap<Value> {
  private readonly parts = [new Map<string, Value>()];

  get(key: string): Value | undefined {
    return this.partFor(key).get(key);
  }

  set(key: string, value: Value): void {
    const part = this.partFor(key).set(key, value);
    if (part.size === LARGEST_PART && part === this.parts.at(-1)) this.parts.push(new Map());
  }

  delete(key: string): boolean {
    return this.partFor(key).delete(key);
  }

  *entries(): Generator<[string, Value]> {
    for (const part of this.parts) yield* part;
  }

  /** The part that has the key, or else the last. */
  private partFor(key: string): Map<string, Value> {
    const { parts } = this;
    let index = 0;
    while (index < parts.length - 1 && !parts[index].has(key)) index++;
    return parts[index];
  }
}
