/** @module @effuse/server */

export { type Clock, ManualClock } from "@effuse/protocol";
export type { Limits, Log } from "@effuse/protocol/server";
export type { Authenticate, AuthenticationRequest, Verdict } from "@effuse/security-model";
export { ConfigurationError } from "./options/config-error.js";
export type { ServerOptions, Settings } from "./options/options.js";
export type { SecurityOptions } from "./security/options.js";
export { type Server, startServer } from "./start-server.js";
export type { StoreOptions } from "./stores/options.js";
export type { SessionReference } from "./test-controls.js";
