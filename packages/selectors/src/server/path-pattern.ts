import { Budget, type ExpressionLimits, naming } from "../limits.js";
import { isAtOrBelow } from "../paths.js";
import { Automaton } from "../pattern/automaton.js";
import { SELF } from "../pattern/program.js";
import { type Expression, sequence } from "../pattern/syntax.js";
import { remember } from "../remember.js";
import { parseMember } from "../selector-syntax.js";
import { cursorAfter, mayFindPath } from "./product.js";

// Measured on V8 and rounded up.
const PATTERN_BYTES = 192;
// Testing a character for one Unicode property takes as long as this many moves of an automaton.
const PROPERTY_WEIGHT = 8;
// Enough to tell most patterns apart.
const MOST_LITERALS = 64;

// A pattern that is all prefix needs one of only four automata, by what it selects there.
const prefixOnly = new Map<number, Automaton>();

/** The characters that stand for themselves at the start of some parts. */
function literalsIn(parts: readonly Expression[]): number[] {
  const end = parts.findIndex((part) => typeof part !== "number");
  return parts.slice(0, end < 0 ? undefined : end) as number[];
}

/**
 * One selector that is not a set, compiled at once, as a server keeps it. It knows what it costs, and how it relates
 * to another. Its methods take valid, canonical paths.
 */
export class PathPattern {
  readonly prefix: string;
  readonly maxDepth: number;
  /** The most memory that it takes, its text included. */
  readonly bytes: number;
  /** The most that a match costs for each character of the path, where a plain table lookup is 1. */
  readonly weight: number;
  private readonly automaton: Automaton;
  /** What follows the prefix in everything selected starts and ends with these. */
  private readonly start: string;
  private readonly end: string;

  /** @throws IllegalArgumentError as `parseSelector` does. */
  constructor(
    readonly expression: string,
    limits?: ExpressionLimits,
  ) {
    const { prefix, maxDepth, rest, reach, automaton } = naming("topic selector", expression, () => {
      const budget = new Budget(expression.length, limits);
      const member = parseMember(expression, budget);
      const compile = () =>
        new Automaton([{ expression: sequence(member.rest), reach: member.reach }], budget);
      return {
        ...member,
        automaton: member.rest.length > 0 ? compile() : remember(prefixOnly, member.reach, compile),
      };
    });
    // It was built a character at a time, and would otherwise be kept as a chain of them.
    this.prefix = [...prefix].join("");
    this.maxDepth = maxDepth;
    this.automaton = automaton;
    this.start = String.fromCodePoint(...literalsIn(rest.slice(0, MOST_LITERALS)));
    this.end =
      reach === SELF
        ? String.fromCodePoint(...literalsIn(rest.slice(-MOST_LITERALS).reverse()).reverse())
        : "";

    const { alphabet } = automaton;
    const compiledBytes = rest.length > 0 ? automaton.bytes : 0;
    this.bytes = PATTERN_BYTES + 2 * (expression.length + prefix.length) + compiledBytes;
    const properties = Math.log2(alphabet.indexes.length / alphabet.edges.length);
    this.weight = rest.length > 0 ? 1 + PROPERTY_WEIGHT * properties : 0;
  }

  /** As a selector has it: a pattern is its own only member. */
  get members(): readonly PathPattern[] {
    return [this];
  }

  /** Whether it is only a path in the form of a pattern. */
  get selectsPrefixAlone(): boolean {
    return this.weight === 0 && this.maxDepth < Infinity;
  }

  selects(path: string): boolean {
    return (this.match(path) & SELF) !== 0;
  }

  /** False only if nothing at or below `path` is selected. */
  maySelectAtOrBelow(path: string): boolean {
    return this.match(path) !== 0 || isAtOrBelow(this.prefix, path);
  }

  /** False only if no path is selected by both. */
  mayOverlap(other: PathPattern): boolean {
    if (this.prefix.length < other.prefix.length) return other.mayOverlap(this);
    return isAtOrBelow(this.prefix, other.prefix) && this.literalsAgree(other) && this.mayFind(other, false);
  }

  /** True only if this selects all that `other` does. */
  covers(other: PathPattern): boolean {
    if (!isAtOrBelow(other.prefix, this.prefix) || !this.literalsAgree(other)) return false;
    return !other.mayFind(this, true);
  }

  private match(path: string): number {
    const { prefix } = this;
    return isAtOrBelow(path, prefix) ? this.automaton.run(path, prefix.length) : 0;
  }

  /** A quick test that spares most pairs the search. */
  private literalsAgree({ prefix, start, end }: PathPattern): boolean {
    const startsAgree =
      prefix !== this.prefix || start.startsWith(this.start) || this.start.startsWith(start);
    return startsAgree && (end.endsWith(this.end) || this.end.endsWith(end));
  }

  /** The other's prefix is this one's, or above it. */
  private mayFind(other: PathPattern, unselected: boolean): boolean {
    const between = this.prefix.slice(other.prefix.length);
    return mayFindPath(
      cursorAfter(this.automaton, ""),
      cursorAfter(other.automaton, between),
      unselected,
      this.prefix === "",
    );
  }
}
