import { type Eventually, encodeError, encodeResponse, ONE_WAY } from "@effuse/wire";
import type { SessionContext } from "./context.js";
import type { Delivery } from "./delivery.js";
import type { Route } from "./gate.js";
import { Outgoing } from "./outgoing.js";
import type { ServerSession } from "./session.js";
import { INTERNAL_ERROR, toWireError } from "./wire-error.js";

// After this many bytes of answers into a congested link, the client must read before it asks for more.
const UNREAD_BYTES = 1024 * 1024;
// A paused job, its steps and its promises.
const DELIVERY_BYTES = 2048;
// In this time a fast link takes many megabytes, and a slow one's client is not left wondering.
const LONGEST_WAIT_FOR_DELIVERIES_MS = 2000;

/** Answers each of a session's requests exactly once, and no faster than the session reads. */
export class Answers {
  /** How many answers wait behind their notices. */
  deliveries = 0;
  private unreadBytes = 0;
  /** The one wait that all callers of `afterDeliveries` share. */
  private wait: { readonly ended: Promise<void>; end(): void } | undefined = undefined;

  constructor(
    private readonly host: SessionContext,
    private readonly session: ServerSession,
  ) {}

  respond(route: Route, cid: number, response: unknown, isReceipt = false): undefined {
    if (cid === ONE_WAY) return;
    try {
      const message = encodeResponse(route.service, cid, response);
      const refusal = route.relayed && this.session.admitAnswer(message.length);
      if (refusal) throw refusal;
      this.send(isReceipt ? Outgoing.receipt(message) : Outgoing.service(message, "default"));
    } catch (error) {
      this.fail(route.service.id, cid, error);
    }
  }

  /** Responds once the notices have been queued. */
  deliver(route: Route, cid: number, { steps, bytes }: Delivery): undefined {
    const { session } = this;
    let queued: Eventually<void>;
    try {
      queued = steps && this.host.scheduler.run(steps, { session, paced: true });
    } catch (error) {
      return this.fail(route.service.id, cid, error);
    }
    if (!(queued instanceof Promise)) return this.respond(route, cid, undefined, true);
    const release = this.makeRoomToWait(DELIVERY_BYTES + bytes);
    queued
      .then(
        () => this.respond(route, cid, undefined, true),
        (error) => this.fail(route.service.id, cid, error),
      )
      .then(release);
  }

  /** Gives nothing if there are no deliveries, or if waiting would take room that other requests may need. */
  afterDeliveries(): Promise<void> | undefined {
    const { clock, limits } = this.host;
    if (this.deliveries === 0 || this.session.pendingRequests >= limits.maxPendingRequests / 2) return;
    if (this.wait) return this.wait.ended;
    let resolve: () => void;
    const ended = new Promise<void>((settle) => {
      resolve = settle;
    });
    const end = (): void => {
      cancelTimer();
      this.wait = undefined;
      resolve();
    };
    const cancelTimer = clock.after(LONGEST_WAIT_FOR_DELIVERIES_MS, end);
    this.wait = { ended, end };
    return ended;
  }

  fail(serviceId: number, cid: number, error: unknown): undefined {
    const { log, gate, events } = this.host;
    const { id, text } = toWireError(error);
    if (text === INTERNAL_ERROR)
      log.error(
        { err: error, session: this.session.id, service: gate.describe(serviceId) },
        "request failed",
      );
    events.emit("refused", this.session, serviceId, id);
    if (cid !== ONE_WAY) this.send(Outgoing.service(encodeError(cid, id, text), "default"));
  }

  /** The request has taken effect and cannot be refused, so a session with too many like it is slowed instead. */
  private makeRoomToWait(bytes: number): () => void {
    const { session } = this;
    const { account } = session;
    const fits =
      this.deliveries < this.host.limits.maxPendingRequests && account.held + bytes < account.limit / 2;
    if (fits) account.reserve(bytes, "an answer");
    const release = fits ? () => account.release(bytes) : session.holdRequests();
    this.deliveries++;
    return () => {
      if (--this.deliveries === 0) this.wait?.end();
      release();
    };
  }

  private send(answer: Outgoing): void {
    const { session } = this;
    session.link.send(answer);
    this.unreadBytes = session.congested ? this.unreadBytes + answer.size : 0;
    if (this.unreadBytes < UNREAD_BYTES) return;
    this.unreadBytes = 0;
    session.whenDrained(session.holdRequests());
  }
}
