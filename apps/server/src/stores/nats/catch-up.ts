import { sleep } from "@effuse/wire";

const POLL_MS = 2;

/** A node's place in the log. */
export interface Follower {
  /** The sequence of the last message read. */
  readonly position: number;
  /** Whether it has messages in hand that it is still applying. */
  readonly behind?: boolean;
  /** Asks for the sequence of the last message stored. */
  lastStored(): Promise<number>;
}

/** Waits until what is stored now has been read. It gives up if NATS does not answer, or reading stalls. */
export async function readToEnd(follower: Follower, stalledMs: number): Promise<void> {
  const end = await follower.lastStored().catch(() => 0);
  // Counted, not read from a clock, so that a pause of this process is not taken for a stall.
  for (let idleMs = 0; follower.position < end && idleMs < stalledMs; ) {
    const before = follower.position;
    await sleep(POLL_MS);
    idleMs = follower.position > before || follower.behind ? 0 : idleMs + POLL_MS;
  }
}

/**
 * Lets any number of callers share runs of `work`, which must not reject. Each waits for a run that starts after
 * its call, because the one under way may have looked at the log too early.
 */
export function sharingRuns(work: () => Promise<void>): () => Promise<void> {
  let current = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= current.then(() => {
      next = undefined;
      current = work();
      return current;
    });
    return next;
  };
}
