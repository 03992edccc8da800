import { EffuseError, SessionClosedError, wireIds } from "@effuse/errors";
import { watchCall } from "./call-options.js";
import { CallOrder, type OrderedCall } from "./call-order.js";
import { type Codec, encode, readToEnd } from "./codec/codec.js";
import { MalformedMessageError } from "./codec/malformed.js";
import { Reader } from "./codec/reader.js";
import { Conversations, type RequestOptions } from "./conversations.js";
import type { Eventually } from "./eventually.js";
import { Listeners, type Report, watchResult } from "./listeners.js";
import {
  encodeError,
  encodeResponse,
  MessageType,
  ONE_WAY,
  type Priority,
  TOPIC_HEADER_BYTES,
  topicIdOf,
} from "./messages.js";
import type { Service } from "./service.js";
import { type Cancel, type Clock, systemClock } from "./time.js";

/** What a {@link Channel} needs from its surroundings. */
export interface ChannelOptions {
  /** Sends one message, in order. It may throw to refuse it. */
  send(message: Uint8Array): void;
  report: Report;
  clock?: Clock;
}

/** What happens to a session's link, for the features that care. */
export interface ChannelEvents {
  disconnect: [];
  reconnect: [];
  close: [error: EffuseError];
}

/** Takes a topic's new value or delta. The bytes are a view of the message. */
export type TopicReceiver = (topicId: number, isDelta: boolean, payload: Uint8Array) => void;

/** Sends the answer to one request. Call one of the two, once. */
export interface Reply<Response> {
  resolve(response: Response): void;
  reject(error: unknown): void;
}

interface Served {
  service: Service;
  handle(request: unknown, reply?: Reply<unknown>): unknown;
  replies?: boolean;
}

/** A held request is encoded when it is made, as its arguments may change. It is numbered when it is sent. */
const encoded: Codec<Uint8Array> = {
  write: (output, body) => output.raw(body),
  read: (input) => input.fail("only requests are held"),
};

const pathIn = (body: unknown): string | undefined => (body as { path?: string } | undefined)?.path;

/** A client's end of a session. Features talk to this, and know nothing of sockets. */
export class Channel extends Conversations {
  /** Reports an error that has no caller to go to. */
  readonly report: Report;
  readonly events: Listeners<ChannelEvents>;
  /** Set by the feature that subscribes to topics. If it throws, the session ends. */
  onTopicMessage: TopicReceiver | undefined;
  protected readonly transmit: (message: Uint8Array) => void;
  readonly #served = new Map<number, Served>();
  readonly #order = new CallOrder();

  constructor({ send, report, clock = systemClock }: ChannelOptions) {
    super(clock);
    this.transmit = send;
    this.report = report;
    this.events = new Listeners(report);
  }

