import { IllegalArgumentError } from "@effuse/errors";

export function requireMs(name: string, ms: unknown): asserts ms is number {
  if (typeof ms !== "number" || !(ms >= 0 && ms <= Number.MAX_SAFE_INTEGER))
    throw new IllegalArgumentError(`${name} is a number of milliseconds from 0, not ${String(ms)}`);
}

export function requireText(name: string, text: unknown): asserts text is string {
  if (typeof text !== "string") throw new IllegalArgumentError(`${name} must be text, not ${String(text)}`);
}

/** Whether it is an object literal, from whichever realm. */
export function isPlainObject(item: unknown): item is Record<string, unknown> {
  if (typeof item !== "object" || item === null) return false;
  const prototype = Object.getPrototypeOf(item);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A misspelt option would otherwise be ignored, and the test would pass or fail for the wrong reason. */
export function requireKeys(name: string, given: unknown, keys: readonly string[]): void {
  const stray = isPlainObject(given) ? Object.keys(given).find((key) => !keys.includes(key)) : String(given);
  if (stray !== undefined)
    throw new IllegalArgumentError(
      `${name} must be an object with any of ${keys.join(", ")}; found ${stray}`,
    );
}
