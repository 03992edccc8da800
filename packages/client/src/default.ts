// The default export is this module's namespace. Were it api.ts's, a bundle would list the names at its start
// and again at its end, too far apart to compress.

// biome-ignore lint/performance/noReExportAll: one list serves both forms
export * from "./api.js";
