import { diffBytes, int64DataType } from "@effuse/datatypes";
import { SMALLEST_DIFFED_BYTES } from "../../topic-type.js";
import { retainedValue, type TopicRecord } from "../record.js";
import type { Topic } from "../topic.js";

// The worst diff takes about 140 ns a byte, during which no session is served.
const LARGEST_DIFFED_BYTES = 1024 * 1024;
// Every subscriber pays to apply a delta, so one that is nearly as long as its value is not sent.
const WORTHWHILE_SHARE = 0.9;
const FAILURES_FORGIVEN = 2;
const LONGEST_BACKOFF = 64;

/** Diffs two values, unless their size or the topic's past says that it would not pay. */
function diff(topic: Topic, base: Uint8Array, value: Uint8Array): Uint8Array | undefined {
  if (value.length < SMALLEST_DIFFED_BYTES || Math.max(base.length, value.length) > LARGEST_DIFFED_BYTES)
    return undefined;
  if (topic.diffsToSkip > 0) {
    topic.diffsToSkip--;
    return undefined;
  }
  const delta = diffBytes(base, value);
  if (delta.length < value.length * WORTHWHILE_SHARE) {
    topic.failedDiffs = 0;
    return delta;
  }
  const excess = ++topic.failedDiffs - FAILURES_FORGIVEN;
  if (excess > 0) topic.diffsToSkip = Math.min(2 ** excess, LONGEST_BACKOFF);
  return undefined;
}

/** Every subscriber has the previous value if there was one, so one delta suits them all. */
export function deltaFor(topic: Topic, previous: TopicRecord, value: Uint8Array): Uint8Array | undefined {
  const base = topic.specification.deltas ? retainedValue(previous) : undefined;
  if (!base) return undefined;
  const { delta: given, updates } = topic.record;
  const found = given && updates === previous.updates + 1 ? given : diff(topic, base, value);
  const delta = found?.length === 1 ? copyOfAll(value) : found;
  return delta && delta.length < value.length ? delta : undefined;
}

/** Stands in for the one-byte "no change" delta, from which the stock client makes a corrupt value. */
const copyOfAll = ({ length }: Uint8Array): Uint8Array =>
  Uint8Array.of(0, ...int64DataType.writeValueToArray(length));
