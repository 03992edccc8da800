import type { Collection, Commit, Host } from "@effuse/host";
import { Listeners } from "@effuse/protocol";
import { PathIndex } from "./path-index.js";
import { decodeRecord, encodeRecord, type TopicRecord } from "./record.js";
import type { Specifications } from "./specification.js";
import { Topic } from "./topic.js";

/**
 * What happens to topics, whichever server committed it, and also while the store opens. Listeners run in the
 * middle of a commit, so one that wants to change a topic must wait for a later turn.
 */
export interface TreeEvents {
  /** The topic has no value yet: one that it was added or stored with follows as an update. */
  added: [topic: Topic];
  /** The topic is about to be updated or removed, and has latecomers. */
  changing: [topic: Topic];
  /** `topic.record.value` holds the update, even if the topic will not retain it. */
  updated: [topic: Topic, previous: TopicRecord];
  removed: [topic: Topic];
}

const LAST_ID = 2 ** 31 - 1;

/** This server's copy of all topics. It changes only when the store applies a commit. */
export class TopicTree {
  readonly topics = new PathIndex<Topic>();
  readonly events: Listeners<TreeEvents>;
  readonly commit: Commit<TopicRecord>;
  private lastId = 0;
  private idsTaken: Set<number> | undefined;

  constructor(host: Host, specifications: Specifications) {
    this.events = new Listeners((error) => host.log.error({ err: error }, "topic listener failed"));
    const collection: Collection<TopicRecord> = {
      name: "topics",
      current: (path) => this.topics.get(path)?.record,
      apply: (path, record) => this.apply(path, record),
      encode: encodeRecord,
      decode: (stored, path) => decodeRecord(stored, path, specifications),
      persistent: (record) => record.specification.persistent,
      history: (record) => record.history,
    };
    this.commit = host.store.attach(collection);
  }

  private apply(path: string, record: TopicRecord | undefined): void {
    let topic = this.topics.get(path);
    // A store that has been out of touch may report a path's next topic without the removal of the last.
    if (topic && topic.record.identity !== record?.identity) {
      this.remove(topic);
      topic = undefined;
    }
    if (record) this.update(topic ?? this.add(record), record);
  }

  private add(record: TopicRecord): Topic {
    const topic = new Topic(this.newId(), { ...record, updates: 0, value: undefined, delta: undefined });
    this.topics.add(topic);
    this.events.emit("added", topic);
    return topic;
  }

  private update(topic: Topic, record: TopicRecord): void {
    const previous = topic.record;
    const isUpdate = record.updates !== previous.updates;
    if (isUpdate && topic.latecomers) this.events.emit("changing", topic);
    topic.record = record;
    if (isUpdate) this.events.emit("updated", topic, previous);
    if (!record.specification.retains) topic.record = { ...record, value: undefined };
    else if (record.delta) topic.record = { ...record, delta: undefined };
  }

  private remove(topic: Topic): void {
    if (topic.latecomers) this.events.emit("changing", topic);
    this.topics.delete(topic.path);
    this.events.emit("removed", topic);
  }

  private newId(): number {
    do {
      if (this.lastId === LAST_ID) {
        this.lastId = 0;
        this.idsTaken = new Set(Array.from(this.topics.from(undefined), ({ id }) => id));
      }
      this.lastId++;
    } while (this.idsTaken?.has(this.lastId));
    return this.lastId;
  }
}
