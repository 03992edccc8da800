import type { Socket } from "node:net";
import { serveBare } from "./bare.js";

// The least that Node can do: frame once, and write once per socket per turn, from a shared buffer where it can.

interface Subscriber {
  tcp: Socket;
  frames: Buffer[];
}

let due: Subscriber[] = [];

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
    subscriber.tcp.write(joined);
  }
  due = [];
}

await serveBare(
  (_webSocket, tcp): Subscriber => ({ tcp, frames: [] }),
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
