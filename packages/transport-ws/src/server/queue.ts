import type { Outgoing, TopicRoute } from "@effuse/host";
import type { Write } from "./batches.js";
import { conflate, type Pressure } from "./conflation.js";
import type { Flusher } from "./flusher.js";
import { byPriority } from "./priorities.js";
import type { Trail } from "./trail.js";

// Charged on top of each message's size, so that a flood of tiny ones is bounded too.
const OVERHEAD_BYTES = 64;

/**
 * The messages that wait for one session. They have no sequence number yet, so they may still change.
 * Those of this turn are a place on a shared {@link Trail}, and usually go from there as one write.
 */
export class OutboundQueue {
  bytes = 0;
  private trail: Trail | undefined = undefined;
  private trailLength = 0;
  /** This session's own list. It comes before the trail. */
  private messages: Outgoing[] = [];
  private hasObsolete = false;
  private arrangedLength = 0;
  private nextReliefAt: number;

  constructor(
    private readonly limit: number,
    private readonly flusher: Flusher,
  ) {
    this.nextReliefAt = limit;
  }

  push(message: Outgoing): void {
    const trail = (this.trail ?? this.flusher.origin).step(this.trailLength++, message);
    // Storing a reference costs a write barrier, even if it is the same one.
    if (trail !== this.trail) this.trail = trail;
    this.bytes += message.size + OVERHEAD_BYTES;
    if (message.supersedes) this.hasObsolete = true;
  }

  /** Moves this turn's messages to the session's own list. A trail holds other sessions' too, so none may be kept. */
  leaveTrail(): void {
    if (!this.trail) return;
    for (let index = 0; index < this.trailLength; index++) this.messages.push(this.trail.messages[index]);
    this.forgetTrail();
  }

  /**
   * Call before taking. Priorities apply only to a real backlog: within one turn, a request's effects stay
   * ahead of its response.
   */
  arrange(conflating: boolean, backedUp: boolean): void {
    if (!this.hasObsolete && !backedUp) return;
    this.leaveTrail();
    if (this.hasObsolete) this.conflate(conflating ? "eager" : "none");
    if (backedUp && this.messages.length !== this.arrangedLength) {
      if (this.messages.some(({ priority }) => priority !== "default"))
        this.messages = byPriority(this.messages);
      this.arrangedLength = this.messages.length;
    }
  }

  /** Takes messages from the front, about `most` bytes of them, and always at least one. */
  take(most: number, canInflate: boolean): Write {
    let write: Write;
    if (this.trail && this.messages.length === 0 && this.bytes <= most) {
      write = this.trail.writeOf(this.trailLength, canInflate, this.flusher.writes);
      this.forgetTrail();
      this.bytes = 0;
    } else write = this.flusher.writes.of(this.takeMessages(most), canInflate);
    if (this.bytes <= this.limit) this.nextReliefAt = this.limit;
    return write;
  }

  get needsRelief(): boolean {
    return this.bytes > this.nextReliefAt;
  }

  /** Conflates a queue that is over its limit. Returns the topics to unsubscribe, or nothing if it is still over. */
  relieve(conflating: boolean): TopicRoute[] | undefined {
    this.leaveTrail();
    const evicted = this.isOverLimit() ? this.conflate(conflating ? "all" : "none") : [];
    // Each relief reads the whole queue, so one that stays near its limit must grow a little before the next.
    this.nextReliefAt = Math.max(this.limit, this.bytes + this.limit / 8);
    return this.isOverLimit() ? undefined : evicted;
  }

  clear(): void {
    this.forgetTrail();
    this.messages = [];
    this.bytes = 0;
  }

  private forgetTrail(): void {
    this.trail = undefined;
    this.trailLength = 0;
  }

  private takeMessages(most: number): Outgoing[] {
    this.leaveTrail();
    let taken = this.messages;
    if (this.bytes <= most) {
      this.messages = [];
      this.bytes = 0;
    } else {
      let count = 0;
      for (const until = this.bytes - most; this.bytes > until; count++)
        this.bytes -= taken[count].size + OVERHEAD_BYTES;
      taken = this.messages.splice(0, count);
    }
    this.arrangedLength = Math.max(0, this.arrangedLength - taken.length);
    return taken;
  }

  /** The largest message is left out, so that any one message can be sent. */
  private isOverLimit(): boolean {
    return this.bytes - this.messages.reduce((largest, { size }) => Math.max(largest, size), 0) > this.limit;
  }

  private conflate(pressure: Pressure): TopicRoute[] {
    const { kept, evicted } = conflate(this.messages, pressure);
    this.flusher.traffic.conflated += this.messages.length - kept.length;
    this.messages = kept;
    this.bytes = kept.reduce((sum, { size }) => sum + size + OVERHEAD_BYTES, 0);
    this.hasObsolete = false;
    this.arrangedLength = 0;
    return evicted;
  }
}
