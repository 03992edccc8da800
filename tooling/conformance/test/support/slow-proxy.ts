import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";

/**
 * A loopback proxy to a test's server that passes so many bytes a second each way. What it has not passed yet waits
 * in the kernel's buffers, as on a real link. Gives its port.
 */
export async function slowProxyTo({ port }, { up = Infinity, down = Infinity }) {
  const sockets = new Set<any>();
  async function pump(from, to, rate) {
    const step = Math.min(65_536, rate / 50);
    for await (const chunk of from.iterator({ destroyOnReturn: false })) {
      for (let at = 0; at < chunk.length && !to.destroyed; at += step) {
        const piece = chunk.subarray(at, at + step);
        to.write(piece);
        if (rate < Infinity) await sleep((1000 * piece.length) / rate);
      }
    }
    to.end();
  }
  const listener = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    const far = connect({ port, host: "127.0.0.1", noDelay: true, allowHalfOpen: true });
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    pump(near, far, up).catch(() => far.destroy());
    pump(far, near, down).catch(() => near.destroy());
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });
  return (listener.address() as any).port;
}
