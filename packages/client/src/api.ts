// Bundlers lay modules out in the order in which they are first named, and gzip looks back only 32 kB. What
// has nothing to do with the protocol comes first, which keeps the service table near the code that uses it.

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
export {
  escape,
  rolesToString,
  selectors,
  stringToRoles,
  type TopicSelector,
  type TopicSelectors,
} from "@effuse/selectors";

// The values' code, which datatypes.js would bring in along with the topics'.

export {} from "@effuse/datatypes";

// The link, and security.

export { type CloseReason, CloseReasonEnum, type ReconnectStrategy } from "@effuse/transport-ws";
// biome-ignore lint/performance/noReExportAll: a feature's own list of names
export * from "./security/exports.js";

// Sessions, and their other features.

export type {
  AnyDataType,
  Binary,
  BinaryDataType,
  BinaryDelta,
  Bytes,
  Change,
  ChangeMap,
  DataType,
  DataTypes,
  DeltaType,
  DoubleDataType,
  Int64,
  Int64DataType,
  Int64SourceType,
  JSON,
  JSONDataType,
  JSONDelta,
  JSONValue,
  Json,
  JsonDataType,
  MutableRecordModel,
  RecordModel,
  RecordV2,
  RecordV2Builder,
  RecordV2DataType,
  RecordV2Delta,
  Schema,
  SchemaBuilder,
  StringDataType,
  StringSourceType,
} from "@effuse/datatypes";
export {
  type FilteredResponseHandler,
  type FilterResponse,
  type FilterResponses,
  type Message,
  type MessageHandler,
  type MessageReceiver,
  type MessageSendResult,
  type MessageStream,
  type Messages,
  Priority,
  type RequestContext,
  type RequestFunction,
  type RequestHandler,
  type RequestStream,
  type Responder,
  type SendOptions,
  type SessionMessage,
} from "@effuse/messaging";
export type { CallOptions, Registration, SessionId } from "@effuse/protocol";
export type { PingDetails, SessionEvents } from "./base-session.js";
export type {
  ClientControl,
  PropertyChanges,
  SessionLockDetails,
  Sessions,
  TopicSelection,
} from "./clients/client-control.js";
export {
  ClientCloseReason,
  SessionEventStreamEventType,
  SessionEventType,
  SessionState,
  TopicSelectionType,
} from "./clients/constants.js";
export {
  newSessionEventParametersBuilder,
  type SessionEventParameters,
  type SessionEventParametersBuilder,
} from "./clients/event-parameters.js";
export { clients } from "./clients/namespace.js";
export type {
  SessionEvent,
  SessionEventStream,
  SessionProperties,
  SessionPropertiesListener,
} from "./clients/session-events.js";
export type { SessionFetchRequest, SessionFetchResult } from "./clients/session-fetch.js";
export { connect } from "./connect.js";
export { datatypes } from "./datatypes.js";
export { type ErrorReasonType, errors } from "./error-reasons.js";
export type { Feature } from "./feature.js";
export { LogLevel, log } from "./log.js";
export type { Options, RetryStrategy, SessionOptions } from "./options.js";
export type { Result } from "./result.js";
export type { Session } from "./session.js";
// biome-ignore lint/performance/noReExportAll: a feature's own list of names
export * from "./topic-exports.js";
export type { Unsupported } from "./unsupported.js";
export { version } from "./version.js";
