import { InvalidDataError, SessionClosedError } from "@effuse/errors";
import {
  type Acceptance,
  type Cancel,
  COMPRESSED,
  type Hello,
  MessageType,
  type Resumption,
  TOPIC_HEADER_BYTES,
} from "@effuse/protocol";
import { attempt, CLOSE_WAIT_MS, type Destination } from "./attempt.js";
import { backoff, jitter } from "./backoff.js";
import { type CloseReason, CloseReasonEnum } from "./close-reasons.js";
import type { ClientSocket, SocketListener } from "./dialer.js";
import { Unconfirmed } from "./unconfirmed.js";

/** Decides, after a lost connection and after each failed attempt, when to try again or to give up. */
export type ReconnectStrategy = (reconnect: () => void, abort: () => void) => void;

/** Everything that a {@link ClientLink} needs to connect and to resume. */
export interface LinkOptions extends Destination {
  hello: Hello;
  /** Further attempts at the first connection, and the wait between them. */
  retry: { attempts: number; interval: number };
  /** Jittered exponential backoff by default. */
  strategy?: ReconnectStrategy;
  random?: () => number;
}

/** What a {@link ClientLink} tells its session. */
export interface ClientLinkListener {
  connected(sessionId: string): void;
  /** If it throws, the session ends. */
  received(message: Uint8Array): void;
  /** Asks the server for any answer, which proves that it has all that was sent before. */
  ping(answered: () => void): void;
  disconnected(reason: CloseReason): void;
  reconnected(): void;
  /** An error that has no caller to go to. */
  faulted(error: unknown): void;
  closed(reason: CloseReason, detail: string): void;
}

// The protocol has no acknowledgements, so a ping stands in for one after this much.
const CONFIRM_AFTER_BYTES = 256 * 1024;
// Two ping periods without a message, measured in halves.
const MOST_SILENT_CHECKS = 4;

/** A client's end of a session's link. It loses and repeats nothing across connections, or it ends. */
export class ClientLink {
  readonly #options: LinkOptions;
  readonly #listener: ClientLinkListener;
  state: "connecting" | "connected" | "disconnected" | "closing" | "closed" = "connecting";
  #socket: ClientSocket | undefined;
  private readonly unconfirmed = new Unconfirmed();
  #token = "";
  #receivedCount = 0;
  #maxMessageBytes = 0;
  #failures = 0;
  #silentChecks = 0;
  #awaitingPing = false;
  #closingFor: CloseReason | undefined;
  #dropSocket: Cancel | undefined;
  /** The next check for silence, the next attempt, or the end of closing, according to the state. */
  #cancelTimer: Cancel | undefined;
  #cancelDeadline: Cancel | undefined;

  constructor(options: LinkOptions, listener: ClientLinkListener) {
    this.#options = options;
    this.#listener = listener;
  }

  /** Dials. It throws if the URL cannot be used. */
  open(): void {
    this.#dial();
  }

