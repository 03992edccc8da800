import type { Host, Steps } from "@effuse/host";
import { type Cancel, soon } from "@effuse/wire";

const RETRY_MS = 1000;
// The store reports a group of commits in one turn, and what follows from them cannot pause.
const MOST_RUNNING = 1000;

/**
 * Brings stored records into line with what this server knows, one key at a time. `reconcile` never runs twice at
 * once for a key, nor inside a commit, nor before the host has started. If it fails, it runs again a second later.
 * Keys are taken in the order requested, and in slices.
 */
export class Reconciler {
  private readonly stale = new Set<string>();
  /** With those who wait for the run to end. */
  private readonly running = new Map<string, (() => void)[]>();
  /** Requested while they were running. */
  private readonly again = new Set<string>();
  /** Those who wait for a key's next run. */
  private readonly waiters = new Map<string, (() => void)[]>();
  private readonly failed = new Set<string>();
  private cancelRetry: Cancel | undefined;
  private makeRoom: (() => void) | undefined;
  private working = false;
  private state: "new" | "started" | "stopped" = "new";

  constructor(
    private readonly host: Host,
    private readonly reconcile: (key: string) => unknown,
  ) {
    host.events.add("started", () => {
      this.state = "started";
      this.startWork();
    });
    host.events.add("stopping", () => {
      this.state = "stopped";
      this.cancelRetry?.();
    });
  }

  request(key: string): void {
    if (this.running.has(key)) this.again.add(key);
    else this.stale.add(key);
    this.startWork();
  }

  /** Finishes when a run that starts after the latest request for the key has ended, well or not. */
  reconciled(key: string): Promise<void> | undefined {
    if (!this.stale.has(key) && !this.running.has(key)) return undefined;
    const waiters =
      this.stale.has(key) || this.again.has(key) ? this.waiters.get(key) : this.running.get(key);
    return new Promise((resolve) => (waiters ? waiters.push(resolve) : this.waiters.set(key, [resolve])));
  }

  private startWork(): void {
    if (this.working || this.state !== "started") return;
    this.working = true;
    soon(() => this.host.inBackground(() => this.host.scheduler.run(this.work())));
  }

  private *work(): Steps {
    for (const key of this.stale) {
      if (this.state !== "started") break;
      while (this.running.size >= MOST_RUNNING) {
        yield new Promise<void>((resume) => {
          this.makeRoom = resume;
        });
      }
      this.stale.delete(key);
      void this.run(key);
      if (this.stale.size > 0) yield;
    }
    this.working = false;
  }

  private async run(key: string): Promise<void> {
    const waiters = this.waiters.get(key) ?? [];
    this.waiters.delete(key);
    this.running.set(key, waiters);
    try {
      await this.reconcile(key);
    } catch (error) {
      this.retry(key, error);
    }
    this.running.delete(key);
    this.makeRoom?.();
    for (const resume of waiters) resume();
    if (this.again.delete(key)) this.request(key);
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
