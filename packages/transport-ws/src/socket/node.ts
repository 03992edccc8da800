/** @module @effuse/transport-ws/socket */

import type { Agent } from "node:http";
import type { Socket } from "node:net";
import { inflateSync } from "node:zlib";
import { WebSocket } from "ws";
import type { Dialer } from "../client/dialer.js";

/** Dials with `ws`. */
export const dialer: Dialer = {
  environment: `NODE_${process.platform}_${process.versions.node}`,
  inflate: (compressed) => inflateSync(compressed),

  dial(url, listener, { httpProxyAgent, tlsOptions }) {
    const socket = new WebSocket(url, {
      ...tlsOptions,
      agent: httpProxyAgent as Agent | undefined,
      perMessageDeflate: false,
      maxPayload: 2 ** 31 - 1,
    });
    let tcp: Socket | undefined;
    let problem = "";
    socket.on("upgrade", (response) => {
      tcp = response.socket;
    });
    socket.on("error", (error: NodeJS.ErrnoException) => {
      problem = error.message || (error.code ?? "");
    });
    socket.on("message", (data: Buffer) => listener.received(data));
    socket.on("close", (_code, reason) => listener.closed(String(reason) || problem));

    const uncork = (): void => tcp?.uncork();
    return {
      send(message) {
        if (socket.readyState !== WebSocket.OPEN) return;
        // Messages sent in one go share a write.
        if (tcp?.writableCorked === 0) {
          tcp.cork();
          process.nextTick(uncork);
        }
        socket.send(message);
      },
      destroy: () => socket.terminate(),
    };
  },
};
