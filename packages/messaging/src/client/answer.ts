import type { DataType } from "@effuse/datatypes";
import { CallbackError, RejectedRequestError } from "@effuse/errors";
import type { Channel, Reply } from "@effuse/protocol";
import type { Responder } from "./types.js";
import { encodeValue, resolveType, type WireValue } from "./values.js";

/** Gives a user's handler a responder, and replies exactly once: with its answer, or because it failed. */
export function answer(
  channel: Channel,
  reply: Reply<WireValue>,
  handler: { onError?(error: unknown): unknown } | undefined,
  responseType: DataType | undefined,
  handle: (responder: Responder) => unknown,
): void {
  let unanswered: Reply<WireValue> | undefined = reply;
  function takeReply(): Reply<WireValue> | undefined {
    const taken = unanswered;
    unanswered = undefined;
    return taken;
  }
  function failed(error: unknown): void {
    if (error instanceof RejectedRequestError) {
      takeReply()?.reject(error);
      return;
    }
    // What was thrown stays here: it may say more than the sender should know.
    takeReply()?.reject(new CallbackError("The recipient's handler threw an error"));
    channel.report(error);
    channel.guard(() => handler?.onError?.(error));
  }
  try {
    const result = handle({
      respond(response, dataType) {
        const value = encodeValue(response, resolveType(dataType) ?? responseType);
        takeReply()?.resolve(value);
      },
      reject: (message) => failed(new RejectedRequestError(String(message))),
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
