/** @module @effuse/wire */

export { type CallOptions, watchCall } from "./call-options.js";
export type { OrderedCall } from "./call-order.js";
export {
  Channel,
  type ChannelEvents,
  type ChannelOptions,
  type Reply,
  type TopicReceiver,
} from "./channel.js";
export { type Codec, decode, encode, readToEnd, type ValueOf } from "./codec/codec.js";
export {
  bool,
  bytes,
  enumeration,
  limitedText,
  list,
  map,
  nothing,
  optional,
  recursive,
  type Struct,
  struct,
  text,
  u8,
  type Variant,
  v32,
  v64,
  variant,
} from "./codec/codecs.js";
export { MalformedMessageError } from "./codec/malformed.js";
export { preEncoded } from "./codec/pre-encoded.js";
export { Reader, type ReadLimits } from "./codec/reader.js";
export { isSessionId, sessionId } from "./codec/session-id.js";
export { Writer } from "./codec/writer.js";
export { Conversations, type RequestOptions } from "./conversations.js";
export { andThen, type Eventually } from "./eventually.js";
export { type EventMap, type ListenerMap, Listeners, type Report, watchResult } from "./listeners.js";
export { ManualClock } from "./manual-clock.js";
export {
  COMPRESSED,
  encodeError,
  encodeRequest,
  encodeResponse,
  MessageType,
  ONE_WAY,
  type Priority,
  TOPIC_HEADER_BYTES,
  writeTopicHeader,
} from "./messages.js";
export {
  type GlobalPermissionName,
  globalPermission,
  type PathPermissionName,
  pathPermission,
} from "./permissions.js";
export { systemPing, userPing } from "./pings.js";
export { type RequestOf, type ResponseOf, type Service, service } from "./service.js";
export { endReason, type SessionEndReason, sessionEndCodes } from "./session-end.js";
export {
  afterThisTask,
  afterUnlessIdle,
  type Cancel,
  type Clock,
  monotonicNow,
  nextTurn,
  sleep,
  soon,
  systemClock,
} from "./time.js";
