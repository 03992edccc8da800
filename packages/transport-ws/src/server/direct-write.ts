import { writeSync } from "node:fs";
import { Socket } from "node:net";
import { chunksOf, joinInto } from "./batches.js";

// `socket.write` is a stream's: it makes a request object, keeps the bytes, and calls back on a later tick. A socket
// with nothing buffered nearly always takes a whole write at once, so the server makes the system call itself, and
// leaves to the stream only what did not fit.

/** The descriptor of a plain TCP socket. TLS sockets, other streams and Windows have none to write to. */
export function descriptorOf(socket: Socket): number | undefined {
  if (Object.getPrototypeOf(socket) !== Socket.prototype) return undefined;
  const descriptor = (socket as { _handle?: { fd?: number } })._handle?.fd;
  return descriptor !== undefined && descriptor >= 0 ? descriptor : undefined;
}

// The system call copies its bytes before it returns, so all sockets can join their chunks in the same place.
const scratch = new Uint8Array(64 * 1024);

/** Has the effect of one `socket.write` of all the chunks. */
export function writeDirectly(
  socket: Socket,
  descriptor: number | undefined,
  chunks: readonly Uint8Array[],
): void {
  let length = 0;
  for (let index = 0; index < chunks.length; index++) length += chunks[index].length;
  const fits = chunks.length === 1 || length <= scratch.length;
  // Destroying a socket frees its descriptor for another, and makes it unwritable in the same step.
  if (descriptor !== undefined && fits && socket.writable && socket.writableLength === 0) {
    const bytes = chunks.length === 1 ? chunks[0] : joinInto(scratch, chunks, 0, chunks.length);
    const written = tryWrite(descriptor, bytes, length);
    if (written !== length)
      socket.write(bytes === scratch ? bytes.slice(written, length) : bytes.subarray(written));
  } else if (chunks.length === 1) socket.write(chunks[0]);
  else {
    socket.cork();
    for (const chunk of chunksOf(chunks)) socket.write(chunk);
    socket.uncork();
  }
}

type Done = (error?: Error | null) => void;

/**
 * Makes a socket outlive a failed write, which would otherwise destroy it together with its unread input. A client
 * that hangs up resets the connection at the next write, and what it sent before is still there to be read.
 * `socket` emits `unwritable` instead, and ends when that has been read.
 */
export function surviveFailedWrites(socket: Socket): void {
  if (socket instanceof Socket) Object.assign(socket, forgivingWrites);
}

const forgiving =
  (socket: Socket, done: Done): Done =>
  (error) => {
    if (error) socket.emit("unwritable");
    done();
  };

const forgivingWrites = {
  _write(this: Socket, chunk: unknown, encoding: BufferEncoding, done: Done): void {
    Socket.prototype._write.call(this, chunk, encoding, forgiving(this, done));
  },
  _writev(this: Socket, chunks: { chunk: unknown; encoding: BufferEncoding }[], done: Done): void {
    Socket.prototype._writev?.call(this, chunks, forgiving(this, done));
  },
};

function tryWrite(descriptor: number, bytes: Uint8Array, length: number): number {
  try {
    return writeSync(descriptor, bytes, 0, length);
  } catch {
    // The socket is full or broken. The stream waits for the one, and reports the other.
    return 0;
  }
}
