import { textDecoder } from "@effuse/errors";
import { MessageType } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { afterThisTask } from "@effuse/wire";
import type { ClientSocket, SocketListener } from "../client/dialer.js";
import { FramedSocket, type Tcp } from "../websocket/framed-socket.js";
import { maskedFrames } from "./masked-frames.js";

export const MOST_MESSAGE_BYTES = 2 ** 31 - 1;

// A long run of requests for other clients leaves in parts, so that the server and the recipients work on the first
// while this client makes the rest. Updates stay together: each part would cost a write to every subscriber.
const RELAYED_PER_WRITE = 32;

// Both ids are short enough to be one byte.
const isRelayed = (message: Uint8Array): boolean =>
  message[0] === MessageType.request &&
  (message[1] === services.request.id || message[1] === services.requestToSession.id);

/** A Node client's end of an open WebSocket. Messages sent in one go share a write. */
export class NodeSocket extends FramedSocket implements ClientSocket {
  private unsent: Uint8Array[] = [];
  private unsentRelayed = 0;
  private detail = "";

  constructor(
    tcp: Tcp,
    head: Uint8Array,
    private readonly listener: SocketListener,
  ) {
    super(tcp, head, false, MOST_MESSAGE_BYTES);
  }

  get bytesRead(): number {
    return this.tcp.bytesRead ?? 0;
  }

  send(message: Uint8Array): void {
    // The messages of the promises under way share the write.
    if (this.unsent.push(message) === 1) afterThisTask(this.flush);
    if (isRelayed(message) && ++this.unsentRelayed === RELAYED_PER_WRITE) this.flush();
  }

  message(bytes: Uint8Array): void {
    this.listener.received(bytes);
  }

  override closing(payload: Uint8Array): void {
    this.detail = textDecoder().decode(payload.subarray(2));
    super.closing(payload);
  }

  override faulted(code: number, problem: string): void {
    this.detail = `A WebSocket frame is malformed: ${problem}`;
    super.faulted(code, problem);
  }

  protected closed(): void {
    this.listener.closed(this.detail);
  }

  protected frame(opcode: number, payload: Uint8Array): Uint8Array {
    return maskedFrames([payload], opcode);
  }

  private readonly flush = (): void => {
    if (this.open && this.unsent.length > 0) this.tcp.write(maskedFrames(this.unsent));
    this.unsent = [];
    this.unsentRelayed = 0;
  };
}
