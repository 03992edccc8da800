import type { Condition, NoSession } from "./policy.js";

/** What a condition is judged by. Each is the time since which a state has lasted, or Infinity if it does not hold. */
export interface Facts {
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
      return condition.time;
    case "sessionCloses":
      return facts.creatorGoneSince;
    case "or":
      return condition.parts.reduce((due, part) => Math.min(due, dueAt(part, facts, start)), Infinity);
    case "and": {
      const from = Math.max(start, timeIn(condition));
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

/** The time before which a condition cannot hold, going by `time after` and `and` alone. */
function timeIn(condition: Condition): number {
  if (condition.kind === "time") return condition.time;
  if (condition.kind !== "and") return -Infinity;
  return condition.parts.reduce((time, part) => Math.max(time, timeIn(part)), -Infinity);
}
