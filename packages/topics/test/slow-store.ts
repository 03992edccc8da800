import { type Collection, MemoryStore, type Store } from "@effuse/protocol/server";

/**
 * Storage for topics that several hosts can share, and open again later. It takes every liberty that a store may: commits
 * wait, `decide` runs twice and ahead of what has been applied, and records come back from lent bytes.
 */
export class SlowStorage {
  /** Each key's kept revisions, oldest first. */
  readonly kept = new Map<string, { bytes: Uint8Array; persistent: boolean }[]>();
  /** While set, commits fail with it after they have been decided. */
  failure: Error | undefined;
  private readonly followers = new Set<Collection<any>>();
  private decided: Promise<unknown> = Promise.resolve();
  private applied: Promise<unknown> = Promise.resolve();
  private revision = 0;

  store(): Store {
    let attached: Collection<any>;
    return {
      problem: undefined,
      attach: (collection) => {
        if (collection.name !== "topics") return new MemoryStore().attach(collection);
        attached = collection;
        return (key, decide) => this.commit(collection, key, decide);
      },
      open: async () => {
        for (const [key, revisions] of this.kept) {
          if (this.followers.size === 0 && !revisions[0].persistent) this.kept.delete(key);
          else
            for (const { bytes } of revisions) attached.apply(key, read(attached, key, bytes), this.revision);
        }
        this.followers.add(attached);
      },
      close: async () => {
        await this.applied;
        this.followers.delete(attached);
      },
    };
  }

  private commit(collection: Collection<any>, key: string, decide): Promise<void> {
    const outcome = this.decided.then(() => {
      const revisions = this.kept.get(key) ?? [];
      const current = read(collection, key, revisions.at(-1)?.bytes);
      decide(current);
      const next = decide(current);
      if (next === current) return undefined;
      if (this.failure) throw this.failure;
      const bytes = next && collection.encode(next).slice();
      const latest = next && { bytes, persistent: collection.persistent!(next) };
      if (next) this.kept.set(key, [...revisions, latest].slice(-collection.history!(next)));
      else this.kept.delete(key);
      return { bytes };
    });
    this.decided = outcome.catch(() => {});
    const done = Promise.all([this.applied, this.decided, new Promise(setImmediate)]).then(async () => {
      const change = await outcome;
      if (!change) return;
      this.revision++;
      for (const follower of this.followers)
        follower.apply(key, read(follower, key, change.bytes), this.revision);
    });
    this.applied = done.catch(() => {});
    return done;
  }
}

function read(collection: Collection<any>, key: string, bytes: Uint8Array | undefined) {
  if (!bytes) return undefined;
  const lent = bytes.slice();
  const record = collection.decode(lent, key);
  lent.fill(0xee);
  return record;
}
