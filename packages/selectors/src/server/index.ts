/** @module @effuse/selectors/server */

export { parseSelectorInSteps } from "./parse-in-steps.js";
export { PathPattern } from "./path-pattern.js";
