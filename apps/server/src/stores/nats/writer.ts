import { EffuseError } from "@effuse/errors";
import type { Steps } from "@effuse/host";
import { type Decision, settling } from "../batch.js";
import { type CommitQueue, unknownOutcome } from "../commit-queue.js";
import { type Bus, TICK_MS } from "./bus.js";
import {
  BATCH_ENTRIES,
  type Entry,
  encodeEntries,
  Kind,
  MESSAGE_BYTES,
  NODES,
  revisionAt,
  SUBJECTS,
  sizeOf,
} from "./format.js";
import type { Replica, Verdict } from "./replica.js";
import { Turns } from "./turns.js";

const NO_BYTES = new Uint8Array();
const RESEND_TICKS = 1000 / TICK_MS;
const GIVE_UP_TICKS = 5000 / TICK_MS;
// Enough to reach another server of a NATS cluster.
const GIVE_UP_DISCONNECTED_TICKS = 1000 / TICK_MS;

/** The batch that has been sent and not yet read back. */
interface Flight {
  readonly data: Uint8Array;
  /** Emptied once their callers have been told that the outcome is unknown. */
  decisions: readonly Decision[];
  ticks: number;
  disconnectedTicks: number;
  failure?: string;
  finish(): void;
}

/**
 * Sends this node's commits to the log, one batch at a time.
 *
 * Every batch starts by rewriting the node's own record. That one condition makes a batch safe to send twice,
 * since the copy finds the record moved on; and it fences a node that was given up, since its record is gone.
 */
export class Writer {
  /** Set from when a batch is given up until NATS takes one again. */
  problem: string | undefined;
  private flight: Flight | undefined;
  /** Why it sends nothing more. */
  private stopped: string | undefined;
  private readonly turns: Turns;

  constructor(
    private readonly bus: Bus,
    private readonly replica: Replica,
    private readonly queue: CommitQueue,
    private readonly nodeId: string,
  ) {
    this.turns = new Turns(nodeId);
    replica.intercept = (verdict) => this.judged(verdict);
    bus.events.add("tick", () => this.tick());
    bus.events.add("reconnected", () => this.send());
  }

  async writeBatch(): Promise<void> {
    await this.replica.betweenBatches(() => {
      if (this.stopped) return this.queue.refuseAll(this.stopped);
      const { decisions, gaveWay } = this.takeBatch();
      if (decisions.length > 0) return new Promise<void>((finish) => this.launch(decisions, finish));
      return gaveWay ? this.turns.passed() : undefined;
    });
  }

  /** Sends nothing more. */
  stop(reason: string): void {
    this.stopped = reason;
    this.giveUp(reason);
    this.flight = undefined;
  }

  /** Stops waiting for the batch in flight, whose outcome is then unknown. */
  private giveUp(reason: string): void {
    const { flight } = this;
    if (!flight) return;
    const error = unknownOutcome(reason);
    for (const { commit } of flight.decisions) commit.reject(error);
    flight.decisions = [];
    this.problem = reason;
    flight.finish();
  }

  private takeBatch(): { decisions: Decision[]; gaveWay: boolean } {
    const { room, maxPayload } = this.bus;
    let [count, total] = [0, 0];
    let gaveWay = false;
    const decisions = this.queue.take((decision) => {
      const { key, collection } = decision.commit;
      const bytes = decision.kind === "put" ? decision.bytes : NO_BYTES;
      const size = sizeOf({ collection: collection.name, key, bytes });
      if (size > room && decision.kind === "put") {
        throw new EffuseError(
          "INVALID_DATA",
          `The change takes ${size} bytes, and NATS has room for ${room}: its max_payload is ${maxPayload}`,
        );
      }
      gaveWay = this.turns.isAnothers(collection.name, key);
      if (gaveWay) return false;
      total += size;
      return ++count === 1 || (count < BATCH_ENTRIES && total <= Math.min(MESSAGE_BYTES, room));
    });
    return { decisions, gaveWay };
  }

  private launch(decisions: readonly Decision[], finish: () => void): void {
    const entries = [this.entry(Kind.put, NODES, this.nodeId)];
    for (const decision of decisions) {
      const { collection, key } = decision.commit;
      if (decision.kind === "put") {
        const kind = decision.persistent ? Kind.put : Kind.putTransient;
        entries.push(this.entry(kind, collection.name, key, decision.history, decision.bytes));
      } else
        entries.push(this.entry(decision.kind === "remove" ? Kind.remove : Kind.check, collection.name, key));
    }
    this.flight = { data: encodeEntries(entries), decisions, ticks: 0, disconnectedTicks: 0, finish };
    this.send();
  }

  private entry(
    kind: number,
    collection: string,
    key: string,
    history = 1,
    bytes: Uint8Array = NO_BYTES,
  ): Entry {
    return {
      kind,
      collection,
      key,
      revision: this.replica.ledger.index.latest(collection, key),
      history,
      bytes,
    };
  }

  /** NATS's acknowledgement decides nothing, so losing one does no harm. Its error is only kept to be quoted. */
  private send(): void {
    const { flight, bus } = this;
    if (!flight || !bus.connected || this.replica.problem) return;
    bus.jetstream.publish(bus.subject(SUBJECTS.batch), flight.data, { retries: 1 }).catch((error) => {
      flight.failure = error.message;
    });
  }

  private tick(): void {
    const { flight } = this;
    // The verdict may be among the messages that this node has yet to apply.
    if (!flight || (this.bus.connected && this.replica.behind)) return;
    flight.ticks++;
    if (!this.bus.connected) flight.disconnectedTicks++;
    if (this.problem) {
      // An empty batch ends the doubt: it and the one given up start from the same revision, so only one can count.
      if (flight.ticks >= RESEND_TICKS) this.launch([], () => {});
    } else if (flight.disconnectedTicks >= GIVE_UP_DISCONNECTED_TICKS) this.giveUp("NATS cannot be reached");
    else if (flight.ticks >= GIVE_UP_TICKS)
      this.giveUp(`NATS is not storing writes${flight.failure ? ` (${flight.failure})` : ""}`);
    else if (flight.ticks % RESEND_TICKS === 0) this.send();
  }

  private judged({ entries, accepted, sequence, data }: Verdict): Steps | undefined {
    // A copy of a batch that has been judged, or a batch from a node that was given up.
    if (accepted === 0) return undefined;
    const writer = entries[0].key;
    this.turns.judged(writer, entries[accepted]);
    const { flight } = this;
    if (writer !== this.nodeId || !flight) return undefined;
    this.flight = undefined;
    this.problem = undefined;
    if (flight.decisions.length === 0 || Buffer.compare(data, flight.data) !== 0) {
      // A batch that was given up has arrived after all. It is applied as another node's would be.
      this.queue.putBack(flight.decisions);
      flight.finish();
      return undefined;
    }
    this.queue.putBack(flight.decisions.slice(accepted - 1));
    return landing(flight, accepted - 1, revisionAt(sequence, 1));
  }
}

function* landing(flight: Flight, accepted: number, firstRevision: number): Steps {
  yield* settling(flight.decisions.slice(0, accepted), firstRevision);
  flight.finish();
}
