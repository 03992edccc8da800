import type { Host } from "@effuse/host";
import type { Cancel } from "@effuse/protocol";

const RETRY_MS = 1000;

/**
 * Brings stored records into line with what this server knows, one key at a time. `reconcile` never runs twice at
 * once for a key, nor inside a commit, nor before the host has started. If it fails, it runs again a second later.
 */
export class Reconciler {
  private readonly stale = new Set<string>();
  private readonly running = new Set<string>();
  private readonly failed = new Set<string>();
  private cancelRetry: Cancel | undefined;
  private state: "new" | "started" | "stopped" = "new";

  constructor(
    private readonly host: Host,
    private readonly reconcile: (key: string) => unknown,
  ) {
    host.events.add("started", () => {
      this.state = "started";
      for (const key of this.stale) this.request(key);
    });
    host.events.add("stopping", () => {
      this.state = "stopped";
      this.cancelRetry?.();
    });
  }

  request(key: string): void {
    this.stale.add(key);
    if (this.state !== "started" || this.running.has(key)) return;
    this.running.add(key);
    queueMicrotask(() => this.run(key));
  }

  private async run(key: string): Promise<void> {
    try {
      while (this.stale.delete(key) && this.state === "started") await this.reconcile(key);
    } catch (error) {
      this.retry(key, error);
    }
    this.running.delete(key);
  }

  private retry(key: string, error: unknown): void {
    if (this.state === "stopped") return;
    this.failed.add(key);
    if (this.cancelRetry) return;
    this.host.log.warn({ err: error, key }, "a change to the store failed, and will be tried again");
    this.cancelRetry = this.host.clock.after(RETRY_MS, () => {
      this.cancelRetry = undefined;
      for (const key of this.failed) this.request(key);
      this.failed.clear();
    });
  }
}
