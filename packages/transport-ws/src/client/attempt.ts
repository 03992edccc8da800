import {
  type Acceptance,
  type Cancel,
  type Clock,
  decodeHandshake,
  encodeHello,
  HandshakeCode,
  type Hello,
} from "@effuse/protocol";
import { type CloseReason, CloseReasonEnum } from "./close-reasons.js";
import type { ClientSocket, Dialer, DialOptions, SocketListener } from "./dialer.js";

/** Where and how to dial. */
export interface Destination extends DialOptions {
  dialer: Dialer;
  clock: Clock;
  /** Without a query. */
  url: string;
  connectionTimeoutMs: number;
}

/** How an attempt ends. Exactly one of these is called, unless it is cancelled. */
export interface AttemptListener {
  /** Returns the listener for everything after the handshake. */
  accepted(socket: ClientSocket, acceptance: Acceptance): SocketListener;
  /** A refusal is `final`. Anything else is worth another attempt. */
  failed(reason: CloseReason, detail: string, final: boolean): void;
}

/** How long to wait for the close frame, with the server's reason in it, that follows a refusal or an abort. */
export const CLOSE_WAIT_MS = 500;

function reasonForRefusal(code: number): CloseReason {
  if (code === HandshakeCode.accessDenied) return CloseReasonEnum.ACCESS_DENIED;
  if (code === HandshakeCode.wrongVersion) return CloseReasonEnum.PROTOCOL_VERSION_MISMATCH;
  if (code === HandshakeCode.tooManySessions) return CloseReasonEnum.LICENSE_EXCEEDED;
  if (code === HandshakeCode.resumedWithLoss || code === HandshakeCode.messagesLost)
    return CloseReasonEnum.LOST_MESSAGES;
  const known = code >= HandshakeCode.resumingDisabled && code <= HandshakeCode.unavailable;
  return known ? CloseReasonEnum.HANDSHAKE_REJECTED : CloseReasonEnum.HANDSHAKE_ERROR;
}

function readAnswer(message: Uint8Array, hello: Hello): Acceptance | CloseReason {
  try {
    const answer = decodeHandshake(message);
    if (typeof answer === "number") return reasonForRefusal(answer);
    if (answer.code === (hello.resume ? HandshakeCode.resumed : HandshakeCode.connected)) return answer;
    return hello.resume ? CloseReasonEnum.LOST_MESSAGES : CloseReasonEnum.HANDSHAKE_ERROR;
  } catch {
    return CloseReasonEnum.HANDSHAKE_ERROR;
  }
}

/** Dials once and shakes hands. Cancelling drops the socket, also after it was accepted, and silences it. */
export function attempt(destination: Destination, hello: Hello, outcome: AttemptListener): Cancel {
  const { dialer, clock, url, connectionTimeoutMs } = destination;
  let refusal: CloseReason | undefined;
  let listener: SocketListener | undefined = {
    received(message) {
      if (refusal) return;
      cancelTimer();
      const answer = readAnswer(message, hello);
      if (answer instanceof Error) {
        refusal = answer;
        cancelTimer = clock.after(CLOSE_WAIT_MS, () => fail(answer, ""));
        return;
      }
      const next = outcome.accepted(socket, answer);
      // Being accepted may itself have led to cancelling.
      if (listener) listener = next;
    },
    closed: (detail) => fail(refusal ?? CloseReasonEnum.CONNECTION_ERROR, detail),
  };

  const socket = dialer.dial(
    `${url}?${encodeHello(hello)}`,
    { received: (message) => listener?.received(message), closed: (detail) => listener?.closed(detail) },
    destination,
  );
  let cancelTimer = clock.after(connectionTimeoutMs, () =>
    fail(CloseReasonEnum.CONNECTION_TIMEOUT, `connectionTimeout is ${connectionTimeoutMs} ms`),
  );

  function cancel(): void {
    listener = undefined;
    cancelTimer();
    socket.destroy();
  }

  function fail(reason: CloseReason, detail: string): void {
    cancel();
    outcome.failed(reason, detail, refusal !== undefined);
  }

  return cancel;
}
