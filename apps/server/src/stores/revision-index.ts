const NONE: readonly number[] = [];

/** Which revisions of each key are kept. Most keys keep one, which is held as a bare number to save memory. */
export class RevisionIndex {
  private readonly collections = new Map<string, Map<string, number | number[]>>();

  /** 0 if the key has no record. */
  latest(collection: string, key: string): number {
    const kept = this.collections.get(collection)?.get(key) ?? 0;
    return typeof kept === "number" ? kept : kept[kept.length - 1];
  }

  has(collection: string, key: string, revision: number): boolean {
    const kept = this.collections.get(collection)?.get(key);
    return kept !== undefined && revision >= (typeof kept === "number" ? kept : kept[0]);
  }

  /** Adds a key's newest revision, keeps `history` in all, and gives those that fall away. */
  add(collection: string, key: string, revision: number, history: number): readonly number[] {
    const keys = this.keysOf(collection);
    const kept = keys.get(key);
    if (kept === undefined || history === 1) {
      keys.set(key, revision);
      return listed(kept);
    }
    const revisions = typeof kept === "number" ? [kept] : kept;
    revisions.push(revision);
    keys.set(key, revisions);
    return revisions.splice(0, revisions.length - history);
  }

  /** Forgets a key, and gives the revisions that it had. */
  remove(collection: string, key: string): readonly number[] {
    const keys = this.keysOf(collection);
    const kept = keys.get(key);
    keys.delete(key);
    return listed(kept);
  }

  /** Takes back the key's last `add` or `remove`, given what that returned. */
  undo(collection: string, key: string, dropped: readonly number[]): void {
    const revisions = dropped.concat(this.remove(collection, key).slice(0, -1));
    if (revisions.length > 0)
      this.keysOf(collection).set(key, revisions.length === 1 ? revisions[0] : revisions);
  }

  /** Every revision that is kept, in order. */
  all(): Float64Array {
    const revisions: number[] = [];
    for (const keys of this.collections.values()) {
      for (const kept of keys.values()) {
        if (typeof kept === "number") revisions.push(kept);
        else for (const revision of kept) revisions.push(revision);
      }
    }
    return new Float64Array(revisions).sort();
  }

  private keysOf(collection: string): Map<string, number | number[]> {
    let keys = this.collections.get(collection);
    if (!keys) {
      keys = new Map();
      this.collections.set(collection, keys);
    }
    return keys;
  }
}

const listed = (kept: number | number[] | undefined): readonly number[] =>
  typeof kept === "number" ? [kept] : (kept ?? NONE);
