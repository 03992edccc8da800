import { IllegalStateError, unproxied } from "@effuse/errors";
import { type Charset, toCharset } from "@effuse/record-codec";
import type { TopicMessage } from "../messages/topic-message.js";
import { BaseSubscriber, type CommonEvents } from "./base-subscriber.js";
import { ignore, type SessionOptions, type SubscriberSession } from "./session.js";

/** What {@link subscribe} may be given. */
export interface SubscribeOptions extends SessionOptions {
  /** Whether messages are acknowledged on receipt, as they are by default, or by calling `acknowledge`. */
  autoAck?: boolean;
  /** The character set that the publisher writes in. The default is UTF-8. */
  charset?: string | Charset;
}

/** The events of a {@link ClassicSubscriber}. */
export interface SubscriberEvents extends CommonEvents {
  /**
   * A load, which replaces all that came before it, the next delta, or what the publisher sent to this session alone.
   * Listeners share it: each may take a `reader`.
   */
  message: [message: TopicMessage];
}

/** Gets the load of record, custom or Protocol Buffer data, and then every delta, in order. */
export class ClassicSubscriber extends BaseSubscriber<SubscriberEvents, TopicMessage> {
  readonly #autoAck: boolean;
  readonly #charset: string | Charset;
  readonly #owed = new WeakMap<TopicMessage, () => Promise<unknown>>();

  /** Use {@link subscribe}. */
  constructor(
    session: SubscriberSession,
    path: string,
    { autoAck = true, charset = "UTF-8", ...options }: SubscribeOptions,
  ) {
    toCharset(charset);
    super(session, path, "deltas", options);
    this.#autoAck = autoAck;
    this.#charset = charset;
  }

  /** Acknowledges a message whose `isAckPending` is true, and resolves once its publisher has heard. */
  async acknowledge(message: TopicMessage): Promise<void> {
    const send = this.#owed.get(unproxied(message));
    if (!send) throw new IllegalStateError("This subscriber owes no acknowledgement for the message");
    this.#owed.delete(unproxied(message));
    message.pendingAckId = null;
    await send();
  }

  protected received(given: TopicMessage): void {
    const { ackId } = given;
    const message = ackId === null ? given : given.convertToTopicMessage();
    message.isLocked = true;
    message.charset = this.#charset;
    if (ackId !== null) {
      const ask = this.follower.asker();
      this.#owed.set(message, () => ask({ op: "ack", ackId }));
      // An acknowledgement that fails shows at the publisher, as one that did not come.
      if (this.#autoAck) this.acknowledge(message).catch(ignore);
    }
    this.feedLoops(message);
    this.listeners.emit("message", message);
  }
}

/**
 * Follows the Classic publisher of a path, now or whenever there is one. It needs SELECT_TOPIC, READ_TOPIC and
 * SEND_TO_MESSAGE_HANDLER there. Add listeners, or start a `for await` loop, before awaiting anything else.
 */
export function subscribe(
  session: SubscriberSession,
  path: string,
  options: SubscribeOptions = {},
): ClassicSubscriber {
  return new ClassicSubscriber(session, path, options);
}
