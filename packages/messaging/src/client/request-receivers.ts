import type { DataType } from "@effuse/datatypes";
import { UnhandledMessageError } from "@effuse/errors";
import {
  bindingTo,
  type CallOptions,
  type Channel,
  type Registration,
  Registry,
  toSessionId,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { answer, respondWith } from "./answer.js";
import type { RequestFunction, RequestHandler, RequestStream } from "./types.js";
import { decodeValue } from "./values.js";

interface Typed<Receiver> {
  receiver: Receiver;
  requestType: DataType | undefined;
  responseType: DataType | undefined;
}

export type AnyRequestHandler = RequestHandler | RequestFunction;
export type AnyRequestStream = RequestStream | RequestFunction<unknown, { path: string }>;

/** The two ways to be asked: handlers, which the server knows of, and streams, which it does not. */
export class RequestReceivers {
  readonly #channel: Channel;
  readonly #handlers: Registry<Typed<AnyRequestHandler>>;
  readonly #streams = new Map<string, Typed<AnyRequestStream>>();

  constructor(channel: Channel) {
    this.#channel = channel;
    this.#handlers = new Registry(channel);

    channel.serveByReply(
      services.requestForHandler,
      ({ listener, sender, path, properties, value }, reply) => {
        const { receiver, requestType, responseType } =
          this.#handlers.get(listener) ?? unhandled("handler", path);
        const request = decodeValue(value, requestType);
        const context = {
          sessionId: toSessionId(sender),
          path,
          properties: properties.size > 0 ? Object.fromEntries(properties) : {},
        };
        answer(channel, reply, receiver, responseType, (responder) =>
          typeof receiver === "function"
            ? respondWith(responder, receiver(request, context))
            : receiver.onRequest(request, context, responder),
        );
      },
    );

    channel.serveByReply(services.request, ({ path, value }, reply) => {
      const { receiver, requestType, responseType } = this.#streams.get(path) ?? unhandled("stream", path);
      const request = decodeValue(value, requestType);
      answer(channel, reply, receiver, responseType, (responder) =>
        typeof receiver === "function"
          ? respondWith(responder, receiver(request, { path }))
          : receiver.onRequest(path, request, responder),
      );
    });

    channel.events.add("close", () => {
      for (const path of this.#streams.keys()) this.setStream(path, undefined);
    });
  }

  addHandler(
    path: string,
    keys: readonly string[],
    typed: Typed<AnyRequestHandler>,
    options?: CallOptions,
  ): Promise<Registration> {
    const channel = this.#channel;
    const handler = typed.receiver as RequestHandler;
    const place = { binding: bindingTo(services.requestForHandler), path, keys };
    return this.#handlers.register(
      typed,
      {
        add: (listener, added, failed) =>
          channel.call(services.addRequestHandler, { ...place, listener }, added, failed),
        remove: () => channel.request(services.removeRequestHandler, place),
        onError: handler.onError?.bind(handler),
        onClose: () => handler.onClose?.(),
      },
      options,
    );
  }

  /** Returns the stream that was there, after telling it that it is closed. */
  setStream(path: string, typed: Typed<AnyRequestStream> | undefined): AnyRequestStream | undefined {
    const previous = this.#streams.get(path)?.receiver;
    if (typed) this.#streams.set(path, typed);
    else this.#streams.delete(path);
    if (previous && previous !== typed?.receiver)
      this.#channel.guard(() => (previous as RequestStream).onClose?.());
    return previous;
  }
}

function unhandled(what: string, path: string): never {
  throw new UnhandledMessageError(`The recipient has no request ${what} for ${JSON.stringify(path)}`);
}
