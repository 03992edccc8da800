import { type Host, type ServerSession, type Steps, watchCalendar } from "@effuse/host";
import type { Cancel } from "@effuse/protocol";

/** Closes each session at its `$ExpiryTime`. That is a date, so it follows the calendar when the clock is set. */
export function closeOnExpiry({ events, clock, scheduler }: Host): void {
  const timers = new Map<ServerSession, Cancel>();
  let stopWatchingCalendar: Cancel | undefined;

  const leftMs = ({ properties }: ServerSession): number =>
    Number(properties.get("$ExpiryTime") ?? Infinity) - clock.now();

  function watch(session: ServerSession): void {
    timers.get(session)?.();
    if (session.closed || !session.properties.has("$ExpiryTime")) timers.delete(session);
    else {
      // Any number may expire at one moment, so each waits for a slice.
      const ring = (): void => scheduler.later(expiring([session]), { session });
      timers.set(session, clock.after(Math.max(0, leftMs(session)), ring));
    }
    if (timers.size > 0) stopWatchingCalendar ??= watchCalendar(clock, calendarStepped);
    else {
      stopWatchingCalendar?.();
      stopWatchingCalendar = undefined;
    }
  }

  function calendarStepped(): void {
    scheduler.later(expiring(timers.keys()));
  }

  function* expiring(sessions: Iterable<ServerSession>): Steps {
    for (const session of sessions) {
      if (leftMs(session) <= 0) session.close("EXPIRED", "Its authentication expired");
      else watch(session);
      yield;
    }
  }

  events.add("opened", watch);
  events.add("changed", watch);
  events.add("closed", watch);
}
