import { InvalidDataError } from "@effuse/errors";
import { sizeOfText } from "./account.js";
import type { Limits } from "./limits.js";

/** @inline */
type Properties = ReadonlyMap<string, string>;

const MAP_ENTRY_BYTES = 56;
// Up to this many keys, searching the list is cheaper than making a set of it.
const FEW_KEYS = 16;

/** The most that some properties take in memory. */
export function sizeOfProperties(properties: Properties): number {
  let bytes = 0;
  for (const [key, value] of properties) bytes += MAP_ENTRY_BYTES + sizeOfText(key) + sizeOfText(value);
  return bytes;
}

/** The most that a handler's or listener's property keys take on one node, with the copy in a cluster's directory. */
export const sizeOfKeys = (keys: readonly string[]): number =>
  2 * keys.reduce((bytes, key) => bytes + 8 + sizeOfText(key), 0);

/** Properties are copied, compared and matched without a pause, so they have a bound of their own. */
export function requirePropertiesWithin({ maxPropertiesBytes }: Limits, bytes: number): void {
  if (bytes <= maxPropertiesBytes) return;
  throw new InvalidDataError(
    `The session's properties would take ${bytes} bytes; maxPropertiesBytes is ${maxPropertiesBytes}`,
  );
}

/** The properties that `keys` names, where `*F` is every fixed one and `*U` every user one. */
export function pickProperties(from: Properties, keys: readonly string[]): Map<string, string> {
  const picked = new Map<string, string>();
  if (keys.length === 0) return picked;
  const many = keys.length > FEW_KEYS ? new Set(keys) : undefined;
  const names = (key: string): boolean => (many ? many.has(key) : keys.includes(key));
  for (const [key, value] of from) {
    if (names(key.startsWith("$") ? "*F" : "*U") || names(key)) picked.set(key, value);
  }
  return picked;
}
