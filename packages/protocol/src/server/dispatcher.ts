import { EffuseError, IllegalArgumentError, UnsupportedError, wireIds } from "@effuse/errors";
import { encodeError, encodeResponse, ONE_WAY } from "../messages.js";
import * as services from "../services/index.js";
import { readToEnd } from "../wire/codec.js";
import { MalformedMessageError } from "../wire/malformed.js";
import type { Reader } from "../wire/reader.js";
import { describeService, needs, type Route } from "./gate.js";
import type { Host } from "./host.js";
import { type Call, type CallRunner, Inbox } from "./inbox.js";
import { Outgoing } from "./outgoing.js";
import type { ServerSession } from "./session.js";

// One read from a socket can hold thousands of requests. After this much work, other sessions go first.
const TIME_SLICE_MS = 20;
// After this many bytes of answers into a congested link, the client must read before it asks for more.
const UNREAD_ANSWER_BYTES = 1024 * 1024;

// The answers that another client writes, at a size and pace of its own choosing.
const RELAYED = new Set([services.request.id, services.requestToSession.id]);

/** Stands in for a request's route, so that refusing it takes its turn and its share of time like any work. */
function refusing(serviceId: number, makeError: () => unknown): Route {
  const handler = (): never => {
    throw makeError();
  };
  const service = { ...services.userPing, id: serviceId };
  return { service, permission: needs.nothing, handler, ordering: "pipelined" };
}

const shuttingDown = (): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", "The server is shutting down");
const unsupported = (serviceId: number) => (): EffuseError =>
  new UnsupportedError(`${describeService(serviceId)} is not supported by this server`);

/** The answering half of a server's session: decode, authorise, handle, and answer exactly once. */
export class Dispatcher implements CallRunner {
  readonly inbox = new Inbox(this);
  /** How many of the pending requests are for a lock, which may never be free. */
  lockWaits = 0;
  private spentMs = 0;
  private unreadBytes = 0;

  constructor(
    private readonly host: Host,
    private readonly session: ServerSession,
  ) {}

  /** Throws only if the request is malformed. */
  receive(input: Reader): void {
    const size = input.remaining;
    const serviceId = input.v32();
    const cid = input.v64();
    const { draining, gate } = this.host;
    let route = draining ? undefined : gate.routeOf(serviceId);
    let request: unknown;
    try {
      if (route) request = readToEnd(route.service.request, input);
      else route = refusing(serviceId, draining ? shuttingDown : unsupported(serviceId));
    } catch (error) {
      if (error instanceof MalformedMessageError) throw error;
      route = refusing(serviceId, () => error);
    }
    this.inbox.accept({ route, cid, size, request });
  }

  run(call: Call): Promise<void> | undefined {
    const startedAt = this.host.clock.now();
    const answered = this.handle(call);
    this.spentMs += Math.max(0, this.host.clock.now() - startedAt);
    if (this.spentMs >= TIME_SLICE_MS) {
      this.spentMs = 0;
      this.session.link.nextTurn(this.inbox.rest());
    }
    return answered;
  }

  throttle(paused: boolean): void {
    this.session.link.throttle(paused);
  }

  private handle({ route, cid, request }: Call): Promise<void> | undefined {
    try {
      route.permission.check(this.session, request);
      const response = route.handler(request, this.session);
      return response instanceof Promise
        ? this.respondLater(route, cid, response)
        : this.respond(route, cid, response);
    } catch (error) {
      return this.fail(route.service.id, cid, error);
    }
  }

  /** It is not given the request, whose bytes must not be kept for as long as the answer takes. */
  private respondLater(route: Route, cid: number, response: Promise<unknown>): Promise<void> {
    this.countPending(route, 1);
    return response.then(
      (value) => {
        this.countPending(route, -1);
        this.respond(route, cid, value);
      },
      (error) => {
        this.countPending(route, -1);
        this.fail(route.service.id, cid, this.refusalOf(route, toWireError(error).text.length) ?? error);
      },
    );
  }

  private countPending({ ordering, service }: Route, change: 1 | -1): void {
    if (ordering !== "independent") return;
    this.session.pendingRequests += change;
    if (service.id === services.acquireLock.id) this.lockWaits += change;
  }

  private refusalOf({ service }: Route, answerBytes: number): EffuseError | undefined {
    return RELAYED.has(service.id) ? this.session.admitAnswer(answerBytes) : undefined;
  }

  private respond(route: Route, cid: number, response: unknown): undefined {
    if (cid === ONE_WAY) return;
    try {
      const message = encodeResponse(route.service, cid, response);
      const refusal = this.refusalOf(route, message.length);
      if (refusal) throw refusal;
      this.send(message);
    } catch (error) {
      this.fail(route.service.id, cid, error);
    }
  }

  private fail(serviceId: number, cid: number, error: unknown): undefined {
    const { id, text } = toWireError(error);
    if (text === INTERNAL_ERROR) {
      this.host.log.error(
        { err: error, session: this.session.id, service: describeService(serviceId) },
        "request failed",
      );
    }
    this.host.events.emit("refused", this.session, serviceId, id);
    if (cid !== ONE_WAY) this.send(encodeError(cid, id, text));
  }

  private send(message: Uint8Array): void {
    const { link } = this.session;
    link.send(Outgoing.service(message, "default"));
    this.unreadBytes = link.congested ? this.unreadBytes + message.length : 0;
    if (this.unreadBytes >= UNREAD_ANSWER_BYTES) {
      this.unreadBytes = 0;
      link.whenDrained(this.inbox.rest());
    }
  }
}

const INTERNAL_ERROR = "The server failed to handle the request; its log has the cause";

/** The number and text under which an error goes to a client. One that is not ours tells it nothing. */
export function toWireError(error: unknown): { id: number; text: string } {
  if (!(error instanceof EffuseError)) return { id: wireIds.COMMUNICATION_FAILURE, text: INTERNAL_ERROR };
  const fallback =
    error instanceof IllegalArgumentError ? wireIds.INVALID_DATA : wireIds.COMMUNICATION_FAILURE;
  return { id: error.id ?? fallback, text: error.message };
}
