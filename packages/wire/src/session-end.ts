import type { ValueOf } from "./codec/codec.js";
import { enumeration } from "./codec/codecs.js";

/** Why the server ended a session, and the number that session listeners are given. */
export const sessionEndCodes = {
  CONNECTION_LOST: 0,
  IO_EXCEPTION: 1,
  CLIENT_UNRESPONSIVE: 2,
  MESSAGE_QUEUE_LIMIT_REACHED: 3,
  CLOSED_BY_CLIENT: 4,
  MESSAGE_TOO_LARGE: 5,
  INTERNAL_ERROR: 6,
  INVALID_INBOUND_MESSAGE: 7,
  ABORTED: 8,
  LOST_MESSAGES: 9,
  CLOSED_BY_CONTROLLER: 11,
  FAILED_OVER: 12,
  EXPIRED: 13,
  REVOKED: 14,
  SESSION_TAKEN_OVER: 15,
} as const;

export const endReason = enumeration(sessionEndCodes);

/**
 * Why the server ended a session.
 *
 * @useDeclaredType
 */
export type SessionEndReason = ValueOf<typeof endReason>;
