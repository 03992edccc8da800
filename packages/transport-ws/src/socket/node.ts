/** @module @effuse/transport-ws/socket */

import type { Agent } from "node:http";
import type { Socket } from "node:net";
import { inflateSync } from "node:zlib";
import { WebSocket } from "ws";
import type { Dialer } from "../client/dialer.js";
import { NodeSocket } from "./node-socket.js";

/** `ws` dials and checks the upgrade, and then calls `setSocket` to start reading. This one reports instead. */
class Handshake extends WebSocket {
  setSocket(tcp: Socket, head: Buffer): void {
    this.emit("done", tcp, head);
  }
}

/** Dials with `ws`, and then reads and writes the frames itself. */
export const dialer: Dialer = {
  environment: `NODE_${process.platform}_${process.versions.node}`,
  inflate: (compressed) => inflateSync(compressed),

  dial(url, listener, { httpProxyAgent, tlsOptions }) {
    let socket: NodeSocket | undefined;
    let problem = "";
    const handshake = new Handshake(url, {
      ...tlsOptions,
      agent: httpProxyAgent as Agent | undefined,
      perMessageDeflate: false,
    })
      .on("done", (tcp: Socket, head: Buffer) => {
        socket = new NodeSocket(tcp, head, listener);
      })
      .on("error", (error: NodeJS.ErrnoException) => {
        problem = error.message || (error.code ?? "");
      })
      .on("close", () => listener.closed(problem));
    return {
      send: (message) => socket?.send(message),
      progress: () => socket?.bytesRead ?? 0,
      destroy: () => (socket ? socket.destroy() : handshake.terminate()),
    };
  },
};
