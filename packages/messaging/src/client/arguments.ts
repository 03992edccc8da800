import { IllegalArgumentError } from "@effuse/errors";
import { type CallOptions, isSessionId } from "@effuse/protocol";

/** The text of a session id given as text or as either client's object; or nothing if it is not one. */
export function sessionIdIn(given: unknown): string | undefined {
  if (typeof given?.toString !== "function") return undefined;
  const text = String(given);
  return isSessionId(text) ? text.toLowerCase() : undefined;
}

/** Takes the options off the end of a call's optional arguments. Only they are an object of plain settings. */
export function popOptions(rest: unknown[]): CallOptions | undefined {
  const last = rest.at(-1);
  if (typeof last !== "object" || last === null || Array.isArray(last)) return undefined;
  const isOptions =
    "signal" in last ||
    "timeout" in last ||
    (Object.keys(last).length === 0 && !("name" in last) && !sessionIdIn(last));
  return isOptions ? (rest.pop() as CallOptions) : undefined;
}

/** Checks that a handler is a function, or has the method that will be called. */
export function requireCallback(handler: unknown, method: string): void {
  if (
    typeof handler === "function" ||
    typeof (handler as Record<string, unknown> | undefined)?.[method] === "function"
  )
    return;
  throw new IllegalArgumentError(`Expected a function, or an object with an ${method} method`);
}
