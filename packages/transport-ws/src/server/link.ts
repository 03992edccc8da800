import type { LinkListener, Outgoing, SessionLink } from "@effuse/host";
import { type Cancel, type Clock, type Hello, MessageType, type SessionEndReason } from "@effuse/protocol";
import type { Limits } from "@effuse/protocol/server";
import { closeCodes } from "./close-codes.js";
import type { Connection, ConnectionListener } from "./connection.js";
import type { Flushable, Flusher } from "./flusher.js";
import { frameMessage } from "./frames.js";
import type { Lingerers } from "./lingerers.js";
import { Liveness, usablePeriod } from "./liveness.js";
import { Outbox } from "./outbox.js";
import { Resumer } from "./resumer.js";
import { SIGN_OF_LIFE, type SignsOfLife } from "./signs-of-life.js";
import { Transmitter } from "./transmitter.js";

/** What all the links of one server share. */
export interface LinkContext {
  readonly clock: Clock;
  readonly limits: Limits;
  readonly flusher: Flusher;
  readonly signsOfLife: SignsOfLife;
  readonly lingerers: Lingerers;
  /** The client has spoken on its latest connection, so it holds the latest token. */
  confirmed(link: ServerLink): void;
  /** `unsaid` is why it ended, if its client may yet come back to ask. */
  ended(link: ServerLink, unsaid: string | undefined): void;
}

const ABORT_FRAME = frameMessage(Uint8Array.of(MessageType.abort));

/**
 * The server's end of a session's link, across all of its connections. It ties together the parts that send
 * (`outbox.ts`), watch a connection (`liveness.ts`) and let the client come back (`resumer.ts`).
 *
 * | State     | Messages to the client | Becomes                                                          |
 * | --------- | ---------------------- | ---------------------------------------------------------------- |
 * | connected | are written            | away, when the connection is lost or dead and the client resumes |
 * | away      | wait                   | connected, on resuming; closed, when the time for that runs out  |
 * | closed    | are dropped            |                                                                  |
 */
export class ServerLink implements SessionLink, ConnectionListener, Flushable {
  conflating = true;
  /** The tokens with which the client may resume, oldest first. */
  tokens: string[] = [];
  /** How many messages have arrived. */
  receivedCount = 0;
  /** @hidden */
  readonly resumer: Resumer;
  private listener!: LinkListener;
  private readonly outbox: Outbox;
  private readonly joinsParts: boolean;
  private connection: Connection | undefined;
  private prepared: readonly Uint8Array[] | undefined;
  private liveness: Liveness | undefined;
  private cancelDeadline: Cancel | undefined;
  private drainWaiters: (() => void)[] | undefined;
  private answersProbes = false;
  private scheduled = false;
  private throttled = false;
  private watched = false;
  /** Whether the client has asked to close. */
  private leaving = false;
  private closed = false;

  constructor(
    private readonly context: LinkContext,
    readonly sessionId: string,
    hello: Hello,
  ) {
    const { clock, limits, flusher } = context;
    this.joinsParts = !!hello.joinsParts;
    this.resumer = new Resumer(clock, limits, hello);
    this.outbox = new Outbox(limits.maxQueueBytes, flusher, this.replay, hello.canInflate);
  }

  get congested(): boolean {
    return this.outbox.congested;
  }

  get hasEnough(): boolean {
    return this.outbox.hasEnough;
  }

  get crowded(): boolean {
    return this.outbox.crowded;
  }

  /** Bytes that wait in the queue and in the socket's buffer. */
  get waitingBytes(): number {
    const { bytes, transmitter } = this.outbox;
    return bytes + (transmitter ? transmitter.unwrittenBytes + transmitter.connection.buffered : 0);
  }

  /** Takes the first connection. `greeting` is the frame of its handshake, unless that has been written. */
  start(connection: Connection, open: (link: SessionLink) => LinkListener, greeting?: Uint8Array): void {
    this.attach(connection, greeting);
    this.listener = open(this);
  }

  /** The frames that a client is missing, or nothing if either side has lost some for good. */
  missedBy(received: number, oldestKept: number): Uint8Array[] | undefined {
    return oldestKept <= this.receivedCount + 1 ? this.replay?.after(received) : undefined;
  }

  /**
   * Moves to a new connection. The old one may still look open; nothing more is taken from it. If `missed` is a
   * function, it is not called before the flush, so resuming many times in one turn costs no more than once.
   */
  resume(
    connection: Connection,
    missed: readonly Uint8Array[] | (() => readonly Uint8Array[]),
    greeting?: Uint8Array,
  ): void {
    this.lost("CONNECTION_LOST");
    this.attach(connection, greeting);
    this.outbox.missed = typeof missed === "function" ? missed : () => missed;
    this.resumer.repeats.resumed();
    // No ping here: the stock client miscounts an answer that it has to resend, and then cannot resume again.
    this.listener.reconnected();
    this.schedule();
  }

  send(message: Outgoing): void {
    if (this.closed) return;
    this.outbox.push(message);
    if (!this.scheduled) this.schedule();
  }

  prepareWrite(): void {
    this.scheduled = false;
    this.prepared = this.outbox.prepare(this.conflating);
  }

  write(): void {
    if (this.prepared) this.connection?.write(this.prepared);
    this.prepared = undefined;
  }

  /** Conflation happens here, at the end of the turn, and so never in the middle of a fan-out. */
  finishFlush(): void {
    if (this.closed) return;
    this.outbox.finish(this.conflating);
    if (this.outbox.bytes > 0) this.keepWithinLimit();
    // An answered ping lets the replay buffer forget, so a busy session holds little more than is in flight.
    if (this.outbox.replay?.needsConfirming && !this.resumer.awaitsAnswer) this.ping();
    if (this.drainWaiters && !this.congested && !this.hasEnough) this.wakeDrainWaiters();
  }

