import { Outgoing, type TopicRoute } from "@effuse/host";

/** Which policies act. `eager` applies `always` alone; `all` is for a queue that is over its limit. */
export type Pressure = "none" | "eager" | "all";

/** The waiting updates of one subscription, as indexes into the queue. */
interface Run {
  readonly topic: TopicRoute;
  readonly indexes: number[];
  /** Whether the notice that ends the subscription waits behind them. */
  ended: boolean;
}

function findRuns(messages: readonly Outgoing[]): Run[] {
  const runs: Run[] = [];
  const open = new Map<TopicRoute, Run>();
  for (const [index, { kind, topic, isUpdate }] of messages.entries()) {
    if (!topic) continue;
    let run = open.get(topic);
    if (isUpdate) {
      if (!run) {
        run = { topic, indexes: [], ended: false };
        open.set(topic, run);
        runs.push(run);
      }
      run.indexes.push(index);
    } else if (run && kind === "unsubscribed") {
      run.ended = true;
      open.delete(topic);
    }
  }
  return runs;
}

/** Cuts a run down to what gives the same final value. A delta never loses its base. */
function merge(
  { topic, indexes, ended }: Run,
  messages: readonly Outgoing[],
  kept: (Outgoing | undefined)[],
): void {
  const from = Math.max(
    0,
    indexes.findLastIndex((index) => messages[index].kind === "value"),
  );
  for (const index of indexes.slice(0, from)) kept[index] = undefined;

  // Once the subscription has ended, the topic's present value is not this session's to see.
  const rest = indexes.slice(from);
  if (rest.length === 1 || ended) return;
  const whole = Outgoing.forTopic("value", topic, topic.lastPublished());
  const restBytes = rest.reduce((sum, index) => sum + messages[index].size, 0);
  if (topic.conflation !== "always" && whole.size > restBytes) return;
  for (const index of rest) kept[index] = undefined;
  kept[rest[rest.length - 1]] = whole;
}

/** Applies each topic's policies to a queue. `evicted` are the topics that must now be unsubscribed. */
export function conflate(
  messages: readonly Outgoing[],
  pressure: Pressure,
): { kept: Outgoing[]; evicted: TopicRoute[] } {
  const kept: (Outgoing | undefined)[] = [...messages];
  const evicted: TopicRoute[] = [];
  for (const run of findRuns(messages)) {
    const { conflation, tidy } = run.topic;
    const evict = conflation === "unsubscribe" && pressure === "all";
    if (evict || (run.ended && tidy)) {
      for (const index of run.indexes) kept[index] = undefined;
      if (!run.ended) evicted.push(run.topic);
    } else if (
      conflation === "always" ? pressure !== "none" : conflation === "conflate" && pressure === "all"
    ) {
      merge(run, messages, kept);
    }
  }
  return { kept: kept.filter((message) => message !== undefined), evicted };
}
