import type { Dialer } from "../client/dialer.js";

/** Dials with the platform's own WebSocket. */
export const dialer: Dialer = {
  environment: "BROWSER",
  dial(url, listener) {
    const socket = new WebSocket(url);
    socket.binaryType = "arraybuffer";
    // Text becomes an empty message, which is malformed.
    socket.onmessage = ({ data }) => listener.received(new Uint8Array(typeof data === "string" ? [] : data));
    socket.onclose = ({ reason }) => listener.closed(reason);
    return {
      send: (message) =>
        socket.readyState === WebSocket.OPEN && socket.send(message as Uint8Array<ArrayBuffer>),
      progress: () => socket.bufferedAmount,
      destroy: () => socket.close(),
    };
  },
};