  whenDrained(resume: () => void): void {
    this.drainWaiters ??= [];
    this.drainWaiters.push(resume);
    this.schedule();
  }

  nextTurn(resume: () => void): void {
    this.context.flusher.defer(resume);
  }

  throttle(paused: boolean): void {
    const { transmitter, held } = this.outbox;
    this.throttled = paused;
    transmitter?.connection.setReading(!paused && !held);
    transmitter?.setDeaf(paused);
    if (!paused) return;
    this.reading();
    this.schedule();
  }

  /** For tests: stops or restarts all traffic, as a stalled network would. */
  hold(held: boolean): void {
    this.outbox.held = held;
    this.throttle(this.throttled);
    this.schedule();
  }

  /** Shows the client that the server is there. */
  reassure(): void {
    if (this.outbox.transmitter && !this.outbox.held) this.send(SIGN_OF_LIFE);
  }

  close(reason: SessionEndReason, detail: string): void {
    if (this.closed) return;
    this.closed = true;
    this.drainWaiters = undefined;
    // A client that has closed wants only its answers, and on a slow link they would be minutes behind a feed.
    if (reason === "CLOSED_BY_CLIENT") this.outbox.dropTopics();
    this.outbox.writeAll();
    this.outbox.clear();
    const connection = this.detach();
    connection?.write([ABORT_FRAME]);
    if (connection) this.context.lingerers.end(connection, detail, closeCodes[reason]);
    this.context.ended(this, this.replay && reason !== "CLOSED_BY_CLIENT" ? detail : undefined);
  }

  received(message: Uint8Array): void {
    this.receivedCount++;
    if (this.tokens.length > 1) this.context.confirmed(this);
    if (message[0] === MessageType.close) {
      this.leaving = true;
      this.reading();
    }
    if (!this.resumer.repeats.isRepeat(message)) this.listener.received(message);
  }

  reading(): void {
    const { transmitter } = this.outbox;
    if (this.watched || !transmitter) return;
    this.watched = true;
    this.context.signsOfLife.watch(transmitter, {
      isBusy: () => this.throttled || this.leaving || !!this.listener.hasWorkInHand,
      reassure: () => this.outbox.bytes === 0 && this.reassure(),
      idle: () => {
        this.watched = false;
      },
    });
  }

  ponged(payload: Uint8Array): void {
    if (this.outbox.ponged(payload)) this.schedule();
  }

  drained(): void {
    this.schedule();
  }

  lost(reason: SessionEndReason): void {
    const { transmitter } = this.outbox;
    if (!transmitter) return;
    this.answersProbes = transmitter.metered;
    this.resumer.lost(transmitter, this.receivedCount);
    this.detach()?.destroy();
    if (!this.replay) {
      this.listener.close(reason, "The connection was lost");
      return;
    }
    const { withinMs } = this.resumer;
    this.cancelDeadline = this.context.clock.after(withinMs, () =>
      this.listener.close(reason, `The client did not resume within ${withinMs} ms`),
    );
    this.listener.disconnected();
  }

  violated(reason: SessionEndReason, detail: string): void {
    this.listener.close(reason, detail);
  }

  /** @hidden */
  ping(): void {
    this.resumer.ping(this.listener);
  }

  /**
   * A closing client answers nothing. While the server is not reading, only a client that takes nothing is dead.
   * @hidden
   */
  isExcused(wrote: boolean): boolean {
    return (this.throttled || this.leaving) && (wrote || this.outbox.bytes === 0);
  }

  private get replay(): Resumer["replay"] {
    return this.resumer.replay;
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    this.context.flusher.schedule(this);
  }

  private keepWithinLimit(): void {
    const evicted = this.outbox.keepWithinLimit(this.conflating);
    if (evicted) for (const topic of evicted) this.listener.overflowed(topic);
    else {
      this.outbox.clear();
      const detail = `The client reads too slowly; maxQueueBytes is ${this.context.limits.maxQueueBytes}`;
      this.listener.close("MESSAGE_QUEUE_LIMIT_REACHED", detail);
    }
  }

  private wakeDrainWaiters(): void {
    const waiters = this.drainWaiters ?? [];
    this.drainWaiters = undefined;
    for (const resume of waiters) if (!this.closed) resume();
  }

  private attach(connection: Connection, greeting: Uint8Array | undefined): void {
    const { clock, limits } = this.context;
    const { outbox, joinsParts } = this;
    const pingPeriodMs = usablePeriod(limits.pingPeriodMs);
    const wake = (): void => this.schedule();
    const options = { clock, pingPeriodMs, joinsParts, metered: this.answersProbes, wake };
    const transmitter = new Transmitter(connection, options);
    this.cancelDeadline?.();
    this.liveness = new Liveness(clock, pingPeriodMs, transmitter, this);
    outbox.transmitter = transmitter;
    outbox.liveness = joinsParts ? undefined : this.liveness;
    this.connection = connection;
    connection.listener = this;
    transmitter.greet(greeting);
    this.resumer.attached(transmitter, this.receivedCount);
    this.throttle(this.throttled);
  }

  private detach(): Connection | undefined {
    const { transmitter } = this.outbox;
    this.cancelDeadline?.();
    this.liveness?.stop();
    this.outbox.detach();
    this.connection = undefined;
    if (!transmitter) return undefined;
    this.context.signsOfLife.forget(transmitter);
    transmitter.connection.listener = undefined;
    return transmitter.connection;
  }
}
