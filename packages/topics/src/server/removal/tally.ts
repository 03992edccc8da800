import { type Directory, type Host, nodeOf, type Steps } from "@effuse/host";
import { soon } from "@effuse/wire";

const WRITES_AT_ONCE = 500;

/** Counts that each server keeps for itself and shows to the others. A lost server's go with it. */
export class Tally {
  /** By key, and then by node. */
  private readonly others = new Map<string, Map<string, number>>();
  /** Each count, and the highest that it has been since it was last published. */
  private readonly unpublished = new Map<string, { count: number; peak: number }>();
  private isPublishing = false;
  private readonly directory: Directory<number>;

  /** `changed` hears of the other servers' counts. */
  constructor(
    private readonly host: Host,
    name: string,
    changed: (key: string) => void,
  ) {
    this.directory = host.cluster.directory(name, (entry, count: number | undefined) => {
      const node = nodeOf(entry);
      if (node === host.cluster.nodeId) return;
      const key = entry.slice(node.length);
      const counts = this.others.get(key) ?? new Map<string, number>();
      if (count) counts.set(node, count);
      else counts.delete(node);
      if (counts.size > 0) this.others.set(key, counts);
      else this.others.delete(key);
      changed(key);
    });
  }

  /** The sum of the other servers' counts. */
  elsewhere(key: string): number {
    let sum = 0;
    for (const count of this.others.get(key)?.values() ?? []) sum += count;
    return sum;
  }

  isUnpublished(key: string): boolean {
    return this.unpublished.has(key);
  }

  /** Publishes this server's count, once the commit or fan-out under way is over. */
  set(key: string, count: number): void {
    this.unpublished.set(key, { count, peak: Math.max(count, this.unpublished.get(key)?.peak ?? 0) });
    if (this.isPublishing) return;
    this.isPublishing = true;
    soon(() => this.host.scheduler.inBackground(this.publishing()));
  }

  private *publishing(): Steps {
    const { host, directory } = this;
    let writes: Promise<unknown>[] = [];
    for (const [key, { count, peak }] of this.unpublished) {
      this.unpublished.delete(key);
      const entry = host.cluster.nodeId + key;
      // A peak that has passed still starts periods again.
      for (const value of new Set([peak, count])) {
        host.inBackground(() => {
          const written = value > 0 ? directory.put(entry, value) : directory.delete(entry);
          if (written instanceof Promise) writes.push(written);
          return written;
        });
      }
      if (writes.length < WRITES_AT_ONCE) yield;
      else {
        yield Promise.allSettled(writes);
        writes = [];
      }
    }
    this.isPublishing = false;
  }
}
