import { type WireCode, wireIds } from "./codes.js";
import { InvalidDataError } from "./data-errors.js";
import { EffuseError } from "./effuse-error.js";
import {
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

const classes: Partial<Record<WireCode, new (message: string) => EffuseError>> = {
  INVALID_DATA: InvalidDataError,
  SESSION_CLOSED: SessionClosedError,
  REQUEST_TIME_OUT: RequestTimeoutError,
  ACCESS_DENIED: AccessDeniedError,
  UNSUPPORTED: UnsupportedError,
  CALLBACK_EXCEPTION: CallbackError,
  NO_SUCH_SESSION: NoSuchSessionError,
  INCOMPATIBLE_DATATYPE: IncompatibleDataTypeError,
  UNHANDLED_MESSAGE: UnhandledMessageError,
  HANDLER_CONFLICT: HandlerConflictError,
  REJECTED_REQUEST: RejectedRequestError,
};

/** Rebuilds the error that a peer reported as a number and a text. */
export function errorFromWire(id: number, text: string): EffuseError {
  const code = (Object.keys(wireIds) as WireCode[]).find((name) => wireIds[name] === id);
  const type = code && classes[code];
  return type ? new type(text) : new EffuseError(code ?? "UNKNOWN", text, { id });
}
