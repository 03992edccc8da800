/** @module @effuse/client */

// api.ts lists the public names. They are offered twice, because the stock client is imported both ways.

// biome-ignore-all lint/performance/noReExportAll: one list serves both forms
export * from "./api.js";
export * as default from "./default.js";
