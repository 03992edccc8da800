/** @module @effuse/selectors */

export type { ExpressionLimits } from "./limits.js";
export { canonicalPath, comparePaths, isAtOrBelow, isValidPath } from "./paths.js";
export { matchOnce } from "./pattern/match-once.js";
export { compilePattern, type Pattern } from "./pattern/pattern.js";
export { eachRole, escape, quote, rolesToString, stringToRoles } from "./quoting.js";
export { Scanner, type ScannerOptions } from "./scanner.js";
export { parseSessionFilter, type SessionFilter } from "./session-filter.js";
export {
  parseSelector,
  type SelectorLike,
  SelectorType,
  selectors,
  type TopicSelector,
  type TopicSelectors,
} from "./topic-selector.js";
