import type { Eventually } from "@effuse/wire";

/** One kind of record, such as topics. The feature that owns them holds the records; a store orders and keeps changes. */
export interface Collection<T> {
  /** Part of the stored format: lower-case letters only. */
  readonly name: string;
  /** The record as last applied. */
  current(key: string): T | undefined;
  /**
   * The only place where the feature's state changes. It is called once for each commit, by this server or
   * another, in commit order, and while the store opens. `undefined` is a removal. It must not throw.
   */
  apply(key: string, record: T | undefined, revision: number): void;
  encode(record: T): Uint8Array;
  /** The bytes are only lent: copy what is kept. */
  decode(bytes: Uint8Array, key: string): T;
  /** False for a record that should not outlive the server. True by default. */
  persistent?(record: T): boolean;
  /**
   * How many of the key's latest revisions to keep, this one included; 1 by default. On opening, those kept
   * are applied oldest first. This is how a time series is stored without being rewritten at each event.
   */
  history?(record: T): number;
}

/**
 * Changes one record. `decide` is given the record as it will be after all earlier commits, and returns the
 * next: the same object for no change, `undefined` to remove it. It may throw to refuse, and may be called
 * again if another server got there first, so it must change nothing itself.
 *
 * Commits take effect in the order of the calls, and each finishes only after it is safe and applied. `decide`
 * may run on a later turn than the call, and later commits may be applied before the caller continues.
 * A commit that fails had no effect, unless its error says that the outcome is unknown.
 */
export type Commit<T> = (key: string, decide: (current: T | undefined) => T | undefined) => Eventually<void>;

/** The one way in which shared state changes. */
export interface Store {
  /** Why commits are being refused, if they are. */
  readonly problem: string | undefined;
  /** Adds a collection. All are attached before the store opens. */
  attach<T>(collection: Collection<T>): Commit<T>;
  /** Applies everything that is stored. */
  open(): Promise<void>;
  /** Finishes the commits under way, and lets go of the storage. */
  close(): Promise<void>;
}

/** Keeps nothing itself, and commits at once, without a promise. */
export class MemoryStore implements Store {
  readonly problem = undefined;
  private revision = 0;

  attach<T>(collection: Collection<T>): Commit<T> {
    return (key, decide) => {
      const current = collection.current(key);
      const next = decide(current);
      if (next !== current) collection.apply(key, next, ++this.revision);
    };
  }

  async open(): Promise<void> {}

  async close(): Promise<void> {}
}
