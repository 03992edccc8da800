/** @module @effuse/messaging */

export type { MessageStream, MessageStreamEvents } from "./client/message-stream.js";
export { Messages, type TypeOf, type TypesAndOptions } from "./client/messages.js";
export type { OneWayMessages } from "./client/one-way.js";
export {
  type Message,
  type MessageHandler,
  type MessageReceiver,
  type MessageSendResult,
  Priority,
  type SendOptions,
  type SessionMessage,
} from "./client/one-way-types.js";
export type {
  FilteredResponseHandler,
  FilterResponse,
  FilterResponses,
  RequestContext,
  RequestFunction,
  RequestHandler,
  RequestStream,
  Responder,
  TypeLike,
} from "./client/types.js";
