import type { Conflation, Outgoing, SessionLink, TopicRoute } from "@effuse/host";
import type { Priority } from "@effuse/wire";
import type { LargeMap } from "./large-map.js";
import { retainedValue, type TopicRecord } from "./record.js";
import type { Specification } from "./specification.js";

/** A session's part in a {@link Subscription}. */
export interface Recipient {
  /** Its link, while every update may go straight there. */
  readonly direct: Pick<SessionLink, "send"> | undefined;
  /** Takes an update while there is no direct way. It may leave the subscription. */
  offer(subscription: Subscription, update: Outgoing, previous: TopicRecord): void;
  /** Leaves the subscription, whose topic has been removed. */
  topicRemoved(subscription: Subscription, notice: Outgoing): void;
  /** Its index in the `subscribers` of each of its subscriptions, so that it leaves one in constant time. */
  readonly places: LargeMap<Subscription, number>;
}

// Shared, and never pushed to: in a large tree most topics have no subscriber.
const NOBODY: Recipient[] = [];

/**
 * A topic as sessions see it: at the path that they name and are authorised at, and under an id. All the sessions
 * that see one topic at one path share this, and so share each update's frame.
 */
export abstract class Subscription implements TopicRoute {
  /** In no order. */
  subscribers: Recipient[] = NOBODY;
  abstract readonly topic: Topic;

  constructor(
    /** New each time that the path is given a topic. */
    readonly id: number,
    readonly path: string,
  ) {}

  get specification(): Specification {
    return this.topic.record.specification;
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
    return this.topic.record.value as Uint8Array;
  }

  join(recipient: Recipient): void {
    recipient.places.set(this, this.subscribers.length);
    if (this.subscribers.length === 0) this.subscribers = [recipient];
    else this.subscribers.push(recipient);
  }

  /** Says whether it was a subscriber. */
  leave(recipient: Recipient): boolean {
    const place = recipient.places.get(this);
    if (place === undefined) return false;
    const last = this.subscribers.pop() as Recipient;
    if (last !== recipient) {
      this.subscribers[place] = last;
      last.places.set(this, place);
    }
    return recipient.places.delete(this);
  }
}

/** A topic as this server holds it. It is its own subscription at its own path, which is all that most have. */
export class Topic extends Subscription {
  /** The other paths at which sessions see it. */
  aliases: Map<string, Alias> | undefined = undefined;
  /** How many diffs in a row saved too little, and how many updates go whole before the next is tried. */
  failedDiffs = 0;
  diffsToSkip = 0;

  constructor(
    id: number,
    public record: TopicRecord,
  ) {
    super(id, record.path);
  }

  get topic(): Topic {
    return this;
  }

  /** What a fetch or a new subscriber is given. */
  get value(): Uint8Array | undefined {
    return retainedValue(this.record);
  }
}

/** A topic at a path that is not its own. It lasts for as long as it has subscribers. */
export class Alias extends Subscription {
  constructor(
    id: number,
    path: string,
    readonly topic: Topic,
  ) {
    super(id, path);
  }

  override join(recipient: Recipient): void {
    this.topic.aliases ??= new Map();
    this.topic.aliases.set(this.path, this);
    super.join(recipient);
  }

  override leave(recipient: Recipient): boolean {
    const left = super.leave(recipient);
    const { topic } = this;
    if (left && this.subscribers.length === 0 && topic.aliases?.delete(this.path) && topic.aliases.size === 0)
      topic.aliases = undefined;
    return left;
  }
}
