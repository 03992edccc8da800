// The one place where time is taken. It keeps the platform's functions as they were when it was loaded, so a test
// runner that later replaces the globals does not stop sessions and servers.
const { setTimeout, clearTimeout, setImmediate, performance } = globalThis;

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
  monotonic: () => performance.now(),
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

/** A real timer that does not keep the process alive. For Node only. */
export function afterUnlessIdle(delayMs: number, run: () => void): Cancel {
  const timer = setTimeout(run, delayMs).unref();
  return () => clearTimeout(timer);
}

/** Waits in real time. */
export const sleep = (delayMs: number): Promise<void> =>
  new Promise((resolve) => systemClock.after(delayMs, resolve));

/** Runs something once the sockets that are ready now have been read. For Node only. */
export const nextTurn = (run: () => void): void => void setImmediate(run);

/** Runs something as soon as the code under way has returned, and so within this turn. */
export const soon = (run: () => void): void => void Promise.resolve().then(run);
