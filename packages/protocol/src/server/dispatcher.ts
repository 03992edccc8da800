import { EffuseError, IllegalArgumentError, UnsupportedError, wireIds } from "@effuse/errors";
import { encodeError, encodeResponse, ONE_WAY } from "../messages.js";
import { readToEnd } from "../wire/codec.js";
import { MalformedMessageError } from "../wire/malformed.js";
import type { Reader } from "../wire/reader.js";
import { describeService } from "./gate.js";
import type { Host } from "./host.js";
import { type Call, type CallRunner, Inbox } from "./inbox.js";
import { Outgoing } from "./outgoing.js";
import type { ServerSession } from "./session.js";

// One read from a socket can hold thousands of requests. After this much work, other sessions go first.
const TIME_SLICE_MS = 20;
// After this many bytes of answers into a congested link, the client must read before it asks for more.
const UNREAD_ANSWER_BYTES = 1024 * 1024;

/** The answering half of a server's session: decode, authorise, handle, and answer exactly once. */
export class Dispatcher implements CallRunner {
  readonly inbox = new Inbox(this);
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
    let call: Call;
    try {
      if (this.host.draining) throw new EffuseError("COMMUNICATION_FAILURE", "The server is shutting down");
      const route = this.host.gate.routeOf(serviceId);
      if (!route) throw new UnsupportedError(`${describeService(serviceId)} is not supported by this server`);
      call = { route, cid, size, request: readToEnd(route.service.request, input) };
    } catch (error) {
      if (error instanceof MalformedMessageError) throw error;
      this.fail(serviceId, cid, error);
      return;
    }
    this.inbox.accept(call);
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

  private handle(call: Call): Promise<void> | undefined {
    const { route, cid, request } = call;
    const { session } = this;
    const waitsForOthers = route.ordering === "independent";
    try {
      route.permission.check(session, request);
      const response = route.handler(request, session);
      if (!(response instanceof Promise)) return this.respond(call, response);
      if (waitsForOthers) session.pendingRequests++;
      return response.then(
        (value) => {
          if (waitsForOthers) session.pendingRequests--;
          this.respond(call, value);
        },
        (error) => {
          if (waitsForOthers) session.pendingRequests--;
          this.fail(route.service.id, cid, error);
        },
      );
    } catch (error) {
      return this.fail(route.service.id, cid, error);
    }
  }

  private respond({ route, cid }: Call, response: unknown): undefined {
    try {
      if (cid !== ONE_WAY) this.send(encodeResponse(route.service, cid, response));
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
