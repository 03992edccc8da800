import type { SessionEndReason } from "@effuse/wire";
import type { Outgoing, TopicRoute } from "./outgoing.js";

/** The transport under a server's session. It outlives any one connection. */
export interface SessionLink {
  /** Whether the queue may merge and drop updates, as their topics allow. */
  conflating: boolean;
  /**
   * Whether enough is waiting that a long run of messages, such as a snapshot, should pause. Live updates do not
   * count, so a feed cannot keep it true.
   */
  readonly congested: boolean;
  /** Whether a paced job should pause although the link is not congested, since it has enough for the moment. */
  readonly hasEnough?: boolean;
  /** Whether it is near its limit, so that other sessions' messages should be refused rather than end it. */
  readonly crowded: boolean;
  /** Queues a message. It never calls back, so it is safe in the middle of a fan-out. */
  send(message: Outgoing): void;
  /** Calls back once, in a later turn, when the link is not congested and wants more. Never, if it ends first. */
  whenDrained(resume: () => void): void;
  /** Calls back once other sessions have had a turn. */
  nextTurn(resume: () => void): void;
  /** Stops or restarts reading from the client. */
  throttle(paused: boolean): void;
  /** Sends what waits, tells the client why, and ends. */
  close(reason: SessionEndReason, detail: string): void;
}

/** What a {@link SessionLink} tells its session. */
export interface LinkListener {
  /** Whether any of the client's requests has yet to take effect. */
  readonly hasWorkInHand?: boolean;
  received(message: Uint8Array): void;
  /** Asks the client for a sign of life. Its answer also proves that it has all that was written before. */
  ping(answered: () => void): void;
  disconnected(): void;
  reconnected(): void;
  /** The queue overflowed and dropped this topic's updates: the session must be unsubscribed. */
  overflowed(topic: TopicRoute): void;
  /** The link has ended by itself. */
  close(reason: SessionEndReason, detail: string): void;
}
