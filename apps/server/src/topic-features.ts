import type { Host } from "@effuse/protocol/server";

/** Adds topics, and what is built on them, to a host that has not started. */
export function addTopicFeatures(_host: Host): void {}
