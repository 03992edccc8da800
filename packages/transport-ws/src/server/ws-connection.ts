import type { Socket } from "node:net";
import { nextTurn } from "@effuse/wire";
import { CloseCode } from "../websocket/frame-reader.js";
import { FramedSocket } from "../websocket/framed-socket.js";
import {
  type Connection,
  type ConnectionListener,
  FULL_AT_BYTES,
  MOST_UNEXPECTED_BYTES,
  reportFault,
} from "./connection.js";
import { descriptorOf, surviveFailedWrites, writeDirectly } from "./direct-write.js";
import { frameMessage } from "./frames.js";

// One turn can read 2 MB from a socket, which is 350,000 of the smallest frames.
const FRAMES_BEFORE_RESTING = 10_000;
const NOTHING = Buffer.alloc(0);

/** The server's end of a WebSocket. What it is given to write is framed already. */
export class WsConnection extends FramedSocket<Socket> implements Connection {
  listener: ConnectionListener | undefined;
  readonly reportsPongs = true;
  private readonly descriptor: number | undefined;
  private framesSinceResting = 0;
  private resting = false;
  private wanted = true;
  /** The close code for a fault that only this class can tell from others. */
  private faultCode: number | undefined = undefined;

  constructor(
    tcp: Socket,
    head: Uint8Array,
    private readonly maxMessageBytes: number,
  ) {
    super(tcp, head, true, maxMessageBytes);
    this.descriptor = descriptorOf(tcp);
    surviveFailedWrites(tcp);
    tcp.on("unwritable", () => {
      // All that is left is in this machine's buffers, so it may be read whatever the session wants.
      this.open = false;
      this.applyReading();
    });
  }

  get full(): boolean {
    return this.tcp.writableLength >= FULL_AT_BYTES;
  }

  get buffered(): number {
    return this.tcp.writableLength;
  }

  get bytesRead(): number {
    return this.tcp.bytesRead;
  }

  write(chunks: readonly Uint8Array[]): void {
    // A resumed session gets these from its replay buffer.
    if (!this.open) return;
    writeDirectly(this.tcp, this.descriptor, chunks);
    if (this.full) this.reportDrain();
  }

  expectSilence(): () => void {
    const { tcp } = this;
    const most = tcp.bytesRead + MOST_UNEXPECTED_BYTES;
    const check = (): void => {
      if (tcp.bytesRead > most) tcp.destroy();
    };
    tcp.on("data", check);
    return () => void tcp.off("data", check);
  }

  setReading(reading: boolean): void {
    this.wanted = reading;
    this.applyReading();
  }

  end(detail: string, code?: number): void {
    this.close(detail, this.faultCode ?? code);
  }

  ponged(payload: Uint8Array): void {
    this.listener?.ponged?.(payload);
  }

  message(bytes: Uint8Array, isBinary: boolean): void {
    if (isBinary) this.listener?.received(bytes);
    else {
      this.faultCode = CloseCode.notBinary;
      reportFault(this.listener, CloseCode.notBinary, "", this.maxMessageBytes);
    }
  }

  /** The session hears first, so that its abort and its reason go ahead of the close. */
  override faulted(code: number, problem: string): void {
    this.faultCode = code;
    reportFault(this.listener, code, problem, this.maxMessageBytes);
    super.faulted(code, problem);
  }

  protected closed(): void {
    this.listener?.lost("CONNECTION_LOST");
  }

  protected frame(opcode: number, payload: Uint8Array): Uint8Array {
    return frameMessage(payload, opcode);
  }

  protected override afterRead(frames: number): void {
    this.listener?.reading?.();
    this.framesSinceResting += frames;
    if (this.framesSinceResting < FRAMES_BEFORE_RESTING) return;
    this.framesSinceResting = 0;
    this.rest(true);
    nextTurn(() => this.rest(false));
  }

  private rest(resting: boolean): void {
    this.resting = resting;
    this.applyReading();
  }

  private applyReading(): void {
    if (this.resting || (this.open && !this.wanted)) this.tcp.pause();
    else this.tcp.resume();
  }

  /** An empty write calls back once all before it have gone, whatever the socket's own high-water mark. */
  private reportDrain(): void {
    this.tcp.write(NOTHING, () => this.listener?.drained());
  }
}