  override call<Request, Response>(
    service: Service<Request, Response>,
    body: Request,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
    options?: RequestOptions,
  ): void {
    if (this.#order.isHolding) this.#hold(service, body, resolve, reject, options);
    else super.call(service, body, resolve, reject, options);
  }

  override notify<Request>(service: Service<Request>, body: Request, priority?: Priority): void {
    if (!this.#order.isHolding) super.notify(service, body, priority);
    else {
      const bytes = encode(service.request, body);
      this.inOrder({ send: () => this.guard(() => super.notify({ ...service, request: encoded }, bytes)) });
    }
  }

  /** Sends a call after all earlier ones, and holds all later ones until then. Answers to the server are not held. */
  inOrder(call: OrderedCall): void {
    this.#order.add(call);
  }

  /** Sends the held calls that have become ready. */
  sendReady(): void {
    this.#order.sendReady();
  }

  /** Like `call`, but ahead of any that are held. It is for the `send` and `lookAhead` of an `OrderedCall`. */
  callNow<Request, Response>(
    service: Service<Request, Response>,
    body: Request,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
  ): void {
    super.call(service, body, resolve, reject);
  }

  /**
   * Answers the server's requests for a service with what `handle` returns. An error that it throws goes
   * back under its own `id` if it has one, and otherwise as CALLBACK_EXCEPTION.
   */
  serve<Request, Response>(
    service: Service<Request, Response>,
    handle: (request: Request) => Eventually<Response>,
  ): void {
    this.#served.set(service.id, { service, handle });
  }

  /** Like `serve`, but the answer is sent within the call that gives it, and so ahead of whatever follows. */
  serveByReply<Request, Response>(
    service: Service<Request, Response>,
    handle: (request: Request, reply: Reply<Response>) => void,
  ): void {
    this.#served.set(service.id, { service, handle, replies: true });
  }

  /** Runs a user's callback, and reports what it throws or rejects with. */
  guard(callback: () => unknown): void {
    try {
      watchResult(callback(), this.report);
    } catch (error) {
      this.report(error);
    }
  }

  /** Handles one message from the server. Throws if it is malformed. */
  receive(message: Uint8Array): void {
    if (this.closed) return;
    const type = message[0];
    if (type === MessageType.topicValue || type === MessageType.topicDelta) {
      if (message.length < TOPIC_HEADER_BYTES)
        throw new MalformedMessageError("it ends too soon", message.length);
      this.onTopicMessage?.(
        topicIdOf(message),
        type === MessageType.topicDelta,
        message.subarray(TOPIC_HEADER_BYTES),
      );
    } else if (type === MessageType.response) this.receiveResponse(new Reader(message, 1));
    else if (type === MessageType.request) this.#receiveRequest(new Reader(message, 1));
    else if (type === MessageType.error) this.receiveError(new Reader(message, 1));
    else throw new MalformedMessageError(`${type} is not a message type`, 0);
  }

  /** Ends the session's conversations with `error`, and tells the features. */
  close(error: EffuseError): void {
    if (this.closed) return;
    this.endConversations(error);
    this.events.emit("close", error);
  }

  /** A caller that gives up is told at once. Its request is still sent, as it would have been by then. */
  #hold<Request, Response>(
    service: Service<Request, Response>,
    body: Request,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
    options?: RequestOptions,
  ): void {
    let settled = false;
    let stopWatching: Cancel | undefined;
    const once =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        stopWatching?.();
        if (settled) return;
        settled = true;
        settle(outcome);
      };
    try {
      const bytes = encode(service.request, body);
      stopWatching = options && watchCall(this.clock, options, once(reject));
      const send = (): void =>
        this.callNow({ ...service, request: encoded }, bytes, once(resolve), once(reject));
      this.inOrder({ path: pathIn(body), send });
    } catch (error) {
      reject(error);
    }
  }

  #receiveRequest(input: Reader): void {
    const serviceId = input.v32();
    const cid = input.v64();
    const served = this.#served.get(serviceId);
    if (!served) {
      this.#fail(cid, new EffuseError("COMMUNICATION_FAILURE", `This client has no service ${serviceId}`));
      return;
    }
    const { service, handle } = served;
    const request = readToEnd(service.request, input);
    try {
      if (served.replies) {
        handle(request, {
          resolve: (value) => this.#respond(service, cid, value),
          reject: (error) => this.#fail(cid, error),
        });
        return;
      }
      const response = handle(request);
      if (response instanceof Promise) {
        response.then(
          (value) => this.#respond(service, cid, value),
          (error) => this.#fail(cid, error),
        );
      } else this.#respond(service, cid, response);
    } catch (error) {
      if (cid === ONE_WAY) this.report(error);
      this.#fail(cid, error);
    }
  }

  // A link that is closing takes no answer. The asker then learns from the server that the session has ended.
  #respond(service: Service, cid: number, response: unknown): void {
    if (cid === ONE_WAY || this.closed) return;
    try {
      this.transmit(encodeResponse(service, cid, response));
    } catch (error) {
      if (error instanceof SessionClosedError) return;
      this.report(error);
      this.#fail(cid, error);
    }
  }

  #fail(cid: number, error: unknown): void {
    if (cid === ONE_WAY || this.closed) return;
    const id = (error instanceof EffuseError && error.id) || wireIds.CALLBACK_EXCEPTION;
    try {
      this.transmit(encodeError(cid, id, error instanceof Error ? error.message : "The handler failed"));
    } catch (error) {
      if (error instanceof SessionClosedError) return;
      // Only the text's length can be at fault, and the asker must still get an answer.
      this.transmit(encodeError(cid, id, "The error's text is too long to send"));
    }
  }
}
