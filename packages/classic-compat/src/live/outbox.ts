import { SessionClosedError } from "@effuse/errors";
import { type ConnectedSession, ignore } from "./session.js";

// Well under the server's limit on one session's pending requests, which its other users share.
const MOST_IN_FLIGHT = 512;
const CLOSED_BY_CLIENT = 0;

interface Call {
  start(): void;
  reject(error: unknown): void;
}

/**
 * Makes a session's calls in order, a bounded number at a time, and only while it is connected: the stock client
 * drops calls that are made while it is not.
 */
export class Outbox {
  readonly #session: ConnectedSession;
  readonly #unsettled = new Set<Call>();
  #waiting: Call[] = [];
  #next = 0;
  #inFlight = new Set<Call>();

  readonly #onReconnect = (): void => {
    // The stock client may never settle a call that the break overtook.
    this.#inFlight = new Set();
    this.#pump();
    this.resumed();
  };

  readonly #onClose = (reason?: { id?: number }): void => {
    this.#waiting = [];
    this.#next = 0;
    const isLost = reason?.id !== CLOSED_BY_CLIENT;
    this.ended(isLost ? new SessionClosedError("The session was lost", { cause: reason }) : undefined);
    for (const call of this.#unsettled) call.reject(new SessionClosedError("The session is closed"));
  };

  constructor(
    session: ConnectedSession,
    private readonly resumed: () => void,
    /** Given an error unless it was this client that closed the session. */
    private readonly ended: (loss: SessionClosedError | undefined) => void,
  ) {
    this.#session = session;
    session.on("reconnect", this.#onReconnect);
    session.on("close", this.#onClose);
  }

  run<T>(work: () => T | Promise<T>): Promise<T> {
    if (this.#session.isClosed()) return Promise.reject(new SessionClosedError("The session is closed"));
    return new Promise<T>((resolve, reject) => {
      const settle =
        <Outcome>(give: (outcome: Outcome) => void) =>
        (outcome: Outcome): void => {
          this.#unsettled.delete(call);
          this.#inFlight.delete(call);
          give(outcome);
          this.#pump();
        };
      const call: Call = {
        start: () => void (async () => work())().then(settle(resolve), call.reject),
        reject: settle(reject),
      };
      this.#unsettled.add(call);
      this.#waiting.push(call);
      this.#pump();
    });
  }

  /** Makes a call whose failure changes nothing, such as tidying up after a peer that may have gone. */
  attempt(work: () => unknown): Promise<void> {
    return this.run(work).then(ignore, ignore);
  }

  /** Stops listening to the session, once the calls made so far have started. */
  release(): void {
    this.attempt(ignore).then(() => {
      this.#session.off("reconnect", this.#onReconnect);
      this.#session.off("close", this.#onClose);
    });
  }

  #pump(): void {
    while (
      this.#next < this.#waiting.length &&
      this.#inFlight.size < MOST_IN_FLIGHT &&
      this.#session.isConnected()
    ) {
      const call = this.#waiting[this.#next++];
      this.#inFlight.add(call);
      call.start();
    }
    if (this.#next * 2 <= this.#waiting.length) return;
    this.#waiting = this.#waiting.slice(this.#next);
    this.#next = 0;
  }
}
