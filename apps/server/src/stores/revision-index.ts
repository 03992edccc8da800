import { Pace, type Steps, sortInSteps } from "@effuse/host";

const NONE: readonly number[] = [];

/** The revisions of a key that keeps several, oldest first. Dropping the oldest does not move the rest. */
class History {
  private first = 0;

  constructor(private revisions: number[]) {}

  get oldest(): number {
    return this.revisions[this.first];
  }

  get latest(): number {
    return this.revisions[this.revisions.length - 1];
  }

  list(): number[] {
    return this.revisions.slice(this.first);
  }

  /** Gives those that fall away. */
  add(revision: number, keep: number): readonly number[] {
    const firstKept = this.revisions.push(revision) - keep;
    if (firstKept <= this.first) return NONE;
    const dropped = this.revisions.slice(this.first, firstKept);
    this.first = firstKept;
    if (this.first >= keep) [this.revisions, this.first] = [this.list(), 0];
    return dropped;
  }
}

type Kept = number | History;

const listed = (kept: Kept | undefined): readonly number[] =>
  typeof kept === "number" ? [kept] : (kept?.list() ?? NONE);

/** Which revisions of each key are kept. Most keys keep one, which is held as a bare number to save memory. */
export class RevisionIndex {
  private readonly collections = new Map<string, Map<string, Kept>>();
  private newest = 0;
  /** While a snapshot is being listed: the revisions that have been dropped since it began. */
  private droppedMeanwhile: (readonly number[])[] | undefined;

  /** 0 if the key has no record. */
  latest(collection: string, key: string): number {
    const kept = this.collections.get(collection)?.get(key) ?? 0;
    return typeof kept === "number" ? kept : kept.latest;
  }

  has(collection: string, key: string, revision: number): boolean {
    const kept = this.collections.get(collection)?.get(key);
    return kept !== undefined && revision >= (typeof kept === "number" ? kept : kept.oldest);
  }

  /** Adds a key's newest revision, keeps `history` in all, and gives those that fall away. */
  add(collection: string, key: string, revision: number, history: number): readonly number[] {
    const keys = this.keysOf(collection);
    const kept = keys.get(key);
    this.newest = revision;
    if (kept === undefined || history === 1) {
      keys.set(key, revision);
      return this.dropping(listed(kept));
    }
    const revisions = typeof kept === "number" ? new History([kept]) : kept;
    keys.set(key, revisions);
    return this.dropping(revisions.add(revision, history));
  }

  /** Forgets a key, and gives the revisions that it had. */
  remove(collection: string, key: string): readonly number[] {
    const keys = this.keysOf(collection);
    const kept = keys.get(key);
    keys.delete(key);
    return this.dropping(listed(kept));
  }

  /** Takes back the key's last `add` or `remove`, given what that returned. */
  undo(collection: string, key: string, dropped: readonly number[]): void {
    const revisions = dropped.concat(this.remove(collection, key).slice(0, -1));
    if (revisions.length > 0)
      this.keysOf(collection).set(key, revisions.length === 1 ? revisions[0] : new History(revisions));
  }

  /**
   * Lists in order every revision that is kept at the time of this call, though the index changes between the
   * steps. They must be taken to the end before the next call.
   */
  snapshot(): Steps<number[]> {
    this.droppedMeanwhile = [];
    return this.listing(this.newest, this.droppedMeanwhile);
  }

  private *listing(newest: number, dropped: (readonly number[])[]): Steps<number[]> {
    const pace = new Pace();
    const found: number[] = [];
    for (const revisions of this.keptAnd(dropped)) {
      for (const revision of revisions) {
        if (revision <= newest) found.push(revision);
        if (pace.due(2)) yield;
      }
    }
    // One that was listed and then dropped has been found twice.
    const distinct: number[] = [];
    for (const revision of yield* sortInSteps(found, (revision) => revision, pace)) {
      if (revision !== distinct.at(-1)) distinct.push(revision);
      if (pace.due(1)) yield;
    }
    return distinct;
  }

  private *keptAnd(dropped: (readonly number[])[]): Generator<readonly number[]> {
    for (const keys of this.collections.values()) for (const kept of keys.values()) yield listed(kept);
    this.droppedMeanwhile = undefined;
    yield* dropped;
  }

  private dropping(revisions: readonly number[]): readonly number[] {
    if (revisions.length > 0) this.droppedMeanwhile?.push(revisions);
    return revisions;
  }

  private keysOf(collection: string): Map<string, Kept> {
    let keys = this.collections.get(collection);
    if (!keys) {
      keys = new Map();
      this.collections.set(collection, keys);
    }
    return keys;
  }
}
