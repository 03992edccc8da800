import type { SessionEndReason } from "@effuse/protocol";
import { CloseCode } from "../websocket/frame-reader.js";

export const FULL_AT_BYTES = 64 * 1024;
export const MOST_UNEXPECTED_BYTES = 64 * 1024;

/** What a {@link Connection} reports. */
export interface ConnectionListener {
  received(message: Uint8Array): void;
  /** A full connection has room again. */
  drained(): void;
  lost(reason: SessionEndReason): void;
  /** The client broke the rules of WebSocket or the size limit. Resuming would only repeat that. */
  violated(reason: SessionEndReason, detail: string): void;
  /** Bytes have arrived, though perhaps no whole message. */
  reading?(): void;
  /** The client has answered a ping frame. */
  ponged?(payload: Uint8Array): void;
}

/** One WebSocket, as the server sees it. */
export interface Connection {
  /** Nothing is reported while there is none. */
  listener: ConnectionListener | undefined;
  /** Whether writes should wait for `drained`. */
  readonly full: boolean;
  /** Bytes written that the operating system has not taken yet. */
  readonly buffered: number;
  /** Bytes read so far, which shows progress within a large message. */
  readonly bytesRead: number;
  /** Whether ping frames may be written, and their pongs are reported. If not, only `full` holds writes back. */
  readonly reportsPongs?: boolean;
  /** Writes whole frames. */
  write(chunks: readonly Uint8Array[]): void;
  /** Until the function returned is called, a client that sends more than a little is dropped. */
  expectSilence(): () => void;
  setReading(reading: boolean): void;
  /** Closes once what was written has gone. The close frame carries `detail` and `code`, which is 1000 by default. */
  end(detail: string, code?: number): void;
  destroy(): void;
}

/** Tells a listener of the fault that a close code stands for. */
export function reportFault(
  listener: ConnectionListener | undefined,
  code: number,
  problem: string,
  maxMessageBytes: number,
): void {
  if (code === CloseCode.tooBig)
    listener?.violated("MESSAGE_TOO_LARGE", `A message is too large; maxMessageBytes is ${maxMessageBytes}`);
  else if (code === CloseCode.notBinary)
    listener?.violated("INVALID_INBOUND_MESSAGE", "A message is text, not binary");
  else listener?.violated("INVALID_INBOUND_MESSAGE", `A WebSocket frame is malformed: ${problem}`);
}
