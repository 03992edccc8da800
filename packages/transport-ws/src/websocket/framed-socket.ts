import { CloseCode, type FrameListener, FrameReader } from "./frame-reader.js";
import { Opcode } from "./header.js";

/** What is used of a TCP or TLS socket. A stream that only stands in for one may lack the last two. */
export interface Tcp extends NodeJS.ReadWriteStream {
  readonly destroyed: boolean;
  readonly writableLength: number;
  destroy(): void;
  setTimeout?(ms: number): void;
  setNoDelay?(): void;
}

// How long the other end gets to read the last frames and close its side.
const LINGER_MS = 10_000;
const MOST_CLOSE_REASON_BYTES = 123;
// A peer that pings without reading must not grow the socket's buffer.
const PONG_BELOW_BYTES = 32 * 1024;

/** Either end of an open WebSocket: it reads messages, answers pings, and closes by the rules. */
export abstract class FramedSocket<Stream extends Tcp = Tcp> implements FrameListener {
  /** False once a close frame has been written or the socket has ended. No data may follow that. */
  protected open = true;
  private lingering = false;

  constructor(
    protected readonly tcp: Stream,
    /** What was read along with the end of the handshake. */
    head: Uint8Array,
    readsMasked: boolean,
    maxMessageBytes: number,
  ) {
    const reader = new FrameReader(this, readsMasked, maxMessageBytes);
    const read = (chunk: Uint8Array): void => reader.read(chunk);
    tcp.setTimeout?.(0);
    tcp.setNoDelay?.();
    if (head.length > 0) tcp.unshift(head);
    tcp
      .on("data", read)
      .on("end", () => this.endTcp())
      .on("error", () => tcp.destroy())
      .on("close", () => {
        this.open = false;
        // A paused socket may still hold what came before the end.
        const rest = tcp.off("data", read).read();
        if (rest) read(rest as Uint8Array);
        this.closed();
      });
  }

  abstract message(bytes: Uint8Array, isBinary: boolean): void;
  /** The socket has closed, for whatever reason. */
  protected abstract closed(): void;
  protected abstract frame(opcode: number, payload: Uint8Array): Uint8Array;

  pinged(payload: Uint8Array): void {
    if (this.open && this.tcp.writableLength < PONG_BELOW_BYTES)
      this.tcp.write(this.frame(Opcode.pong, payload));
  }

  closing(payload: Uint8Array): void {
    this.writeClose(payload.subarray(0, 2));
    this.endTcp();
  }

  faulted(code: number, _problem: string): void {
    this.close("", code);
    this.endTcp();
  }

  destroy(): void {
    this.open = false;
    this.tcp.destroy();
  }

  /** Closes once what was written has gone, and the other end has answered. */
  protected close(reason: string, code: number = CloseCode.normal): void {
    const payload = Buffer.from(`00${reason.replace(/[^ -~]/g, "?").slice(0, MOST_CLOSE_REASON_BYTES)}`);
    payload.writeUInt16BE(code);
    this.writeClose(payload);
    this.linger();
  }

  private writeClose(payload: Uint8Array): void {
    if (this.open) this.tcp.write(this.frame(Opcode.close, payload));
    this.open = false;
  }

  private endTcp(): void {
    this.open = false;
    this.tcp.end();
    this.linger();
  }

  /** Reads on, or the other end's close would never be seen. */
  private linger(): void {
    if (this.lingering || this.tcp.destroyed) return;
    this.lingering = true;
    const timer = setTimeout(() => this.destroy(), LINGER_MS).unref();
    this.tcp.resume().once("close", () => clearTimeout(timer));
  }
}
