import { deserialize, serialize } from "node:v8";
import type { EffuseError } from "@effuse/errors";
import { type Commit, type Directory, type Log, nodeOf, type Store, Trickle } from "@effuse/host";

type Changed = (key: string, value: unknown) => void;

interface Listing {
  readonly directory: string;
  readonly key: string;
  readonly value: unknown;
}

/** What {@link Directories} needs of the cluster. */
export interface Members {
  readonly nodeId: string;
  isAlive(nodeId: string): boolean;
  /** Finishes once every live node has read the store as far as this one. */
  sync(): Promise<unknown>;
}

/**
 * Every directory, as one collection of the store: that is how a node that joins late, or was out of touch,
 * learns of entries. A record's key is its node's id, the directory's name, a newline and the entry's key.
 */
export class Directories {
  private readonly listeners = new Map<string, Changed>();
  private readonly stored = new Map<string, Listing>();
  /** Other nodes' entries that have been reported and not withdrawn. */
  private readonly shown = new Map<string, Listing>();
  /** Records that the store has yet to be brought in line with, and what each should be. */
  private readonly owed = new Map<string, { listing?: Listing }>();
  private readonly commit: Commit<Listing>;
  /** A session that ends may take thousands of entries with it. */
  private readonly writes = new Trickle();
  private nextSync: Promise<unknown> | undefined;
  private repairing = false;
  private isOpen = false;

  constructor(
    store: Pick<Store, "attach">,
    private readonly members: Members,
    private readonly log: Log,
  ) {
    this.commit = store.attach<Listing>({
      name: "directories",
      current: (id) => this.stored.get(id),
      apply: (id, listing) => {
        if (listing) this.stored.set(id, listing);
        else this.stored.delete(id);
        if (this.isOpen) this.show(id, listing);
      },
      encode: (listing) => serialize(listing),
      decode: (bytes) => deserialize(Buffer.from(bytes)),
    });
  }

  declare<T>(directory: string, changed: (key: string, value: T | undefined) => void): Directory<T> {
    this.listeners.set(directory, changed as Changed);
    const change = async (key: string, listing: Listing | undefined): Promise<void> => {
      changed(key, listing?.value as T | undefined);
      const id = `${this.members.nodeId}${directory}\n${key}`;
      await new Promise((resolve) => this.writes.run(() => resolve(this.write(id, listing))));
      await this.sync();
    };
    return {
      put: (key, value) => change(key, { directory, key, value }),
      delete: (key) => change(key, undefined),
    };
  }

  /** Reports what was loaded. Only now is it known which nodes are alive. */
  open(): void {
    this.isOpen = true;
    for (const [id, listing] of this.stored) this.show(id, listing);
  }

  nodeLost(nodeId: string): void {
    for (const [id, listing] of this.stored) if (nodeOf(id) === nodeId) this.show(id, listing);
  }

  /** Writes what was refused while NATS was away, and removes what lost nodes left. */
  async repair(): Promise<void> {
    if (this.repairing || this.owed.size === 0) return;
    this.repairing = true;
    await Promise.allSettled([...this.owed].map(([id, { listing }]) => this.write(id, listing)));
    this.repairing = false;
  }

  /** The changes that the store reports together share one call to each node. */
  private sync(): Promise<unknown> {
    this.nextSync ??= Promise.resolve().then(() => {
      this.nextSync = undefined;
      return this.members.sync();
    });
    return this.nextSync;
  }

  private async write(id: string, listing: Listing | undefined): Promise<void> {
    const wish = { listing };
    this.owed.set(id, wish);
    const settled = (): unknown => this.owed.get(id) === wish && this.owed.delete(id);
    try {
      await this.commit(id, () => listing);
    } catch (error) {
      // An entry that is too large for NATS will be no smaller next time.
      if ((error as EffuseError).code === "INVALID_DATA") settled();
      throw error;
    }
    settled();
  }

  private show(id: string, listing: Listing | undefined): void {
    const nodeId = nodeOf(id);
    if (nodeId === this.members.nodeId) return;
    const isAlive = this.members.isAlive(nodeId);
    if (listing && !isAlive) this.owed.set(id, {});
    else this.owed.delete(id);
    const live = isAlive ? listing : undefined;
    const subject = live ?? this.shown.get(id);
    if (!subject) return;
    if (live) this.shown.set(id, live);
    else this.shown.delete(id);
    try {
      this.listeners.get(subject.directory)?.(subject.key, live?.value);
    } catch (error) {
      this.log.error({ err: error, directory: subject.directory }, "directory listener failed");
    }
  }
}
