import type { Limits, LinkListener, Outgoing, SessionLink } from "@effuse/host";
import { type Cancel, type Clock, type Hello, MessageType, type SessionEndReason } from "@effuse/protocol";
import type { Connection, ConnectionListener } from "./connection.js";
import type { Flushable, Flusher } from "./flusher.js";
import { frameMessage } from "./frames.js";
import { OutboundQueue } from "./queue.js";
import { RepeatGuard } from "./repeat-guard.js";
import { ReplayBuffer } from "./replay.js";

/** What all the links of one server share. */
export interface LinkContext {
  readonly clock: Clock;
  readonly limits: Limits;
  readonly flusher: Flusher;
  /** The client has spoken on its latest connection, so it holds the latest token. */
  confirmed(link: ServerLink): void;
  /** `unsaid` is why it ended, if its client may yet come back to ask. */
  ended(link: ServerLink, unsaid: string | undefined): void;
}

const ABORT_FRAME = frameMessage(Uint8Array.of(MessageType.abort));
const WRITE_BYTES = 256 * 1024;
// Fewer bytes than this in a ping period, with no whole message, could be just a proxy's keep-alives.
const PROGRESS_BYTES = 1024;

/** The server's end of a session's link, across all of its connections. */
export class ServerLink implements SessionLink, ConnectionListener, Flushable {
  conflating = true;
  /** The tokens with which the client may resume, oldest first. */
  tokens: string[] = [];
  /** How many messages have arrived. */
  receivedCount = 0;
  private listener!: LinkListener;
  private connection: Connection | undefined;
  private readonly canInflate: boolean;
  private readonly resumeWithinMs: number;
  private readonly queue: OutboundQueue;
  private readonly replay: ReplayBuffer | undefined;
  private readonly repeats = new RepeatGuard();
  /** The next ping while connected, or else the end of the time to resume. */
  private cancelTimer: Cancel | undefined;
  private drainWaiters: (() => void)[] | undefined;
  private prepared: readonly Uint8Array[] | undefined;
  private bytesReadAtPing = 0;
  private heard = true;
  private pingsSent = 0;
  private lastPingAnswered = 0;
  private scheduled = false;
  private backedUp = false;
  private throttled = false;
  private held = false;
  private closed = false;

  constructor(
    private readonly context: LinkContext,
    readonly sessionId: string,
    hello: Hello,
  ) {
    const { limits, flusher } = context;
    this.canInflate = hello.canInflate;
    this.resumeWithinMs = Math.min(hello.resumeWithinMs, limits.maxResumeMs);
    this.queue = new OutboundQueue(limits.maxQueueBytes, flusher);
    this.replay = this.resumeWithinMs > 0 ? new ReplayBuffer(limits.maxReplayBytes) : undefined;
  }

  get congested(): boolean {
    return this.queue.bytes >= this.context.limits.maxQueueBytes / 8;
  }

  get crowded(): boolean {
    return this.queue.bytes >= this.context.limits.maxQueueBytes * 0.75;
  }

  /** Bytes that wait in the queue and in the socket's buffer. */
  get waitingBytes(): number {
    return this.queue.bytes + (this.connection?.buffered ?? 0);
  }

  /** Takes the first connection, whose handshake has been written. */
  start(connection: Connection, open: (link: SessionLink) => LinkListener): void {
    this.attach(connection);
    this.listener = open(this);
  }

  /** The frames that a client is missing, or nothing if either side has lost some for good. */
  missedBy(received: number, oldestKept: number): Uint8Array[] | undefined {
    return oldestKept <= this.receivedCount + 1 ? this.replay?.after(received) : undefined;
  }

  /** Moves to a new connection. The old one may still look open; nothing more is taken from it. */
  resume(connection: Connection, missed: readonly Uint8Array[]): void {
    if (this.connection) this.lost("CONNECTION_LOST");
    this.attach(connection);
    connection.write(missed);
    this.repeats.resumed();
    // No ping here: the stock client miscounts an answer that it has to resend, and then cannot resume again.
    this.listener.reconnected();
    this.schedule();
  }

  send(message: Outgoing): void {
    if (this.closed) return;
    this.queue.push(message);
    if (!this.scheduled) this.schedule();
  }

  prepareWrite(): void {
    this.scheduled = false;
    if (!this.canWrite) return;
    this.queue.arrange(this.conflating, this.backedUp);
    if (this.queue.bytes > 0) this.prepared = this.takeBatch();
  }

  write(): void {
    if (this.prepared) this.connection?.write(this.prepared);
    this.prepared = undefined;
  }

