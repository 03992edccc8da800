import { type Budget, refuse } from "../limits.js";
import { SLASH } from "../paths.js";
import {
  asciiClasses,
  type CharSet,
  foldedRange,
  intersection,
  not,
  range,
  ranges,
  unicodeProperty,
  union,
} from "./char-set.js";

/** A regular expression as a tree. A number is a character that stands for itself in the source. */
export type Expression =
  | number
  | CharSet
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Expression[] }
  | { readonly kind: "repeat"; readonly body: Expression; readonly min: number; readonly max: number }
  | { readonly kind: "ahead"; readonly body: Expression; readonly negated: boolean }
  | { readonly kind: "behind"; readonly body: CharSet; readonly negated: boolean };

export const sequence = (parts: readonly Expression[]): Expression => ({ kind: "sequence", parts });

const START = "(?<!(?s:.))";
const END = "(?=(\r\n|(?<!\r)\n|[\r\x85\u2028\u2029])?\\z)";

/** Anchors are shorthand for lookaround. */
const anchors: Readonly<Record<string, string>> = {
  "^": START,
  "\\A": START,
  $: END,
  "\\Z": END,
  "\\z": "(?!(?s:.))",
  "\\b": "(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)",
  "\\B": "(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)",
};

const codeOf = (character: string): number => character.codePointAt(0) as number;

/**
 * Parses a Java regular expression into the parts that must match one after another.
 * With `inSegment`, no part can see a `/`, so the parts treat one segment of a path as the whole text.
 */
