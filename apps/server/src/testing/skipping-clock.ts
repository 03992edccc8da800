import { type Cancel, type Clock, monotonicNow } from "@effuse/wire";

interface Timer {
  readonly dueAt: number;
  readonly run: () => void;
  disarm: Cancel;
}

/** A clock that runs with another, and can also skip ahead of it. It is never set back, so it needs no `monotonic`. */
export class SkippingClock implements Clock {
  private readonly timers = new Set<Timer>();
  /** What is added to the other clock's monotonic reading. */
  private offset = 0;
  private lastAdvance: Promise<unknown> = Promise.resolve();
  private generation = 0;

  constructor(private readonly base: Clock) {
    this.rewind();
  }

  now(): number {
    return Math.floor(monotonicNow(this.base) + this.offset);
  }

  after(delayMs: number, run: () => void): Cancel {
    const timer: Timer = { dueAt: this.now() + Math.max(0, delayMs), run, disarm() {} };
    this.timers.add(timer);
    this.arm(timer);
    return () => this.forget(timer);
  }

  /** Returns to the other clock's time, and ends any advance. It is for when no timer matters any more. */
  rewind(): void {
    this.generation++;
    this.offset = this.base.now() - monotonicNow(this.base);
  }

  /** Skips from timer to timer. What each sets off must `settle` first, since it may set an earlier timer than the next. */
  advance(ms: number, settle: () => Promise<void>): Promise<void> {
    const { generation } = this;
    const advanced = this.lastAdvance.then(async () => {
      await settle();
      for (let leftMs = ms; generation === this.generation; await settle()) {
        const next = this.earliest();
        const gapMs = next ? Math.max(0, next.dueAt - this.now()) : Infinity;
        this.offset += Math.min(gapMs, leftMs);
        if (!next || gapMs > leftMs) break;
        leftMs -= gapMs;
        this.ring(next);
      }
      for (const timer of this.timers) this.arm(timer);
    });
    this.lastAdvance = advanced.catch(() => {});
    return advanced;
  }

  private earliest(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.timers) if (!first || timer.dueAt < first.dueAt) first = timer;
    return first;
  }

  private arm(timer: Timer): void {
    timer.disarm();
    timer.disarm = this.base.after(Math.max(0, timer.dueAt - this.now()), () => this.ring(timer));
  }

  private ring(timer: Timer): void {
    this.forget(timer);
    timer.run();
  }

  private forget(timer: Timer): void {
    timer.disarm();
    this.timers.delete(timer);
  }
}
