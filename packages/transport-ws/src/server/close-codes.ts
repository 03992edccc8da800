import type { SessionEndReason } from "@effuse/protocol";
import { CloseCode } from "../websocket/frame-reader.js";

/** The WebSocket status for each kind of end. */
export const closeCodes: Record<SessionEndReason, number> = {
  CLOSED_BY_CLIENT: CloseCode.normal,
  CLOSED_BY_CONTROLLER: CloseCode.normal,
  ABORTED: CloseCode.goingAway,
  FAILED_OVER: CloseCode.goingAway,
  SESSION_TAKEN_OVER: CloseCode.goingAway,
  CONNECTION_LOST: CloseCode.goingAway,
  INVALID_INBOUND_MESSAGE: CloseCode.ruleBroken,
  CLIENT_UNRESPONSIVE: CloseCode.policy,
  MESSAGE_QUEUE_LIMIT_REACHED: CloseCode.policy,
  LOST_MESSAGES: CloseCode.policy,
  EXPIRED: CloseCode.policy,
  REVOKED: CloseCode.policy,
  MESSAGE_TOO_LARGE: CloseCode.tooBig,
  INTERNAL_ERROR: CloseCode.internalError,
  IO_EXCEPTION: CloseCode.internalError,
};
