import type { Collection, Commit, Host } from "@effuse/host";
import { Listeners } from "@effuse/protocol";
import { PathIndex } from "./path-index.js";
import { decodeRecord, encodeRecord, type TopicRecord } from "./record.js";
import type { Specifications } from "./specification.js";
import { Alias, type Subscription, Topic } from "./topic.js";

/**
 * What happens to topics, whichever server committed it, and also while the store opens. Listeners run in the
 * middle of a commit, so one that wants to change a topic must wait for a later turn.
 */
export interface TreeEvents {
  /** The topic has no value yet: one that it was added or stored with follows as an update. */
  added: [topic: Topic];
  /** `topic.record.value` holds the update, even if the topic will not retain it. */
  updated: [topic: Topic, previous: TopicRecord];
  removed: [topic: Topic];
}

const LAST_ID = 2 ** 31 - 1;

/**
 * This server's copy of all topics. A stored topic changes only when the store applies a commit. A derived one is
 * worked out by each server for itself, and the store never sees it.
 */
export class TopicTree {
  readonly topics = new PathIndex<Topic>();
  readonly events: Listeners<TreeEvents>;
  readonly commit: Commit<TopicRecord>;
  private readonly derived = new Set<Topic>();
  private lastId = 0;
  private idsTaken: Set<number> | undefined;

  constructor(host: Host, specifications: Specifications) {
    this.events = new Listeners((error) => host.log.error({ err: error }, "topic listener failed"));
    const collection: Collection<TopicRecord> = {
      name: "topics",
      current: (path) => {
        const topic = this.topics.get(path);
        return topic && !this.isDerived(topic) ? topic.record : undefined;
      },
      apply: (path, record) => this.apply(path, record, false),
      encode: encodeRecord,
      decode: (stored, path) => decodeRecord(stored, path, specifications),
      persistent: (record) => record.specification.persistent,
      history: (record) => record.history,
    };
    this.commit = host.store.attach(collection);
  }

  /** Whether a topic is still the one at its path. */
  holds({ id, path }: Pick<Topic, "id" | "path">): boolean {
    return this.topics.get(path)?.id === id;
  }

  isDerived(topic: Topic): boolean {
    return this.derived.size > 0 && this.derived.has(topic);
  }

  /**
   * Adds, updates or removes a derived topic, and says whether it could. A stored topic has the better claim to a
   * path: it is never replaced, and adding one replaces a derived one.
   */
  derive(path: string, record: TopicRecord | undefined): boolean {
    const topic = this.topics.get(path);
    if (topic && !this.isDerived(topic)) return false;
    this.apply(path, record, true);
    return true;
  }

  /** What sessions join to see a topic at a path. One that nobody has joined yet is new at each call. */
  subscriptionTo(topic: Topic, path: string): Subscription {
    return path === topic.path ? topic : (topic.aliases?.get(path) ?? new Alias(this.newId(), path, topic));
  }

  private apply(path: string, record: TopicRecord | undefined, isDerived: boolean): void {
    let topic = this.topics.get(path);
    if (topic && this.isDerived(topic) !== isDerived) {
      if (!record) return;
      this.remove(topic);
      topic = undefined;
    }
    // A store that has been out of touch may report a path's next topic without the removal of the last.
    if (topic && topic.record.identity !== record?.identity) {
      this.remove(topic);
      topic = undefined;
    }
    if (record) this.update(topic ?? this.add(record, isDerived), record);
  }

  private add(record: TopicRecord, isDerived: boolean): Topic {
    const topic = new Topic(this.newId(), { ...record, updates: 0, value: undefined, delta: undefined });
    this.topics.add(topic);
    if (isDerived) this.derived.add(topic);
    this.events.emit("added", topic);
    return topic;
  }

  private update(topic: Topic, record: TopicRecord): void {
    const previous = topic.record;
    const isUpdate = record.updates !== previous.updates;
    topic.record = record;
    if (isUpdate) this.events.emit("updated", topic, previous);
    if (!record.specification.retains) topic.record = { ...record, value: undefined };
    else if (record.delta) topic.record = { ...record, delta: undefined };
  }

  private remove(topic: Topic): void {
    this.topics.delete(topic.path);
    this.events.emit("removed", topic);
    this.derived.delete(topic);
  }

  private newId(): number {
    do {
      if (this.lastId === LAST_ID) {
        this.lastId = 0;
        this.idsTaken = new Set();
        for (const { id, aliases } of this.topics.from(undefined)) {
          this.idsTaken.add(id);
          for (const alias of aliases?.values() ?? []) this.idsTaken.add(alias.id);
        }
      }
      this.lastId++;
    } while (this.idsTaken?.has(this.lastId));
    return this.lastId;
  }
}
