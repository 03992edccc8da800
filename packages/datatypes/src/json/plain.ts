import { Int64 } from "../int64.js";

// Operations on what the CBOR decoder gives: scalars, Int64s, Uint8Arrays, arrays and plain objects.

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isMap(value)) return Object.fromEntries(Object.keys(value).map((key) => [key, copyOf(value[key])]));
  return value instanceof Uint8Array ? value.slice() : value;
}

/** Deep equality, in which the order of keys does not count. */
export function areEqual(left: unknown, right: unknown): boolean {
  if (typeof left !== "object" || left === null) return Object.is(left, right);
  if (isMap(left)) {
    const keys = Object.keys(left);
    return (
      isMap(right) &&
      keys.length === Object.keys(right).length &&
      keys.every((key) => Object.hasOwn(right, key) && areEqual(left[key], right[key]))
    );
  }
  if (left instanceof Int64) return left.equals(right);
  if (!(Array.isArray(left) ? Array.isArray(right) : right instanceof Uint8Array)) return false;
  const [ours, theirs] = [left, right] as unknown[][];
  return ours.length === theirs.length && ours.every((item, index) => areEqual(item, theirs[index]));
}
