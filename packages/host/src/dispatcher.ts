import { type EffuseError, UnsupportedError } from "@effuse/errors";
import { MalformedMessageError, monotonicNow, readToEnd } from "@effuse/wire";
import { Answers } from "./answers.js";
import type { SessionContext } from "./context.js";
import { Delivery } from "./delivery.js";
import type { Route } from "./gate.js";
import { type Call, type CallRunner, Inbox } from "./inbox.js";
import { RequestReader } from "./request-reader.js";
import type { ServerSession } from "./session.js";
import { shuttingDown, toWireError } from "./wire-error.js";
import type { Work } from "./work.js";

// One read from a socket can hold thousands of requests. After this much of a turn, other sessions go first.
// The count of steps bounds it when a test's clock stands still.
const SLICE_MS = 20;
const SLICE_STEPS = 1_000_000;
const STEPS_PER_REQUEST = 20;
// Up to this size, decoding a request costs less than checking its permission twice.
const PRECHECK_ABOVE_BYTES = 8 * 1024;
// Putting a message of this size together from the socket's reads is work enough for one turn.
const OWN_TURN_ABOVE_BYTES = 4 * 1024 * 1024;

/** Carries out one session's requests, in order and in slices: authorise, decode, handle, answer. */
export class Dispatcher implements CallRunner {
  readonly inbox = new Inbox(this);
  readonly answers: Answers;
  /** How many of the pending requests may never be answered. */
  private endlessWaits = 0;
  private sliceTurn = -1;
  private sliceEndsAt = 0;
  private sliceSteps = 0;

  constructor(
    private readonly host: SessionContext,
    private readonly session: ServerSession,
  ) {
    this.answers = new Answers(host, session);
  }

  get busy(): boolean {
    return this.inbox.busy || this.answers.deliveries > 0 || this.session.pendingRequests > this.endlessWaits;
  }

  /** Throws if the request's envelope is malformed. */
  receive(message: Uint8Array): void {
    const { draining, gate, limits } = this.host;
    const input = new RequestReader(message, 1, limits);
    const serviceId = input.v32();
    const cid = input.v64();
    const route = draining ? undefined : gate.routeOf(serviceId);
    // A refusal takes its turn and its share of time like any other work.
    const ordering = route?.ordering ?? "pipelined";
    if (message.length > OWN_TURN_ABOVE_BYTES) this.letOthersGo();
    this.inbox.accept({ input, size: message.length, serviceId, cid, route, ordering });
  }

  run(call: Call): Promise<void> | undefined {
    const { clock, scheduler } = this.host;
    // The slice runs from the session's first call of the turn, so it covers what its promises do in between.
    const turn = scheduler.currentTurn();
    if (turn !== this.sliceTurn) {
      this.sliceTurn = turn;
      this.sliceEndsAt = monotonicNow(clock) + SLICE_MS;
      this.sliceSteps = 0;
    }
    const done = this.handle(call);
    this.sliceSteps += STEPS_PER_REQUEST + call.input.work.spent;
    if (this.sliceSteps >= SLICE_STEPS || monotonicNow(clock) >= this.sliceEndsAt) this.letOthersGo();
    return done;
  }

  throttle(paused: boolean): void {
    this.session.link.throttle(paused);
  }

  /** It waits twice, because the first wait may end before any other socket has been read again. */
  private letOthersGo(): void {
    const { link } = this.session;
    const release = this.inbox.hold();
    this.sliceTurn = -1;
    link.nextTurn(() => link.nextTurn(release));
  }

  private handle({ route, serviceId, cid, input }: Call): Promise<void> | undefined {
    const { session } = this;
    try {
      if (!route) throw this.whyUnserved(serviceId);
      const request = this.decode(route, input);
      if (session.closed) return undefined;
      const prepared = route.prepare?.(request, session);
      const result = prepared
        ? prepared.then(() => this.carryOut(route, request, input.work))
        : this.carryOut(route, request, input.work);
      return result instanceof Promise
        ? this.answerLater(route, cid, result)
        : this.answer(route, cid, result);
    } catch (error) {
      return this.answers.fail(serviceId, cid, error);
    }
  }

  private carryOut({ permission, handler }: Route, request: unknown, work: Work): unknown {
    this.session.requireOpen();
    permission.check(this.session, request, work);
    return handler(request, this.session, work);
  }

  private whyUnserved(serviceId: number): EffuseError {
    const { draining, gate } = this.host;
    return draining
      ? shuttingDown()
      : new UnsupportedError(`${gate.describe(serviceId)} is not supported by this server`);
  }

  /** A malformed request ends the session, since nothing after it can be trusted. */
  private decode({ service, permission, prepare }: Route, input: RequestReader): unknown {
    try {
      if (prepare || input.remaining > PRECHECK_ABOVE_BYTES) {
        permission.precheck?.(this.session, {
          get path() {
            return input.peekPath(service.request);
          },
        });
      }
      return readToEnd(service.request, input);
    } catch (error) {
      if (!(error instanceof MalformedMessageError)) throw error;
      return this.session.close("INVALID_INBOUND_MESSAGE", error.message);
    }
  }

  private answer(route: Route, cid: number, result: unknown): undefined {
    return result instanceof Delivery
      ? this.answers.deliver(route, cid, result)
      : this.answers.respond(route, cid, result);
  }

  /** It is not given the request, whose bytes must not be kept for as long as the answer takes. */
  private answerLater(route: Route, cid: number, result: Promise<unknown>): Promise<void> {
    this.countPending(route, 1);
    return result.then(
      (value) => {
        this.countPending(route, -1);
        this.answer(route, cid, value);
      },
      (error) => {
        this.countPending(route, -1);
        const refusal = route.relayed && this.session.admitAnswer(toWireError(error).text.length);
        this.answers.fail(route.service.id, cid, refusal || error);
      },
    );
  }

  private countPending({ ordering, mayWaitForever }: Route, change: 1 | -1): void {
    if (ordering !== "independent") return;
    this.session.pendingRequests += change;
    if (mayWaitForever) this.endlessWaits += change;
  }
}
