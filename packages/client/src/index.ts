/** @module @effuse/client */

// api.ts lists the public names. They are offered twice, because the stock client is imported both ways.

// biome-ignore-all lint/performance/noReExportAll: one list serves both forms
export * from "./api.js";
// Named again for tools that do not follow `export *`, and would take the default to be the only export.
export { connect } from "./connect.js";
export * as default from "./default.js";