export function parseRegex(regex: string, budget: Budget, inSegment = false): Expression[] {
  const source = regex.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escaped, quoted?: string) =>
    quoted === undefined ? escaped : quoted.replace(/\W/gu, "\\$&"),
  );
  let at = 0;
  let flags = "";

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function fail(problem: string, from = at): never {
    return refuse(
      `${problem} at ${from < source.length ? JSON.stringify(source.substr(from, 12)) : "the end"}`,
    );
  }

  const ignoresCase = (): boolean => flags.includes("i");
  const casedRange = (first: number, last?: number) => (ignoresCase() ? foldedRange : range)(first, last);

  function visible(set: CharSet): CharSet {
    const result = inSegment ? intersection([set, not(range(SLASH))]) : set;
    budget.spend(150 + 2 * result.key.length);
    return result;
  }

  function alternatives(depth: number): Expression[] {
    budget.checkNesting(depth);
    const options: Expression[][] = [];
    do {
      const parts: Expression[] = [];
      while (at < source.length && source[at] !== "|" && source[at] !== ")") {
        // Most of a selector is plain text, which is far quicker to take as a run. A quantifier keeps its character.
        const plain = !ignoresCase() && take(/[\w/ ,:@-]+(?![*+?{])/y);
        if (plain) for (const character of plain[0]) parts.push(character.charCodeAt(0));
        else parts.push(repeated(atom(depth)));
      }
      options.push(parts);
    } while (take(/\|/y));
    return options.length > 1 ? [{ kind: "choice", parts: options.map(sequence) }] : options[0];
  }

  // A lazy quantifier changes which match is found, never whether the whole text matches.
  function repeated(body: Expression): Expression {
    const from = at;
    const match = take(/(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})\??/y);
    if (!match) return body;
    const [, sign, least, comma, most] = match;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign === "?" ? 1 : sign || (comma && !most) ? Infinity : Number(most || least);
    if (max < min) fail("a reversed repeat count", from);
    if (source[at] === "+") fail("possessive quantifiers are not supported", from);
    return { kind: "repeat", body, min, max };
  }

  function atom(depth: number): Expression {
    if (take(/[*+?{]/y)) fail("a misplaced quantifier", at - 1);
    if (take(/\(/y)) return group(depth + 1);
    if (take(/\[/y)) return visible(characterClass(depth + 1));
    if (take(/\./y)) return visible(not(ranges(flags.includes("s") ? "" : "\n\n\r\r\x85\x85\u2028\u2029")));
    const anchor = take(/[$^]|\\[ABbZz]/y);
    if (anchor) {
      budget.spend(500);
      return sequence(parseRegex(anchors[anchor[0]], budget, inSegment));
    }

    const literal = !ignoresCase() && !take(/(?=[\]}]|\\[^\W_])/y);
    const item = character();
    if (typeof item !== "number") return visible(item);
    return literal ? item : visible(casedRange(item));
  }

  function group(depth: number): Expression {
    const from = at - 1;
    const outerFlags = flags;
    const look = take(/\?(<?)([=!])/y);
    const options = take(/\?([is]*)(?:-([is]+))?(:|\)(?![*+?{]))/y);
    if (options && !look) {
      flags = [..."is"]
        .filter((flag) => (flags + options[1]).includes(flag) && !options[2]?.includes(flag))
        .join();
      // These flags last to the end of the enclosing group.
      if (options[3] === ")") return sequence([]);
    } else if (options || (!look && !take(/(?!\?)|\?<[A-Za-z][^\W_]*>/y))) fail("an unsupported group", from);

    const parts = alternatives(depth);
    if (!take(/\)/y)) fail("an unclosed group", from);
    flags = outerFlags;
    const body = parts.length === 1 && typeof parts[0] !== "number" ? parts[0] : sequence(parts);
    if (!look) return body;

    const negated = look[2] === "!";
    if (!look[1]) return { kind: "ahead", body, negated };
    const only = typeof parts[0] === "number" ? range(parts[0]) : parts[0];
    if (parts.length !== 1 || only.kind !== "set") fail("lookbehind is limited to one character", from);
    return { kind: "behind", body: only, negated };
  }

  function characterClass(depth: number): CharSet {
    budget.checkNesting(depth);
    const from = at - 1;
    const negated = take(/\^/y);
    const operands: CharSet[] = [];
    do {
      if (take(/&&/y) || (operands.length > 0 && take(/[\]&]/y))) fail("a misplaced &&", from);
      const members: CharSet[] = [];
      // The first member is read whatever it is, so a leading `]` stands for itself.
      do {
        if (at === source.length) fail("an unclosed class", from);
        const member = take(/\[/y) ? characterClass(depth + 1) : classMember();
        budget.spend(30 + member.key.length);
        members.push(member);
      } while (!take(/(?=\]|&&)/y));
      operands.push(union(members));
    } while (take(/&&/y));
    at++;
    const set = operands.length > 1 ? intersection(operands) : operands[0];
    return negated ? not(set) : set;
  }

  function classMember(): CharSet {
    const from = at;
    const first = character();
    if (typeof first !== "number") return first;
    const last = take(/-(?=[^[\]])/y) ? character() : first;
    if (typeof last !== "number" || last < first) fail("a bad range", from);
    return casedRange(first, last);
  }

  /** One character, plain or escaped, or the set that an escape stands for. */
  function character(): number | CharSet {
    const from = at;
    const plain = take(/([^\\])|\\([^A-Za-z\d])/uy);
    if (plain) return codeOf(plain[1] ?? plain[2]);
    const control = take(/\\([tnfrae])/y);
    if (control) return "\t\n\f\r\x07\x1b".charCodeAt("tnfrae".indexOf(control[1]));

    const pair = take(/\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    if (pair) return codeOf(String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)));
    const hex = take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{([\da-fA-F]+)\})/y);
    const code = Number(`0x${hex?.slice(1).join("")}`);
    if (code <= 0x10ffff) return code;

    const [, letter, name] = take(/\\([dswDSW]|[pP](?=([A-Z]|\{[\w=]+\})))\2/y) ?? [];
    const set = letter && namedSet(name?.replace(/[{}]/g, ""), letter.toLowerCase());
    if (!set) fail("an unsupported escape", from);
    return letter < "a" ? not(set) : set;
  }

  function namedSet(name: string | undefined, letter: string): CharSet | undefined {
    if (name === undefined) return ranges(asciiClasses[letter]);
    if (name.length > 1 && Object.hasOwn(asciiClasses, name)) return ranges(asciiClasses[name], casedRange);
    budget.spend(1000);
    return unicodeProperty(name, ignoresCase());
  }

  const parts = alternatives(0);
  if (at < source.length) fail("an unopened group");
  return parts;
}
