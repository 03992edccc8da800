import type { DataType, Undeclared, ValueClass } from "@effuse/datatypes";
import type { SessionId } from "@effuse/protocol";

/** A data type, or its name, topic type or value class. */
export type TypeLike = DataType | ValueClass | string | number;

/** Answers one request. The first call counts, and later ones do nothing. */
export interface Responder<Response = unknown> {
  /** Throws an IllegalArgumentError, and answers nothing, if the data type cannot hold the response. */
  respond(response: Response, dataType?: TypeLike): void;
  /** The sender gets a RejectedRequestError with this text. */
  reject(message: string): void;
}

/** Where a request came from. */
export interface RequestContext {
  sessionId: SessionId;
  /** The path as the sender gave it. */
  path: string;
  /** The sender's values of the session properties that the handler asked for. */
  properties: { [key: string]: string };
}

/** Takes the requests sent to a branch of paths. */
export interface RequestHandler<Request = Undeclared, Response = unknown> {
  onRequest(request: Request, context: RequestContext, responder: Responder<Response>): unknown;
  /**
   * Is told what `onRequest` threw, beside the session's error event, and the handler stays registered. It is also
   * told when the session loses a permission that the handler needs, and then `onClose` follows.
   */
  onError?(error: unknown): unknown;
  /** The handler has been removed, or its session has ended. */
  onClose?(): unknown;
}

/** Takes the requests sent to this session at one path. */
export interface RequestStream<Request = Undeclared, Response = unknown> {
  onRequest(path: string, request: Request, responder: Responder<Response>): unknown;
  /** Is told what `onRequest` threw, beside the session's error event. The stream stays set. */
  onError?(error: unknown): unknown;
  /** The stream has been removed or replaced, or its session has ended. */
  onClose?(): unknown;
}

/** A handler whose result is the response. It rejects a request by throwing a RejectedRequestError. */
export type RequestFunction<Request = Undeclared, Context = RequestContext, Response = unknown> = (
  request: Request,
  context: Context,
) => Response | PromiseLike<Response>;

/** Is told the outcome for each session that a filter matched. */
export interface FilteredResponseHandler<Response = Undeclared> {
  onResponse(sessionId: SessionId, response: Response): unknown;
  onResponseError?(sessionId: SessionId, error: Error): unknown;
  /** The call was aborted or timed out, or the session ended, before all outcomes were in. */
  onError?(error: unknown): unknown;
  /** All outcomes are in. */
  onClose?(): unknown;
}

/** One session's outcome of a request to a filter. */
export type FilterResponse<Response = Undeclared> =
  | { sessionId: SessionId; response: Response; error?: undefined }
  | { sessionId: SessionId; response?: undefined; error: Error };

/** Await it for the number of sessions matched, or read their outcomes with `for await`. */
export type FilterResponses<Response = Undeclared> = Promise<number> &
  AsyncIterable<FilterResponse<Response>>;
