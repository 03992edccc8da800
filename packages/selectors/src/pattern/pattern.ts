import { Budget, type ExpressionLimits, naming } from "../limits.js";
import { Automaton } from "./automaton.js";
import { SELF } from "./program.js";
import { parseRegex, sequence } from "./syntax.js";

/** A Java regular expression that is safe to run whoever wrote it. */
export interface Pattern {
  readonly source: string;
  /** Whether the pattern matches all of `text`. The time taken depends only on the length of `text`. */
  matches(text: string): boolean;
}

/**
 * Compiles a Java regular expression for whole-text matching.
 * @throws IllegalArgumentError if it is malformed, unsupported, or too complex to match in bounded time.
 */
export function compilePattern(source: string, limits?: ExpressionLimits): Pattern {
  const automaton = naming("pattern", source, () => compileWithin(source, new Budget(source.length, limits)));
  return { source, matches: (text) => matchesWhole(automaton, text) };
}

export const compileWithin = (source: string, budget: Budget): Automaton =>
  new Automaton([{ expression: sequence(parseRegex(source, budget)), reach: SELF }], budget);

export const matchesWhole = (automaton: Automaton, text: string): boolean =>
  (automaton.run(text, 0) & SELF) !== 0;
