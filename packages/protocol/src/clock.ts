/** Stops a timer. Calling it late, or twice, does nothing. */
export type Cancel = () => void;

/** Time, as logic sees it. Tests pass a {@link ManualClock}. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  after(delayMs: number, run: () => void): Cancel;
}

// Past this, setTimeout fires at once.
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** The real time and real timers. Delays of any length work. */
export const systemClock: Clock = {
  now: () => Date.now(),
  after(delayMs, run) {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (leftMs: number): void => {
      timer =
        leftMs > LONGEST_TIMEOUT_MS
          ? setTimeout(wait, LONGEST_TIMEOUT_MS, leftMs - LONGEST_TIMEOUT_MS)
          : setTimeout(run, leftMs);
    };
    wait(delayMs);
    return () => clearTimeout(timer);
  },
};

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  private readonly timers = new Set<{ dueAt: number; run: () => void }>();

  constructor(private time = 0) {}

  /** How many timers are waiting. */
  get pending(): number {
    return this.timers.size;
  }

  now(): number {
    return this.time;
  }

  after(delayMs: number, run: () => void): Cancel {
    const timer = { dueAt: this.time + Math.max(0, delayMs), run };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /** Moves time on, running each timer that falls due at its own time and in order. */
  advance(ms: number): void {
    const until = this.time + ms;
    for (;;) {
      let next: { dueAt: number; run: () => void } | undefined;
      for (const timer of this.timers) if (!next || timer.dueAt < next.dueAt) next = timer;
      if (!next || next.dueAt > until) break;
      this.timers.delete(next);
      this.time = next.dueAt;
      next.run();
    }
    this.time = until;
  }
}
