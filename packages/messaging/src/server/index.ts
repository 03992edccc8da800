/** @module @effuse/messaging/server */

export { Filters } from "./filters.js";
export { addMessageRouter } from "./router.js";
