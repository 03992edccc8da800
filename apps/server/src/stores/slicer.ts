import type { Steps } from "@effuse/host";
import { type Eventually, monotonicNow, nextTurn, systemClock } from "@effuse/wire";

/** How long a store goes on with one kind of work before sessions are served again. */
export const SLICE_MS = 10;

export const turnEnded = (): Promise<void> => new Promise(nextTurn);

/**
 * Runs a store's work for a slice of each turn. It does not go through the host's scheduler, because every
 * session's commits wait for it, and so it must not get slower as sessions add jobs of their own.
 */
export class Slicer {
  /** Nothing, until there is work in this turn. */
  private endsAt: number | undefined;

  /** Starts now, and returns a promise only if it has to pause. The steps yield no promises. */
  run<Result>(steps: Steps<Result>): Eventually<Result> {
    while (this.hasTime()) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    return turnEnded().then(() => this.run(steps));
  }

  private hasTime(): boolean {
    const now = monotonicNow(systemClock);
    if (this.endsAt !== undefined) return now < this.endsAt;
    this.endsAt = now + SLICE_MS;
    nextTurn(() => {
      this.endsAt = undefined;
    });
    return true;
  }
}
