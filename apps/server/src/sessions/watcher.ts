import type { Host, ServerSession, Steps } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import type { SessionFilter } from "@effuse/selectors";
import { Queue } from "../queue.js";
import type { Courier } from "./courier.js";
import {
  BatchBuilder,
  eventFor,
  type Happening,
  type Interest,
  type SessionEvent,
} from "./session-events.js";

/** A happening, and its place among this node's. */
export interface Entry extends Happening {
  /** Happenings are numbered in order. */
  readonly number: number;
  /** The number of its session's opening. */
  readonly opening: number;
  readonly startTime: number;
  /** What is kept alive while it waits. */
  readonly bytes: number;
}

/** What a {@link Watcher} needs of its node. */
export interface Surroundings {
  readonly host: Host;
  readonly filters: Filters;
  /** A session's opening, with its properties as they now are. */
  openingOf(session: ServerSession): Entry;
}

/** One listener. */
interface Watch {
  readonly key: string;
  readonly interest: Interest;
  /** The number of the last happening before it was added. */
  readonly since: number;
  filter: SessionFilter | undefined;
  /** Until the sessions that were open when it was added have all been announced to it. */
  rollCall: RollCall | undefined;
}

interface RollCall {
  sessions?: Iterator<ServerSession>;
  /** The opening of the last session that was announced in its turn. */
  reached: number;
  /** The openings of those that were announced out of turn. */
  readonly early: Set<number>;
}

const EARLY_BYTES = 48;
// With more, comparing them and encoding them are each a step.
const MANY_PROPERTIES = 1000;
// A busy node may never leave the inbox empty, and events must still go out.
const STEPS_PER_FLUSH = 20_000;

/**
 * One listening session's view of this node's sessions. A happening costs its cause only a place in the inbox. Testing
 * it against each listener's filter is this session's work, done in slices and in order.
 *
 * A new listener has a roll call of the sessions that are open. That goes no faster than its client reads, and only
 * while the inbox is empty, so the properties that it reads are never ahead of the events. If something happens to a
 * session before its turn, it is announced then, as it was beforehand.
 */
export class Watcher {
  private readonly watches = new Map<string, Watch>();
  /** Those with a roll call, which take turns in the order added. */
  private readonly newcomers = new Set<Watch>();
  private inbox = new Queue<Entry>();
  private readonly batches = new Map<Watch, BatchBuilder>();
  private held = 0;
  private stepsSinceFlush = 0;
  private working = false;
  /** The listener whose client must read before any roll call goes on. */
  private awaitedReader: Watch | undefined;
  /** Its session is about to be closed, and nothing may follow the gap. */
  private overdrawn = false;

  constructor(
    private readonly node: Surroundings,
    private readonly courier: Courier,
  ) {}

  get isEmpty(): boolean {
    return this.watches.size === 0;
  }

  add(key: string, interest: Interest, since: number): void {
    if (this.watches.has(key)) return;
    // The listener's own node has just compiled it. Another does so in the listening session's time.
    const filter = this.courier.isRemote ? undefined : this.node.filters.parse(interest.filter);
    const watch = { key, interest, since, filter, rollCall: { reached: 0, early: new Set<number>() } };
    this.watches.set(key, watch);
    this.newcomers.add(watch);
    this.wake();
  }

  remove(key: string): void {
    const watch = this.watches.get(key);
    if (!watch) return;
    this.watches.delete(key);
    this.endRollCall(watch);
    this.release(this.batches.get(watch)?.size ?? 0);
    this.batches.delete(watch);
    if (!this.isEmpty) return;
    this.inbox = new Queue();
    this.release(this.held);
    this.courier.close();
  }

  hear(entry: Entry): void {
    if (!this.charge(entry.bytes)) return;
    this.inbox.push(entry);
    this.wake();
  }

  private wake(): void {
    if (this.working) return;
    this.working = true;
    // A stand-in is never congested. Being paced lets its job report the sessions that close as this node stops.
    this.node.host.scheduler.later(this.work(), {
      session: this.courier.payer,
      paced: this.courier.isRemote,
    });
  }

  private *work(): Steps {
    try {
      while (!this.overdrawn) {
        if (this.stepsSinceFlush >= STEPS_PER_FLUSH) yield* this.flush();
        const entry = this.inbox.shift();
        const [newcomer] = this.awaitedReader ? [] : this.newcomers;
        if (entry) yield* this.tellAll(entry);
        else if (newcomer) yield* this.callNext(newcomer);
        else if (this.batches.size > 0) yield* this.flush();
        else return;
      }
    } finally {
      this.working = false;
    }
  }

