import { EffuseError } from "@effuse/errors";
import type { Actor, Log } from "@effuse/host";
import type { DirectTopics, TopicDefinition } from "@effuse/topics/server";
import { ConfigurationError } from "../options/config-error.js";
import { readTextFile } from "../text-file.js";
import { Branch, type SavedTopic } from "./branch.js";

export const isPersistent = ({ specification }: { specification: TopicDefinition }): boolean =>
  specification.properties.get("PERSISTENT") !== "false";

function hasStoredTopic(topics: DirectTopics): boolean {
  for (const topic of topics.all()) if (isPersistent(topic)) return true;
  return false;
}

/**
 * The file of the `seed` setting. It fills a store that has no topics, so a later start undoes no update or removal.
 * Only the topics that no store keeps are added at every start.
 */
export class Seed {
  private readonly branch: Branch;
  private due: readonly SavedTopic[] = [];

  constructor(file: string, now: number) {
    this.branch = new Branch(readTextFile("seed file", file), file, now);
  }

  /** Chooses the topics to add, and throws a ConfigurationError if the server would refuse any. */
  async check(topics: DirectTopics, actor: Actor): Promise<void> {
    const { branch } = this;
    this.due = hasStoredTopic(topics) ? branch.topics.filter((topic) => !isPersistent(topic)) : branch.topics;
    await branch
      .check(this.due, (topic, alongside) => topics.check(actor, topic, alongside))
      .catch((cause) => {
        throw cause instanceof EffuseError ? new ConfigurationError(cause.message, { cause }) : cause;
      });
  }

  /** Nodes that start together may each do this: whichever adds a time series gives it its events. */
  async plant(topics: DirectTopics, actor: Actor, log: Log): Promise<void> {
    const { branch, due } = this;
    const isAdded = await branch.each(due, (topic) => topics.addIfMissing(actor, topic));
    const added = due.filter((_, index) => isAdded[index]);
    await branch.each(
      added.flatMap(({ events }) => events),
      ({ path, event }) => topics.restoreEvent(actor, path, event),
    );
    log.info(
      { file: branch.source, added: added.length },
      due.length === branch.topics.length
        ? "topics seeded"
        : "the store has topics, so it is not seeded; see effuse import",
    );
  }
}
