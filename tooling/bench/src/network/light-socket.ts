import { connect, type Socket } from "node:net";

/** A client's frame. A mask of zeros is legal, and leaves the payload as it is. */
export function clientFrame(message: Uint8Array | string, binary = typeof message !== "string"): Buffer {
  const payload = Buffer.from(message);
  if (payload.length > 0xffff) throw new RangeError("The load sends no frame this long");
  const length =
    payload.length < 126 ? [0x80 | payload.length] : [0xfe, payload.length >> 8, payload.length & 255];
  return Buffer.concat([Buffer.from([binary ? 0x82 : 0x81, ...length, 0, 0, 0, 0]), payload]);
}

// Every real client answers ping frames, so the servers must be measured with that cost.
const PING = 0x89;
const PONG = 0x8a;

// One buffer serves every socket, because each read is used up before the next.
const readBuffer = Buffer.allocUnsafe(256 * 1024);

/** A WebSocket client that costs almost nothing per message, so that the load does not set the pace. */
export class LightSocket {
  /** The bytes are valid only during the call. */
  onMessage: (bytes: Buffer, start: number, end: number) => void = () => {};
  readonly tcp: Socket;
  private upgraded = false;
  private partial: Buffer | undefined;

  constructor(port: number, path: string) {
    const callback = (length: number): boolean => {
      this.read(readBuffer.subarray(0, length));
      return true;
    };
    this.tcp = connect({ port, host: "127.0.0.1", noDelay: true, onread: { buffer: readBuffer, callback } });
    this.tcp.write(
      `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n` +
        "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n",
    );
  }

  /** Called once the server has agreed to the upgrade. */
  onOpen: () => void = () => {};

  send(message: Uint8Array | string, binary?: boolean): void {
    this.tcp.write(clientFrame(message, binary));
  }

  private read(chunk: Buffer): void {
    const bytes = this.partial ? Buffer.concat([this.partial, chunk]) : chunk;
    let offset = 0;
    if (!this.upgraded && bytes.includes("\r\n\r\n")) {
      offset = bytes.indexOf("\r\n\r\n") + 4;
      this.upgraded = true;
      this.onOpen();
    }
    while (this.upgraded && offset + 2 <= bytes.length) {
      const short = bytes[offset + 1];
      const start = offset + (short < 126 ? 2 : short === 126 ? 4 : 10);
      if (start > bytes.length) break;
      const end =
        start +
        (short < 126
          ? short
          : short === 126
            ? bytes.readUInt16BE(offset + 2)
            : bytes.readUInt32BE(offset + 6));
      if (end > bytes.length) break;
      if ((bytes[offset] & 0x0f) <= 2) this.onMessage(bytes, start, end);
      else if (bytes[offset] === PING)
        this.tcp.write(clientFrame(bytes.subarray(start, end)).fill(PONG, 0, 1));
      offset = end;
    }
    this.partial = offset < bytes.length ? Buffer.from(bytes.subarray(offset)) : undefined;
  }
}
