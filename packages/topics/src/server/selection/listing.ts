import { EffuseError } from "@effuse/errors";
import { type Limits, Pace, type Steps, sortInSteps } from "@effuse/host";
import { ALL_SCOPES, type Entry, expressionOf, narrows } from "./entry.js";
import type { EntryTable } from "./entry-table.js";

/** A selection, or an unsubscription that still narrows an earlier one. */
export interface Selection {
  readonly selector: string;
  readonly kind: "select" | "deselect";
}

/** The scopes in which an entry has any effect. */
function* scopesOf(entry: Entry, table: EntryTable): Steps<Iterable<string>> {
  if (entry.selects) return [entry.scope as string];
  const scopes = new Set<string>();
  for (const other of table.around(entry)) {
    if (!scopes.has(other.scope as string) && narrows(entry, other)) scopes.add(other.scope as string);
    if (scopes.size > 0 && entry.scope !== ALL_SCOPES) break;
    yield;
  }
  return scopes;
}

/**
 * Each scope's entries, oldest first. An unsubscription from all scopes is listed in each that it narrows, so the
 * list can be far longer than what is kept. Given limits, it throws rather than pass twice `maxSelections`.
 */
export function* listing(table: EntryTable, limits?: Limits): Steps<Map<string, Selection[]>> {
  const listed: { order: number; scopes: Iterable<string>; selection: Selection }[] = [];
  let count = 0;
  let characters = 0;
  for (const entry of table.atOrBelow("")) {
    const selection = { selector: expressionOf(entry), kind: entry.selects ? "select" : "deselect" } as const;
    const { order } = entry;
    const scopes = yield* scopesOf(entry, table);
    for (const _ of scopes) [count, characters] = [count + 1, characters + selection.selector.length];
    if (limits) requireRoom(count, characters, limits);
    listed.push({ order, scopes, selection });
    yield;
  }
  const byScope = new Map<string, Selection[]>();
  for (const { scopes, selection } of yield* sortInSteps(listed, ({ order }) => order, new Pace())) {
    yield;
    for (const scope of scopes) {
      const list = byScope.get(scope);
      if (list) list.push(selection);
      else byScope.set(scope, [selection]);
    }
  }
  return byScope;
}

function requireRoom(count: number, characters: number, { maxSelections, maxMessageBytes }: Limits): void {
  if (count <= 2 * maxSelections && characters <= maxMessageBytes) return;
  const limit =
    count > 2 * maxSelections ? `maxSelections is ${maxSelections}` : `maxMessageBytes is ${maxMessageBytes}`;
  throw new EffuseError("COMMUNICATION_FAILURE", `The session's selections are too many to list; ${limit}`);
}
