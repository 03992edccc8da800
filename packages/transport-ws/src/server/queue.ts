import type { Outgoing, TopicRoute } from "@effuse/host";
import { Backlog, type Order } from "./backlog.js";
import type { Write } from "./batches.js";
import { conflateAll, conflateSuperseded, type Pressure } from "./conflation.js";
import type { Flusher } from "./flusher.js";
import { type Entry, OVERHEAD_BYTES } from "./lanes.js";
import type { Trail } from "./trail.js";

// A link is far behind if it would take longer than this to carry what waits.
const FAR_BEHIND_MS = 4000;

/**
 * The messages that wait for one session. They have no sequence number yet, so they may still change.
 * Those of this turn are a place on a shared {@link Trail}, and usually go from there as one write. What a flush
 * leaves over moves to the session's own {@link Backlog}.
 */
export class OutboundQueue {
  bytes = 0;
  /** The part of `bytes` that is not live updates. */
  pacedBytes = 0;
  /** Whether the link is known to be moving, but too slowly for what waits. */
  farBehind = false;
  private trail: Trail | undefined = undefined;
  private trailLength = 0;
  private trailTaken = 0;
  private afterNotice = false;
  private hasObsolete = false;
  /** It comes before the trail, and is never empty. */
  private backlog: Backlog | undefined = undefined;
  private order: Order = "arrival";
  private nextReliefAt: number;

  constructor(
    protected readonly limit: number,
    protected readonly flusher: Flusher,
  ) {
    this.nextReliefAt = limit;
  }

  push(message: Outgoing): void {
    const trail = (this.trail ?? this.flusher.origin).step(this.trailLength++, message);
    // Storing a reference costs a write barrier, even if it is the same one.
    if (trail !== this.trail) this.trail = trail;
    this.bytes += message.size + OVERHEAD_BYTES;
    if (message.supersedes) this.hasObsolete = true;
    if (!message.isLive || this.afterNotice) this.countPaced(message);
  }

  /** Moves this turn's messages to the backlog. A trail holds other sessions' too, so none may be kept. */
  leaveTrail(): void {
    if (!this.trail) return;
    const { messages } = this.trail;
    this.backlog ??= new Backlog();
    for (let index = this.trailTaken; index < this.trailLength; index++) {
      const entry = this.backlog.add(messages[index], index > 0 ? messages[index - 1] : undefined);
      if (this.farBehind) this.hurry(entry);
    }
    this.forgetTrail();
    this.recount();
  }

  /**
   * Call before taking. Priorities apply only to a link that is `backedUp`: on any other, a request's effects stay
   * ahead of its response.
   */
  arrange(conflating: boolean, backedUp: boolean): void {
    if (!this.hasObsolete && !this.backlog) return;
    this.leaveTrail();
    this.hasObsolete = false;
    this.order = this.farBehind ? "shared" : backedUp ? "priority" : "arrival";
    this.conflate(conflateSuperseded, conflating, false);
  }

  /** Takes the next messages, `most` bytes of them at most, or else one that is larger. */
  take(most: number, canInflate: boolean): Write {
    const { trail, flusher } = this;
    if (!trail || this.backlog || this.trailTaken > 0 || this.bytes > most)
      return flusher.writes.of(this.takeSome(most), canInflate);
    const write = trail.writeOf(this.trailLength, canInflate, flusher.writes);
    this.forgetTrail();
    this.bytes = this.pacedBytes = 0;
    return write;
  }

  /** Takes only service messages, or only the pings among them, ahead of all others. */
  takeOnly(sort: "services" | "pings", most: number): Write | undefined {
    this.leaveTrail();
    const messages = this.backlog?.takeOnly(sort, most) ?? [];
    this.recount();
    return messages.length > 0 ? this.flusher.writes.of(messages, false) : undefined;
  }

