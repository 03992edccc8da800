/** @module @effuse/errors */

export { brand, sharedConstant } from "./brand.js";
export { type WireCode, wireIds } from "./codes.js";
export {
  IllegalArgumentError,
  InvalidDataError,
  OutOfBoundsError,
  SchemaParseError,
  SchemaViolationError,
} from "./data-errors.js";
export { EffuseError, type EffuseErrorOptions } from "./effuse-error.js";
export { errorFromWire } from "./from-wire.js";
export { nodeModule, type TextReader, type TextWriter, textDecoder, textEncoder } from "./platform.js";
export { proxySafe, unproxied } from "./proxies.js";
export {
  type ErrorReport,
  InvalidFilterError,
  InvalidScriptError,
  ReportedError,
} from "./reported-errors.js";
export {
  AccessDeniedError,
  CallbackError,
  HandlerConflictError,
  IncompatibleDataTypeError,
  NoSuchSessionError,
  RejectedRequestError,
  RequestTimeoutError,
  SessionClosedError,
  UnhandledMessageError,
  UnsupportedError,
} from "./service-errors.js";
export { IllegalStateError } from "./state-error.js";
