import { IllegalArgumentError, RequestTimeoutError } from "@effuse/errors";
import type { Cancel, Clock } from "./time.js";

/** Ways to stop waiting for an answer. Neither recalls a request that has been sent. */
export interface CallOptions {
  /** Rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Rejects the call with a RequestTimeoutError after this many milliseconds. */
  timeout?: number;
}

/**
 * Calls `giveUp` when the signal aborts or the timeout passes, until the function returned is called.
 * Throws if the signal has aborted already, or the timeout is not one.
 */
export function watchCall(
  clock: Clock,
  { signal, timeout }: CallOptions,
  giveUp: (error: unknown) => void,
): Cancel | undefined {
  signal?.throwIfAborted();
  if (timeout !== undefined && !(timeout > 0)) {
    throw new IllegalArgumentError(`A timeout is a positive number of milliseconds, not ${timeout}`);
  }
  const cancelTimer =
    timeout === undefined
      ? undefined
      : clock.after(timeout, () => giveUp(new RequestTimeoutError(`No answer came within ${timeout} ms`)));
  if (!signal) return cancelTimer;
  const abort = (): void => giveUp(signal.reason);
  const calls = callsBySignal.get(signal) ?? new Set();
  callsBySignal.set(signal, calls.add(abort));
  if (calls.size === 1) signal.addEventListener("abort", abortCalls);
  return () => {
    cancelTimer?.();
    if (calls.delete(abort) && calls.size === 0) signal.removeEventListener("abort", abortCalls);
  };
}

// Calls that share a signal share one listener on it, because Node warns of a leak past ten.
const callsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function abortCalls(this: AbortSignal): void {
  for (const abort of callsBySignal.get(this) ?? []) abort();
}
