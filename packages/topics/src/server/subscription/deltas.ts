import { int64DataType } from "@effuse/datatypes";
import { diffWithin } from "@effuse/datatypes/server";
import { nextTurn } from "@effuse/wire";
import { SMALLEST_DIFFED_BYTES } from "../../topic-type.js";
import { retainedValue, type TopicRecord } from "../record.js";
import type { Topic } from "../topic.js";

// A diff cannot pause, so its work is bounded. Steps are of about 50 ns.
const LARGEST_DIFFED_BYTES = 1024 * 1024;
const STEPS_PER_DIFF = 300_000;
const STEPS_PER_TURN = 150_000;
// The time of shorter diffs is bounded well enough by the slices that requests and commits run in.
const STEPS_NOT_COUNTED = 10_000;
// Every subscriber pays to apply a delta, so one that is nearly as long as its value is not sent.
const WORTHWHILE_SHARE = 0.9;
const FAILURES_FORGIVEN = 2;
const LONGEST_BACKOFF = 64;

/** For the whole process, as its turns are. */
let stepsThisTurn = 0;

function countSteps(steps: number): void {
  if (steps <= STEPS_NOT_COUNTED) return;
  if (stepsThisTurn === 0) nextTurn(() => (stepsThisTurn = 0));
  stepsThisTurn += steps;
}

/** Diffs two values, unless their size or the topic's past says that it would not pay, or the turn has no time. */
function diff(topic: Topic, base: Uint8Array, value: Uint8Array): Uint8Array | undefined {
  if (value.length < SMALLEST_DIFFED_BYTES || Math.max(base.length, value.length) > LARGEST_DIFFED_BYTES)
    return undefined;
  if (topic.diffsToSkip > 0) {
    topic.diffsToSkip--;
    return undefined;
  }
  if (stepsThisTurn >= STEPS_PER_TURN && value.length > STEPS_NOT_COUNTED) return undefined;
  const { delta, steps } = diffWithin(base, value, STEPS_PER_DIFF);
  countSteps(steps);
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
