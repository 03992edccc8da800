import { Bytes, binaryDataType, jsonDataType } from "@effuse/datatypes";
import { IllegalArgumentError, proxySafe, textEncoder, UnhandledMessageError } from "@effuse/errors";
import {
  bindingTo,
  type CallOptions,
  type Channel,
  type Registration,
  Registry,
  type RequestOf,
  type SessionId,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { type SelectorLike, selectors, type TopicSelector } from "@effuse/selectors";
import { requireCallback, sessionIdIn } from "./arguments.js";
import { MessageStream } from "./message-stream.js";
import {
  type Message,
  type MessageHandler,
  type MessageReceiver,
  type MessageSendResult,
  Priority,
  type SendOptions,
  type SessionMessage,
  WIRE_PRIORITIES,
} from "./one-way-types.js";

function contentOf(message: unknown): Uint8Array {
  if (message === undefined) throw new IllegalArgumentError("A message cannot be undefined");
  if (message instanceof Bytes) return message.asArray();
  if (ArrayBuffer.isView(message))
    return new Uint8Array(message.buffer, message.byteOffset, message.byteLength);
  const isText = typeof message === "string" || typeof message === "number" || typeof message === "bigint";
  return isText ? textEncoder().encode(String(message)) : jsonDataType.writeValueToArray(message);
}

function toMessage({ path, content, options }: RequestOf<typeof services.message>): Message {
  return {
    path,
    content: binaryDataType.readValue(content.data).asBuffer(),
    options: { priority: WIRE_PRIORITIES.indexOf(options.priority) as Priority, headers: options.headers },
  };
}

/** Messages that get no response. */
export class OneWayMessages {
  /** The priorities that {@link OneWayMessages.send} takes. */
  readonly Priority: typeof Priority = Priority;
  readonly #channel: Channel;
  readonly #handlers: Registry<MessageHandler>;
  readonly #receivers = new Map<MessageReceiver, { selectors: TopicSelector[]; fallback: boolean }>();

  constructor(channel: Channel) {
    proxySafe(this);
    this.#channel = channel;
    this.#handlers = new Registry(channel);
    channel.serve(services.messageForHandler, (delivery) => {
      const message: SessionMessage = { ...toMessage(delivery), session: delivery.sender };
      if (delivery.properties.size > 0) message.properties = Object.fromEntries(delivery.properties);
      channel.guard(() => this.#handlers.get(delivery.listener)?.onMessage(message));
    });
    channel.serve(services.message, (delivery) => {
      const receivers = this.getStreamsForTopic(delivery.path);
      if (receivers.size === 0)
        throw new UnhandledMessageError(`The recipient is not listening to ${JSON.stringify(delivery.path)}`);
      for (const receiver of receivers) channel.guard(() => receiver.onMessage(toMessage(delivery)));
    });
    channel.events.add("close", () => {
      for (const receiver of this.#receivers.keys()) {
        this.#receivers.delete(receiver);
        channel.guard(() => (receiver.onDiscard ? receiver.onDiscard() : receiver.onClose?.()));
      }
    });
  }

  /**
   * Sends a message to the handler of its path, to one session, or to the sessions that a filter matches.
   * Bytes and data type values go as they are, a string or number as UTF-8 text, and anything else as JSON's CBOR.
   * A message to a path that has no handler is dropped.
   */
  send(
    path: string,
    message: unknown,
    target?: SessionId | string,
    options?: SendOptions,
  ): Promise<MessageSendResult>;
  send(
    path: string,
    message: unknown,
    options?: SendOptions | null,
    target?: SessionId | string,
  ): Promise<MessageSendResult>;
  async send(path: string, message: unknown, third?: unknown, fourth?: unknown): Promise<MessageSendResult> {
    const [target, given] =
      typeof third === "string" || sessionIdIn(third) ? [third, fourth] : [fourth, third];
    const { priority = Priority.NORMAL, headers = [], ...waiting }: SendOptions = given ?? {};
    if (!WIRE_PRIORITIES[priority])
      throw new IllegalArgumentError(`A priority is 0, 1 or 2, not ${priority}`);
    if (!Array.isArray(headers)) throw new IllegalArgumentError("Headers are an array of strings");
    const body = {
      path,
      content: { encoding: 0, data: contentOf(message) },
      options: { priority: WIRE_PRIORITIES[priority], headers },
      unused: 0,
    };

    if (target === undefined || target === null) {
      await this.#channel.request(services.message, body, waiting);
      return { path };
    }
    const sessionId = sessionIdIn(target);
    if (sessionId) {
      await this.#channel.request(services.messageToSession, { ...body, sessionId }, waiting);
      return { path, recipient: sessionId };
    }
    const { matched, reports } = await this.#channel.request(
      services.messageToFilter,
      { ...body, filter: target as string },
      waiting,
    );
    return { path, recipient: target as string, sent: matched, errors: reports };
  }

  /** Takes the messages sent to `path` and below, with the sender's values of the session properties in `keys`. */
  async addHandler(
    path: string,
    handler: MessageHandler | ((message: SessionMessage) => unknown),
    keys: readonly string[] = [],
    options?: CallOptions,
  ): Promise<Registration> {
    requireCallback(handler, "onMessage");
    const receiver: MessageHandler = typeof handler === "function" ? { onMessage: handler } : handler;
    const channel = this.#channel;
    const place = { binding: bindingTo(services.messageForHandler), path, keys };
    return this.#handlers.register(
      receiver,
      {
        add: (listener, added, failed) =>
          channel.call(services.addMessageHandler, { ...place, listener }, added, failed),
        remove: () => channel.request(services.removeMessageHandler, place),
        onActive: (registration) => receiver.onActive?.(registration.close),
        onError: receiver.onError?.bind(receiver),
        onClose: () => receiver.onClose?.(),
      },
      options,
    );
  }

  /** Streams the messages sent to this session at the paths that a selector, or any of a list, matches. */
  listen(
    paths: SelectorLike | readonly SelectorLike[],
    listener?: (message: Message) => unknown,
  ): MessageStream {
    return this.addMessageStream(paths, this.#newStream(listener));
  }

  /** As `listen`, for a stream or receiver that you have. It gets each message once, however many selectors it has. */
  addMessageStream<Receiver extends MessageReceiver>(
    paths: SelectorLike | readonly SelectorLike[],
    receiver: Receiver,
  ): Receiver {
    const selector = selectors.parse(paths);
    this.#entryFor(receiver).selectors.push(selector);
    return receiver;
  }

  /** Takes the messages that no other stream's selector matches. */
  addFallbackMessageStream(listener?: (message: Message) => unknown): MessageStream;
  addFallbackMessageStream<Receiver extends MessageReceiver>(receiver: Receiver): Receiver;
  addFallbackMessageStream(given?: MessageReceiver | ((message: Message) => unknown)): MessageReceiver {
    const receiver = typeof given === "object" ? given : this.#newStream(given);
    this.#entryFor(receiver).fallback = true;
    return receiver;
  }

  /** Removes a stream from all its selectors, and as a fallback. One that is not there is left alone. */
  removeMessageStream(receiver: MessageReceiver): void {
    if (this.#receivers.delete(receiver)) this.#channel.guard(() => receiver.onClose?.());
  }

  /** The streams that a message at this path would go to. */
  getStreamsForTopic(path: string): Set<MessageReceiver> {
    const entries = [...this.#receivers];
    const matching = entries.filter(([, entry]) =>
      entry.selectors.some((selector) => selector.selects(path)),
    );
    return new Set(
      (matching.length > 0 ? matching : entries.filter(([, { fallback }]) => fallback)).map(
        ([receiver]) => receiver,
      ),
    );
  }

  #newStream(listener: ((message: Message) => unknown) | undefined): MessageStream {
    const stream = new MessageStream(this.#channel.report, (closed) => this.removeMessageStream(closed));
    return listener ? stream.on("message", listener) : stream;
  }

  #entryFor(receiver: MessageReceiver): { selectors: TopicSelector[]; fallback: boolean } {
    if (typeof receiver?.onMessage !== "function")
      throw new IllegalArgumentError("Expected an object with an onMessage method");
    this.#channel.requireOpen();
    const entry = this.#receivers.get(receiver) ?? { selectors: [], fallback: false };
    this.#receivers.set(receiver, entry);
    return entry;
  }
}
