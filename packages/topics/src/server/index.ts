/** @module @effuse/topics/server */

export { addTopics, type TopicServer } from "./add-topics.js";
export type { Selection } from "./selection/selections.js";
export type { TopicCounters } from "./subscription/fan-out.js";
