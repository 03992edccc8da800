import { Account, type Host, nodeOf, type Payer, payerFor } from "@effuse/host";
import { afterUnlessIdle, type Eventually } from "@effuse/wire";
import { Queue } from "../queue.js";
import { type Batch, sizeOfBatch } from "./session-events.js";

/** What can be asked of a listener's own node. The calls are patient. */
export interface Home {
  deliver(nodeId: string, batches: Batch[]): Eventually<void>;
  /** Finishes when none of the listener's events waits there. */
  emptied(nodeId: string, key: string): Eventually<void>;
  /** Ends a session whose account here has run out. */
  overdrawn(nodeId: string, sessionId: string, detail: string): Eventually<void>;
}

const BYTES_PER_CALL = 1024 * 1024;
const BATCHES_PER_CALL = 256;
const RETRY_MS = 1000;

/**
 * Takes a listening session's events from this node to its own, in order. It makes one call at a time, so what NATS
 * cannot take stays here, where it is counted.
 */
export class Courier {
  readonly isRemote: boolean;
  readonly payer: Payer;
  /** The session's own or, on another node, one with the same limit. */
  readonly account: Account;
  private readonly nodeId: string;
  private outbox = new Queue<Batch>();
  private carrying = false;
  /** How many batches must yet be delivered before the caller of `emptied` goes on. */
  private awaited: { left: number; resume(): void } | undefined;
  private undelivered = 0;
  private state: "open" | "overdrawn" | "closed" = "open";

  constructor(
    private readonly host: Host,
    private readonly home: Home,
    sessionId: string,
  ) {
    this.nodeId = nodeOf(sessionId);
    this.isRemote = this.nodeId !== host.cluster.nodeId;
    this.payer = payerFor(host, sessionId);
    this.account =
      host.sessions.get(sessionId)?.account ??
      new Account(host.limits.maxSessionBytes, (detail) => {
        if (this.state !== "open") return;
        this.state = "overdrawn";
        void this.insist(() => home.overdrawn(this.nodeId, sessionId, detail));
      });
  }

  /** Takes over a batch that has been charged to the account. */
  send(batch: Batch): void {
    if (this.isRemote) {
      this.outbox.push(batch);
      this.undelivered++;
      if (!this.carrying) void this.carry();
    } else {
      this.account.release(sizeOfBatch(batch));
      this.home.deliver(this.nodeId, [batch]);
    }
  }

  /** Finishes when all that was sent to a listener is in its client's queue. It takes one caller at a time. */
  async emptied(key: string): Promise<void> {
    if (this.undelivered > 0) {
      await new Promise<void>((resume) => {
        this.awaited = { left: this.undelivered, resume };
      });
    }
    await this.insist(() => this.home.emptied(this.nodeId, key));
  }

  close(): void {
    this.state = "closed";
    this.outbox = new Queue();
  }

  private async carry(): Promise<void> {
    this.carrying = true;
    do {
      const batches: Batch[] = [];
      let bytes = 0;
      while (this.outbox.length > 0 && bytes < BYTES_PER_CALL && batches.length < BATCHES_PER_CALL) {
        const batch = this.outbox.shift() as Batch;
        batches.push(batch);
        bytes += sizeOfBatch(batch);
      }
      await this.insist(() => this.home.deliver(this.nodeId, batches));
      this.account.release(bytes);
      this.undelivered -= batches.length;
      if (this.awaited) this.awaited.left -= batches.length;
      if (this.awaited && this.awaited.left <= 0) this.awaited.resume();
    } while (this.outbox.length > 0);
    this.carrying = false;
  }

  /** While its node lives, a patient call fails only if it was not sent, so trying again repeats nothing. */
  private async insist(call: () => Eventually<void>): Promise<void> {
    while (this.state !== "closed" && this.host.cluster.isAlive(this.nodeId)) {
      try {
        return await call();
      } catch (error) {
        this.host.log.debug({ err: error }, "session events must wait for another server");
        await new Promise<void>((resume) => afterUnlessIdle(RETRY_MS, resume));
      }
    }
  }
}
