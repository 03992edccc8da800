/** @module @effuse/selectors/server */

export { PathPattern } from "./path-pattern.js";
