import { type Directory, type Host, nodeOf } from "@effuse/host";

// A server that has stalled, or cannot be heard, holds up the others' writers no longer than this.
const LONGEST_CLAIM_MS = 10_000;

interface Claim {
  readonly ended: Promise<void>;
  end(): void;
}

/**
 * How a long write that other servers keep overtaking asks them to leave its topic alone for a while. A claim is only
 * for fairness: the store keeps every write correct whether or not it is heeded.
 */
export class PathClaims {
  /** The other servers' claims, by path and then by server. */
  private readonly others = new Map<string, Map<string, Claim>>();
  private readonly directory: Directory<true>;
  private stopped = false;

  constructor(private readonly host: Host) {
    const { cluster, events } = host;
    this.directory = cluster.directory("path-claims", (key, stands: true | undefined) => {
      const node = nodeOf(key);
      const path = key.slice(node.length);
      const known = this.others.get(path)?.get(node);
      if (!stands) known?.end();
      else if (!known && node !== cluster.nodeId && !this.stopped) this.heed(path, node);
    });
    events.add("stopping", () => {
      this.stopped = true;
      for (const claims of this.others.values()) for (const claim of claims.values()) claim.end();
    });
  }

  /** Claims a path for this server. Doing so again matters only where the claim has run out. */
  claim(path: string): void {
    this.host.inBackground(() => this.directory.put(this.host.cluster.nodeId + path, true));
  }

  withdraw(path: string): void {
    this.host.inBackground(() => this.directory.delete(this.host.cluster.nodeId + path));
  }

  isClaimedElsewhere(path: string): boolean {
    return this.others.size > 0 && this.others.has(path);
  }

  /** Waits for the other servers' claims that stand now, and not for any that follow. */
  ended(path: string): Promise<unknown> {
    return Promise.all(Array.from(this.others.get(path)?.values() ?? [], ({ ended }) => ended));
  }

  private heed(path: string, node: string): void {
    const claims = this.others.get(path) ?? new Map<string, Claim>();
    let resolve: () => void;
    const ended = new Promise<void>((settle) => (resolve = settle));
    const end = (): void => {
      cancelTimeout();
      if (claims.delete(node) && claims.size === 0) this.others.delete(path);
      resolve();
    };
    const cancelTimeout = this.host.clock.after(LONGEST_CLAIM_MS, end);
    this.others.set(path, claims.set(node, { ended, end }));
  }
}
