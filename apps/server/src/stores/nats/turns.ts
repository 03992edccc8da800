import { monotonicNow, systemClock } from "@effuse/wire";
import type { Entry } from "./format.js";

const LONGEST_WAIT_MS = 50;

/**
 * Keeps a key that several nodes write from going always to the quickest. Every node sees whose batch was cut
 * short and at which key, so one that has just had its way leaves that key alone until they have had theirs.
 */
export class Turns {
  private readonly owed = new Map<string, { lost: Entry; until: number }>();
  private lostLast = false;
  private wake: (() => void) | undefined;

  constructor(private readonly nodeId: string) {}

  /** `lost` is the entry at which a node's batch was cut short, if it was. */
  judged(nodeId: string, lost: Entry | undefined): void {
    if (nodeId === this.nodeId) this.lostLast = lost !== undefined;
    else if (lost) this.owed.set(nodeId, { lost, until: monotonicNow(systemClock) + LONGEST_WAIT_MS });
    else if (this.owed.delete(nodeId)) this.wake?.();
  }

  isAnothers(collection: string, key: string): boolean {
    if (this.lostLast || this.owed.size === 0) return false;
    for (const [nodeId, { lost, until }] of this.owed) {
      if (until < monotonicNow(systemClock)) this.owed.delete(nodeId);
      else if (lost.key === key && lost.collection === collection) return true;
    }
    return false;
  }

  /** Waits until a turn may have passed. */
  passed(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = systemClock.after(LONGEST_WAIT_MS, resolve);
      this.wake = () => {
        cancel();
        resolve();
      };
    });
  }
}
