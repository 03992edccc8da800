import { IllegalArgumentError, SessionClosedError } from "@effuse/errors";
import { AsyncQueue } from "@effuse/protocol";
import { quote } from "../errors.js";
import { TopicMessage } from "../messages/topic-message.js";
import { Follower } from "./follower.js";
import { ReportingEmitter } from "./reporting-emitter.js";
import { checkPath, type SessionOptions, type SubscriberSession, settingsOf } from "./session.js";
import type { Kind } from "./wire.js";

/** The events that every subscriber has. */
export interface CommonEvents {
  /** The publisher has gone, or READ_TOPIC was lost. The subscriber carries on when there is one to follow. */
  unavailable: [];
  /** A listener threw, or the subscriber cannot go on, in which case `close` follows. */
  error: [error: unknown];
  /** The subscriber was closed, its session has closed, or it has failed. */
  close: [];
}

/** The life of a subscriber, and `for await` over what it is sent. */
export abstract class BaseSubscriber<
    Events extends { [Name in keyof Events]: unknown[] } & CommonEvents,
    Item,
  >
  extends ReportingEmitter<Events>
  implements AsyncIterable<Item>, AsyncDisposable
{
  readonly path: string;
  protected readonly follower: Follower;
  readonly #loops: AsyncQueue<Item>[] = [];
  #failure: unknown;

  constructor(session: SubscriberSession, path: string, kind: Kind, options: SessionOptions) {
    super();
    this.path = checkPath(path);
    const host = {
      message: (message: TopicMessage) => this.received(message),
      directMessage: (message: TopicMessage) => this.receivedDirect(message),
      unavailable: () => this.#emit("unavailable"),
      ended: (error: unknown) => this.#end(error),
      isAwaitingAnswer: () => this.isAwaitingAnswer(),
    };
    this.follower = new Follower(session, this.path, kind, host, settingsOf(session, options));
  }

  get isClosed(): boolean {
    return this.follower.isClosed;
  }

  /** Sends a delta to the publisher's `message` listeners. It resolves, as its acknowledgement, once they have it. */
  async send(delta: TopicMessage): Promise<void> {
    if (!(delta instanceof TopicMessage))
      throw new IllegalArgumentError(`Expected a delta, not ${quote(delta)}`);
    await this.follower.send(delta);
  }

  /** Stops at once, and resolves when the server has unsubscribed. Other users of the session are not affected. */
  close(): Promise<void> {
    return this.follower.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** What arrives from now on. Leaving the loop closes the subscriber, and a failure is thrown from it. */
  [Symbol.asyncIterator](): AsyncIterator<Item> {
    const loop = new AsyncQueue<Item>(() => this.close());
    if (this.isClosed) this.#finish(loop);
    else this.#loops.push(loop);
    return loop;
  }

  protected abstract received(message: TopicMessage): void;

  protected receivedDirect(message: TopicMessage): void {
    this.received(message);
  }

  protected isAwaitingAnswer(): boolean {
    return false;
  }

  /** Called once, on closing. Says whether a caller who was waiting has been given the failure. */
  protected abandon(_failure: unknown): boolean {
    return false;
  }

  protected feedLoops(item: Item): void {
    for (const loop of this.#loops) loop.push(item);
  }

  #end(failure: unknown): void {
    this.#failure = failure;
    // A session tells of its own end.
    const isTold = this.abandon(failure) || this.#loops.length > 0 || failure instanceof SessionClosedError;
    for (const loop of this.#loops.splice(0)) this.#finish(loop);
    if (failure && (!isTold || this.listeners.has("error"))) this.report(failure);
    this.#emit("close");
  }

  #finish(loop: AsyncQueue<Item>): void {
    if (this.#failure) loop.fail(this.#failure);
    else loop.end();
  }

  #emit<Name extends "unavailable" | "close">(event: Name): void {
    this.listeners.emit(event, ...([] as unknown as Events[Name]));
  }
}
