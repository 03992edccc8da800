import { EffuseError, IllegalStateError, wireIds } from "@effuse/errors";
import { systemClock } from "@effuse/protocol";
import { quote } from "../errors.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { Inbox } from "./inbox.js";
import { Outbox } from "./outbox.js";
import { idOf, ignore, randomId, type Settings, type SubscriberSession } from "./session.js";
import { Watch } from "./watch.js";
import {
  branchOf,
  type Command,
  type Envelope,
  inboxOf,
  type Kind,
  messagesIn,
  type Reply,
  readEnvelope,
  toBase64Frame,
} from "./wire.js";

/** Who is given the messages that a {@link Follower} has put in order. */
export interface FollowerHost {
  message(message: TopicMessage): void;
  /** A message that the publisher sent to this session alone. */
  directMessage(message: TopicMessage): void;
  /** The publisher has gone, or the topic can no longer be read. */
  unavailable(): void;
  ended(error?: unknown): void;
  isAwaitingAnswer(): boolean;
}

/** One attempt to join, and for a paged topic the feed that it leads to. */
interface Join {
  /** Deltas that came before the load did. Undefined once the load has come. */
  early: Envelope[] | undefined;
  feed?: Watch;
  cancelRetry?: () => void;
}

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;

/**
 * Follows whichever publisher has a path. Messages are numbered, and only the next is ever handed on: a repeat
 * is dropped, and a gap makes it join again, which brings what it missed or else a new load.
 */
