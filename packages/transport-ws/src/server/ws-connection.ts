import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { WebSocket, WebSocketServer } from "ws";
import type { Connection, ConnectionListener } from "./connection.js";

const FULL_AT_BYTES = 64 * 1024;
// How long a client gets to read the last frames and close its side.
const LINGER_MS = 10_000;
const MOST_UNEXPECTED_BYTES = 64 * 1024;
const MOST_CLOSE_REASON_BYTES = 123;
const MESSAGE_TOO_BIG = 1009;
const RULE_BROKEN = [1002, 1007, 1008];

/** `ws` does the upgrade and the reading. Writes go straight to the TCP socket, already framed. */
class WsConnection extends WebSocket implements Connection {
  listener: ConnectionListener | undefined;
  private tcp!: Socket;
  private maxMessageBytes = 0;

  // Methods rather than closures: the listeners of an idle session then cost no memory of their own.
  adopt(tcp: Socket, maxMessageBytes: number): this {
    this.tcp = tcp;
    this.maxMessageBytes = maxMessageBytes;
    return this.on("message", this.onMessage)
      .on("ping", this.onPing)
      .on("close", this.onClose)
      .on("error", this.onClose);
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
    // No data may follow a close frame. A resumed session gets these from its replay buffer.
    if (this.readyState !== WebSocket.OPEN) return;
    const { tcp } = this;
    if (chunks.length === 1) tcp.write(chunks[0]);
    else {
      tcp.cork();
      for (const chunk of chunks) tcp.write(chunk);
      tcp.uncork();
    }
    // An empty write calls back once all before it have gone, whatever the socket's own high-water mark.
    if (this.full) tcp.write(NOTHING, () => this.listener?.drained());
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
    if (reading !== this.isPaused) return;
    if (reading) this.resume();
    else this.pause();
  }

  end(detail: string): void {
    this.setReading(true);
    super.close(1000, Buffer.from(detail.replace(/[^ -~]/g, "?").slice(0, MOST_CLOSE_REASON_BYTES)));
    const linger = setTimeout(() => this.destroy(), LINGER_MS).unref();
    this.tcp.once("close", () => clearTimeout(linger));
  }

  destroy(): void {
    this.tcp.destroy();
  }

  /** `ws` calls this when it finds a fault, before it reports one. The session's abort must go first. */
  override close(code?: number, reason?: string | Buffer): void {
    if (reason === undefined && code === MESSAGE_TOO_BIG) {
      this.listener?.violated(
        "MESSAGE_TOO_LARGE",
        `A message is too large; maxMessageBytes is ${this.maxMessageBytes}`,
      );
    } else if (reason === undefined && RULE_BROKEN.includes(code ?? 0)) {
      this.listener?.violated("INVALID_INBOUND_MESSAGE", "A WebSocket frame is malformed");
    }
    super.close(code, reason);
  }

  private onMessage(data: Buffer, isBinary: boolean): void {
    // A plain view: slicing a Buffer is slower, and every field of the message will be sliced.
    if (isBinary) this.listener?.received(new Uint8Array(data.buffer, data.byteOffset, data.length));
    else this.listener?.violated("INVALID_INBOUND_MESSAGE", "A message is text, not binary");
  }

  /** A client that pings without reading must not grow the socket's buffer. */
  private onPing(data: Buffer): void {
    if (this.buffered < FULL_AT_BYTES / 2) this.pong(data);
  }

  private onClose(): void {
    this.listener?.lost("CONNECTION_LOST");
  }
}

const NOTHING = Buffer.alloc(0);

/** Completes a WebSocket upgrade, and hands over the connection. A request that is not one gets HTTP 400. */
export type Upgrade = (
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
  accept: (connection: Connection) => void,
) => void;

export function createUpgrade(maxMessageBytes: number): Upgrade {
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    autoPong: false,
    skipUTF8Validation: true,
    maxPayload: maxMessageBytes,
    WebSocket: WsConnection as typeof WebSocket,
  });
  return (request, socket, head, accept) =>
    server.handleUpgrade(request, socket, head, (webSocket) =>
      accept((webSocket as WsConnection).adopt(socket, maxMessageBytes)),
    );
}
