import type { TopicRecord } from "../record.js";
import type { Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";

/** Names a topic to every server, and not the next one at its path. */
export const keyOf = ({ identity, path }: TopicRecord): string => `${identity} ${path}`;

export function topicAt(tree: TopicTree, key: string): Topic | undefined {
  const topic = tree.topics.get(key.slice(key.indexOf(" ") + 1));
  return topic && keyOf(topic.record) === key ? topic : undefined;
}
