/** @module @effuse/transport-ws/socket */

import { createHash, randomBytes } from "node:crypto";
import http, { type Agent, type ClientRequest, type IncomingMessage } from "node:http";
import https, { type RequestOptions } from "node:https";
import net from "node:net";
import tls from "node:tls";
import { inflateSync } from "node:zlib";
import type { ClientSocket, Dialer, DialOptions, SocketListener } from "../client/dialer.js";
import { acceptanceOf, VERSION } from "../websocket/handshake.js";
import { isNodeItself, usesPortableSockets } from "../websocket/portability.js";
import { dialPortably } from "./dial-portably.js";
import { NodeSocket } from "./node-socket.js";

// Whatever the caller's options say, the request is a GET of the URL.
const SET_BY_THE_URL = { method: "GET", protocol: undefined, hostname: undefined, socketPath: undefined };

// Options of `ws` that change the handshake, and that Node's HTTP client knows nothing of.
const OPTIONS_OF_WS = ["origin", "followRedirects", "handshakeTimeout", "protocolVersion", "finishRequest"];

/** Without an agent, this keeps the request away from the global one, with its pool and its time limit. */
function connectDirectly(secure: boolean, options: RequestOptions): net.Socket {
  const host = options.host ?? "";
  // To a socket, a path is that of a file.
  const target = { ...options, host, port: Number(options.port), path: undefined } as net.TcpNetConnectOpts;
  if (!secure) return net.connect(target);
  return tls.connect({ ...target, servername: options.servername ?? (net.isIP(host) ? "" : host) });
}

function requestUpgrade(url: URL, key: string, { httpProxyAgent, tlsOptions }: DialOptions): ClientRequest {
  const secure = url.protocol === "wss:";
  const defaultPort = secure ? 443 : 80;
  return (secure ? https : http).request({
    createConnection: (options) => connectDirectly(secure, options as RequestOptions),
    ...tlsOptions,
    ...SET_BY_THE_URL,
    agent: httpProxyAgent as Agent | undefined,
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: url.port || defaultPort,
    defaultPort,
    path: url.pathname + url.search,
    headers: {
      ...(tlsOptions as RequestOptions | undefined)?.headers,
      Connection: "Upgrade",
      Upgrade: "websocket",
      "Sec-WebSocket-Version": VERSION,
      "Sec-WebSocket-Key": key,
    },
  });
}

function problemWith({ headers }: IncomingMessage, key: string): string | undefined {
  if (headers.upgrade?.toLowerCase() !== "websocket") return "Invalid Upgrade header";
  if (headers["sec-websocket-accept"] !== acceptanceOf(key, createHash))
    return "Invalid Sec-WebSocket-Accept header";
  if (headers["sec-websocket-protocol"] !== undefined || headers["sec-websocket-extensions"] !== undefined)
    return "The server chose a subprotocol or an extension that was not offered";
  return undefined;
}

/** Asks for the upgrade with Node's HTTP client, and then reads and writes the frames itself. */
function dialFast(url: string, listener: SocketListener, options: DialOptions): ClientSocket {
  const key = randomBytes(16).toString("base64");
  const request = requestUpgrade(new URL(url), key, options);
  let socket: NodeSocket | undefined;
  let failed = false;
  const fail = (problem: string): void => {
    if (failed || socket) return;
    failed = true;
    request.destroy();
    listener.closed(problem);
  };
  request
    .on("upgrade", (response, tcp, head) => {
      const problem = problemWith(response, key);
      if (problem) {
        tcp.destroy();
        fail(problem);
      } else socket = new NodeSocket(tcp, head, listener);
    })
    .on("response", ({ statusCode }) => fail(`Unexpected server response: ${statusCode}`))
    .on("error", (error: NodeJS.ErrnoException) => fail(error.message || (error.code ?? "")))
    .end();
  return {
    send: (message) => socket?.send(message),
    progress: () => socket?.bytesRead ?? 0,
    destroy: () => void (socket ?? request).destroy(),
  };
}

/** Dials with our own socket code in Node, and with `ws` in runtimes that imitate Node or for options of its own. */
export const dialer: Dialer = {
  environment: `NODE_${process.platform}_${process.versions.node}`,
  inflate: (compressed) => inflateSync(compressed),
  dial(url, listener, options) {
    const needsWs = OPTIONS_OF_WS.some((name) => Object(options.tlsOptions)[name]);
    return (needsWs || usesPortableSockets(!isNodeItself) ? dialPortably : dialFast)(url, listener, options);
  },
};
