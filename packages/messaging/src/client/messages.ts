import type { DataType, Undeclared } from "@effuse/datatypes";
import type { CallOptions, Channel, Registration, SessionId } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { popOptions, requireCallback, sessionIdIn } from "./arguments.js";
import { FilterRequests, iterable } from "./filter-requests.js";
import { OneWayMessages } from "./one-way.js";
import { type AnyRequestHandler, type AnyRequestStream, RequestReceivers } from "./request-receivers.js";
import type {
  FilteredResponseHandler,
  FilterResponses,
  RequestFunction,
  RequestHandler,
  RequestStream,
  TypeLike,
} from "./types.js";
import { decodeValue, encodeValue, resolveType } from "./values.js";

/** A data type that reads as `Value`, or a looser way to name one. */
export type TypeOf<Value> = Pick<DataType<Value, never>, "name" | "readValue"> | Exclude<TypeLike, DataType>;

/** The optional end of a call: the request's type and the response's, and options after however many are given. */
export type TypesAndOptions<Request, Response> =
  | [options?: CallOptions]
  | [requestType: TypeOf<Request> | undefined, options?: CallOptions]
  | [
      requestType: TypeOf<Request> | undefined,
      responseType: TypeOf<Response> | undefined,
      options?: CallOptions,
    ];

/**
 * `session.messages`: requests and one-way messages between sessions. Their paths are independent of topics.
 * Where no data type is given, a value is sent as its own type, and read as the type that it was sent as.
 */
export class Messages extends OneWayMessages {
  readonly #channel: Channel;
  readonly #receivers: RequestReceivers;
  readonly #filterRequests: FilterRequests;

  constructor(channel: Channel) {
    super(channel);
    this.#channel = channel;
    this.#receivers = new RequestReceivers(channel);
    this.#filterRequests = new FilterRequests(channel);
  }

  /** Sends a request to the most specific handler of its path, and waits for the response. */
  sendRequest<Response = Undeclared>(
    path: string,
    request: unknown,
    ...rest: TypesAndOptions<unknown, Response>
  ): Promise<Response>;
  /** Sends a request to one session's request stream, and waits for the response. */
  sendRequest<Response = Undeclared>(
    path: string,
    request: unknown,
    target: SessionId | string,
    ...rest: TypesAndOptions<unknown, Response>
  ): Promise<Response>;
  async sendRequest(path: string, request: unknown, ...rest: unknown[]): Promise<unknown> {
    const options = popOptions(rest);
    const sessionId = sessionIdIn(rest[0]);
    // A target left undefined still takes its place, when both types follow it.
    if (rest[0] ? sessionId : rest.length > 2) rest.shift();
    const value = encodeValue(request, resolveType(rest[0]));
    const responseType = resolveType(rest[1]);
    const response = await (sessionId
      ? this.#channel.request(services.requestToSession, { sessionId, path, value }, options)
      : this.#channel.request(services.request, { path, value }, options));
    return decodeValue(response, responseType);
  }

  /** Sends a request to each session that a filter matches. Resolves with their number, and calls back for each. */
  sendRequestToFilter<Response = Undeclared>(
    filter: string,
    path: string,
    request: unknown,
    callback: FilteredResponseHandler<Response>,
    ...rest: TypesAndOptions<unknown, Response>
  ): Promise<number>;
  /** The same, with the outcomes in a `for await` loop that ends when all are in. */
  sendRequestToFilter<Response = Undeclared>(
    filter: string,
    path: string,
    request: unknown,
    ...rest: TypesAndOptions<unknown, Response>
  ): FilterResponses<Response>;
  sendRequestToFilter(filter: string, path: string, request: unknown, ...rest: unknown[]): Promise<number> {
    const callback =
      (rest[0] as FilteredResponseHandler | undefined)?.onResponse &&
      (rest.shift() as FilteredResponseHandler);
    const send = async (handler: FilteredResponseHandler): Promise<number> => {
      const options = popOptions(rest);
      const value = encodeValue(request, resolveType(rest[0]));
      return this.#filterRequests.send({ filter, path, value }, handler, resolveType(rest[1]), options);
    };
    return callback ? send(callback) : iterable(send);
  }

  /**
   * Takes the requests sent to `path` and below, unless a handler is nearer to them. Each comes with the sender's
   * values of the `sessionProperties`, among which `*F` is every fixed one and `*U` every user one.
   */
  addRequestHandler<Request = Undeclared>(
    path: string,
    handler: RequestHandler<Request> | RequestFunction<Request>,
    options?: CallOptions,
  ): Promise<Registration>;
  addRequestHandler<Request = Undeclared>(
    path: string,
    handler: RequestHandler<Request> | RequestFunction<Request>,
    sessionProperties: readonly string[] | undefined,
    ...rest: TypesAndOptions<Request, unknown>
  ): Promise<Registration>;
  async addRequestHandler(
    path: string,
    handler: AnyRequestHandler,
    ...rest: unknown[]
  ): Promise<Registration> {
    requireCallback(handler, "onRequest");
    const options = popOptions(rest);
    const typed = {
      receiver: handler,
      requestType: resolveType(rest[1]),
      responseType: resolveType(rest[2]),
    };
    return this.#receivers.addHandler(path, [rest[0] ?? []].flat() as string[], typed, options);
  }

  /** Takes the requests sent to this session at exactly `path`. Returns the stream that it replaces. */
  setRequestStream<Request = Undeclared>(
    path: string,
    stream: RequestStream<Request> | RequestFunction<Request, { path: string }>,
    requestType?: TypeOf<Request>,
    responseType?: TypeLike,
  ): RequestStream | undefined {
    requireCallback(stream, "onRequest");
    this.#channel.requireOpen();
    const typed = {
      receiver: stream as AnyRequestStream,
      requestType: resolveType(requestType),
      responseType: resolveType(responseType),
    };
    return this.#receivers.setStream(path, typed) as RequestStream | undefined;
  }

  /** Returns the stream that was at `path`, if there was one. */
  removeRequestStream(path: string): RequestStream | undefined {
    return this.#receivers.setStream(path, undefined) as RequestStream | undefined;
  }
}
