import { isAtOrBelow, SelectorType, type TopicSelector } from "@effuse/selectors";

/** In place of a scope's name: every scope. Only an unsubscription may use it. */
export const ALL_SCOPES = Symbol("all scopes");
export type Scope = string | typeof ALL_SCOPES;

type Pattern = Pick<TopicSelector, "selects" | "selectsAllBelow" | "maySelectAtOrBelow">;

/** One selection or unsubscription. A selector set makes one for each member. */
export interface Entry {
  /** The path, or the pattern's prefix. */
  readonly path: string;
  readonly expression: string;
  /** Nothing, for a plain path. */
  readonly pattern: Pattern | undefined;
  readonly scope: Scope;
  readonly selects: boolean;
  /** Where two entries of a scope match a path, the greater wins. */
  readonly order: number;
}

/** Unsubscribing one of these empties a scope, even of paths with a line break, which `.` does not match. */
export const meansEverything = ({ expression }: TopicSelector): boolean =>
  /^(\?\.[*+]\/\/|\*\.[*+](\/\/)?)$/.test(expression);

const everything: Pattern = {
  selects: () => true,
  selectsAllBelow: () => true,
  maySelectAtOrBelow: () => true,
};

export const emptiesScope = (entry: Entry): boolean => entry.pattern === everything;

export function entryFor(member: TopicSelector, scope: Scope, selects: boolean, order: number): Entry {
  const { prefix: path, expression } = member;
  if (member.type === SelectorType.PATH)
    return { path, expression: `>${path}`, pattern: undefined, scope, selects, order };
  const pattern = !selects && meansEverything(member) ? everything : member;
  return { path, expression, pattern, scope, selects, order };
}

export const matches = (entry: Entry, path: string): boolean =>
  entry.pattern ? entry.pattern.selects(path) : entry.path === path;

/** Whether `entry` outranks `other` wherever both match. */
export const outranks = (entry: Entry, other: Entry): boolean =>
  entry.order > other.order && (entry.scope === other.scope || entry.scope === ALL_SCOPES);

/** True only if `entry` matches all that `other` does. */
export function covers(entry: Entry, other: Entry): boolean {
  const { path } = other;
  if (entry.expression === other.expression) return true;
  if (!other.pattern) return matches(entry, path);
  return !!entry.pattern?.selectsAllBelow(path) && (matches(entry, path) || !matches(other, path));
}

/** False only if no path matches both. */
export function mayOverlap(one: Entry, other: Entry): boolean {
  if (!one.pattern) return matches(other, one.path);
  if (!other.pattern) return matches(one, other.path);
  return isAtOrBelow(one.path, other.path)
    ? other.pattern.maySelectAtOrBelow(one.path)
    : one.pattern.maySelectAtOrBelow(other.path);
}
