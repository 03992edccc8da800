import type { Undeclared } from "@effuse/datatypes";
import { IllegalArgumentError, SessionClosedError } from "@effuse/errors";
import {
  type CallOptions,
  Channel,
  type Credentials,
  Emitter,
  type SessionId,
  systemClock,
  toSessionId,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ClientLink, type CloseReason, CloseReasonEnum, type LinkOptions } from "@effuse/transport-ws";
import { dialer } from "@effuse/transport-ws/socket";
import { monotonicNow } from "@effuse/wire";
import { write } from "./log.js";
import type { SessionOptions } from "./options.js";

/** The events of a session. */
export interface SessionEvents {
  /** The connection was lost, and the session is trying to resume. */
  disconnect: [reason: CloseReason];
  /** The session has resumed, with nothing lost or repeated. */
  reconnect: [];
  /** The session has ended. `detail` is the server's or the network's own account, and may be empty. */
  close: [reason: CloseReason, detail: string];
  /** A callback threw or rejected, or the server could not be understood. Without a listener, it is logged. */
  error: [error: Undeclared];
}

/** The outcome of a ping. */
export interface PingDetails {
  /** When it was sent, in milliseconds since 1970. */
  readonly timestamp: number;
  /** The round trip, in milliseconds. */
  readonly rtt: number;
}

function linkOptions(options: SessionOptions, credentials: Credentials): LinkOptions {
  const { secure, host, port, path, principal, reconnect, properties } = options;
  return {
    ...options,
    dialer,
    clock: systemClock,
    url: `${secure ? "wss" : "ws"}://${host}:${port}${path}`,
    connectionTimeoutMs: options.connectionTimeout,
    strategy: reconnect.strategy,
    hello: {
      clientType: "WB",
      canInflate: dialer.inflate !== undefined,
      resumeWithinMs: reconnect.timeout,
      proposed: new Map([["$Environment", dialer.environment], ...Object.entries(properties)]),
      principal,
      credentials,
    },
  };
}

/** The life of a session: connecting, its events, and closing. Features are added by subclasses. */
export class BaseSession extends Emitter<SessionEvents> implements AsyncDisposable {
  protected readonly channel: Channel;
  #sessionId: SessionId | undefined;
  readonly #link: ClientLink;
  readonly #closed: Promise<CloseReason>;

  /** Use `connect`. `settle` is called once, with a reason if the session could not be opened. */
  constructor(
    /** The options in force, without the credentials. */
    readonly options: SessionOptions,
    credentials: Credentials,
    settle: (failure?: unknown) => void,
  ) {
    super((error) => this.#report(error));
    const channel = new Channel({
      send: (message) => this.#link.send(message),
      report: (error) => this.#report(error),
    });
    this.channel = channel;
    channel.serve(services.systemPing, () => {});
    channel.serve(services.userPing, () => {});

    let ended: (reason: CloseReason) => void;
    this.#closed = new Promise((resolve) => {
      ended = resolve;
    });
    this.#link = new ClientLink(linkOptions(options, credentials), {
      connected: (sessionId) => {
        this.#sessionId = toSessionId(sessionId);
        settle();
      },
      received: (message) => channel.receive(message),
      ping: (answered) => channel.call(services.userPing, undefined, answered, () => {}),
      faulted: channel.report,
      disconnected: (reason) => {
        channel.events.emit("disconnect");
        this.listeners.emit("disconnect", reason);
      },
      reconnected: () => {
        channel.events.emit("reconnect");
        this.listeners.emit("reconnect");
      },
      closed: (reason, detail) => {
        const account =
          detail && reason !== CloseReasonEnum.CLOSED_BY_CLIENT
            ? `${reason.message} (${detail})`
            : reason.message;
        channel.close(new SessionClosedError(`The session is closed: ${account}`, { cause: reason }));
        ended(reason);
        if (this.#sessionId) this.listeners.emit("close", reason, detail);
        else {
          // The reason is a shared constant, so it cannot carry what the network said.
          if (options.onFailure) channel.guard(() => options.onFailure?.(reason, detail));
          else
            write(
              reason === CloseReasonEnum.ACCESS_DENIED ? "info" : "warn",
              `${options.host}:${options.port}: ${account}`,
            );
          settle(reason);
        }
      },
    });
    try {
      this.#link.open();
    } catch {
      // The socket's own message would quote the URL, and with it the password.
      throw new IllegalArgumentError(
        `Cannot open a WebSocket to ${options.host}:${options.port}${options.path} with these options`,
      );
    }
  }

  /** The id that the server gave the session. It stays the same across reconnections. */
  get sessionId(): SessionId {
    return this.#sessionId as SessionId;
  }

  /** Whether the session has a working connection now. */
  isConnected(): boolean {
    return this.#link.state === "connected";
  }

  /** Whether the session has ended, or is ending. */
  isClosed(): boolean {
    return this.#link.state === "closing" || this.#link.state === "closed";
  }

  /**
   * Starts to close the session. Earlier calls are carried out for as long as the link makes progress. Those that
   * are not answered by then, and all later ones, reject with a SessionClosedError.
   */
  close(): this {
    this.channel.inOrder({ send: this.#link.startClosing() });
    return this;
  }

  /** Closes the session, and waits until it has closed. */
  closeSession(): Promise<CloseReason> {
    this.close();
    return this.#closed;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.closeSession();
  }

  /** Measures a round trip. The server answers it after this session's earlier writes. */
  async pingServer(options?: CallOptions): Promise<PingDetails> {
    const timestamp = systemClock.now();
    const start = monotonicNow(systemClock);
    await this.channel.request(services.userPing, undefined, options);
    return { timestamp, rtt: Math.round(monotonicNow(systemClock) - start) };
  }

  /** The fixed properties of this session, except `$Roles`. */
  async getSessionProperties(options?: CallOptions): Promise<Record<string, string>> {
    return Object.fromEntries(
      (await this.channel.request(services.getOwnProperties, undefined, options)) ?? [],
    );
  }

  override toString(): string {
    return `Session<${this.sessionId} ${this.#link.state}>`;
  }

  #report(error: unknown): void {
    // A failing error listener is logged, not reported to itself, even when it fails later.
    if (!this.listeners.has("error")) write("error", error);
    else this.listeners.emitTo("error", (failure) => write("error", failure), error);
  }
}
