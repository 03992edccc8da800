/** @module @effuse/transport-ws/socket */

import type { Agent } from "node:http";
import type { Socket } from "node:net";
import { inflateSync } from "node:zlib";
import { WebSocket } from "ws";
import type { Dialer } from "../client/dialer.js";
import { maskedFrames } from "./masked-frames.js";

/** Dials and reads with `ws`. */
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

    // Messages sent in one go share a write.
    let unsent: Uint8Array[] = [];
    const flush = (): void => {
      if (unsent.length > 0 && socket.readyState === WebSocket.OPEN) tcp?.write(maskedFrames(unsent));
      unsent = [];
    };
    return {
      send(message) {
        if (unsent.push(message) === 1) process.nextTick(flush);
      },
      destroy: () => socket.terminate(),
    };
  },
};
