import { remember } from "../remember.js";

/** A set of code points, described well enough to tell which characters it treats alike. */
export interface CharSet {
  readonly kind: "set";
  /** Sets with the same key are equal. Its length is also a measure of what `has` costs. */
  readonly key: string;
  /** The code points at which membership can change, Unicode properties aside. */
  readonly edges: readonly number[];
  /** The Unicode properties on which membership depends. */
  readonly properties: readonly RegExp[];
  /** Whether the set has a character with this code and, of its `properties`, just those in `held`. */
  has(code: number, held: readonly RegExp[]): boolean;
}

export const range = (first: number, last = first): CharSet => ({
  kind: "set",
  key: `${first}-${last}`,
  edges: [first, last + 1],
  properties: [],
  has: (code) => code >= first && code <= last,
});

export const not = (set: CharSet): CharSet => ({
  ...set,
  key: `!${set.key}`,
  has: (code, held) => !set.has(code, held),
});

export function union(sets: readonly CharSet[]): CharSet {
  const edges: number[] = [];
  const properties: RegExp[] = [];
  let key = "";
  for (const set of sets) {
    for (const edge of set.edges) edges.push(edge);
    for (const property of set.properties) properties.push(property);
    key += `${set.key},`;
  }
  const has: CharSet["has"] = (code, held) => sets.some((set) => set.has(code, held));
  return { kind: "set", key: `(${key})`, edges, properties, has };
}

export const intersection = (sets: readonly CharSet[]): CharSet => not(union(sets.map(not)));

/** A range with the other case of its ASCII letters, which are all that Java's `(?i)` folds. */
export function foldedRange(first: number, last = first): CharSet {
  const sets = [range(first, last)];
  for (const a of [0x41, 0x61]) {
    const from = Math.max(first, a);
    const to = Math.min(last, a + 25);
    if (from <= to) sets.push(range(from ^ 0x20, to ^ 0x20));
  }
  return union(sets);
}

/** The set written as pairs of first and last characters, such as `"09af"`. */
export function ranges(pairs: string, makeRange = range): CharSet {
  const sets: CharSet[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    sets.push(makeRange(pairs.charCodeAt(at), pairs.charCodeAt(at + 1)));
  }
  return union(sets);
}

/** `\d`, `\s` and `\w`, and the POSIX classes. In Java all of them are ASCII only. */
export const asciiClasses: Readonly<Record<string, string>> = {
  d: "09",
  s: "\t\r  ",
  w: "09AZ__az",
  Lower: "az",
  Upper: "AZ",
  Alpha: "AZaz",
  Digit: "09",
  Alnum: "09AZaz",
  XDigit: "09AFaf",
  Punct: "!/:@[`{~",
  Graph: "!~",
  Print: " ~",
  Blank: "\t\t  ",
  Space: "\t\r  ",
  Cntrl: "\0\x1f\x7f\x7f",
  ASCII: "\0\x7f",
};

// Only names that exist get in, so this stays small whatever strangers send.
const knownProperties = new Map<string, RegExp>();

/** The set that Java writes `\p{name}`, if this runtime's Unicode tables have it. */
export function unicodeProperty(name: string, ignoreCase: boolean): CharSet | undefined {
  const [, qualifier, value] = /^(Is|gc=|sc=|script=|)(\w*)$/.exec(name) ?? [];
  let key: string;
  if (qualifier === undefined) return undefined;
  if (qualifier[0] !== "s" && /^[CLMNPSZ].?$/.test(value)) {
    key = ignoreCase && /L[ult]/.test(value) ? "gc=LC" : `gc=${value}`;
  } else if (/^[Is]/.test(qualifier)) {
    key = name === "IsAlphabetic" ? value : `sc=${value}`;
  } else return undefined;

  try {
    const property = remember(knownProperties, key, () => new RegExp(`\\p{${key}}`, "u"));
    return { kind: "set", key, edges: [], properties: [property], has: (_, held) => held.includes(property) };
  } catch {
    return undefined;
  }
}
