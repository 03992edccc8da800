import { messageOf } from "../errors.js";
import type { TopicMessage } from "../messages/topic-message.js";
import type { Outbox } from "./outbox.js";
import { QUIET, type SubscriberSession } from "./session.js";
import { type DirectMessage, fromBase64Frame, type Reply } from "./wire.js";

/** Whom an {@link Inbox} serves. */
export interface InboxOwner {
  /** Whether this is the publisher that is being followed. */
  follows(epoch: string): boolean;
  /** Whether the load, and the deltas up to this number, have been handed on. */
  hasReached(sequence: number): boolean;
  /** @param after - The number of the last delta that was published before the message. */
  take(message: TopicMessage, after: number): void;
}

interface Held {
  readonly direct: DirectMessage;
  reply(reply: Reply): void;
}

/**
 * Takes the messages that a publisher sends to one subscriber, and holds each until the deltas before it have
 * come. The publisher sends only so many before it has answers, which bounds what is held.
 */
export class Inbox {
  readonly #held = new Set<Held>();

  constructor(
    private readonly session: SubscriberSession,
    outbox: Outbox,
    private readonly path: string,
    private readonly maxLength: number,
    private readonly owner: InboxOwner,
  ) {
    session.messages.setRequestStream?.(path, {
      ...QUIET,
      onRequest: (_path, request, responder) => {
        const reply = (answer: Reply) => void outbox.attempt(() => responder.respond(JSON.stringify(answer)));
        try {
          this.#held.add({ direct: { ...JSON.parse(request as string) }, reply });
        } catch {
          reply({ error: "The message is malformed" });
        }
        this.deliver();
      },
    });
  }

  /** Hands on the messages whose turn has come, and turns away those of a publisher that is not followed. */
  deliver(): void {
    for (const held of this.#held) {
      const isCurrent = this.owner.follows(held.direct.epoch);
      if (isCurrent && !this.owner.hasReached(held.direct.after)) return;
      this.#held.delete(held);
      held.reply(isCurrent ? this.#handOn(held.direct) : { unknown: true });
    }
  }

  close(): void {
    if (!this.session.isClosed()) this.session.messages.removeRequestStream?.(this.path);
  }

  #handOn({ frame, after }: DirectMessage): Reply {
    try {
      this.owner.take(fromBase64Frame(frame, this.maxLength), after);
      return {};
    } catch (error) {
      return { error: messageOf(error) };
    }
  }
}
