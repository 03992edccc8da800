import { AccessDeniedError, IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { NO_BYTES } from "../bytes.js";
import { TopicData } from "../data/topic-data.js";
import { quote, wholeNumber } from "../errors.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { type AckOutcome, Acks } from "./acks.js";
import { Audience } from "./audience.js";
import { Departures } from "./departures.js";
import { DirectSender } from "./direct-sender.js";
import { History } from "./history.js";
import { Outbox } from "./outbox.js";
import { ReportingEmitter } from "./reporting-emitter.js";
import {
  checkPath,
  idOf,
  ignore,
  type PublisherSession,
  QUIET,
  type SessionOptions,
  settingsOf,
} from "./session.js";
import { PublisherTopics } from "./topics.js";
import { frameOf, type Reply } from "./wire.js";

/** What {@link publish} may be given. */
export interface PublishOptions extends SessionOptions {
  /** Removes whatever topic is at the path, such as another publisher's. Without it, that is an error. */
  replace?: boolean;
  /** How long to wait for acknowledgements, unless a message says. The default is 10,000 ms. */
  ackTimeout?: number;
  /** Makes every load require acknowledgement. */
  acknowledgeLoads?: boolean;
  /** How much memory the latest deltas may take, kept for subscribers that fall behind. The default is 1 MiB. */
  historyBytes?: number;
  /** The most lines that a subscriber may ask for in a page. The default is 10,000. */
  maxLinesPerPage?: number;
}

/** Why a publisher ended. `replaced` means that its topic was removed, or written by someone else. */
export type PublisherCloseReason = "closed" | "replaced" | "session closed" | "failed";

/** The events of a {@link ClassicPublisher}. */
export interface PublisherEvents {
  /** A session's first subscriber has joined. */
  subscribe: [sessionId: string];
  /** A session's last subscriber has left, or the session has closed. */
  unsubscribe: [sessionId: string];
  /** A subscriber has sent a delta. It has not been applied, and sending it did not need UPDATE_TOPIC. */
  message: [message: TopicMessage, sessionId: string];
  /** Everyone who was sent a message has acknowledged it. */
  acknowledged: [outcome: AckOutcome];
  /** Time ran out, or the publisher closed, before these sessions had acknowledged a message. */
  notAcknowledged: [outcome: AckOutcome];
  /** A listener threw, a load could not be made, the server refused a delta, or a permission was lost. */
  error: [error: unknown];
  /** The data is detached, and can be published again. */
  close: [reason: PublisherCloseReason];
}

const TOPIC_REMOVED = 2;
const STREAM_INVALIDATED = 9013;

/** Classic topic data that is attached to a path. Change the data, and subscribers follow. */
export class ClassicPublisher<Data extends TopicData = TopicData>
  extends ReportingEmitter<PublisherEvents>
  implements AsyncDisposable
{
  readonly #session: PublisherSession;
  readonly #outbox: Outbox;
  readonly #topics: PublisherTopics;
  readonly #history: History;
  readonly #acks: Acks;
  readonly #audience: Audience;
  readonly #direct: DirectSender;
  /** What must be undone at the server on closing. */
  readonly #registrations: (() => unknown)[] = [];
  #detach = ignore;
  #opened = ignore;
  readonly #opening = new Promise<void>((resolve) => {
    this.#opened = resolve;
  });
  #closing: Promise<void> | undefined;

  private constructor(
    session: PublisherSession,
    readonly path: string,
    readonly data: Data,
    options: PublishOptions,
  ) {
    super();
    const { ackTimeout = 10_000, historyBytes = 2 ** 20, maxLinesPerPage = 10_000 } = options;
    const settings = settingsOf(session, options);
    wholeNumber("maxLinesPerPage", maxLinesPerPage, 1);
    this.#history = new History(wholeNumber("historyBytes", historyBytes));
    this.#acks = new Acks(wholeNumber("ackTimeout", ackTimeout, 1), (outcome) =>
      this.listeners.emit(outcome.sessions.length > 0 ? "notAcknowledged" : "acknowledged", outcome),
    );
    this.#session = session;
    this.#outbox = new Outbox(
      session,
      () => this.#remind(),
      () => this.#end("session closed"),
    );
    this.#topics = new PublisherTopics(
      session,
      this.#outbox,
      path,
      data.isPaged() ? "pages" : "deltas",
      settings,
    );
    this.#audience = new Audience({
      data,
      topics: this.#topics,
      history: this.#history,
      acks: this.#acks,
      acknowledgeLoads: options.acknowledgeLoads ?? false,
      maxLinesPerPage,
      arrived: (sessionId) => this.listeners.emit("subscribe", sessionId),
      left: (sessionId) => this.listeners.emit("unsubscribe", sessionId),
      received: (message, sessionId) => this.listeners.emit("message", message, sessionId),
      report: (error) => this.#closing ?? this.report(error),
    });
    this.#direct = new DirectSender(session, this.#topics, this.#audience, this.#acks);
  }

  /** @internal */
  static async start<Data extends TopicData>(
    session: PublisherSession,
    path: string,
    data: Data,
    options: PublishOptions,
  ): Promise<ClassicPublisher<Data>> {
    const publisher = new ClassicPublisher(session, path, data, options);
    try {
      await publisher.#open(options.replace ?? false);
      return publisher;
    } catch (error) {
      await publisher.close();
      throw error;
    }
  }

  /** The ids of the sessions that have a subscriber. */
  get subscribers(): string[] {
    return this.#audience.sessionIds;
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /**
   * Sends a delta or a load to the subscribers of one session, and resolves once they have it. It arrives after
   * their load and all earlier deltas, and the data does not change. It needs SEND_TO_SESSION at the path.
   */
  async send(sessionId: string | { toString(): string }, message: TopicMessage): Promise<void> {
    this.#checkOpen();
    await this.#direct.send(String(sessionId), message, this.#history.sequence);
  }

  /** Resolves once the server has every delta so far. A loop that updates without pause should await it. */
  async flush(): Promise<void> {
    if (!this.#closing) await this.#topics.validate().catch((error) => this.#refused(error));
    this.#checkOpen();
  }

  /** Detaches the data, and removes the topic after its last delta. Subscribers wait for another publisher. */
  close(): Promise<void> {
    return this.#end("closed");
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** All that can be refused comes before the topic is made, so that a refusal replaces nobody. */
  async #open(replaces: boolean): Promise<void> {
    const session = this.#session;
    this.#detach = this.data.attach({
      path: this.path,
      hasSubscribers: () => !this.#audience.isEmpty,
      stage: (delta) => this.#stage(delta),
    });

    const departures = Departures.of(session);
    const onError = (error: unknown): void => this.#lost(error);
    const watcher = {
      departed: (sessionId: string) => this.#audience.dropSession(sessionId),
      failed: onError,
    };
    this.#registrations.push(() => departures.unwatch(watcher));
    await this.#outbox.run(() => departures.watch(watcher));

    const answer = async (sessionId: string, request: unknown): Promise<Reply> =>
      this.#closing || departures.hasClosed(sessionId)
        ? { unknown: true }
        : this.#audience.answer(sessionId, request);
    const handler = await this.#outbox.run(() =>
      session.messages.addRequestHandler(this.#topics.branch, {
        onError,
        // This is all that the stock client says of a handler that the server has taken away.
        onClose: () => onError(new AccessDeniedError("The server has ended the publisher's request handler")),
        onRequest: (request, { sessionId }, responder) =>
          void answer(String(sessionId), request).then((reply) =>
            this.#outbox.attempt(() => responder.respond(JSON.stringify(reply))),
          ),
      }),
    );
    this.#registrations.push(() => handler.close());

    // Asking the server tells our own topic's removal from that of the one it replaced.
    const onTopicNotification = (_path: string, _specification: unknown, type: number): void => {
      if (type === TOPIC_REMOVED) this.flush().catch(ignore);
    };
    const listener = { ...QUIET, onError, onTopicNotification, onDescendantNotification: ignore };
    const watch = await this.#outbox.run(() => session.notifications.addListener(listener));
    this.#registrations.push(() => watch.close());
    await this.#outbox.run(() => watch.select(`>${this.path}`));

    await this.#topics.create(replaces);
    // Deltas from while the topic was being made were not sent, and an early joiner may be waiting for them.
    if (this.#history.sequence > 0) this.#remind();
    await this.flush();
    this.#opened();
  }

  #checkOpen(): void {
    if (this.#closing) throw new IllegalStateError(`The publisher of ${quote(this.path)} has closed`);
  }

  #stage(delta: TopicMessage): () => void {
    const frame = this.#topics.checkLength("A delta", frameOf(delta));
    return () => {
      if (this.#closing) return;
      this.#history.add(frame);
      this.#write(frame);
      this.#acks.expect(delta, this.#audience.members());
    };
  }

  #write(frames: Uint8Array): void {
    this.#topics.write(this.#history.sequence, frames).catch((error) => this.#refused(error));
  }

  /** Sends the count alone, so that anyone who has missed the last messages asks for them. */
  #remind(): void {
    if (this.#closing) return;
    this.#write(NO_BYTES);
    for (const { view } of this.#audience.members()) view?.remind();
  }

  /**
   * A registration has ended. It waits for opening to finish, whose own failures go to its caller, and that also
   * lets a session that is closing say so first.
   */
  #lost(error: unknown): void {
    void this.#opening.then(() => this.#refused(error));
  }

  #refused(error: unknown): void {
    if (this.#closing) return;
    if (this.#session.isClosed()) this.#end("session closed");
    else if (idOf(error) === STREAM_INVALIDATED) this.#end("replaced");
    else {
      this.#end("failed");
      this.report(error);
    }
  }

  #end(reason: PublisherCloseReason): Promise<void> {
    if (this.#closing) return this.#closing;
    this.#closing = this.#withdraw();
    this.#detach();
    this.#audience.close();
    this.#acks.close();
    this.listeners.emit("close", reason);
    return this.#closing;
  }

  async #withdraw(): Promise<void> {
    await this.#topics.remove().catch(ignore);
    await Promise.all(this.#registrations.map((undo) => this.#outbox.attempt(undo)));
    this.#outbox.release();
  }
}

/**
 * Attaches Classic topic data to a path, for as long as the session lasts. It needs MODIFY_TOPIC, UPDATE_TOPIC,
 * SELECT_TOPIC and READ_TOPIC there, and REGISTER_HANDLER and VIEW_SESSION.
 */
export async function publish<Data extends TopicData>(
  session: PublisherSession,
  path: string,
  data: Data,
  options: PublishOptions = {},
): Promise<ClassicPublisher<Data>> {
  if (!(data instanceof TopicData))
    throw new IllegalArgumentError(`Expected Classic topic data, not ${quote(data)}`);
  return ClassicPublisher.start(session, checkPath(path), data, options);
}
