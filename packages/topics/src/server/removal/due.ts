import type { Condition, NoSession } from "./policy.js";

/**
 * What a condition is judged by. Each is the time since which a state has lasted, or Infinity if it does not hold.
 * All times here are those of the monotonic clock.
 */
export interface Facts {
  /** When the calendar came to the date of `time after`, or will if nobody sets it. */
  readonly dateReachedAt: number;
  readonly notUpdatedSince: number;
  readonly fewSubscribersSince: number;
  readonly creatorGoneSince: number;
  noSessionSince(condition: NoSession): number;
}

/**
 * When a condition will hold if nothing else happens, or Infinity. From then on it goes on holding, so a policy
 * needs a look only at that time, and after an event that can bring it nearer. Periods count from `start`.
 */
export function dueAt(condition: Condition, facts: Facts, start: number): number {
  switch (condition.kind) {
    case "time":
      return facts.dateReachedAt;
    case "sessionCloses":
      return facts.creatorGoneSince;
    case "or":
      return condition.parts.reduce((due, part) => Math.min(due, dueAt(part, facts, start)), Infinity);
    case "and": {
      const from = needsDate(condition) ? Math.max(start, facts.dateReachedAt) : start;
      return condition.parts.reduce((due, part) => Math.max(due, dueAt(part, facts, from)), -Infinity);
    }
    case "noUpdates":
      return Math.max(facts.notUpdatedSince, start + condition.afterMs) + condition.forMs;
    case "subscriptions":
      return Math.max(facts.fewSubscribersSince, start + condition.afterMs) + condition.forMs;
    case "noSession":
      return Math.max(facts.noSessionSince(condition), start + condition.afterMs) + condition.forMs;
  }
}

/** Whether a condition cannot hold before the date, going by `time after` and `and` alone. */
const needsDate = (condition: Condition): boolean =>
  condition.kind === "time" || (condition.kind === "and" && condition.parts.some(needsDate));
