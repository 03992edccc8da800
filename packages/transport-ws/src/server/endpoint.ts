import { randomBytes } from "node:crypto";
import type { LinkListener, Log, SessionLink } from "@effuse/host";
import { type Clock, HandshakeCode, type Hello, type Resumption } from "@effuse/protocol";
import { decodeHello, encodeAcceptance, encodeRefusal, type Limits } from "@effuse/protocol/server";
import { type Cancel, nextTurn } from "@effuse/wire";
import { CloseCode } from "../websocket/frame-reader.js";
import type { Connection } from "./connection.js";
import { Flusher, type Traffic } from "./flusher.js";
import { frameMessage } from "./frames.js";
import { Lingerers } from "./lingerers.js";
import { type LinkContext, ServerLink } from "./link.js";
import { advertised, usablePeriod } from "./liveness.js";
import { SignsOfLife } from "./signs-of-life.js";

/** Leave to open a session. `open` is called unless the client has gone meanwhile. */
export interface Admission {
  readonly sessionId: string;
  open(link: SessionLink): LinkListener;
}

/** A new client, as far as it is known before authentication. */
export interface Applicant {
  readonly hello: Hello;
  readonly address: string;
  /** Whether it has stopped waiting, so that costly checks can be skipped. */
  readonly gone: boolean;
}

/** What an {@link Endpoint} needs from its server. */
export interface EndpointOptions {
  readonly clock: Clock;
  /** The time as clients have it, if `clock` is a test's. They are then shown life by this one too. */
  readonly realClock?: Clock | undefined;
  readonly limits: Limits;
  readonly log: Log;
  /** Authenticates a new client. Nothing, or a failure, refuses it. */
  admit(applicant: Applicant): Promise<Admission | undefined>;
  /** Runs something at the end of this turn of the event loop. `setImmediate` by default. */
  defer?(run: () => void): void;
}

const MOST_ENDINGS = 2000;
const SHUTTING_DOWN = "The server is shutting down";

const newToken = (): string => randomBytes(18).toString("base64url");

/** Turns connections into sessions' links: it answers the handshake, and finds the link that a token resumes. */
export class Endpoint {
  /** How many connections have been refused, by handshake code. */
  readonly refusals = new Map<number, number>();
  private readonly byToken = new Map<string, ServerLink>();
  private readonly bySession = new Map<string, ServerLink>();
  private readonly endings = new Map<string, string>();
  private readonly handshakes = new Set<() => void>();
  private readonly context: LinkContext;
  private readonly strangers = new WeakMap<Connection, () => void>();
  private notUpgraded = 0;
  private stopReassuring: Cancel | undefined;
  private closed = false;

  constructor(private readonly options: EndpointOptions) {
    const { clock, realClock, limits } = options;
    this.context = {
      clock,
      limits,
      flusher: new Flusher(options.defer ?? nextTurn),
      signsOfLife: new SignsOfLife(realClock ?? clock),
      lingerers: new Lingerers(() => limits.maxHandshakes - this.handshakes.size - this.notUpgraded),
      confirmed: (link) => this.keepTokens(link, link.tokens.slice(-1)),
      ended: (link, unsaid) => {
        if (unsaid) this.rememberEnding(link, unsaid);
        this.keepTokens(link, []);
        this.bySession.delete(link.sessionId);
        if (this.bySession.size > 0) return;
        this.stopReassuring?.();
        this.stopReassuring = undefined;
      },
    };
  }

  get traffic(): Readonly<Traffic> {
    return this.context.flusher.traffic;
  }

  /** The links of open sessions, by session id. */
  get links(): ReadonlyMap<string, ServerLink> {
    return this.bySession;
  }

  /** Takes a new connection. `query` is that of its URL, and holds secrets. */
  accept(connection: Connection, query: string, address: string): void {
    // Without this, a client with no session could have the server gather a message of the largest size.
    this.strangers.set(connection, connection.expectSilence());
    const hello = decodeHello(query);
    if (this.closed) this.refuse(connection, HandshakeCode.unavailable, SHUTTING_DOWN);
    else if (hello === HandshakeCode.wrongVersion)
      this.refuse(connection, hello, "This server speaks protocol 29");
    else if (typeof hello === "number") this.refuse(connection, hello, "The connection's URL is malformed");
    else if (hello.resume) this.resume(connection, hello.resume);
    else if (this.hasRoom(connection)) this.authenticate(connection, hello, address);
  }

  /** Says how many sockets have not been upgraded yet. They share `maxHandshakes` with those that are closing. */
  countNotUpgraded(count: number): void {
    this.notUpgraded = count;
    this.context.lingerers.trim();
  }

  /** Refuses the clients that wait, and all later ones. Sessions are closed by their host. */
  close(): void {
    this.closed = true;
    for (const refuse of this.handshakes) refuse();
  }

  private hasRoom(connection: Connection): boolean {
    const { maxSessions, maxHandshakes } = this.options.limits;
    if (this.bySession.size >= maxSessions) {
      this.refuse(
        connection,
        HandshakeCode.tooManySessions,
        `The server is full; maxSessions is ${maxSessions}`,
      );
    } else if (this.handshakes.size >= maxHandshakes) {
      this.refuse(
        connection,
        HandshakeCode.unavailable,
        `Too many clients are connecting; maxHandshakes is ${maxHandshakes}`,
      );
    } else return true;
    return false;
  }

