import { IllegalArgumentError, IllegalStateError, UnsupportedError, wireIds } from "@effuse/errors";
import { utf8 } from "../bytes.js";
import { quote } from "../errors.js";
import { addressTo, TopicMessage } from "../messages/topic-message.js";
import type { Acks } from "./acks.js";
import type { Audience } from "./audience.js";
import { Outbox } from "./outbox.js";
import { idOf, ignore, type PublisherSession } from "./session.js";
import type { PublisherTopics } from "./topics.js";
import { type DirectMessage, inboxOf, type Reply, toBase64Frame } from "./wire.js";

/**
 * Sends messages to the subscribers of one session. They go as requests, not as topic values, which anyone with
 * READ_TOPIC could select.
 */
export class DirectSender {
  // A recipient has an outbox of its own, so that one who stalls holds up neither deltas nor other recipients.
  readonly #recipients = new Map<string, { outbox: Outbox; unanswered: number }>();

  constructor(
    private readonly session: PublisherSession,
    private readonly topics: PublisherTopics,
    private readonly audience: Audience,
    private readonly acks: Acks,
  ) {}

  /** @param after - The number of the last delta published, which the message must not overtake. */
  async send(sessionId: string, given: TopicMessage, after: number): Promise<void> {
    const { path, epoch } = this.topics;
    if (!(given instanceof TopicMessage) || !(given.isDelta || given.isTopicLoad)) {
      throw new IllegalArgumentError(`Expected a delta or a load, not ${quote(given)}`);
    }
    if (!this.session.messages.sendRequest) {
      throw new UnsupportedError("The publisher's session has no messages.sendRequest, which send needs");
    }
    const message = addressTo(path, given.duplicate());
    const request = JSON.stringify({ epoch, after, frame: toBase64Frame(message) } satisfies DirectMessage);
    this.topics.checkLength("A message in base64", utf8(request));

    const members = this.audience.membersIn(sessionId);
    if (members.length > 0) this.acks.expect(message, members);
    const replies = await Promise.all(
      members.map(({ id }) => this.#ask(sessionId, inboxOf(path, id), request)),
    );
    const refusal = replies.find(({ error }) => error)?.error;
    if (refusal) throw new IllegalStateError(`Session ${sessionId} refused the message: ${quote(refusal)}`);
    if (replies.every(({ unknown }) => unknown)) {
      const otherCause = members.length > 0 ? ", or has no request stream for its subscriber" : "";
      throw new IllegalStateError(
        `Session ${quote(sessionId)} is not subscribed to ${quote(path)}${otherCause}`,
      );
    }
  }

  async #ask(sessionId: string, inbox: string, request: string): Promise<Reply> {
    const recipient = this.#recipients.get(sessionId) ?? {
      outbox: new Outbox(this.session, ignore, ignore),
      unanswered: 0,
    };
    this.#recipients.set(sessionId, recipient);
    recipient.unanswered++;
    try {
      const text = await recipient.outbox.run(() =>
        this.session.messages.sendRequest?.(inbox, request, sessionId),
      );
      return JSON.parse(text as string) ?? {};
    } catch (error) {
      // The subscriber has closed and its word of that is on the way, or its session takes no requests.
      if (idOf(error) === wireIds.UNHANDLED_MESSAGE) return { unknown: true };
      throw error;
    } finally {
      if (--recipient.unanswered === 0) {
        this.#recipients.delete(sessionId);
        recipient.outbox.release();
      }
    }
  }
}
