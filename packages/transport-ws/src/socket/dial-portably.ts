import { type ClientOptions, WebSocket } from "ws";
import type { ClientSocket, DialOptions, SocketListener } from "../client/dialer.js";
import { MOST_MESSAGE_BYTES } from "./node-socket.js";

/** Dials through the public API of `ws`, which Bun implements on its own WebSocket. */
export function dialPortably(
  url: string,
  listener: SocketListener,
  { httpProxyAgent, tlsOptions }: DialOptions,
): ClientSocket {
  let tcp: { bytesRead: number } | undefined;
  let problem = "";
  const socket = new WebSocket(url, {
    ...tlsOptions,
    // Bun looks for them here.
    tls: tlsOptions,
    agent: httpProxyAgent,
    perMessageDeflate: false,
    maxPayload: MOST_MESSAGE_BYTES,
    // On a slow link the server cuts a long message into any number of parts, with a ping after each.
    maxFragments: 0,
    maxPendingAutoPongs: 0,
  } as ClientOptions)
    .on("upgrade", (response) => {
      tcp = response.socket;
    })
    .on("message", ({ buffer, byteOffset, length }: Buffer) =>
      listener.received(new Uint8Array(buffer, byteOffset, length)),
    )
    .on("error", (error: NodeJS.ErrnoException) => {
      problem = error.message || (error.code ?? "");
    })
    .on("close", (_code, reason) => listener.closed(problem || String(reason ?? "")));
  return {
    send: (message) => socket.readyState === WebSocket.OPEN && socket.send(message),
    // A runtime that hides the socket shows only what is still to go.
    progress: () => tcp?.bytesRead || socket.bufferedAmount,
    destroy: () => socket.terminate(),
  };
}
