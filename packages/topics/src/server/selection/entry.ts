import { sizeOfText } from "@effuse/host";
import { PathPattern } from "@effuse/selectors/server";

/** In place of a scope's name: every scope. Only an unsubscription may use it. */
export const ALL_SCOPES = Symbol("all scopes");
export type Scope = string | typeof ALL_SCOPES;

/** One member of a selector, ready to be kept: a canonical path, or a compiled pattern. */
export type Member = string | PathPattern;

/** One selection or unsubscription. A selector set makes one for each member. */
export interface Entry {
  /** The path, or the pattern's prefix. */
  readonly path: string;
  /** Nothing, for a plain path. */
  readonly pattern: PathPattern | undefined;
  readonly scope: Scope;
  selects: boolean;
  /** Where two entries of a scope match a path, the greater wins. It is 0 once the entry has been dropped. */
  order: number;
  /** The next entry with the same `path`. */
  next: Entry | undefined;
}

export function entryFor(member: Member, scope: Scope): Entry {
  const [path, pattern] = typeof member === "string" ? [member, undefined] : [member.prefix, member];
  return { path, pattern, scope, selects: false, order: 0, next: undefined };
}

export const expressionOf = ({ path, pattern }: Entry): string => pattern?.expression ?? `>${path}`;

// The entry, its place in its owner's table and in the server's, and its path's header.
const ENTRY_BYTES = 208;

export function sizeOf({ path, pattern, scope }: Entry): number {
  // A path has been copied, so it takes one byte a character if it is ASCII.
  const pathBytes = Buffer.byteLength(path) === path.length ? path.length : 2 * path.length;
  return (
    ENTRY_BYTES + (pattern?.bytes ?? pathBytes) + (typeof scope === "string" && scope ? sizeOfText(scope) : 0)
  );
}

/** Unsubscribing one of these empties a scope, even of paths with a line break, which `.` does not match. */
export const meansEverything = (member: Member): boolean =>
  typeof member !== "string" && /^(\?\.[*+]\/\/|\*\.[*+](\/\/)?)$/.test(member.expression);

let everything: PathPattern | undefined;

/** What an unsubscription keeps for a member. */
export function unsubscribing(member: Member): Member {
  if (!meansEverything(member)) return member;
  everything ??= new PathPattern("*(?s).*");
  return everything;
}

export const emptiesScope = ({ pattern }: Entry): boolean => pattern !== undefined && pattern === everything;

export const matches = (entry: Entry, path: string): boolean =>
  entry.pattern ? entry.pattern.selects(path) : entry.path === path;

/** Whether `entry` outranks `other` wherever both match. */
export const outranks = (entry: Entry, other: Entry): boolean =>
  other.order > 0 && entry.order > other.order && (entry.scope === other.scope || entry.scope === ALL_SCOPES);

/** True only if `entry` matches all that `other` does. */
export function covers(entry: Entry, other: Entry): boolean {
  if (!other.pattern) return matches(entry, other.path);
  if (!entry.pattern) return other.pattern.selectsPrefixAlone && entry.path === other.path;
  return (
    emptiesScope(entry) ||
    entry.pattern.expression === other.pattern.expression ||
    entry.pattern.covers(other.pattern)
  );
}

/** False only if no path matches both. */
export function mayOverlap(one: Entry, other: Entry): boolean {
  if (!one.pattern) return matches(other, one.path);
  return other.pattern ? one.pattern.mayOverlap(other.pattern) : matches(one, other.path);
}

/** Whether an unsubscription may take something from `other`. */
export const narrows = (entry: Entry, other: Entry): boolean =>
  other.selects && outranks(entry, other) && mayOverlap(entry, other);
