/** What a dialled socket reports. */
export interface SocketListener {
  received(message: Uint8Array): void;
  /** Called once. `detail` is the server's stated reason or the network's error, and may be empty. */
  closed(detail: string): void;
}

/** One WebSocket, as a client sees it. */
export interface ClientSocket {
  send(message: Uint8Array): void;
  /** Any number that changes as bytes come or go. It shows progress within a long message. */
  progress?(): number;
  /** Drops the connection without waiting for the other end. */
  destroy(): void;
}

/** Settings that only Node can apply. Browsers use their own. */
export interface DialOptions {
  /** An `http.Agent`, such as a proxy's. */
  httpProxyAgent?: object;
  /** Options for `tls.connect`, such as `ca`. */
  tlsOptions?: object;
}

/** A platform's WebSockets. `@effuse/transport-ws/socket` gives the right one. */
export interface Dialer {
  /** Sent as the `$Environment` property. */
  readonly environment: string;
  dial(url: string, listener: SocketListener, options: DialOptions): ClientSocket;
  /** Present where zlib streams can be inflated without waiting. */
  inflate?(compressed: Uint8Array): Uint8Array;
}
