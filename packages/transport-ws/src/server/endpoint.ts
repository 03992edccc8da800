import { randomBytes } from "node:crypto";
import type { Limits, LinkListener, Log, SessionLink } from "@effuse/host";
import { type Clock, HandshakeCode, type Hello, type Resumption } from "@effuse/protocol";
import { decodeHello, encodeAcceptance, encodeRefusal } from "@effuse/protocol/server";
import type { Connection } from "./connection.js";
import { Flusher, type Traffic } from "./flusher.js";
import { frameMessage } from "./frames.js";
import { type LinkContext, ServerLink } from "./link.js";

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
  readonly limits: Limits;
  readonly log: Log;
  /** Authenticates a new client. Nothing, or a failure, refuses it. */
  admit(applicant: Applicant): Promise<Admission | undefined>;
  /** Runs something at the end of this turn of the event loop. `setImmediate` by default. */
  defer?(run: () => void): void;
}

const MOST_ENDINGS = 2000;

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
  private closed = false;

  constructor(private readonly options: EndpointOptions) {
    this.context = {
      clock: options.clock,
      limits: options.limits,
      flusher: new Flusher(options.defer ?? ((run) => setImmediate(run))),
      confirmed: (link) => this.keepTokens(link, link.tokens.slice(-1)),
      ended: (link, unsaid) => {
        if (unsaid) this.rememberEnding(link, unsaid);
        this.keepTokens(link, []);
        this.bySession.delete(link.sessionId);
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
    if (this.closed) this.refuse(connection, HandshakeCode.unavailable, "The server is shutting down");
    else if (hello === HandshakeCode.wrongVersion)
      this.refuse(connection, hello, "This server speaks protocol 29");
    else if (typeof hello === "number") this.refuse(connection, hello, "The connection's URL is malformed");
    else if (hello.resume) this.resume(connection, hello.resume);
    else if (this.hasRoom(connection)) this.authenticate(connection, hello, address);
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
    const shutDown = refusal(HandshakeCode.unavailable, "The server is shutting down");
    const deny = refusal(HandshakeCode.accessDenied, "Authentication failed");
    const interrupted = refusal(HandshakeCode.malformed, "A message came before the handshake");
    const tooSlow = `Authentication took too long; handshakeTimeoutMs is ${limits.handshakeTimeoutMs}`;
    const cancelTimer = clock.after(limits.handshakeTimeoutMs, refusal(HandshakeCode.unavailable, tooSlow));

    this.handshakes.add(shutDown);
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
    this.greet(connection, link, HandshakeCode.connected, this.options.limits.maxMessageBytes);
    link.start(connection, admission.open);
  }

  private resume(connection: Connection, { token, received, oldestKept }: Resumption): void {
    const link = this.byToken.get(token);
    if (!link) {
      const detail = this.endings.get(token) ?? "The session has ended, or is on another server";
      this.refuse(connection, HandshakeCode.unknownSession, detail);
      return;
    }
    const missed = link.missedBy(received, oldestKept);
    if (!missed) {
      const detail = `Messages were lost; maxReplayBytes is ${this.options.limits.maxReplayBytes}`;
      this.refuse(connection, HandshakeCode.messagesLost, detail);
      link.violated("LOST_MESSAGES", detail);
      return;
    }
    // A handshake can be lost, so the token shown stays valid until the client speaks. Showing it again gets
    // the same successor, so that a delayed attempt cannot take away the token that the client holds.
    if (token === link.tokens.at(-1)) this.keepTokens(link, [token, newToken()]);
    this.greet(connection, link, HandshakeCode.resumed, link.receivedCount + 1);
    link.resume(connection, missed);
  }

  private greet(connection: Connection, link: ServerLink, code: number, last: number): void {
    this.strangers.get(connection)?.();
    this.strangers.delete(connection);
    const token = link.tokens[link.tokens.length - 1];
    const { pingPeriodMs } = this.options.limits;
    connection.write([
      frameMessage(encodeAcceptance({ code, sessionId: link.sessionId, token, pingPeriodMs, last })),
    ]);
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
    connection.listener = undefined;
    connection.write([frameMessage(encodeRefusal(code))]);
    connection.end(detail);
  }
}
