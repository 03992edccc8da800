import { applyDelta } from "@effuse/datatypes";
import { applyDeltaInSteps } from "@effuse/datatypes/server";
import { EffuseError, InvalidDataError } from "@effuse/errors";
import { type Actor, finish, Pace, type Steps } from "@effuse/host";
import { type TopicRecord, updated } from "../record.js";
import type { Costly } from "./costly.js";

// A value or delta of this size is dealt with in well under a millisecond, so no note is kept of the result.
const SHORT_BYTES = 4096;

/** Reports bad data as a failed update. Anything else, such as a postponement, is given back as it is. */
export const failedUpdate = (path: string, error: unknown): unknown =>
  error instanceof InvalidDataError ? cannotUpdate(path, error.message) : error;

export const cannotUpdate = (path: string, problem: string): EffuseError =>
  new EffuseError("UPDATE_FAILED", `Cannot update ${JSON.stringify(path)}: ${problem}`);

function updating<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw failedUpdate(path, error);
  }
}

/** Throws UPDATE_FAILED if the topic validates its values and the request's is not one. */
export function checkValue({ path, specification }: TopicRecord, value: Uint8Array, costly: Costly): void {
  const { validate, key } = specification;
  if (!validate) return;
  updating(path, () => {
    if (value.length <= SHORT_BYTES) finish(validate(value, new Pace()));
    else costly.fromRequest("validation", key, (pace) => validate(value, pace));
  });
}

/** The record after an actor has set a value, which is copied, as it may be a view of a network buffer. */
export function withValue(
  current: TopicRecord,
  value: Uint8Array,
  actor: Actor,
  costly: Costly,
  stream = 0,
): TopicRecord {
  checkValue(current, value, costly);
  return updated(
    current,
    current.specification.kind?.append(value, current, actor) ?? new Uint8Array(value),
    stream,
  );
}

/** The value that a delta makes of the topic's `last` update, once it has passed any validation. */
export function valueAfter(
  { path, specification: { kind, validate } }: TopicRecord,
  last: Uint8Array,
  delta: Uint8Array,
  maxLength: number,
  costly: Costly,
): Uint8Array {
  const base = kind?.valueIn(last) ?? last;
  if (delta.length <= SHORT_BYTES && !validate)
    return updating(path, () => applyDelta(base, delta, maxLength));
  function* applying(pace: Pace): Steps<Uint8Array> {
    const value = yield* applyDeltaInSteps(base, delta, maxLength, pace);
    if (validate) yield* validate(value, pace);
    return value;
  }
  return updating(path, () => costly.fromValue("delta", last, applying));
}
