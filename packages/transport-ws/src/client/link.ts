import { InvalidDataError, SessionClosedError } from "@effuse/errors";
import { type Acceptance, type Cancel, COMPRESSED, MessageType, type Resumption } from "@effuse/protocol";
import { encodeRequest, ONE_WAY, systemPing, userPing } from "@effuse/wire";
import { joined, LAST_PART, PART } from "../parts.js";
import { attempt, CLOSE_WAIT_MS } from "./attempt.js";
import { jitter } from "./backoff.js";
import { type CloseReason, CloseReasonEnum } from "./close-reasons.js";
import type { ClientSocket, SocketListener } from "./dialer.js";
import { inflated } from "./inflate.js";
import type { ClientLinkListener, LinkOptions } from "./link-options.js";
import { planReconnection } from "./reconnection.js";
import { whenStill } from "./stillness.js";
import { Unconfirmed } from "./unconfirmed.js";

// The protocol has no acknowledgements, so a ping stands in for one after this much.
const CONFIRM_AFTER_BYTES = 256 * 1024;
// Two ping periods without a message, measured in halves.
const SILENT_CHECKS = 4;
// A server that is working through a client's input shows life every second or two.
const CLOSING_CHECK_MS = 250;
const CLOSING_CHECKS = 12;
const NO_PROGRESS = "The server was not heard from, so it may not have had the last calls";

const isAnswer = (message: Uint8Array): boolean =>
  message[0] === MessageType.response || message[0] === MessageType.error;
const isPing = (message: Uint8Array): boolean =>
  message[0] === MessageType.request && message[1] === systemPing.id;

