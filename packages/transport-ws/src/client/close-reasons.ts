import { EffuseError, sharedConstant } from "@effuse/errors";

/** Why a session closed, lost its connection, or could not connect. Compare it with {@link CloseReasonEnum}. */
export interface CloseReason extends EffuseError {
  readonly id: number;
  /** Whether the session could have been resumed. */
  readonly canReconnect: boolean;
}

const reasons = {
  CLOSED_BY_CLIENT: [0, false, "This client closed the session"],
  CLOSED_BY_SERVER: [1, false, "The server closed the session"],
  RECONNECT_ABORTED: [2, false, "The client gave up reconnecting"],
  CONNECTION_TIMEOUT: [3, false, "The server did not answer in time"],
  HANDSHAKE_REJECTED: [4, false, "The server refused the connection"],
  HANDSHAKE_ERROR: [5, false, "The server's first message is not a Diffusion handshake"],
  TRANSPORT_ERROR: [6, true, "The connection broke"],
  CONNECTION_ERROR: [7, true, "Cannot reach the server: check host, port and secure"],
  IDLE_CONNECTION: [8, true, "Nothing came from the server for two ping periods"],
  LOST_MESSAGES: [16, false, "Messages were lost, so the session cannot be resumed"],
  PROTOCOL_VERSION_MISMATCH: [17, false, "The server does not speak protocol 29"],
  LICENSE_EXCEEDED: [18, false, "The server has reached its limit of sessions"],
  ACCESS_DENIED: [99, false, "Authentication failed: check principal and credentials"],
} as const;

type Name = keyof typeof reasons;

function defineReasons(): Record<Name, CloseReason> & Record<number, Name> {
  const entries = Object.entries(reasons).flatMap(([name, [id, canReconnect, message]]) => {
    // These are shared constants, so the stack at which they were made would only mislead.
    const details = { name: "CloseReason", canReconnect, stack: `CloseReason: ${message}` };
    const reason = Object.assign(new EffuseError(name, message, { id }), details);
    Object.defineProperty(reason, "message", { enumerable: true });
    return [
      [name, sharedConstant(`CloseReason.${name}`, reason)],
      [id, name],
    ];
  });
  return Object.fromEntries(entries);
}

/** Each {@link CloseReason} by name, and each name by id. The reasons are constants and real Errors. */
export const CloseReasonEnum = /* @__PURE__ */ defineReasons();
