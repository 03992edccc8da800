import { IllegalArgumentError, RequestTimeoutError } from "@effuse/errors";
import type { Cancel, Clock } from "./clock.js";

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
  signal.addEventListener("abort", abort);
  return () => {
    cancelTimer?.();
    signal.removeEventListener("abort", abort);
  };
}
