/** @module @effuse/client/classic */

// biome-ignore lint/performance/noReExportAll: this entry is another name for that package
export * from "@effuse/classic-compat";
