import type { Conflation, TopicRoute } from "@effuse/host";
import type { Priority } from "@effuse/protocol";
import { retainedValue, type TopicRecord } from "./record.js";
import type { Specification } from "./specification.js";
import type { Subscriber } from "./subscription/subscriber.js";

// Shared, and never pushed to: in a large tree most topics have no subscriber.
const NOBODY: Subscriber[] = [];

/** A topic as this server holds it: the agreed record, and the local sessions that take its updates. */
export class Topic implements TopicRoute {
  /** In no order. Each knows its own place here, and so leaves in constant time. */
  subscribers: Subscriber[] = NOBODY;
  /** Sessions that may want the topic, but were too far behind to be told when it was added. */
  latecomers: Set<Subscriber> | undefined = undefined;
  /** How many diffs in a row saved too little, and how many updates go whole before the next is tried. */
  failedDiffs = 0;
  diffsToSkip = 0;
  readonly path: string;

  constructor(
    /** The same for all of this server's sessions, and new each time that the path is added. */
    readonly id: number,
    public record: TopicRecord,
  ) {
    this.path = record.path;
  }

  get specification(): Specification {
    return this.record.specification;
  }

  /** What a fetch or a new subscriber is given. */
  get value(): Uint8Array | undefined {
    return retainedValue(this.record);
  }

  get priority(): Priority {
    return this.specification.priority;
  }

  get conflation(): Conflation {
    return this.specification.conflation;
  }

  get tidy(): boolean {
    return this.specification.tidy;
  }

  get compressionLevel(): number {
    return this.specification.compressionLevel;
  }

  lastPublished(): Uint8Array {
    // Only a queue that holds deltas asks, and a topic that has sent deltas keeps its value.
    return this.record.value as Uint8Array;
  }
}
