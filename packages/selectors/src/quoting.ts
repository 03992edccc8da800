import { naming, refuse } from "./limits.js";

const BACKSLASH = 0x5c;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const UNITS_AT_ONCE = 4096;

const isSpecial = (unit: number): boolean =>
  unit === BACKSLASH || unit === DOUBLE_QUOTE || unit === SINGLE_QUOTE;

/** Builds a string unit by unit. On megabytes of escapes, `replace` takes several times as long. */
class TextBuilder {
  #text = "";
  readonly #units: number[] = [];
  #count = 0;

  add(unit: number): void {
    this.#units[this.#count++] = unit;
    if (this.#count < UNITS_AT_ONCE) return;
    this.#text += String.fromCharCode.apply(null, this.#units);
    this.#count = 0;
  }

  toString(): string {
    return this.#text + String.fromCharCode.apply(null, this.#units.slice(0, this.#count));
  }
}

function withEscapes(text: string, spared?: number): string {
  if (!/["'\\]/.test(text)) return text;
  const escaped = new TextBuilder();
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isSpecial(unit) && unit !== spared) escaped.add(BACKSLASH);
    escaped.add(unit);
  }
  return escaped.toString();
}

/** Puts a backslash before each `"`, `'` and `\`, so that `text` can stand between quotes in a filter or policy. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: the stock client's name for it
export function escape(text: string): string {
  if (typeof text !== "string") refuse("Only a string can be escaped");
  return withEscapes(text);
}

/** Writes a string in double quotes, with no more escapes than a `Scanner` needs to read it back. */
export const quote = (text: string): string => `"${withEscapes(text, SINGLE_QUOTE)}"`;

/** Where the string that opens at `start` has its closing quote, or -1. */
export function closingQuote(text: string, start: number): number {
  const mark = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === mark) return at;
    if (unit === BACKSLASH) at++;
  }
  return -1;
}

/** What stands between two quotes. `\'`, `\"` and `\\` are escapes; any other backslash is kept. */
export function unquote(text: string, opening: number, closing: number): string {
  const body = text.slice(opening + 1, closing);
  // A slice would keep the whole text alive, with any password in it. Joining makes a copy.
  if (!body.includes("\\")) return ` ${body}`.slice(1);
  const plain = new TextBuilder();
  for (let at = 0; at < body.length; at++) {
    if (body.charCodeAt(at) === BACKSLASH && isSpecial(body.charCodeAt(at + 1))) at++;
    plain.add(body.charCodeAt(at));
  }
  return plain.toString();
}

/** Writes roles as the `$Roles` session property holds them: `"a","b"`. */
export function rolesToString(roles: Iterable<string>): string {
  // A string is iterable too, and would make a role of each character.
  if (typeof roles !== "object" || !roles?.[Symbol.iterator]) refuse("Roles must be an array or a set");
  return Array.from(roles, (role) => `"${escape(role)}"`).join(",");
}

/**
 * Reads a `$Roles` value: roles in either quote, with commas or white space between them.
 * @throws IllegalArgumentError if anything is outside quotes, or a quote is not closed.
 */
export function stringToRoles(text: string): Set<string> {
  return new Set(eachRole(text));
}

/** Like {@link stringToRoles}, but one role at a time and with any repeats, for a reader that pauses. */
export function* eachRole(text: string): Generator<string, void> {
  if (typeof text === "string" && (yield* scanRoles(text))) return;
  naming("list of roles", text, () => refuse("each role must be in a pair of quotes"));
}

/** Does not throw, because one filter can hold thousands of values that are not lists of roles. */
export function readRoles(text: string): Set<string> | undefined {
  const roles = new Set<string>();
  for (const scan = scanRoles(text); ; ) {
    const next = scan.next();
    if (next.done) return next.value ? roles : undefined;
    roles.add(next.value);
  }
}

/** Ends by saying whether all of the text was a list of roles. */
function* scanRoles(text: string): Generator<string, boolean> {
  const gap = /[\s,]*/y;
  for (;;) {
    gap.test(text);
    const opening = gap.lastIndex;
    if (opening === text.length) return true;
    const closing = text[opening] === '"' || text[opening] === "'" ? closingQuote(text, opening) : -1;
    if (closing < 0) return false;
    yield unquote(text, opening, closing);
    gap.lastIndex = closing + 1;
  }
}