export class Follower {
  readonly #id = randomId();
  readonly #outbox: Outbox;
  readonly #topic: Watch;
  readonly #inbox: Inbox;
  #epoch: string | undefined;
  /** The number of the last message handed on from this publisher. */
  #position: number | undefined;
  #join: Join | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    private readonly session: SubscriberSession,
    private readonly path: string,
    private readonly kind: Kind,
    private readonly host: FollowerHost,
    private readonly settings: Settings,
  ) {
    this.#outbox = new Outbox(
      session,
      () => this.#resumed(),
      (loss) => this.close(loss),
    );
    this.#inbox = new Inbox(session, this.#outbox, inboxOf(path, this.#id), settings.maxMessageBytes, {
      follows: (epoch) => this.#epoch !== undefined && epoch === this.#epoch,
      hasReached: (sequence) => this.#position !== undefined && this.#position >= sequence,
      take: (message, after) => this.#takeDirect(message, after),
    });
    this.#topic = new Watch(session, this.#outbox, this.settings.binary, path, {
      value: (bytes) => this.#guarded(() => this.#onTopic(readEnvelope(bytes, path))),
      // The value that comes with the new subscription shows whether anything was missed.
      overflowed: () => this.#topic.select(),
      gone: () => this.#leave(),
      refused: (error) => this.close(error),
    });
  }

  /** Whether a load has come from the present publisher, and nothing is known to be missing. */
  get isJoined(): boolean {
    return this.#join !== undefined && this.#join.early === undefined;
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /** A function that asks the present publisher, and never a later one. It rejects with that one's refusal. */
  asker(): (command: Command) => Promise<Reply> {
    const epoch = this.#epoch;
    return async (command) => {
      if (!epoch) return { unknown: true };
      const request = JSON.stringify({ ...command, id: this.#id });
      const text = await this.#outbox.run(() =>
        this.session.messages.sendRequest(branchOf(this.path, epoch), request),
      );
      const reply: Reply = JSON.parse(text as string);
      if (reply.error) throw new EffuseError("PUBLISHER_REFUSED", `${quote(this.path)}: ${reply.error}`);
      return reply;
    };
  }

  /** Sends a delta to the publisher. */
  async send(delta: TopicMessage): Promise<void> {
    const { unknown } = await this.asker()({
      op: "send",
      frame: toBase64Frame(delta),
    });
    if (unknown)
      throw new IllegalStateError(`The subscriber has not joined a publisher of ${quote(this.path)}`);
  }

  /** Joins the present publisher, in place of any earlier attempt. */
  join(retryMs = FIRST_RETRY_MS): void {
    if (!this.#epoch) return;
    const join: Join = { early: this.#join?.early ?? [] };
    this.#dropJoin();
    this.#join = join;
    // The publisher has gone, or its handler has not reached our node yet. If gone, its topic soon follows.
    const retry = (): void => {
      join.cancelRetry = systemClock.after(retryMs, () => this.join(Math.min(retryMs * 2, LONGEST_RETRY_MS)));
    };
    this.asker()({ op: "join", after: this.kind === "deltas" ? this.#position : undefined }).then(
      ({ feed }) => this.#join === join && (feed ? this.#read(join, feed) : retry()),
      (error) => this.#join === join && (isFinal(error) ? this.close(error) : retry()),
    );
  }

  close(error?: unknown): Promise<void> {
    if (this.#closing) return this.#closing;
    const left = this.#forget();
    this.#inbox.close();
    this.#closing = Promise.all([this.#topic.close(), left]).then(() => this.#outbox.release());
    this.host.ended(error);
    return this.#closing;
  }

  #onTopic(envelope: Envelope): void {
    if (envelope.kind !== this.kind) {
      const right =
        envelope.kind === "pages" ? "is paged: use subscribePaged" : "is not paged: use subscribe";
      throw new IllegalStateError(`${quote(this.path)} ${right}`);
    }
    if (envelope.epoch !== this.#epoch) {
      this.#leave();
      if (this.#closing) return;
      this.#epoch = envelope.epoch;
      this.join();
    } else if (this.kind === "deltas") this.#take(envelope);
  }

  #read(join: Join, feed: string): void {
    const path = `${branchOf(this.path, this.#epoch as string)}/${feed}`;
    const onFeed = (envelope: Envelope): void => {
      const { early } = join;
      if (!early) {
        this.#take(envelope);
        return;
      }
      join.early = undefined;
      this.#position = envelope.sequence;
      if (this.kind === "deltas") {
        join.feed?.close();
        this.asker()({ op: "joined", feed }).catch(ignore);
      }
      this.#handOn(messagesIn(envelope.frames, this.settings.maxMessageBytes));
      for (const delta of early) this.#take(delta);
    };
    join.feed = new Watch(this.session, this.#outbox, this.settings.binary, path, {
      value: (bytes) => this.#guarded(() => onFeed(readEnvelope(bytes, path))),
      overflowed: () => this.join(),
      gone: () => this.join(),
      refused: (error) => this.close(error),
    });
  }

  #take(envelope: Envelope): void {
    const [early, position] = [this.#join?.early, this.#position];
    if (early) early.push(envelope);
    else if (position !== undefined && envelope.sequence > position) {
      const messages = messagesIn(envelope.frames, this.settings.maxMessageBytes);
      if (envelope.sequence - messages.length !== position) this.join();
      else {
        this.#position = envelope.sequence;
        this.#handOn(messages);
      }
    }
  }

  /** A load replaces all that came before it, so any deltas that overtook it are needed again. */
  #takeDirect(message: TopicMessage, after: number): void {
    this.host.directMessage(message);
    if (!message.isTopicLoad || this.kind !== "deltas" || (this.#position ?? after) <= after) return;
    this.#position = after;
    this.join();
  }

  #handOn(messages: TopicMessage[]): void {
    for (const message of messages) if (!this.#closing) this.host.message(message);
    this.#inbox.deliver();
  }

  /** The stock client can lose a call that a break overtook, so whatever was under way starts again. */
  #resumed(): void {
    if (this.#closing) return;
    this.#topic.select();
    if (!this.isJoined || this.host.isAwaitingAnswer()) this.join();
  }

  #leave(): void {
    const hadLoad = this.#position !== undefined;
    this.#forget();
    if (hadLoad) this.host.unavailable();
  }

  /** Does not wait for the publisher, which may be stalled. */
  async #forget(): Promise<void> {
    this.asker()({ op: "leave" }).catch(ignore);
    this.#epoch = this.#position = undefined;
    this.#inbox.deliver();
    await this.#dropJoin();
  }

  async #dropJoin(): Promise<void> {
    const join = this.#join;
    this.#join = undefined;
    join?.cancelRetry?.();
    await join?.feed?.close();
  }

  #guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.close(error);
    }
  }
}

/** Whether asking again would only fail again. */
export const isFinal = (error: unknown): boolean =>
  idOf(error) === wireIds.ACCESS_DENIED ||
  (error instanceof EffuseError && error.code === "PUBLISHER_REFUSED");
