/** @module @effuse/protocol */

export { type CallOptions, watchCall } from "./call-options.js";
export { AsyncQueue } from "./client/async-queue.js";
export {
  Channel,
  type ChannelEvents,
  type ChannelOptions,
  type Reply,
  type TopicReceiver,
} from "./client/channel.js";
export { type CredentialsInput, toCredentials } from "./client/credentials.js";
export { Emitter } from "./client/emitter.js";
export { createRegistration, type Registration } from "./client/registration.js";
export { Registry, type RegistrySteps } from "./client/registry.js";
export { type SessionId, toSessionId } from "./client/session-id.js";
export { type Cancel, type Clock, ManualClock, systemClock } from "./clock.js";
export type { RequestOptions } from "./conversations.js";
export { andThen, type Eventually } from "./eventually.js";
export {
  type Acceptance,
  decodeHandshake,
  encodeHello,
  HandshakeCode,
  type Hello,
  type Resumption,
} from "./handshake.js";
export { type EventMap, type ListenerMap, Listeners, type Report } from "./listeners.js";
export {
  COMPRESSED,
  encodeRequest,
  encodeResponse,
  MessageType,
  type Priority,
  TOPIC_HEADER_BYTES,
  writeTopicHeader,
} from "./messages.js";
export type { GlobalPermissionName, PathPermissionName } from "./services/security.js";
export type { RequestOf, ResponseOf, Service } from "./services/service.js";
export { type SessionEndReason, sessionEndCodes } from "./services/session-end.js";
export { bindingTo, type Credentials } from "./services/shapes.js";
export { type TimeSeriesEvent, timeSeriesEvent } from "./services/time-series-event.js";
export type { Comparison, Constraint } from "./services/topics.js";
export { type Codec, decode, encode, type ValueOf } from "./wire/codec.js";
export type { Struct, Variant } from "./wire/codecs.js";
export { MalformedMessageError } from "./wire/malformed.js";
export { Reader, type ReadLimits } from "./wire/reader.js";
export { isSessionId } from "./wire/session-id.js";
export type { Writer } from "./wire/writer.js";
