import { brand } from "@effuse/errors";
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

/** What {@link Decide} throws when it needs longer than a turn. Its commit waits, with its payer's later ones. */
export class Postponement {
  static {
    brand(Postponement, "Postponement");
  }

  /**
   * The store calls `prepare` if the payer's earlier commits have all finished, and decides again when the promise
   * has resolved. It may also decide again without calling it.
   */
  constructor(readonly prepare: () => Promise<unknown>) {}
}

/**
 * Is given a record as it will be after all earlier commits, and returns the next: the same object for no change,
 * `undefined` to remove it. It may throw to refuse, and may be called again if another server got there first, so
 * it must change nothing itself. Only if `mayPostpone` is true may it throw a {@link Postponement}.
 */
export type Decide<T> = (current: T | undefined, mayPostpone?: boolean) => T | undefined;

/**
 * Changes one record. `payer` is whoever asked, such as a session, or nothing for the server itself.
 *
 * One payer's commits take effect in the order of the calls, and payers take turns. Each commit finishes only after
 * it is safe and applied. `decide` may run on a later turn than the call, and later commits may be applied before
 * the caller continues. A commit that fails had no effect, unless its error says that the outcome is unknown.
 */
export type Commit<T> = (key: string, decide: Decide<T>, payer?: object) => Eventually<void>;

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

/** Keeps nothing itself, and commits at once, without a promise, unless a commit is postponed. */
export class MemoryStore implements Store {
  readonly problem = undefined;
  private revision = 0;
  /** By payer: the end of its last commit, while one of them is postponed. */
  private readonly waiting = new Map<object | undefined, Promise<void>>();

  attach<T>(collection: Collection<T>): Commit<T> {
    return (key, decide, payer) => {
      const earlier = this.waiting.size > 0 ? this.waiting.get(payer) : undefined;
      const committed = earlier
        ? earlier.then(() => this.commit(collection, key, decide))
        : this.commit(collection, key, decide);
      if (committed) this.keepPlace(payer, committed);
      return committed;
    };
  }

  private commit<T>(collection: Collection<T>, key: string, decide: Decide<T>): Promise<void> | undefined {
    const current = collection.current(key);
    let next: T | undefined;
    try {
      next = decide(current, true);
    } catch (error) {
      if (!(error instanceof Postponement)) throw error;
      return error.prepare().then(() => this.commit(collection, key, decide));
    }
    if (next !== current) collection.apply(key, next, ++this.revision);
    return undefined;
  }

  private keepPlace(payer: object | undefined, committed: Promise<void>): void {
    const leave = (): void => {
      if (this.waiting.get(payer) === ended) this.waiting.delete(payer);
    };
    const ended = committed.then(leave, leave);
    this.waiting.set(payer, ended);
  }

  async open(): Promise<void> {}

  async close(): Promise<void> {}
}
