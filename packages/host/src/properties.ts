import { sizeOfText } from "./account.js";

type Properties = ReadonlyMap<string, string>;

const MAP_ENTRY_BYTES = 56;
// Up to this many keys, searching the list is cheaper than making a set of it.
const FEW_KEYS = 16;

export function sizeOfProperties(properties: Properties): number {
  let bytes = 0;
  for (const [key, value] of properties) bytes += MAP_ENTRY_BYTES + sizeOfText(key) + sizeOfText(value);
  return bytes;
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
