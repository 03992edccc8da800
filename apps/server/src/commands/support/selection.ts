import { selectors, type TopicSelector } from "@effuse/client";
import { readingInput } from "./failure.js";

/** One selector for all the arguments. */
export function selectorOf(expressions: string[]): TopicSelector {
  return readingInput(
    () => selectors.parse(expressions.length === 1 ? expressions[0] : expressions),
    "A selector is a path such as a/b, or a pattern such as '?a//' for a and all below it.",
  );
}

/** The path, if the arguments are one plain path, and so can match only one topic. */
export function lonePathIn([first, ...others]: string[]): string | undefined {
  return others.length === 0 && !/^[?*#]|\/$/.test(first) ? first.replace(/^>/, "") : undefined;
}

/** Says that nothing was found. A path is often a branch that has topics only below it. */
export function nothingAt(expressions: string[]): string {
  const path = lonePathIn(expressions);
  return path === undefined
    ? `No topic matches ${expressions.join(" ")}`
    : `There is no topic ${path} (for those below it, use '?${path}//')`;
}
