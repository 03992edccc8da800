import { type Directory, type Host, nodeOf } from "@effuse/host";

/** Counts that each server keeps for itself and shows to the others. A lost server's go with it. */
export class Tally {
  /** By key, and then by node. */
  private readonly others = new Map<string, Map<string, number>>();
  private readonly unpublished = new Map<string, number>();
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

  /** Publishes this server's count, once the commit or fan-out under way is over. */
  set(key: string, count: number): void {
    if (this.unpublished.size === 0) queueMicrotask(() => this.publish());
    this.unpublished.set(key, count);
  }

  private publish(): void {
    const { host, directory } = this;
    for (const [key, count] of this.unpublished) {
      const entry = host.cluster.nodeId + key;
      host.inBackground(() => (count > 0 ? directory.put(entry, count) : directory.delete(entry)));
    }
    this.unpublished.clear();
  }
}
