import type { Cancel, Clock } from "@effuse/protocol";

/**
 * Calls back once a reading has stayed the same for so many checks in a row. It counts checks rather than time, so
 * a tab whose timers are throttled, or a process that was busy, is never early to give up.
 */
export function whenStill(
  clock: Clock,
  read: () => unknown,
  everyMs: number,
  checks: number,
  onStill: () => void,
  onChange?: () => void,
): Cancel {
  let last = read();
  let same = -1;
  const check = (): void => {
    const reading = read();
    same = reading === last ? same + 1 : 0;
    if (reading !== last) onChange?.();
    last = reading;
    if (same >= checks) onStill();
    else cancel = clock.after(everyMs, check);
  };
  let cancel = clock.after(everyMs, check);
  return () => cancel();
}
