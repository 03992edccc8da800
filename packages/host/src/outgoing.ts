import { type Priority, TOPIC_HEADER_BYTES } from "@effuse/wire";

/** What may happen to a topic's updates while they wait in a session's queue. */
export type Conflation = "off" | "conflate" | "always" | "unsubscribe";

/** What a session's queue needs to know about a topic. */
export interface TopicRoute {
  readonly id: number;
  readonly path: string;
  readonly priority: Priority;
  readonly conflation: Conflation;
  /** Whether unsubscribing drops the updates that still wait. */
  readonly tidy: boolean;
  /** A zlib level, or 0 for none. */
  readonly compressionLevel: number;
  /**
   * The bytes last published. A queue asks between turns, and only about a topic that the session is still
   * subscribed to, when it merges deltas. Queued deltas therefore need not keep whole values alive.
   */
  lastPublished(): Uint8Array;
}

/** One message on its way to any number of sessions. Their queues all hold this same object. */
export class Outgoing {
  /** The bytes as the transport writes them. It fills this in, once, for all sessions. */
  frame: Uint8Array | undefined = undefined;
  /** The same, for sessions that can inflate. */
  compressedFrame: Uint8Array | undefined = undefined;
  /** The length of the protocol message. */
  readonly size: number;
  /** Whether it can make earlier messages obsolete even in a queue that is within its limit. */
  readonly supersedes: boolean;
  /** Whether it is an update that comes at its publisher's pace, and not at the session's. */
  readonly isLive: boolean;

  private constructor(
    readonly kind: "service" | "subscribed" | "unsubscribed" | "value" | "delta",
    /** The payload of a value or delta, or else the whole message. */
    readonly body: Uint8Array,
    readonly priority: Priority,
    readonly topic: TopicRoute | undefined,
    /** `snapshot` marks a new subscription's values. `receipt` marks the answer that promises they have arrived. */
    readonly role?: "snapshot" | "receipt",
  ) {
    this.size = body.length + (this.isUpdate ? TOPIC_HEADER_BYTES : 0);
    this.isLive = this.isUpdate && !role;
    this.supersedes = this.isUpdate
      ? topic?.conflation === "always"
      : kind === "unsubscribed" && !!topic?.tidy;
  }

  /** A request, response or error. */
  static service(message: Uint8Array, priority: Priority): Outgoing {
    return new Outgoing("service", message, priority, undefined);
  }

  /** An answer that must not overtake any notice or snapshot queued before it, whatever their priority. */
  static receipt(message: Uint8Array): Outgoing {
    return new Outgoing("service", message, "default", undefined, "receipt");
  }

  /** A value that a session is given on subscribing. */
  static snapshot(topic: TopicRoute, value: Uint8Array): Outgoing {
    return new Outgoing("value", value, topic.priority, topic, "snapshot");
  }

  /** A value or delta given as its payload, or a notice of subscription given as the whole message. */
  static forTopic(kind: Exclude<Outgoing["kind"], "service">, topic: TopicRoute, body: Uint8Array): Outgoing {
    return new Outgoing(kind, body, topic.priority, topic);
  }

  get isUpdate(): boolean {
    return this.kind === "value" || this.kind === "delta";
  }
}
