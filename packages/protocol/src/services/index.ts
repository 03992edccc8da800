/** @module @effuse/protocol/services */

// Every service, declared once. Client and server take codecs and types from the same entry. The table is a
// module, imported with `import * as services`, so that a minifier can shorten the services' names.

// biome-ignore-all lint/performance/noReExportAll: each file is a list of services and nothing else
export * from "./imports.js";
export * from "./locks.js";
export * from "./messaging.js";
export * from "./security.js";
export * from "./sessions.js";
export * from "./time-series.js";
export * from "./topics.js";
