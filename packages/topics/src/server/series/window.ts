import { IllegalArgumentError } from "@effuse/errors";
import { Scanner } from "@effuse/selectors";

/** The end of a time series: its last `limit` events, as far as they are within `lastMs` of the latest. */
export interface Window {
  readonly limit: number;
  readonly lastMs: number;
}

/** Where an event is in its series. Neither number ever falls from one event to the next. */
export interface Position {
  readonly sequence: number;
  readonly timestamp: number;
}

const UNITS_MS = { ms: 1, s: 1000, h: 3_600_000 };

/** Reads a range property: `limit N`, `last N` with `ms`, `s` or `h`, or both. */
export function parseWindow(text: string): Window {
  const scanner = new Scanner(text, {
    error: ({ message, column }) => new IllegalArgumentError(`${message} at column ${column}`),
  });
  const amounts: { limit?: number; last?: number } = {};
  do {
    const start = scanner.offset;
    const keyword = scanner.expect("limit", "last");
    if (keyword in amounts) scanner.fail(`"${keyword}" is given twice`, start);
    const digits = /^\d+/.exec(scanner.peek())?.[0] ?? scanner.fail("expected a whole number");
    scanner.offset += digits.length;
    const amount = Number(digits) * (keyword === "last" ? UNITS_MS[scanner.expect("ms", "s", "h")] : 1);
    if (!Number.isSafeInteger(amount)) scanner.fail("the number is too large", start);
    amounts[keyword] = amount;
  } while (!scanner.atEnd);
  return { limit: amounts.limit ?? Infinity, lastMs: amounts.last ?? Infinity };
}

export const isWithin = ({ limit, lastMs }: Window, event: Position, latest: Position): boolean =>
  latest.sequence - event.sequence < limit && latest.timestamp - event.timestamp <= lastMs;

/** The window, widened if need be to hold the latest event. */
export const withLatest = (window: Window): Window => ({ ...window, limit: Math.max(1, window.limit) });
