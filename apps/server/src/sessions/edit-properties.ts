import type { RequestOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import { isUserPropertyKey } from "@effuse/security-model";

export type Edit = Omit<RequestOf<typeof services.setProperties>, "sessionId">;

const coordinate = (text: string): string =>
  text.trim() !== "" && Number.isFinite(Number(text)) ? text.trim() : "NaN";

// The fixed properties that another session may set, and their normal forms.
const EDITABLE = new Map<string, (value: string) => string>([
  ["$Country", (value) => value.toUpperCase()],
  ["$Language", (value) => value.toLowerCase()],
  ["$Latitude", coordinate],
  ["$Longitude", coordinate],
]);

/** Applies an edit to a copy. What may not be set or removed is ignored. */
export function editProperties(
  before: ReadonlyMap<string, string>,
  { set, remove }: Edit,
): Map<string, string> {
  const after = new Map(before);
  for (const key of remove ?? []) if (isUserPropertyKey(key)) after.delete(key);
  for (const [key, value] of set ?? []) {
    const stored = isUserPropertyKey(key) ? value : EDITABLE.get(key)?.(value);
    if (stored !== undefined) after.set(key, stored);
  }
  return after;
}
