export { datatypes } from "@effuse/datatypes";
export {
  AccessDeniedError,
  CallbackError,
  EffuseError,
  type ErrorReport,
  HandlerConflictError,
  IllegalArgumentError,
  IllegalStateError,
  IncompatibleDataTypeError,
  InvalidDataError,
  InvalidFilterError,
  InvalidScriptError,
  NoSuchSessionError,
  OutOfBoundsError,
  RejectedRequestError,
  RequestTimeoutError,
  SchemaParseError,
  SchemaViolationError,
  SessionClosedError,
  UnhandledMessageError,
  UnsupportedError,
} from "@effuse/errors";
export type { CallOptions, Registration } from "@effuse/protocol";
export {
  escape,
  rolesToString,
  selectors,
  stringToRoles,
  type TopicSelector,
} from "@effuse/selectors";
export { type CloseReason, CloseReasonEnum, type ReconnectStrategy } from "@effuse/transport-ws";
export type { PingDetails, SessionEvents, SessionId } from "./base-session.js";
export { connect } from "./connect.js";
export { type ErrorReasonType, errors } from "./error-reasons.js";
export { LogLevel, log } from "./log.js";
export type { Options, RetryStrategy, SessionOptions } from "./options.js";
// biome-ignore lint/performance/noReExportAll: a feature's own list of names
export * from "./security/exports.js";
export type { Session } from "./session.js";
// biome-ignore lint/performance/noReExportAll: a feature's own list of names
export * from "./topic-exports.js";
