import { Outgoing } from "@effuse/host";
import { retainedValue, type TopicRecord } from "../record.js";
import type { Subscription, Topic } from "../topic.js";
import { deltaFor } from "./deltas.js";
import { unsubscribedNotice } from "./notices.js";

/** Totals since the server started. */
export interface TopicCounters {
  /** Values and deltas queued for sessions, those of snapshots included. */
  deliveries: number;
  /** How many more bytes those would have been as whole values. */
  bytesSavedByDeltas: number;
}

/** Sends the topic's latest update to its subscribers, as one message for each path at which they see it. */
export function fanOut(topic: Topic, previous: TopicRecord, counters: TopicCounters): void {
  const { record, aliases } = topic;
  const { value, specification } = record;
  if ((topic.subscribers.length === 0 && !aliases) || !value) return;
  const clearsNothing = specification.retains && !retainedValue(record) && !retainedValue(previous);
  if (clearsNothing) return;

  const delta = deltaFor(topic, previous, value);
  const kind = delta ? "delta" : "value";
  const body = delta ?? value;
  let deliveries = send(topic, Outgoing.forTopic(kind, topic, body), previous);
  if (aliases)
    for (const alias of aliases.values())
      deliveries += send(alias, Outgoing.forTopic(kind, alias, body), previous);
  counters.deliveries += deliveries;
  counters.bytesSavedByDeltas += deliveries * (value.length - body.length);
}

function send(subscription: Subscription, update: Outgoing, previous: TopicRecord): number {
  const { subscribers } = subscription;
  const count = subscribers.length;
  // Backwards, because a subscriber that turns out to have lost the topic leaves the array.
  for (let index = count - 1; index >= 0; index--) {
    const subscriber = subscribers[index];
    if (subscriber.direct) subscriber.direct.send(update);
    else subscriber.offer(subscription, update, previous);
  }
  return count;
}

export function fanOutRemoval(topic: Topic): void {
  for (const subscription of [topic, ...(topic.aliases?.values() ?? [])]) {
    const { subscribers } = subscription;
    if (subscribers.length === 0) continue;
    const notice = unsubscribedNotice(subscription, "REMOVED");
    while (subscribers.length > 0) subscribers[subscribers.length - 1].topicRemoved(subscription, notice);
  }
}
