import { afterUnlessIdle } from "@effuse/wire";
import { CloseCode, type FrameListener, FrameReader } from "./frame-reader.js";
import { Opcode } from "./header.js";

/** What is used of a TCP or TLS socket. A stream that only stands in for one may lack the optional ones. */
export interface Tcp extends NodeJS.ReadWriteStream {
  readonly destroyed: boolean;
  readonly writableLength: number;
  readonly bytesRead?: number;
  destroy(): void;
  setTimeout?(ms: number): void;
  setNoDelay?(): void;
}

// How long the other end gets to read the last frames and close its side.
export const LINGER_MS = 10_000;
const MOST_CLOSE_REASON_BYTES = 123;
// With this many pongs unwritten, only the latest ping is answered, as RFC 6455 allows. So a flood of pings costs
// few system calls, and a peer that does not read cannot grow the socket's buffer.
const MOST_UNWRITTEN_PONGS = 16;

/** Decoding puts a replacement character for whatever is not UTF-8, so such bytes do not come back the same. */
const isUtf8 = (bytes: Uint8Array): boolean => Buffer.from(Buffer.from(bytes).toString()).equals(bytes);

/** As much of a text as a close frame can carry. */
export const closeReasonFor = (text: string): string =>
  text.replace(/[^ -~]/g, "?").slice(0, MOST_CLOSE_REASON_BYTES);

/** Either end of an open WebSocket: it reads messages, answers pings, and closes by the rules. */
export abstract class FramedSocket<Stream extends Tcp = Tcp> implements FrameListener {
  /** False once a close frame has been written or the socket has ended. No data may follow that. */
  protected open = true;
  private lingering = false;
  private unwrittenPongs = 0;
  private latestPing: Uint8Array | undefined = undefined;

  constructor(
    protected readonly tcp: Stream,
    /** What was read along with the end of the handshake. */
    head: Uint8Array,
    readsMasked: boolean,
    maxMessageBytes: number,
  ) {
    const reader = new FrameReader(this, readsMasked, maxMessageBytes);
    const read = (chunk: Uint8Array): void => {
      reader.count = 0;
      reader.read(chunk);
      this.afterRead?.(reader.count);
    };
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
  /** A chunk has been read, in which so many frames ended. */
  protected afterRead?(frames: number): void;

  pinged(payload: Uint8Array): void {
    if (!this.open) return;
    if (this.unwrittenPongs === MOST_UNWRITTEN_PONGS) {
      this.latestPing = payload;
      return;
    }
    this.unwrittenPongs++;
    this.tcp.write(this.frame(Opcode.pong, payload), () => {
      const { latestPing } = this;
      this.unwrittenPongs--;
      this.latestPing = undefined;
      if (latestPing) this.pinged(latestPing);
    });
  }

  closing(payload: Uint8Array): void {
    if (isUtf8(payload.subarray(2))) this.writeClose(payload.subarray(0, 2));
    else this.close("", CloseCode.notUtf8);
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
    const payload = Buffer.from(`00${closeReasonFor(reason)}`);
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
    const cancelTimer = afterUnlessIdle(LINGER_MS, () => this.destroy());
    this.tcp.resume().once("close", cancelTimer);
  }
}
