import { type Cancel, type Clock, monotonicNow } from "@effuse/wire";

const LOOK_EVERY_MS = 1000;
// Less than this is drift, or the rounding of the two readings. It adds up until it counts.
const LEAST_STEP_MS = 100;

/**
 * Calls back within a second of each time that the calendar is set back or forward, until it is cancelled. Timers
 * count the time that passes, so whoever waits for a date must then set its timer again.
 */
export function watchCalendar(clock: Clock, stepped: () => void): Cancel {
  if (!clock.monotonic) return () => {};
  const offsetNow = (): number => clock.now() - monotonicNow(clock);
  let offset = offsetNow();
  let cancel = clock.after(LOOK_EVERY_MS, look);
  function look(): void {
    cancel = clock.after(LOOK_EVERY_MS, look);
    if (Math.abs(offsetNow() - offset) < LEAST_STEP_MS) return;
    offset = offsetNow();
    stepped();
  }
  return () => cancel();
}
