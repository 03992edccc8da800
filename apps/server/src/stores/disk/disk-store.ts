import type { Collection, Commit, Log, Store } from "@effuse/host";
import { decode, encode } from "@effuse/protocol";
import { ConfigurationError } from "../../options/config-error.js";
import { type Decision, settling } from "../batch.js";
import { CommitQueue } from "../commit-queue.js";
import { RevisionIndex } from "../revision-index.js";
import { Slicer, turnEnded } from "../slicer.js";
import { Database, LARGE_BYTES } from "./database.js";
import { recordCodec } from "./format.js";

// These bound how long one batch holds up the event loop.
const BATCH_COMMITS = 4096;
const BATCH_BYTES = 8 * 1024 * 1024;

/**
 * The store of `--data-dir`. Records are kept under their revisions, not their keys: so a key can be of any
 * length, writes go to the end of the tree, and reading from the start replays them in commit order.
 */
export class DiskStore implements Store {
  private readonly database: Database;
  private readonly queue = new CommitQueue(() => this.writeBatch());
  private readonly index = new RevisionIndex();
  private readonly slicer = new Slicer();
  private revision = 0;

  constructor(
    private readonly path: string,
    log: Log,
  ) {
    this.database = new Database(path, log);
  }

  get problem(): string | undefined {
    return this.database.problem;
  }

  attach<T>(collection: Collection<T>): Commit<T> {
    return this.queue.attach(collection);
  }

  async open(): Promise<void> {
    await this.database.open((revision, body) => this.restore(revision, body));
    this.revision = this.database.header.revision;
    this.queue.open();
  }

  async close(): Promise<void> {
    await this.queue.close();
    await this.database.close();
  }

  private restore(revision: number, body: Uint8Array): void {
    const { collection: name, key, bytes } = decode(recordCodec, body);
    // A collection that this release does not know is left as it is.
    const collection = this.queue.collections.get(name);
    if (!collection) return;
    let record: unknown;
    try {
      record = collection.decode(bytes, key);
    } catch (cause) {
      // It passed its checksum, so this is not damage.
      throw new ConfigurationError(`Cannot read the store in ${this.path}: ${(cause as Error).message}`, {
        cause,
      });
    }
    this.index.add(name, key, revision, Number.POSITIVE_INFINITY);
    collection.apply(key, record, revision);
  }

  private async writeBatch(): Promise<void> {
    let [commits, size] = [0, 0];
    const batch = this.queue.take((decision) => {
      if (commits++ === BATCH_COMMITS || size > BATCH_BYTES) return false;
      if (decision.kind === "put") size += decision.bytes.length;
      return true;
    });
    const first = this.revision + 1;
    this.revision += batch.length;

    if (size > LARGE_BYTES) await turnEnded();
    const bodies = new Map<number, Uint8Array>();
    const removals: number[] = [];
    const onDisk = new Map<Decision, readonly number[]>();
    batch.forEach((decision, offset) => {
      const dropped = this.stage(decision, first + offset, bodies);
      if (!dropped) return;
      onDisk.set(decision, dropped);
      // A revision that is superseded within its own batch never reaches the disk.
      for (const revision of dropped)
        if (revision < first || !bodies.delete(revision)) removals.push(revision);
    });

    try {
      if (onDisk.size > 0) await this.database.write(bodies, removals, this.revision);
    } catch (error) {
      for (const [{ commit }, dropped] of [...onDisk].reverse())
        this.index.undo(commit.collection.name, commit.key, dropped);
      for (const { commit } of onDisk.keys()) commit.reject(error);
      // The rest need no disk, but were decided as if those had succeeded.
      this.queue.putBack(batch.filter((decision) => !onDisk.has(decision)));
      return;
    }
    await this.slicer.run(settling(batch, first));
  }

  /** Enters a decision in the index, and gives the revisions that it supersedes; or nothing if the disk has no part in it. */
  private stage(
    decision: Decision,
    revision: number,
    bodies: Map<number, Uint8Array>,
  ): readonly number[] | undefined {
    if (decision.kind === "same" || decision.kind === "refuse") return undefined;
    const { key } = decision.commit;
    const collection = decision.commit.collection.name;
    if (decision.kind === "put" && decision.persistent) {
      bodies.set(revision, encode(recordCodec, { collection, key, bytes: decision.bytes }));
      return this.index.add(collection, key, revision, decision.history);
    }
    const dropped = this.index.remove(collection, key);
    return dropped.length > 0 ? dropped : undefined;
  }
}
