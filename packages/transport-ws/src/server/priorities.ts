import type { Outgoing } from "@effuse/host";

const RANKS = { high: 0, default: 1, low: 2 } as const;

/** Orders a backlog by priority, keeping the order within each. */
export function byPriority(messages: readonly Outgoing[]): Outgoing[] {
  const lanes: Outgoing[][] = [[], [], []];
  // A path may be added again with a higher priority. Its new topic must not overtake the end of the old.
  const endedInLane = new Map<string, number>();
  for (const message of messages) {
    const { topic, kind, priority } = message;
    const rank = Math.max(RANKS[priority], (topic && endedInLane.get(topic.path)) ?? 0);
    if (topic && kind === "unsubscribed") endedInLane.set(topic.path, rank);
    lanes[rank].push(message);
  }
  return lanes[0].concat(lanes[1], lanes[2]);
}
