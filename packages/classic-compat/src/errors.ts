import { brand, EffuseError, IllegalArgumentError, IllegalStateError } from "@effuse/errors";

/** Data does not fit in what is left of a message's capacity. */
export class MessageFullError extends EffuseError {
  static {
    brand(MessageFullError, "MessageFullError");
  }
  override readonly name: string = "MessageFullError";
  constructor(message: string) {
    super("MESSAGE_FULL", message);
  }
}

/** Topic data is locked by another task, which did not unlock it in time. */
export class LockTimeoutError extends EffuseError {
  static {
    brand(LockTimeoutError, "LockTimeoutError");
  }
  override readonly name: string = "LockTimeoutError";
  constructor(message: string) {
    super("LOCK_TIMEOUT", message);
  }
}

/** A value as an error message shows it: quoted if it is text, and never long. */
export const quote = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value).slice(0, 60);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String((error as { reason?: unknown })?.reason ?? error);

/** Gives back `value` if it is a whole number within the bounds. */
export function wholeNumber(what: string, value: unknown, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `from ${min} up` : `from ${min} to ${max}`;
  throw new IllegalArgumentError(`${what} must be a whole number ${range}, not ${quote(value)}`);
}

/** Gives back `value` if it is one of the choices. */
export function oneOf<T>(what: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new IllegalArgumentError(`${what} must be one of ${choices.join(", ")}, not ${quote(value)}`);
}

/** Where a listener's failure goes when nothing else takes it. */
export const logError = (error: unknown): void => console.error("effuse:", error);

/** Refuses a promise, since whatever it went on to do would come too late. */
export function checkSynchronous<T>(what: string, result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new IllegalStateError(`${what} must not be asynchronous`);
}