  private authenticate(connection: Connection, hello: Hello, address: string): void {
    const { clock, limits, log, admit } = this.options;
    const applicant = { hello, address, gone: false };
    const finish = (outcome: () => void): void => {
      if (applicant.gone) return;
      applicant.gone = true;
      cancelTimer();
      this.handshakes.delete(shutDown);
      outcome();
    };
    const refusal = (code: number, detail: string) => () =>
      finish(() => this.refuse(connection, code, detail));
    const shutDown = refusal(HandshakeCode.unavailable, SHUTTING_DOWN);
    const deny = refusal(HandshakeCode.accessDenied, "Authentication failed");
    const interrupted = refusal(HandshakeCode.malformed, "A message came before the handshake");
    const tooSlow = `Authentication took too long; handshakeTimeoutMs is ${limits.handshakeTimeoutMs}`;
    const cancelTimer = clock.after(limits.handshakeTimeoutMs, refusal(HandshakeCode.unavailable, tooSlow));

    this.handshakes.add(shutDown);
    this.context.lingerers.trim();
    connection.listener = {
      received: interrupted,
      violated: interrupted,
      drained() {},
      lost: () => finish(() => connection.destroy()),
    };
    admit(applicant).then(
      (admission) => (admission ? finish(() => this.open(connection, hello, admission)) : deny()),
      (error) => {
        log.error({ err: error }, "authentication failed unexpectedly");
        deny();
      },
    );
  }

  private open(connection: Connection, hello: Hello, admission: Admission): void {
    // Others may have filled the server while this client was being authenticated.
    if (!this.hasRoom(connection)) return;
    const link = new ServerLink(this.context, admission.sessionId, hello);
    this.bySession.set(link.sessionId, link);
    this.keepTokens(link, [newToken()]);
    const greeting = this.welcome(
      connection,
      link,
      HandshakeCode.connected,
      this.options.limits.maxMessageBytes,
    );
    if (!this.stopReassuring) this.reassureInRealTime();
    link.start(connection, admission.open, greeting);
  }

  private resume(connection: Connection, resumption: Resumption): void {
    const { token, received, oldestKept } = resumption;
    // The old connection may still look open. Giving it up ends a session whose client had asked to close.
    this.byToken.get(token)?.lost("CONNECTION_LOST");
    const link = this.byToken.get(token);
    if (!link) {
      const detail = this.endings.get(token) ?? "The session has ended, or is on another server";
      this.refuse(connection, HandshakeCode.unknownSession, detail);
      return;
    }
    const obstacle = link.resumer.obstacleTo(resumption, link.receivedCount);
    if (obstacle) {
      this.refuse(connection, HandshakeCode.messagesLost, obstacle);
      link.violated("LOST_MESSAGES", obstacle);
      return;
    }
    // A handshake can be lost, so the token shown stays valid until the client speaks. Showing it again gets
    // the same successor, so that a delayed attempt cannot take away the token that the client holds.
    if (token === link.tokens.at(-1)) this.keepTokens(link, [token, newToken()]);
    const greeting = this.welcome(connection, link, HandshakeCode.resumed, link.receivedCount + 1);
    link.resume(connection, () => link.missedBy(received, oldestKept) ?? [], greeting);
  }

  /** Lets a connection speak, and gives the frame that tells it so. */
  private welcome(connection: Connection, link: ServerLink, code: number, last: number): Uint8Array {
    this.strangers.get(connection)?.();
    this.strangers.delete(connection);
    const token = link.tokens[link.tokens.length - 1];
    const pingPeriodMs = advertised(
      Math.max(usablePeriod(this.options.limits.pingPeriodMs), link.resumer.replayMs),
    );
    return frameMessage(encodeAcceptance({ code, sessionId: link.sessionId, token, pingPeriodMs, last }));
  }

  private reassureInRealTime(): void {
    this.stopReassuring = this.options.realClock?.after(
      usablePeriod(this.options.limits.pingPeriodMs),
      () => {
        for (const link of this.bySession.values()) link.reassure();
        this.reassureInRealTime();
      },
    );
  }

  /** A client that was away, or not reading, when its session ended learns why on trying to resume. */
  private rememberEnding({ tokens }: ServerLink, detail: string): void {
    for (const token of tokens) this.endings.set(token, detail);
    if (this.endings.size <= MOST_ENDINGS) return;
    for (const token of [...this.endings.keys()].slice(0, MOST_ENDINGS / 2)) this.endings.delete(token);
  }

  private keepTokens(link: ServerLink, kept: string[]): void {
    for (const token of link.tokens) this.byToken.delete(token);
    for (const token of kept) this.byToken.set(token, link);
    link.tokens = kept;
  }

  private refuse(connection: Connection, code: number, detail: string): void {
    this.refusals.set(code, (this.refusals.get(code) ?? 0) + 1);
    this.options.log.debug({ code, detail }, "connection refused");
    connection.write([frameMessage(encodeRefusal(code))]);
    this.context.lingerers.end(connection, detail, this.closeCodeFor(code));
  }

  private closeCodeFor(refusal: number): number {
    if (this.closed) return CloseCode.goingAway;
    const isFault = refusal === HandshakeCode.malformed || refusal === HandshakeCode.wrongVersion;
    return isFault ? CloseCode.ruleBroken : CloseCode.policy;
  }
}
