// The one place where time is taken. Periods, timers and turns are real whatever a test runner does to the globals,
// before this is loaded or after. Only the calendar is the program's `Date`, so that a test can choose the date.
import { isFake, realPerformance, realTimeout, realTurn } from "./real-timers.js";

/** Stops a timer. Calling it late, or twice, does nothing. */
export type Cancel = () => void;

/** Time, as logic sees it. Tests pass a {@link ManualClock}. */
export interface Clock {
  /** The calendar: milliseconds since 1970. It can be set back or forward, so it is for dates only. */
  now(): number;
  /** Milliseconds that have passed since some fixed moment. A clock whose `now` is never set needs none. */
  monotonic?(): number;
  after(delayMs: number, run: () => void): Cancel;
}

/** The reading of a clock by which periods are measured. */
export const monotonicNow = (clock: Clock): number => (clock.monotonic ? clock.monotonic() : clock.now());

// Past this, setTimeout fires at once.
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** The real time and real timers. Delays of any length work. */
export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => realPerformance.now(),
  after(delayMs, run) {
    let cancel: Cancel;
    const wait = (leftMs: number): void => {
      cancel =
        leftMs > LONGEST_TIMEOUT_MS
          ? realTimeout(LONGEST_TIMEOUT_MS, () => wait(leftMs - LONGEST_TIMEOUT_MS))
          : realTimeout(leftMs, run);
    };
    wait(delayMs);
    return () => cancel();
  },
};

/** A real timer that does not keep the process alive. For Node only. */
export function afterUnlessIdle(delayMs: number, run: () => void): Cancel {
  return realTimeout(delayMs, run, true);
}

/** Waits in real time. */
export const sleep = (delayMs: number): Promise<void> =>
  new Promise((resolve) => systemClock.after(delayMs, resolve));

/** Runs something once the sockets that are ready now have been read. For Node only. */
export const nextTurn = (run: () => void): void => void realTurn(run);

/** Runs something as soon as the code under way has returned, and so within this turn. */
export const soon = (run: () => void): void => void Promise.resolve().then(run);

const nextTick = /* @__PURE__ */ (() => globalThis.process?.nextTick)();

/** Like {@link soon}, but it also waits for the promises under way. For Node only. */
export const afterThisTask = (run: () => void): void => (isFake(nextTick) ? soon(run) : nextTick(run));
