/** @module @effuse/topics/server */

export { addTopics, type SelectionChange, type TopicServer } from "./add-topics.js";
export type { DirectTopics, Occupant, TopicDefinition, TopicState, TopicWrite } from "./direct.js";
export type { Selection } from "./selection/listing.js";
export type { TopicCounters } from "./subscription/fan-out.js";