  private *tellAll(entry: Entry): Steps {
    this.release(entry.bytes);
    for (const watch of this.watches.values()) {
      // They are in the order added, so the rest are later too.
      if (entry.number <= watch.since) break;
      if (this.isDueEarly(watch, entry))
        yield* this.tell(watch, { ...entry, what: "opened", properties: entry.previous });
      yield* this.tell(watch, entry);
    }
    yield;
  }

  private isDueEarly({ rollCall, since }: Watch, { opening }: Entry): boolean {
    if (!rollCall || opening <= rollCall.reached || opening > since || rollCall.early.has(opening))
      return false;
    if (this.charge(EARLY_BYTES)) rollCall.early.add(opening);
    return true;
  }

  private *callNext(watch: Watch): Steps {
    const rollCall = watch.rollCall as RollCall;
    rollCall.sessions ??= this.node.host.sessions.values();
    const next = rollCall.sessions.next();
    const entry = next.done ? undefined : this.node.openingOf(next.value);
    if (!entry || entry.opening > watch.since) {
      const batch = this.batches.get(watch);
      if (batch) this.send(watch, batch);
      this.endRollCall(watch);
    } else {
      rollCall.reached = entry.opening;
      if (rollCall.early.delete(entry.opening)) this.release(EARLY_BYTES);
      else yield* this.tell(watch, entry);
    }
    yield;
  }

  private endRollCall(watch: Watch): void {
    this.release(EARLY_BYTES * (watch.rollCall?.early.size ?? 0));
    watch.rollCall = undefined;
    this.newcomers.delete(watch);
  }

  private *tell(watch: Watch, entry: Entry): Steps {
    const { interest } = watch;
    this.stepsSinceFlush++;
    if (entry.startTime > interest.after) {
      watch.filter ??= this.compile(interest.filter);
      const { sessionId, properties, previous } = entry;
      if (yield* watch.filter.matchInSteps(properties)) {
        const event = eventFor(interest, entry);
        if (properties.size > MANY_PROPERTIES) yield;
        this.record(watch, sessionId, event);
      } else if (
        this.courier.isRemote &&
        previous !== properties &&
        (yield* watch.filter.matchInSteps(previous))
      )
        this.addToBatch(watch, (batch) => batch.note(sessionId, false));
    }
    yield;
  }

  /** This node's limits may be lower than those under which the filter was accepted. */
  private compile(text: string): SessionFilter {
    const { filters, host } = this.node;
    const faults = filters.faultsIn(text);
    if (faults) host.log.error({ faults }, "another server's session listener hears nothing of this one");
    return filters.parse(faults ? "not all" : text);
  }

  private record(watch: Watch, sessionId: string, event: SessionEvent | undefined): void {
    if (!event) return;
    this.addToBatch(watch, (batch) => {
      batch.add(sessionId, event);
      if (this.courier.isRemote) batch.note(sessionId, event.kind !== "closed");
    });
  }

  private addToBatch(watch: Watch, add: (batch: BatchBuilder) => void): void {
    if (!this.watches.has(watch.key) || this.overdrawn) return;
    const charged = this.batches.get(watch)?.size ?? 0;
    const batch = this.batches.get(watch) ?? new BatchBuilder(watch.key);
    add(batch);
    if (!this.charge(batch.size - charged)) {
      this.release(charged);
      this.batches.delete(watch);
    } else if (batch.isFull) this.send(watch, batch);
    else this.batches.set(watch, batch);
  }

  private *flush(): Steps {
    this.stepsSinceFlush = 0;
    for (const [watch, batch] of this.batches) {
      this.send(watch, batch);
      yield;
    }
  }

  private send(watch: Watch, batch: BatchBuilder): void {
    this.batches.delete(watch);
    this.held -= batch.size;
    this.courier.send(batch.build());
    if (!watch.rollCall || this.awaitedReader) return;
    this.awaitedReader = watch;
    void this.courier.emptied(watch.key).then(() => {
      this.awaitedReader = undefined;
      this.wake();
    });
  }

  private charge(bytes: number): boolean {
    this.overdrawn ||= !this.courier.account.charge(bytes, "the session events that wait for it");
    if (!this.overdrawn) this.held += bytes;
    return !this.overdrawn;
  }

  private release(bytes: number): void {
    this.held -= bytes;
    this.courier.account.release(bytes);
  }
}
