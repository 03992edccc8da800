/** @module @effuse/protocol */

export {
  andThen,
  type CallOptions,
  type Cancel,
  Channel,
  type ChannelEvents,
  type ChannelOptions,
  type Clock,
  COMPRESSED,
  type Codec,
  decode,
  type EventMap,
  type Eventually,
  encode,
  encodeRequest,
  encodeResponse,
  type GlobalPermissionName,
  isSessionId,
  type ListenerMap,
  Listeners,
  MalformedMessageError,
  ManualClock,
  MessageType,
  type PathPermissionName,
  type Priority,
  Reader,
  type ReadLimits,
  type Reply,
  type Report,
  type RequestOf,
  type RequestOptions,
  type ResponseOf,
  type Service,
  type SessionEndReason,
  type Struct,
  sessionEndCodes,
  systemClock,
  TOPIC_HEADER_BYTES,
  type TopicReceiver,
  type ValueOf,
  type Variant,
  type Writer,
  watchCall,
  writeTopicHeader,
} from "@effuse/wire";
export { AsyncQueue } from "./client/async-queue.js";
export { type CredentialsInput, toCredentials } from "./client/credentials.js";
export { Emitter } from "./client/emitter.js";
export { createRegistration, type Registration } from "./client/registration.js";
export { Registry, type RegistrySteps } from "./client/registry.js";
export { type SessionId, toSessionId } from "./client/session-id.js";
export {
  type Acceptance,
  decodeHandshake,
  encodeHello,
  HandshakeCode,
  type Hello,
  type Resumption,
} from "./handshake.js";
export { bindingTo, type Credentials } from "./services/shapes.js";
export { type TimeSeriesEvent, timeSeriesEvent } from "./services/time-series-event.js";
export type { Comparison, Constraint } from "./services/topics.js";
