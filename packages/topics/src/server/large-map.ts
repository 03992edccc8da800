// A Map copies all its entries when it outgrows its table. At this size that takes about 10 ms.
const MOST_IN_FIRST = 2 ** 17;
const SHARD_BITS = 6;

// Random, so that nobody can choose paths that all fall in one shard.
const SEED = crypto.getRandomValues(new Int32Array(1))[0];
const GOLDEN_RATIO = 0x9e3779b1;

export function hashOfText(text: string): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), GOLDEN_RATIO);
  return hash;
}

/** Neighbouring ids share a shard, which keeps them in order. */
export const hashOfId = ({ id }: { readonly id: number }): number => (id >>> 14) << (32 - SHARD_BITS);

/**
 * A map with an entry for each of millions of topics, which never stalls the server by growing. It is one plain Map
 * until that is large, and spreads later entries over many small ones. No value is `undefined`.
 */
export class LargeMap<Key, Value> {
  size = 0;
  private readonly first = new Map<Key, Value>();
  private shards: Map<Key, Value>[] | undefined = undefined;

  /** The top bits of a key's hash choose its shard. */
  constructor(private readonly hashOf: (key: Key) => number) {}

  get(key: Key): Value | undefined {
    return this.first.get(key) ?? this.shardOf(key)?.get(key);
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    if (!this.shards && this.size >= MOST_IN_FIRST)
      this.shards = Array.from({ length: 2 ** SHARD_BITS }, () => new Map());
    const map = (this.shards && !this.first.has(key) && this.shardOf(key)) || this.first;
    this.size -= map.size;
    this.size += map.set(key, value).size;
  }

  delete(key: Key): boolean {
    if (!this.first.delete(key) && !this.shardOf(key)?.delete(key)) return false;
    if (--this.size === 0) this.shards = undefined;
    return true;
  }

  clear(): void {
    this.first.clear();
    for (const shard of this.shards ?? []) shard.clear();
    this.shards = undefined;
    this.size = 0;
  }

  /** Each key that is there throughout comes once. One that is added meanwhile may be missed. */
  *keys(): Generator<Key, void> {
    yield* this.first.keys();
    for (const shard of this.shards ?? []) yield* shard.keys();
  }

  private shardOf(key: Key): Map<Key, Value> | undefined {
    return this.shards?.[this.hashOf(key) >>> (32 - SHARD_BITS)];
  }
}
