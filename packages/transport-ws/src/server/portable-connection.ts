import type { Socket } from "node:net";
import { afterUnlessIdle } from "@effuse/wire";
import type { WebSocket } from "ws";
import { CloseCode, FrameReader } from "../websocket/frame-reader.js";
import { closeReasonFor, LINGER_MS } from "../websocket/framed-socket.js";
import { isNodeItself } from "../websocket/portability.js";
import {
  type Connection,
  type ConnectionListener,
  FULL_AT_BYTES,
  MOST_UNEXPECTED_BYTES,
  reportFault,
} from "./connection.js";

// What a client's frame has around a short payload.
const FRAME_OVERHEAD_BYTES = 6;

/** The server's end of a WebSocket, through the public API of `ws`. It takes apart the frames that it is given. */
export class PortableConnection implements Connection {
  listener: ConnectionListener | undefined;
  readonly reportsPongs = true;
  private readonly outgoing: FrameReader;
  private bytesInFrames = 0;
  private mostBytesRead = Number.POSITIVE_INFINITY;
  private wasFull = false;
  private faultCode: number | undefined = undefined;

  constructor(
    private readonly peer: WebSocket,
    /** Some runtimes give a stand-in, which reports nothing. */
    private readonly tcp: Socket,
    private readonly maxMessageBytes: number,
  ) {
    const send = (bytes: Uint8Array, fin: boolean): void => peer.send(bytes, { fin }, this.written);
    this.outgoing = new FrameReader(
      {
        message: (bytes) => send(bytes, true),
        // Bun would send each fragment as a message, so there they are joined first.
        ...(isNodeItself && { fragment: send }),
        pinged: (payload) => peer.ping(payload, false, this.written),
        closing() {},
        faulted: () => this.destroy(),
      },
      false,
      Number.POSITIVE_INFINITY,
    );
    peer
      .on("message", (bytes: Buffer, isBinary) => this.received(bytes, isBinary))
      .on("pong", (payload) => {
        this.bytesInFrames += FRAME_OVERHEAD_BYTES + payload.length;
        this.listener?.ponged?.(payload);
      })
      .on("error", ({ code, message }: NodeJS.ErrnoException) => {
        const isTooBig = code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
        if (code?.startsWith("WS_ERR"))
          this.faulted(isTooBig ? CloseCode.tooBig : CloseCode.ruleBroken, message);
      })
      .on("close", () => this.listener?.lost("CONNECTION_LOST"));
    if (isNodeItself) tcp.on("data", () => this.read());
  }

  get full(): boolean {
    return this.buffered >= FULL_AT_BYTES;
  }

  get buffered(): number {
    return this.peer.bufferedAmount;
  }

  get bytesRead(): number {
    return isNodeItself ? this.tcp.bytesRead : this.bytesInFrames;
  }

  write(chunks: readonly Uint8Array[]): void {
    if (this.peer.readyState !== this.peer.OPEN) return;
    for (const chunk of chunks) this.outgoing.read(chunk);
    this.wasFull ||= this.full;
  }

  expectSilence(): () => void {
    this.mostBytesRead = this.bytesRead + MOST_UNEXPECTED_BYTES;
    return () => {
      this.mostBytesRead = Number.POSITIVE_INFINITY;
    };
  }

  setReading(reading: boolean): void {
    if (reading) this.peer.resume?.();
    else if (this.peer.readyState === this.peer.OPEN) this.peer.pause?.();
  }

  end(detail: string, code: number = CloseCode.normal): void {
    this.peer.close(this.faultCode ?? code, closeReasonFor(detail));
    // The other end's close would not be seen otherwise.
    this.setReading(true);
    this.peer.once(
      "close",
      afterUnlessIdle(LINGER_MS, () => this.destroy()),
    );
  }

  destroy(): void {
    this.peer.terminate();
  }

  private received({ buffer, byteOffset, length }: Buffer, isBinary: boolean): void {
    this.bytesInFrames += FRAME_OVERHEAD_BYTES + length;
    if (!isBinary) this.faulted(CloseCode.notBinary, "");
    else if (length > this.maxMessageBytes) this.faulted(CloseCode.tooBig, "");
    else this.listener?.received(new Uint8Array(buffer, byteOffset, length));
    if (!isNodeItself) this.read();
  }

  private read(): void {
    if (this.bytesRead > this.mostBytesRead) this.destroy();
    else this.listener?.reading?.();
  }

  private faulted(code: number, problem: string): void {
    this.faultCode = code;
    reportFault(this.listener, code, problem, this.maxMessageBytes);
  }

  private readonly written = (): void => {
    if (!this.wasFull || this.full) return;
    this.wasFull = false;
    this.listener?.drained();
  };
}