  /** Sends a message now or, while disconnected, after resuming. */
  send(message: Uint8Array): void {
    if (this.state === "closing" || this.state === "closed")
      throw new SessionClosedError("The session is closed");
    if (message.length > this.#maxMessageBytes) {
      throw new InvalidDataError(
        `The message is ${message.length} bytes long; the server's maxMessageBytes is ${this.#maxMessageBytes}`,
      );
    }
    this.#socket?.send(message);
    if (this.#options.hello.resumeWithinMs === 0) return;
    this.unconfirmed.add(message);
    if (this.unconfirmed.bytes > CONFIRM_AFTER_BYTES && !this.#awaitingPing) this.#askForConfirmation();
  }

  /** Tells the server, if it can be reached, and waits briefly for the answers to earlier requests. */
  close(reason: CloseReason = CloseReasonEnum.CLOSED_BY_CLIENT): void {
    if (this.state === "connected") {
      this.#socket?.send(Uint8Array.of(MessageType.close));
      this.#startClosing(reason);
    } else if (this.state !== "closing") this.#end(reason, "");
  }

  #dial(resume?: Resumption): void {
    this.#dropSocket = attempt(
      this.#options,
      { ...this.#options.hello, resume },
      {
        accepted: (socket, acceptance) => {
          this.#accepted(socket, acceptance);
          return this.#socketListener;
        },
        failed: (reason, detail, final) => {
          this.#failures++;
          if (final) this.#end(reason, detail);
          else if (resume) this.#planReconnection();
          else if (this.#failures > this.#options.retry.attempts) this.#end(reason, detail);
          else this.#after(jitter(this.#options.retry.interval, this.#random), () => this.#dial());
        },
      },
    );
  }

  #accepted(socket: ClientSocket, { sessionId, token, pingPeriodMs, last }: Acceptance): void {
    const resumed = this.state === "disconnected";
    this.#cancelDeadline?.();
    this.state = "connected";
    this.#socket = socket;
    this.#token = token;
    this.#failures = this.#silentChecks = 0;
    if (pingPeriodMs > 0) this.#watchForSilence(pingPeriodMs / 2);

    if (!resumed) {
      this.#maxMessageBytes = last;
      this.#listener.connected(sessionId);
    } else if (last < this.unconfirmed.oldest || last > this.unconfirmed.sent + 1) {
      this.close(CloseReasonEnum.LOST_MESSAGES);
    } else {
      for (const message of this.unconfirmed.messages.slice(last - this.unconfirmed.oldest))
        socket.send(message);
      this.#listener.reconnected();
    }
  }

  readonly #socketListener: SocketListener = {
    received: (message) => {
      const type = message[0];
      if (type === MessageType.abort) {
        if (this.state === "connected") this.#startClosing(CloseReasonEnum.CLOSED_BY_SERVER);
        return;
      }
      if (this.state === "closing" && type !== MessageType.response && type !== MessageType.error) return;
      this.#receivedCount++;
      this.#silentChecks = 0;
      try {
        this.#listener.received(type & COMPRESSED ? this.#inflate(message) : message);
      } catch (error) {
        this.#listener.faulted(error);
        this.close(CloseReasonEnum.TRANSPORT_ERROR);
      }
    },
    closed: (detail) => {
      if (this.#closingFor) this.#end(this.#closingFor, detail);
      else this.#lost(CloseReasonEnum.TRANSPORT_ERROR, detail);
    },
  };

  #inflate(message: Uint8Array): Uint8Array {
    const payload = this.#options.dialer.inflate?.(message.subarray(TOPIC_HEADER_BYTES));
    if (!payload)
      throw new InvalidDataError("The server compressed a message, which this client did not offer");
    const whole = new Uint8Array(TOPIC_HEADER_BYTES + payload.length);
    whole.set(message.subarray(0, TOPIC_HEADER_BYTES));
    whole.set(payload, TOPIC_HEADER_BYTES);
    whole[0] &= ~COMPRESSED;
    return whole;
  }

  #askForConfirmation(): void {
    const sentBefore = this.unconfirmed.sent;
    this.#awaitingPing = true;
    this.#listener.ping(() => {
      this.#awaitingPing = false;
      this.unconfirmed.confirm(sentBefore);
    });
  }

  /** Counts checks rather than time, so a tab whose timers are throttled is never early to give up. */
  #watchForSilence(everyMs: number): void {
    this.#after(everyMs, () => {
      if (++this.#silentChecks > MOST_SILENT_CHECKS) this.#lost(CloseReasonEnum.IDLE_CONNECTION, "");
      else this.#watchForSilence(everyMs);
    });
  }

  #lost(reason: CloseReason, detail: string): void {
    const { clock, hello } = this.#options;
    if (hello.resumeWithinMs === 0) {
      this.#end(reason, detail);
      return;
    }
    this.#releaseConnection();
    this.state = "disconnected";
    this.#cancelDeadline = clock.after(hello.resumeWithinMs, () =>
      this.#end(
        CloseReasonEnum.CONNECTION_TIMEOUT,
        `The server was not reached within ${hello.resumeWithinMs} ms`,
      ),
    );
    this.#listener.disconnected(reason);
    this.#planReconnection();
  }

  #planReconnection(): void {
    if (this.state !== "disconnected") return;
    // A strategy may call back late, twice, or after the session has closed.
    let decided = false;
    const once = (act: () => void) => (): void => {
      if (decided || this.state !== "disconnected") return;
      decided = true;
      act();
    };
    const reconnect = once(() =>
      this.#dial({ token: this.#token, received: this.#receivedCount, oldestKept: this.unconfirmed.oldest }),
    );
    const abort = once(() => this.#end(CloseReasonEnum.RECONNECT_ABORTED, ""));
    const { strategy } = this.#options;
    if (!strategy) {
      this.#after(backoff(this.#failures, this.#random), reconnect);
      return;
    }
    (async () => strategy(reconnect, abort))().catch((error) => {
      this.#listener.faulted(error);
      abort();
    });
  }

  #startClosing(reason: CloseReason): void {
    this.state = "closing";
    this.#closingFor = reason;
    this.#after(CLOSE_WAIT_MS, () => this.#end(reason, ""));
  }

  #end(reason: CloseReason, detail: string): void {
    if (this.state === "closed") return;
    this.state = "closed";
    this.#releaseConnection();
    this.#cancelDeadline?.();
    this.unconfirmed.confirm(this.unconfirmed.sent);
    this.#listener.closed(reason, detail);
  }

  #releaseConnection(): void {
    this.#cancelTimer?.();
    this.#dropSocket?.();
    this.#socket = this.#dropSocket = undefined;
  }

  #after(delayMs: number, run: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#options.clock.after(delayMs, run);
  }

  get #random(): () => number {
    return this.#options.random ?? Math.random;
  }
}
