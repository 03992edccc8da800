/** Lets one holder have each key at a time, in the order in which they asked. */
export class Turnstile<Key> {
  /** A key is here for as long as it is held. */
  private readonly waiting = new Map<Key, Set<() => void>>();

  /** Gives a promise only if another has the key. */
  take(key: Key): Promise<void> | undefined {
    const queue = this.waiting.get(key);
    if (queue) return new Promise((resolve) => queue.add(resolve));
    this.waiting.set(key, new Set());
    return undefined;
  }

  release(key: Key): void {
    const queue = this.waiting.get(key);
    const [next] = queue ?? [];
    if (next && queue?.delete(next)) next();
    else this.waiting.delete(key);
  }
}
