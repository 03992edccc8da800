import { IllegalArgumentError } from "@effuse/errors";
import { finish, Pace, type Steps, sortInSteps } from "@effuse/host";
import type { RequestOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import { type EventLog, type EventQueue, isEdit, type LoggedEvent } from "./event-log.js";

type Query = Pick<RequestOf<typeof services.queryEvents>, "kind" | "view" | "edits">;
type Range = Query["view"];
type Point = Range["anchor"];

/** The sequences from `first` to `last`. The gap between two events has the later as `first`, and so holds none. */
interface Interval {
  readonly first: number;
  readonly last: number;
  /** Of a point that is a time, or is on an event. */
  readonly time?: number | undefined;
}

const START: Interval = { first: 0, last: -1 };
const gapBefore = (sequence: number): Interval => ({ first: sequence, last: sequence - 1 });

export const isWholeSeries = ({ anchor, span }: Range): boolean =>
  anchor.type === "start" && span.type === "lastCount" && span.n === 0;

/** Throws unless the range means something, whatever the series holds. */
export function checkRange({ anchor, span }: Range): void {
  if (/^(next|previous)/.test(anchor.type))
    throw new IllegalArgumentError(
      `A range cannot be anchored at ${anchor.type}, which needs an anchor itself`,
    );
  for (const { type, n } of [anchor, span]) {
    if (n < 0 && type !== "time")
      throw new IllegalArgumentError(`A range's ${type} cannot be negative, as ${n} is`);
  }
}

/** The sequences that a range covers. Its counts are of the events in `counted`. */
function resolve(
  { anchor, span }: Range,
  all: EventQueue,
  counted: EventQueue,
  latest: LoggedEvent,
): Interval {
  const end = latest.sequence + 1;
  const countedAt = (index: number): number => (index < 0 ? -1 : (counted.at(index)?.sequence ?? end));
  const countedFrom = (sequence: number): number => counted.indexOf((event) => event.sequence >= sequence);

  function atTime(time: number): Interval {
    const first = all.find((event) => event.timestamp >= time)?.sequence ?? end;
    return { first, last: (all.find((event) => event.timestamp > time)?.sequence ?? end) - 1, time };
  }

  function atSequence(sequence: number): Interval {
    const event = all.find((event) => event.sequence >= sequence);
    return {
      first: sequence,
      last: sequence,
      time: event?.sequence === sequence ? event.timestamp : undefined,
    };
  }

  function locate({ type, n }: Point): Interval {
    if (type === "sequence") return atSequence(n);
    if (type === "time") return atTime(n);
    if (type === "lastMillis") return atTime(latest.timestamp - n);
    return type === "lastCount" ? atSequence(countedAt(counted.length - n)) : START;
  }

  const from = locate(anchor);
  const { first, last, time } = from;
  const { type, n } = span;
  // Where several events share the anchor's time, a count starts at the one furthest from its direction.
  if (type === "nextCount") {
    const origin = Math.min(first, last);
    return { first, last: n === 0 ? origin : countedAt(countedFrom(origin + 1) + n - 1) };
  }
  if (type === "previousCount") {
    const origin = Math.max(first, last);
    return { first: n === 0 ? origin : countedAt(countedFrom(origin) - n), last };
  }
  if (type === "nextMillis") return time === undefined ? START : { first, last: atTime(time + n).last };
  if (type === "previousMillis") return time === undefined ? START : { first: atTime(time - n).first, last };
  const to = type === "lastCount" ? gapBefore(countedAt(counted.length - n)) : locate(span);
  return { first: Math.min(first, to.first), last: Math.max(last, to.last) };
}

/**
 * The events that a query selects, in the order of its result, from the log as it is at the first step. It costs in
 * proportion to its view range.
 */
export function* selectingEvents(
  log: EventLog,
  { kind, view, edits }: Query,
  pace: Pace,
): Steps<LoggedEvent[]> {
  const { all, originals, latest } = log;
  if (!latest) return [];
  const counted = kind === "values" ? originals : all;
  const viewed = resolve(view, all, counted, latest);
  const kept = resolve(edits, all, counted, latest);
  const lastKept = Math.min(kept.last, latest.sequence);

  const selected: LoggedEvent[] = [];
  let hasEdits = false;
  for (const original of originals.between(viewed.first, Math.min(viewed.last, lastKept))) {
    let previous: LoggedEvent | undefined;
    for (
      let event: LoggedEvent | undefined = original;
      event && event.sequence <= lastKept;
      event = event.nextEdit
    ) {
      if (pace.due(1)) yield;
      if (event.sequence < kept.first) continue;
      if (previous && (kind === "values" || (kind === "latestEdits" && isEdit(previous)))) selected.pop();
      selected.push(event);
      hasEdits ||= event !== original;
      previous = event;
    }
  }
  return kind === "values" || !hasEdits
    ? selected
    : yield* sortInSteps(selected, ({ sequence }) => sequence, pace);
}

/** {@link selectingEvents}, all at once. */
export const selectEvents = (log: EventLog, query: Query): LoggedEvent[] =>
  finish(selectingEvents(log, query, new Pace()));