  /** Judges whether the link is far behind, from its rate and from what it has to carry before the queue. */
  measured(bytesPerMs: number, bytesAhead: number): void {
    const waiting = bytesAhead + this.bytes + (this.backlog?.overtakingBytes ?? 0);
    const wasFarBehind = this.farBehind;
    this.farBehind = waiting > bytesPerMs * FAR_BEHIND_MS;
    if (this.farBehind && !wasFarBehind) this.backlog?.visitAll((entry) => this.hurry(entry));
  }

  /** Whether it is over its limit by more than `slack` bytes. */
  needsRelief(slack: number): boolean {
    return this.bytes > this.nextReliefAt + slack;
  }

  /** Conflates a queue that is over its limit. Returns the topics to unsubscribe, or nothing if it is still over. */
  relieve(conflating: boolean): TopicRoute[] | undefined {
    this.leaveTrail();
    const evicted = (this.isOverLimit() && this.conflate(conflateAll, conflating, true)) || [];
    // Each relief reads the whole queue, so one that stays near its limit must grow a little before the next.
    this.nextReliefAt = Math.max(this.limit, this.bytes + this.limit / 8);
    return this.isOverLimit() ? undefined : evicted;
  }

  /** Drops the topic messages that earlier turns left over. */
  dropTopics(): void {
    const { backlog } = this;
    if (!backlog) return;
    this.leaveTrail();
    backlog.visitAll((entry) => {
      if (entry.path) backlog.remove(entry);
    });
    this.recount();
  }

  clear(): void {
    this.forgetTrail();
    this.backlog = undefined;
    this.recount();
  }

  /** The value that follows a notice of subscription is paced with it. */
  private countPaced({ kind, size }: Outgoing): void {
    this.pacedBytes += size + OVERHEAD_BYTES;
    this.afterNotice = kind === "subscribed";
  }

  /** Has conflation look at the updates that hold up a notice or a snapshot. */
  private hurry(entry: Entry): void {
    if (entry.earlierOfPath && !entry.lane.isLive) this.backlog?.superseding.add(entry);
  }

  private takeSome(most: number): Outgoing[] {
    if (!this.backlog) return this.takeFromTrail(most);
    this.leaveTrail();
    const taken = this.backlog.take(this.order, most);
    this.recount();
    return taken;
  }

  private takeFromTrail(most: number): Outgoing[] {
    const { messages } = this.trail as Trail;
    const from = this.trailTaken;
    for (let left = most; this.trailTaken < this.trailLength; this.trailTaken++) {
      const bytes = messages[this.trailTaken].size + OVERHEAD_BYTES;
      left -= bytes;
      if (left < 0 && this.trailTaken > from) break;
      this.bytes -= bytes;
    }
    const taken = messages.slice(from, this.trailTaken);
    if (this.bytes === 0) this.clear();
    return taken;
  }

  private forgetTrail(): void {
    this.trail = undefined;
    this.trailLength = this.trailTaken = 0;
  }

  /** Takes the figures from the backlog, once nothing is on the trail. */
  private recount(): void {
    const { bytes = 0, pacedBytes = 0 } = this.backlog ?? {};
    this.bytes = bytes;
    this.pacedBytes = pacedBytes;
    this.nextReliefAt = Math.min(this.nextReliefAt, Math.max(this.limit, bytes + this.limit / 8));
    if (bytes > 0) return;
    this.backlog = undefined;
    this.order = "arrival";
  }

  /** The largest message is left out, so that any one message can be sent. */
  private isOverLimit(): boolean {
    if (this.bytes <= this.limit) return false;
    let largest = 0;
    this.backlog?.visitAll(({ message }) => {
      largest = Math.max(largest, message.size);
    });
    return this.bytes - largest > this.limit;
  }

  private conflate<Result>(
    pass: (backlog: Backlog, pressure: Pressure) => Result,
    conflating: boolean,
    overLimit: boolean,
  ): Result | undefined {
    const { backlog, farBehind } = this;
    if (!backlog) return undefined;
    const { length } = backlog;
    const result = pass(backlog, { conflating, farBehind, overLimit });
    this.flusher.traffic.conflated += length - backlog.length;
    this.recount();
    return result;
  }
}
