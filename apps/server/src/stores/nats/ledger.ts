import { RevisionIndex } from "../revision-index.js";
import { type Entry, Kind, revisionAt } from "./format.js";

/**
 * The revisions of every key, as of some place in the log, and the one rule by which the log is read.
 *
 * NATS puts batches in one order. Each entry of a batch names the revision that it was decided on, and the batch
 * takes effect up to the first entry whose key has moved on since. Every node reads the same batches by the same
 * rule, so all reach the same verdict, and the writer learns its own as the others do: by reading.
 */
export class Ledger {
  readonly index = new RevisionIndex();

  /** Enters a batch, and gives how many of its entries take effect. */
  judge(entries: readonly Entry[], sequence: number): number {
    const first = revisionAt(sequence, 0);
    for (const [offset, entry] of entries.entries()) {
      // Judging comes before entering, so that each entry is held to the state before its batch.
      if (this.index.latest(entry.collection, entry.key) !== entry.revision)
        return this.enterAll(entries, offset, first);
    }
    return this.enterAll(entries, entries.length, first);
  }

  enter({ kind, collection, key, history }: Entry, revision: number): void {
    if (kind === Kind.remove) this.index.remove(collection, key);
    else if (kind !== Kind.check) this.index.add(collection, key, revision, history);
  }

  private enterAll(entries: readonly Entry[], count: number, first: number): number {
    for (let offset = 0; offset < count; offset++) this.enter(entries[offset], first + offset);
    return count;
  }
}
