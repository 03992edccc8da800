import type { DataType } from "@effuse/datatypes";
import { CallbackError, RejectedRequestError } from "@effuse/errors";
import type { Channel, Reply } from "@effuse/protocol";
import type { RequestHandler, Responder } from "./types.js";
import { encodeValue, resolveType, type WireValue } from "./values.js";

/** Gives a user's handler a responder, and replies exactly once: with its answer, or because it failed. */
export function answer(
  channel: Channel,
  reply: Reply<WireValue>,
  handler: object,
  responseType: DataType | undefined,
  handle: (responder: Responder) => unknown,
): void {
  let answered = false;
  function reject(error: unknown): void {
    if (!answered) reply.reject(error);
    answered = true;
  }
  function failed(error: unknown): void {
    if (error instanceof RejectedRequestError) {
      reject(error);
      return;
    }
    // What was thrown stays here: it may say more than the sender should know.
    reject(new CallbackError("The recipient's handler threw an error"));
    channel.report(error);
    channel.guard(() => (handler as RequestHandler).onError?.(error));
  }
  try {
    const result = handle({
      respond(response, dataType) {
        const value = encodeValue(response, resolveType(dataType) ?? responseType);
        if (!answered) reply.resolve(value);
        answered = true;
      },
      reject: (message) => reject(new RejectedRequestError(String(message))),
    });
    if (result !== undefined) Promise.resolve(result).catch(failed);
  } catch (error) {
    failed(error);
  }
}

/** Responds with what a function gave, once it is there. Nothing is sent as null. */
export function respondWith(responder: Responder, result: unknown): Promise<void> | undefined {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
    return Promise.resolve(result).then((response) => responder.respond(response ?? null));
  }
  responder.respond(result ?? null);
  return undefined;
}
