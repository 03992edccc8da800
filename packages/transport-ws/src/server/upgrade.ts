import { createHash } from "node:crypto";
import { type IncomingMessage, STATUS_CODES } from "node:http";
import { Socket } from "node:net";
import { WebSocketServer } from "ws";
import { acceptanceOf, VERSION } from "../websocket/handshake.js";
import { isNodeItself, usesPortableSockets } from "../websocket/portability.js";
import type { Connection } from "./connection.js";
import { PortableConnection } from "./portable-connection.js";
import { WsConnection } from "./ws-connection.js";

/** Completes a WebSocket upgrade, and hands over the connection. A request that is not one gets HTTP 400. */
export type Upgrade = (
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
  accept: (connection: Connection) => void,
) => void;

// Sixteen bytes, in base 64.
const KEY = /^[+/0-9A-Za-z]{22}==$/;
// Names, as HTTP defines tokens, with commas between.
const SUBPROTOCOLS = /^([\w!#$%&'*+.^`|~-]+)(?:[ \t]*,[ \t]*[\w!#$%&'*+.^`|~-]+)*$/;

function refusalOf({ method, headers }: IncomingMessage): [status: number, reason: string] | undefined {
  if (method !== "GET") return [405, "Invalid HTTP method"];
  if (headers.upgrade?.toLowerCase() !== "websocket") return [400, "Invalid Upgrade header"];
  if (!KEY.test(headers["sec-websocket-key"] ?? ""))
    return [400, "Missing or invalid Sec-WebSocket-Key header"];
  // The last draft, 8, has the same frames.
  if (![VERSION, "8"].includes(headers["sec-websocket-version"] ?? ""))
    return [400, "Missing or invalid Sec-WebSocket-Version header"];
  if (!SUBPROTOCOLS.test(headers["sec-websocket-protocol"] ?? "none"))
    return [400, "Invalid Sec-WebSocket-Protocol header"];
  return undefined;
}

const responseHead = (status: number, ...headers: string[]): string =>
  [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, "\r\n"].join("\r\n");

function refuse(socket: Socket, status: number, reason: string): void {
  const head = responseHead(
    status,
    "Connection: close",
    "Content-Type: text/plain",
    `Content-Length: ${reason.length}`,
    `Sec-WebSocket-Version: ${VERSION}`,
  );
  socket.on("error", () => socket.destroy()).end(head + reason, () => socket.destroy());
}

function agreementTo({ headers }: IncomingMessage): string {
  // A browser hangs up unless one of the subprotocols that it offers is chosen.
  const subprotocol = SUBPROTOCOLS.exec(headers["sec-websocket-protocol"] ?? "")?.[1];
  return responseHead(
    101,
    "Upgrade: websocket",
    "Connection: Upgrade",
    `Sec-WebSocket-Accept: ${acceptanceOf(headers["sec-websocket-key"] ?? "", createHash)}`,
    ...(subprotocol ? [`Sec-WebSocket-Protocol: ${subprotocol}`] : []),
  );
}

export function createUpgrade(maxMessageBytes: number): Upgrade {
  let portable: WebSocketServer | undefined;
  return (request, socket, head, accept) => {
    const refusal = refusalOf(request);
    if (refusal) refuse(socket, ...refusal);
    else if (usesPortableSockets(!isNodeItself && !(socket instanceof Socket))) {
      portable ??= new WebSocketServer({
        noServer: true,
        clientTracking: false,
        maxPayload: maxMessageBytes,
      });
      portable.handleUpgrade(request, socket, head, (peer) =>
        accept(new PortableConnection(peer, socket, maxMessageBytes)),
      );
    } else if (socket.readable && socket.writable) {
      socket.write(agreementTo(request));
      accept(new WsConnection(socket, head, maxMessageBytes));
    } else socket.destroy();
  };
}
