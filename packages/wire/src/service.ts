import type { Codec, ValueOf } from "./codec/codec.js";
import { nothing } from "./codec/codecs.js";

/** One kind of conversation: its number on the wire, and the layouts of its request and response. */
export interface Service<Request = unknown, Response = unknown> {
  readonly id: number;
  readonly request: Codec<Request>;
  readonly response: Codec<Response>;
}

/** The body of a service's request. */
export type RequestOf<S extends Service> = ValueOf<S["request"]>;

/** The body of a service's response. */
export type ResponseOf<S extends Service> = ValueOf<S["response"]>;

export function service<Request, Response = void>(
  id: number,
  request: Codec<Request>,
  response?: Codec<Response>,
): Service<Request, Response> {
  return { id, request, response: response ?? (nothing as Codec<Response>) };
}
