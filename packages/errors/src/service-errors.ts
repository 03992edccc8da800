import { brand } from "./brand.js";
import { EffuseError } from "./effuse-error.js";

/** The session closed before the call could finish. */
export class SessionClosedError extends EffuseError {
  static {
    brand(SessionClosedError, "SessionClosedError");
  }
  override readonly name: string = "SessionClosedError";
  constructor(message: string, options?: ErrorOptions) {
    super("SESSION_CLOSED", message, options);
  }
}

/** No answer came in time. The request may still have been carried out. */
export class RequestTimeoutError extends EffuseError {
  static {
    brand(RequestTimeoutError, "RequestTimeoutError");
  }
  override readonly name: string = "RequestTimeoutError";
  constructor(message: string, options?: ErrorOptions) {
    super("REQUEST_TIME_OUT", message, options);
  }
}

/** The session lacks a permission that the call needs. */
export class AccessDeniedError extends EffuseError {
  static {
    brand(AccessDeniedError, "AccessDeniedError");
  }
  override readonly name: string = "AccessDeniedError";
  constructor(message: string, options?: ErrorOptions) {
    super("ACCESS_DENIED", message, options);
  }
}

/** The other end does not offer the service. */
export class UnsupportedError extends EffuseError {
  static {
    brand(UnsupportedError, "UnsupportedError");
  }
  override readonly name: string = "UnsupportedError";
  constructor(message: string, options?: ErrorOptions) {
    super("UNSUPPORTED", message, options);
  }
}

/** The recipient's handler threw. */
export class CallbackError extends EffuseError {
  static {
    brand(CallbackError, "CallbackError");
  }
  override readonly name: string = "CallbackError";
  constructor(message: string, options?: ErrorOptions) {
    super("CALLBACK_EXCEPTION", message, options);
  }
}

/** The session addressed is unknown, or closed before it answered. */
export class NoSuchSessionError extends EffuseError {
  static {
    brand(NoSuchSessionError, "NoSuchSessionError");
  }
  override readonly name: string = "NoSuchSessionError";
  constructor(message: string, options?: ErrorOptions) {
    super("NO_SUCH_SESSION", message, options);
  }
}

/** A value cannot be read as the type that its receiver declared. */
export class IncompatibleDataTypeError extends EffuseError {
  static {
    brand(IncompatibleDataTypeError, "IncompatibleDataTypeError");
  }
  override readonly name: string = "IncompatibleDataTypeError";
  constructor(message: string, options?: ErrorOptions) {
    super("INCOMPATIBLE_DATATYPE", message, options);
  }
}

/** No handler or stream takes messages at the path. */
export class UnhandledMessageError extends EffuseError {
  static {
    brand(UnhandledMessageError, "UnhandledMessageError");
  }
  override readonly name: string = "UnhandledMessageError";
  constructor(message: string, options?: ErrorOptions) {
    super("UNHANDLED_MESSAGE", message, options);
  }
}

/** The session already has a handler registered there. */
export class HandlerConflictError extends EffuseError {
  static {
    brand(HandlerConflictError, "HandlerConflictError");
  }
  override readonly name: string = "HandlerConflictError";
  constructor(message: string, options?: ErrorOptions) {
    super("HANDLER_CONFLICT", message, options);
  }
}

/** The recipient rejected the request. The message is the recipient's own text. */
export class RejectedRequestError extends EffuseError {
  static {
    brand(RejectedRequestError, "RejectedRequestError");
  }
  override readonly name: string = "RejectedRequestError";
  constructor(message: string, options?: ErrorOptions) {
    super("REJECTED_REQUEST", message, options);
  }
}
