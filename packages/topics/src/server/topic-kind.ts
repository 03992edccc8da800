import type { Identity } from "@effuse/host";
import type { TopicType } from "../topic-type.js";

/** What a kind reads of a topic's record. */
export interface Revision {
  readonly path: string;
  readonly serial: number;
  readonly updates: number;
  /** The latest event. */
  readonly value: Uint8Array | undefined;
}

/** A topic of this server, as last applied. A kind tells topics apart by this object. */
export interface HeldTopic {
  readonly record: Revision;
}

/**
 * What sets apart a topic that keeps a log of events instead of one value. Each record holds the latest event,
 * and the kind builds its log from the tree's `updated` events. One kind serves every topic with its
 * specification.
 */
export interface TopicKind {
  /** The type that updates must name, and that constraints and validation see. */
  readonly valueType: TopicType;
  /** The event that setting `value` appends, in bytes of its own. It runs in a commit, so it changes nothing. */
  append(value: Uint8Array, current: Revision, author: Identity): Uint8Array;
  /** The value inside an event. */
  valueIn(event: Uint8Array): Uint8Array;
  /**
   * The events for a new subscriber. A slow one reads them over many turns and is sent nothing else of the topic
   * meanwhile, so the iterator must go on to those appended since. If the topic has deltas, the last is the latest.
   * It gives `undefined` to ask for a pause, in a long run of events that it leaves out.
   */
  snapshot(topic: HeldTopic): Iterator<Uint8Array | undefined>;
  /** What a fetch with sizes reports of a topic that has events. */
  sizeOf(topic: HeldTopic): { valueSize: number; eventCount: number; totalSize: number };
  /**
   * How many commits the store must keep, `next` included. Count in `serial`, since opening an update stream is a
   * commit without an event. `topic` is as last applied, so it may be behind, or not there yet.
   */
  history(next: Revision, topic: HeldTopic | undefined): number;
}
