/** @module @effuse/transport-ws/server */

export type { Connection, ConnectionListener } from "./connection.js";
export { type Admission, type Applicant, Endpoint, type EndpointOptions } from "./endpoint.js";
export type { Flushable, Traffic } from "./flusher.js";
export type { ServerLink } from "./link.js";
export { createUpgrade, type Upgrade } from "./upgrade.js";
