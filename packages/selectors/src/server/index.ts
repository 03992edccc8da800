/** @module @effuse/selectors/server */

export { matchOnce } from "./match-once.js";
export { parseSelectorInSteps } from "./parse-in-steps.js";
export { PathPattern } from "./path-pattern.js";