/**
 * A client's end of a session's link. It loses and repeats nothing across connections, or it ends.
 *
 * | State        | A message to send     | Becomes                                                            |
 * | ------------ | --------------------- | ------------------------------------------------------------------ |
 * | connecting   | is refused            | connected, or closed                                               |
 * | connected    | goes                  | disconnected, when the connection is lost or silent                |
 * | disconnected | waits                 | connected, on resuming; closed, when refused or out of time        |
 * | closing      | is refused            | closed, when the server says so or the link makes no more progress |
 * | closed       | is refused            |                                                                    |
 *
 * The request to close is a message like any other. So a link that is closing still resumes, without telling its
 * listener, and sends again whatever the server lacks.
 */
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
  /** Counts whatever arrives. */
  #heard = 0;
  /** Whether anything has been sent since the last look at what has arrived. */
  #spoke = false;
  #parts: Uint8Array[] = [];
  /** Whether nothing more may be sent. */
  #saidLast = false;
  /** Whether nothing more is expected, but for the close frame. */
  #ending = false;
  #awaitingPing = false;
  #closingFor: CloseReason | undefined;
  #dropSocket: Cancel | undefined;
  /** The next check for silence, the next attempt, or the end of closing, according to the state. */
  #cancelTimer: Cancel | undefined;
  /** The end of the time to resume, or of the patience for closing. */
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
    if (this.#saidLast) throw new SessionClosedError("The session is closed");
    if (message.length > this.#maxMessageBytes) {
      throw new InvalidDataError(
        `The message is ${message.length} bytes long; the server's maxMessageBytes is ${this.#maxMessageBytes}`,
      );
    }
    this.#transmit(message);
    if (this.unconfirmed.bytes > CONFIRM_AFTER_BYTES && !this.#awaitingPing) this.#askForConfirmation();
  }

  /**
   * Asks the server to close, and waits for the answers to earlier requests for as long as the link makes progress.
   * With any other reason than the client's own wish, it waits only briefly.
   */
  close(reason: CloseReason = CloseReasonEnum.CLOSED_BY_CLIENT): void {
    if (reason === CloseReasonEnum.CLOSED_BY_CLIENT) this.startClosing()();
    else if (!this.#socket) this.#end(reason, "");
    else if (!this.#ending) {
      this.#sayLast();
      this.#endBriefly(reason);
    }
  }

  /** Like `close`, but the messages sent until the function returned is called still go ahead of it. */
  startClosing(): () => void {
    const reason = CloseReasonEnum.CLOSED_BY_CLIENT;
    const wasAway = this.state === "disconnected";
    // A session that has asked nothing has nothing to finish, and no lock to give back.
    if (this.state === "connecting" || (wasAway && this.unconfirmed.sent === 0)) this.#end(reason, "");
    else if (this.state === "connected" || wasAway) {
      this.state = "closing";
      this.#closingFor = reason;
      this.#cancelDeadline?.();
      const progress = (): string => `${this.#heard} ${this.#socket?.progress?.()}`;
      this.#cancelDeadline = whenStill(this.#options.clock, progress, CLOSING_CHECK_MS, CLOSING_CHECKS, () =>
        this.#end(reason, NO_PROGRESS),
      );
      if (!wasAway) this.#cancelTimer?.();
      else if (!this.#dropSocket && !this.#options.strategy) this.#after(0, () => this.#redial());
    }
    return () => this.#sayLast();
  }

  #transmit(message: Uint8Array): void {
    this.#spoke = true;
    this.#socket?.send(message);
    if (this.#options.hello.resumeWithinMs > 0) this.unconfirmed.add(message);
  }

  #sayLast(): void {
    if (!this.#saidLast) this.#transmit(Uint8Array.of(MessageType.close));
    this.#saidLast = true;
  }

  #redial(): void {
    this.#dial({ token: this.#token, received: this.#receivedCount, oldestKept: this.unconfirmed.oldest });
  }

  #dial(resume?: Resumption): void {
    this.#dropSocket = attempt(
      this.#options,
      { ...this.#options.hello, joinsParts: true, resume },
      {
        accepted: (socket, acceptance) => {
          this.#accepted(socket, acceptance, !!resume);
          return this.#socketListener;
        },
        failed: (reason, detail, final) => {
          this.#failures++;
          this.#dropSocket = undefined;
          if (final) this.#end(reason, detail);
          else if (resume) this.#planReconnection();
          else if (this.#failures > this.#options.retry.attempts) this.#end(reason, detail);
          else this.#after(jitter(this.#options.retry.interval, this.#options.random), () => this.#dial());
        },
      },
    );
  }

  #accepted(
    socket: ClientSocket,
    { sessionId, token, pingPeriodMs, last }: Acceptance,
    resumed: boolean,
  ): void {
    const closing = this.state === "closing";
    this.#socket = socket;
    this.#token = token;
    this.#failures = 0;
    this.#parts = [];
    if (!closing) {
      this.#cancelDeadline?.();
      this.state = "connected";
      this.#watchForSilence(pingPeriodMs);
    }

    if (!resumed) {
      this.#maxMessageBytes = last;
      this.#listener.connected(sessionId);
    } else if (last < this.unconfirmed.oldest || last > this.unconfirmed.sent + 1) {
      this.close(CloseReasonEnum.LOST_MESSAGES);
    } else {
      for (const message of this.unconfirmed.messages.slice(last - this.unconfirmed.oldest))
        socket.send(message);
      if (!closing) this.#listener.reconnected();
    }
  }

  readonly #socketListener: SocketListener = {
    received: (message) => {
      const type = message[0];
      this.#heard++;
      if (type === MessageType.abort) this.#endBriefly(CloseReasonEnum.CLOSED_BY_SERVER);
      else if (type === PART) this.#parts.push(message.subarray(1));
      else
        this.#receive(type === LAST_PART ? joined([...this.#parts.splice(0), message.subarray(1)]) : message);
    },
    closed: (detail) => this.#lost(CloseReasonEnum.TRANSPORT_ERROR, detail),
  };

  #receive(message: Uint8Array): void {
    this.#receivedCount++;
    // Until the request to close has gone, the server would take an unanswered ping for a dead link.
    if (this.state === "closing" && !isAnswer(message) && (this.#saidLast || !isPing(message))) return;
    try {
      this.#listener.received(message[0] & COMPRESSED ? inflated(message, this.#options.dialer) : message);
    } catch (error) {
      this.#listener.faulted(error);
      this.close(CloseReasonEnum.TRANSPORT_ERROR);
    }
  }

  #askForConfirmation(): void {
    const sentBefore = this.unconfirmed.sent;
    this.#awaitingPing = true;
    this.#listener.ping(() => {
      this.#awaitingPing = false;
      this.unconfirmed.confirm(sentBefore);
    });
  }

  #watchForSilence(pingPeriodMs: number): void {
    this.#cancelTimer?.();
    if (pingPeriodMs <= 0) return;
    this.#cancelTimer = whenStill(
      this.#options.clock,
      () => this.#heard,
      pingPeriodMs / 2,
      SILENT_CHECKS,
      () => this.#lost(CloseReasonEnum.IDLE_CONNECTION, ""),
      () => this.#showLife(),
    );
  }

  /** Messages are arriving, but the server's ping may be far behind them, in a proxy that it cannot see into. */
  #showLife(): void {
    if (!this.#spoke) this.#transmit(encodeRequest(userPing, ONE_WAY, undefined));
    this.#spoke = false;
  }

  #lost(reason: CloseReason, detail: string): void {
    const { clock, hello } = this.#options;
    if (this.#ending || hello.resumeWithinMs === 0) {
      this.#end(reason, detail);
      return;
    }
    this.#releaseConnection();
    if (this.state !== "closing") {
      this.state = "disconnected";
      this.#cancelDeadline = clock.after(hello.resumeWithinMs, () =>
        this.#end(
          CloseReasonEnum.CONNECTION_TIMEOUT,
          `The server was not reached within ${hello.resumeWithinMs} ms`,
        ),
      );
      this.#listener.disconnected(reason);
    }
    this.#planReconnection();
  }

  #planReconnection(): void {
    if (this.state === "closed") return;
    planReconnection(this.#options, this.#failures, {
      cancelWith: (cancel) => this.#setTimer(cancel),
      reconnect: () => this.#redial(),
      abort: () => this.#end(CloseReasonEnum.RECONNECT_ABORTED, ""),
      faulted: (error) => this.#listener.faulted(error),
    });
  }

  /** Waits only for the close frame, which has the server's reason in it. */
  #endBriefly(reason: CloseReason): void {
    if (this.#ending) return;
    this.state = "closing";
    this.#ending = this.#saidLast = true;
    this.#closingFor ??= reason;
    this.#after(CLOSE_WAIT_MS, () => this.#end(reason, ""));
  }

  #end(reason: CloseReason, detail: string): void {
    if (this.state === "closed") return;
    this.state = "closed";
    this.#saidLast = true;
    this.#parts = [];
    this.#releaseConnection();
    this.#cancelDeadline?.();
    this.unconfirmed.confirm(this.unconfirmed.sent);
    this.#listener.closed(this.#closingFor ?? reason, detail);
  }

  #releaseConnection(): void {
    this.#cancelTimer?.();
    this.#dropSocket?.();
    this.#socket = this.#dropSocket = undefined;
  }

  #after(delayMs: number, run: () => void): void {
    this.#setTimer(this.#options.clock.after(delayMs, run));
  }

  #setTimer(cancel: Cancel): void {
    this.#cancelTimer?.();
    this.#cancelTimer = cancel;
  }
}
