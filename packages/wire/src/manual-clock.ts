import type { Cancel, Clock } from "./time.js";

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
