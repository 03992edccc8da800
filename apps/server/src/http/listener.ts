import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  STATUS_CODES,
} from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { AddressInfo, Socket } from "node:net";
import type { Limits } from "@effuse/host";
import { type Connection, createUpgrade } from "@effuse/transport-ws/server";
import { systemClock } from "@effuse/wire";
import { ConfigurationError } from "../options/config-error.js";
import { readSettingFile } from "../options/read-file.js";
import type { ResolvedOptions } from "../options/resolve.js";
import { createOriginCheck } from "./origins.js";

/** Where a {@link Listener} sends what arrives. */
export interface Destinations {
  /** Is shown each new socket. */
  opened?(socket: Socket): void;
  request: RequestListener;
  connection(connection: Connection, query: string, address: string): void;
  refused(origin: string | undefined): void;
  /** Is told how many sockets have not been upgraded, whenever that changes. */
  notUpgraded(count: number): void;
}

const ignore = (): void => {};
// With TLS, an upgrade is given another object than the one that connected. This is the same for both.
const peerOf = (socket: Socket): string =>
  `${socket.remoteAddress} ${socket.remotePort} ${socket.localAddress}`;

function refuse(socket: Socket, status: number, reason: string): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket
    .on("error", ignore)
    .end(`${head}\r\nContent-Length: ${reason.length}\r\n\r\n${reason}`, () => socket.destroy());
}

function createHttpServer({ tlsCert, tlsKey }: ResolvedOptions, timeoutMs: number): Server {
  const options = {
    headersTimeout: timeoutMs,
    requestTimeout: timeoutMs,
    connectionsCheckingInterval: Math.ceil(timeoutMs / 4),
    // The URL carries credentials and proposed properties.
    maxHeaderSize: 64 * 1024,
  };
  if (!tlsCert || !tlsKey) return createServer(options);
  const [cert, key] = [readSettingFile("TLS certificate", tlsCert), readSettingFile("TLS key", tlsKey)];
  try {
    return createTlsServer({ ...options, cert, key, handshakeTimeout: timeoutMs });
  } catch (cause) {
    const problem = (cause as Error).message;
    throw new ConfigurationError(
      `${tlsCert} and ${tlsKey} are not a PEM certificate and its key: ${problem}`,
      { cause },
    );
  }
}

/** The port: plain HTTP requests, and WebSocket upgrades at any path that ends in `/diffusion`. */
export class Listener {
  private readonly server: Server;
  private readonly sockets = new Set<Socket>();
  private readonly notUpgraded = new Map<string, Socket>();

  constructor(
    private readonly options: ResolvedOptions,
    private readonly limits: Limits,
    private readonly destinations: Destinations,
  ) {
    const allows = createOriginCheck(options.allowOrigin, options.dev);
    const upgrade = createUpgrade(limits.maxMessageBytes);
    this.server = createHttpServer(options, limits.handshakeTimeoutMs)
      .on("connection", (socket) => this.track(socket))
      .on("connection", (socket) => destinations.opened?.(socket))
      .on("request", destinations.request)
      .on("upgrade", (request: IncomingMessage, socket: Socket, head) => {
        const [, path, query] = /^([^?]*)\??(.*)$/s.exec(request.url ?? "") ?? [];
        if (!/\/diffusion\/?$/.test(path)) refuse(socket, 404, "Sessions connect at /diffusion");
        else if (!allows(request.headers)) {
          destinations.refused(request.headers.origin);
          refuse(socket, 403, "Pages of this origin may not connect; see --allow-origin");
        } else {
          this.forget(peerOf(socket));
          const address = socket.remoteAddress?.replace(/^::ffff:/, "") ?? "";
          upgrade(request, socket, head, (connection) => destinations.connection(connection, query, address));
        }
      });
  }

  /** Returns the port. */
  async listen(onError: (error: Error) => void): Promise<number> {
    const { host, port } = this.options;
    try {
      await once(this.server.listen({ host, port, backlog: 4096 }), "listening");
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      const problem = code === "EADDRINUSE" ? "the port is in use; choose another with --port" : message;
      throw new ConfigurationError(`Cannot listen on ${host}:${port}: ${problem}`, { cause });
    }
    this.server.on("error", onError);
    return (this.server.address() as AddressInfo).port;
  }

  /** Stops listening, and gives the open connections `graceMs` to finish closing. */
  async close(graceMs: number): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const socket of this.notUpgraded.values()) socket.destroy();
    const cancelTimer = systemClock.after(graceMs, () => {
      for (const socket of this.sockets) socket.destroy();
    });
    await closed;
    cancelTimer();
  }

  private forget(peer: string): void {
    this.notUpgraded.delete(peer);
    this.destinations.notUpgraded(this.notUpgraded.size);
  }

  private track(socket: Socket): void {
    const peer = peerOf(socket);
    this.sockets.add(socket);
    this.notUpgraded.set(peer, socket);
    socket.on("close", () => {
      this.sockets.delete(socket);
      if (this.notUpgraded.get(peer) === socket) this.forget(peer);
    });
    this.destinations.notUpgraded(this.notUpgraded.size);

    // The oldest goes, not the newest, so that idle connections cannot keep real clients out.
    const { maxHandshakes } = this.limits;
    if (this.notUpgraded.size <= maxHandshakes) return;
    const [[oldestPeer, oldest]] = this.notUpgraded;
    this.forget(oldestPeer);
    if (this.options.tlsCert) oldest.destroy();
    else refuse(oldest, 503, `Too many connections are not sessions yet; maxHandshakes is ${maxHandshakes}`);
  }
}
