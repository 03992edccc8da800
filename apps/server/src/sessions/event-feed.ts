import { nodeOf, type Scheduler, type ServerSession, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { preEncoded } from "@effuse/wire";
import { Queue } from "../queue.js";
import { type Batch, BatchBuilder, sizeOfBatch } from "./session-events.js";

// A session's id, and its place in a set.
const REMOTE_SESSION_BYTES = 96;
const LOST = { kind: "closed", reason: "CONNECTION_LOST", properties: new Map() } as const;

/** One listener's events on their way to its client, no faster than it reads. What waits is on its account. */
export class EventFeed {
  private waiting = new Queue<Batch>();
  /** Nothing is sent until the request that added the listener has been answered. */
  private state: "unanswered" | "idle" | "sending" | "closed" = "unanswered";
  /** By node, the sessions that it has announced. It cannot report their end if it dies. */
  private readonly remote = new Map<string, Set<string>>();
  private held = 0;
  private readonly emptyWaiters: (() => void)[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    readonly session: ServerSession,
    private readonly listener: number,
  ) {}

  start(): void {
    if (this.state === "unanswered") this.startSending();
  }

  push(batch: Batch): void {
    for (const [sessionId, isPresent] of batch.presence ?? []) this.note(sessionId, isPresent);
    const kept = { ...batch, presence: undefined };
    if (batch.count === 0 || !this.charge(sizeOfBatch(kept))) return;
    // Bytes from another node are a view of all that came with them.
    this.waiting.push(batch.presence ? { ...kept, events: new Uint8Array(batch.events) } : kept);
    if (this.state === "idle") this.startSending();
  }

  /** Finishes when nothing waits here. */
  emptied(): Promise<void> | undefined {
    if (this.waiting.length === 0) return undefined;
    return new Promise((resolve) => this.emptyWaiters.push(resolve));
  }

  nodeLost(nodeId: string): void {
    const lost = this.remote.get(nodeId);
    this.remote.delete(nodeId);
    if (lost) this.scheduler.later(this.reportLost(lost), { session: this.session });
  }

  close(): void {
    this.release(this.held);
    this.state = "closed";
    this.waiting = new Queue();
    this.remote.clear();
    this.wakeEmptyWaiters();
  }

  private note(sessionId: string, isPresent: boolean): void {
    const nodeId = nodeOf(sessionId);
    const known = this.remote.get(nodeId) ?? new Set<string>();
    if (!isPresent) {
      if (known.delete(sessionId)) this.release(REMOTE_SESSION_BYTES);
    } else if (!known.has(sessionId) && this.charge(REMOTE_SESSION_BYTES))
      this.remote.set(nodeId, known.add(sessionId));
  }

  private *reportLost(sessionIds: Set<string>): Steps {
    while (sessionIds.size > 0 && this.state !== "closed") {
      const batch = new BatchBuilder("");
      for (const sessionId of sessionIds) {
        if (batch.isFull) break;
        batch.add(sessionId, LOST);
        sessionIds.delete(sessionId);
        this.release(REMOTE_SESSION_BYTES);
      }
      this.push(batch.build());
      yield;
    }
  }

  private startSending(): void {
    this.state = "sending";
    void this.scheduler.run(this.send(), { session: this.session, paced: true });
  }

  private *send(): Steps {
    for (let batch = this.take(); batch; batch = this.take()) {
      this.release(sizeOfBatch(batch));
      this.session.notify(services.sessionEvents, {
        listener: this.listener,
        events: preEncoded(batch.count, [batch.events]),
      });
      if (this.waiting.length > 0) yield;
    }
    if (this.state === "sending") this.state = "idle";
    this.wakeEmptyWaiters();
  }

  /** Gives nothing if the listener turns out to have lost a permission, since that closes the feed. */
  private take(): Batch | undefined {
    this.session.confirmAccess();
    return this.waiting.shift();
  }

  private wakeEmptyWaiters(): void {
    for (const resume of this.emptyWaiters.splice(0)) resume();
  }

  private charge(bytes: number): boolean {
    const fits =
      this.state !== "closed" && this.session.account.charge(bytes, "the session events that wait for it");
    if (fits) this.held += bytes;
    return fits;
  }

  private release(bytes: number): void {
    this.held -= bytes;
    this.session.account.release(bytes);
  }
}
