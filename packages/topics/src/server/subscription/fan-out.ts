import { Outgoing } from "@effuse/host";
import { retainedValue, type TopicRecord } from "../record.js";
import type { Topic } from "../topic.js";
import { deltaFor } from "./deltas.js";

/** Totals since the server started. */
export interface TopicCounters {
  /** Values and deltas queued for sessions, those of snapshots included. */
  deliveries: number;
  /** How many more bytes those would have been as whole values. */
  bytesSavedByDeltas: number;
}

/** Sends the topic's latest update to its subscribers, as one message that they share. */
export function fanOut(topic: Topic, previous: TopicRecord, counters: TopicCounters): void {
  const { subscribers, record } = topic;
  const { value, specification } = record;
  if (subscribers.length === 0 || !value) return;
  const clearsNothing = specification.retains && !retainedValue(record) && !retainedValue(previous);
  if (clearsNothing) return;

  const delta = deltaFor(topic, previous, value);
  const update = delta ? Outgoing.forTopic("delta", topic, delta) : Outgoing.forTopic("value", topic, value);
  counters.deliveries += subscribers.length;
  counters.bytesSavedByDeltas += subscribers.length * (value.length - update.body.length);
  // Backwards, because a subscriber that turns out to have lost the topic leaves the array.
  for (let index = subscribers.length - 1; index >= 0; index--) subscribers[index].outlet.send(update);
}
