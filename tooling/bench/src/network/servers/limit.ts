import { writeSync } from "node:fs";
import type { Socket } from "node:net";
import { serveBare } from "./bare.js";

// The least that Node can do: frame once, and write once per socket per turn, from a shared buffer where it can.

interface Subscriber {
  tcp: Socket;
  descriptor: number;
  frames: Buffer[];
}

let due: Subscriber[] = [];

/** With the system call itself, as Effuse writes. The stream gets only what the socket would not take. */
function write({ tcp, descriptor }: Subscriber, bytes: Buffer): void {
  let written = 0;
  try {
    if (descriptor >= 0 && tcp.writable && tcp.writableLength === 0) written = writeSync(descriptor, bytes);
  } catch {}
  if (written < bytes.length) tcp.write(bytes.subarray(written));
}

function flush(): void {
  let previous: Buffer[] = [];
  let joined: Buffer = Buffer.alloc(0);
  for (const subscriber of due) {
    const { frames } = subscriber;
    if (frames.length !== previous.length || frames.some((frame, index) => frame !== previous[index])) {
      joined = frames.length === 1 ? frames[0] : Buffer.concat(frames);
    }
    previous = frames;
    subscriber.frames = [];
    write(subscriber, joined);
  }
  due = [];
}

await serveBare(
  (_webSocket, tcp): Subscriber => ({
    tcp,
    descriptor: (tcp as Socket & { _handle: { fd: number } })._handle.fd,
    frames: [],
  }),
  (update, subscribers) => {
    const frame = Buffer.allocUnsafe(2 + update.length);
    frame[0] = 0x82;
    frame[1] = update.length;
    frame.set(update, 2);
    for (const subscriber of subscribers) {
      if (subscriber.frames.push(frame) === 1 && due.push(subscriber) === 1) setImmediate(flush);
    }
  },
);
