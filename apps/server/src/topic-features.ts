import type { Host } from "@effuse/protocol/server";
import { addTopics, type TopicServer } from "@effuse/topics/server";

/** Adds topics, and what is built on them, to a host that has not started. */
export function addTopicFeatures(host: Host): TopicServer {
  return addTopics(host);
}