  /** Conflation happens here, at the end of the turn, and so never in the middle of a fan-out. */
  finishFlush(): void {
    if (this.closed) return;
    while (this.canWrite) this.connection?.write(this.takeBatch());
    this.queue.leaveTrail();
    this.backedUp = this.queue.bytes > 0;
    if (this.queue.needsRelief) this.relieveQueue();
    // An answered ping lets the replay buffer forget, so a busy session holds little more than is in flight.
    if (this.lastPingAnswered === this.pingsSent && this.replay?.needsConfirming) this.ping();
    if (this.drainWaiters && !this.congested) this.wakeDrainWaiters();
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
    this.throttled = paused;
    this.connection?.setReading(!this.throttled && !this.held);
  }

  /** For tests: stops or restarts all traffic, as a stalled network would. */
  hold(held: boolean): void {
    this.held = held;
    this.throttle(this.throttled);
    this.schedule();
  }

  close(reason: SessionEndReason, detail: string): void {
    if (this.closed) return;
    this.closed = true;
    this.drainWaiters = undefined;
    const connection = this.detach();
    while (connection && this.queue.bytes > 0) connection.write(this.takeBatch());
    this.queue.clear();
    connection?.write([ABORT_FRAME]);
    connection?.end(detail);
    this.context.ended(this, this.replay && reason !== "CLOSED_BY_CLIENT" ? detail : undefined);
  }

  received(message: Uint8Array): void {
    this.receivedCount++;
    this.heard = true;
    if (this.tokens.length > 1) this.context.confirmed(this);
    if (!this.repeats.isRepeat(message)) this.listener.received(message);
  }

  drained(): void {
    this.schedule();
  }

  lost(reason: SessionEndReason): void {
    if (!this.connection) return;
    this.detach()?.destroy();
    if (!this.replay) {
      this.listener.close(reason, "The connection was lost");
      return;
    }
    this.cancelTimer = this.context.clock.after(this.resumeWithinMs, () =>
      this.listener.close(reason, `The client did not resume within ${this.resumeWithinMs} ms`),
    );
    this.listener.disconnected();
  }

  violated(reason: SessionEndReason, detail: string): void {
    this.listener.close(reason, detail);
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    this.context.flusher.schedule(this);
  }

  private get canWrite(): boolean {
    return this.queue.bytes > 0 && this.connection !== undefined && !this.held && !this.connection.full;
  }

  private takeBatch(): readonly Uint8Array[] {
    const { batch, chunks } = this.queue.take(WRITE_BYTES, this.canInflate);
    this.context.flusher.count(batch);
    this.replay?.add(batch);
    return chunks;
  }

  private relieveQueue(): void {
    const evicted = this.queue.relieve(this.conflating);
    if (evicted) for (const topic of evicted) this.listener.overflowed(topic);
    else {
      this.queue.clear();
      const detail = `The client reads too slowly; maxQueueBytes is ${this.context.limits.maxQueueBytes}`;
      this.listener.close("MESSAGE_QUEUE_LIMIT_REACHED", detail);
    }
  }

  private wakeDrainWaiters(): void {
    const waiters = this.drainWaiters ?? [];
    this.drainWaiters = undefined;
    for (const resume of waiters) if (!this.closed) resume();
  }

  private attach(connection: Connection): void {
    this.cancelTimer?.();
    this.connection = connection;
    connection.listener = this;
    this.heard = true;
    this.throttle(this.throttled);
    this.awaitNextPing();
  }

  private detach(): Connection | undefined {
    const { connection } = this;
    this.cancelTimer?.();
    this.connection = undefined;
    if (connection) connection.listener = undefined;
    return connection;
  }

  private awaitNextPing(): void {
    this.cancelTimer = this.context.clock.after(this.context.limits.pingPeriodMs, () => {
      const bytesRead = this.connection?.bytesRead ?? 0;
      // While the server itself is not reading, silence says nothing, unless the client is not reading either.
      const excused = this.throttled && !this.backedUp;
      if (!this.heard && !excused && bytesRead - this.bytesReadAtPing < PROGRESS_BYTES) {
        this.lost("CLIENT_UNRESPONSIVE");
        return;
      }
      this.heard = false;
      this.bytesReadAtPing = bytesRead;
      this.ping();
      this.awaitNextPing();
    });
  }

  private ping(): void {
    const writtenBefore = this.replay?.written ?? 0;
    const ping = ++this.pingsSent;
    this.listener.ping(() => {
      this.lastPingAnswered = Math.max(this.lastPingAnswered, ping);
      this.replay?.confirm(writtenBefore);
    });
  }
}
