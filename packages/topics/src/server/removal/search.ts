import type { Steps } from "@effuse/host";
import { parseSessionFilter, type SessionFilter } from "@effuse/selectors";
import { compileMeasured } from "./compile.js";
import type { Stay, Stays } from "./stays.js";

/** The bytes that compiled filters may still take. Searches share it. */
export interface Room {
  bytes: number;
}

/**
 * Looks for a session that matches one filter. It tries each stay once, in order, and stops at one that matches and
 * lasts. When that ends, it goes on from there.
 */
export class Search {
  /** A stay that matches. */
  private match: Stay | undefined;
  private lastMatchedAt: number;
  private nextSerial = 0;
  private kept: { filter: SessionFilter; bytes: number } | undefined;
  private isClosed = false;

  constructor(
    private readonly expression: string,
    private readonly stays: Stays,
    private readonly room: Room,
  ) {
    // It cannot tell who has left already.
    this.lastMatchedAt = stays.lastEndedAt;
  }

  /** Since when no session has matched, or Infinity, as far as it has caught up. */
  get noneSince(): number {
    return this.match ? Infinity : this.lastMatchedAt;
  }

  /** Tries the stays that it has not, below the number `end`. Several jobs may do so at once. */
  *catchingUp(end = Infinity): Steps {
    const { stays } = this;
    let filter = this.kept?.filter;
    while (!this.isClosed && this.match?.endedAt !== Infinity) {
      const missedAt = this.nextSerial <= stays.lost.serial ? stays.lost.endedAt : -Infinity;
      this.lastMatchedAt = Math.max(this.lastMatchedAt, this.match?.endedAt ?? -Infinity, missedAt);
      this.match = undefined;
      const stay = stays.from(this.nextSerial);
      if (!stay) this.nextSerial = stays.nextSerial;
      if (!stay || stay.serial >= end) return;

      const { properties } = stay;
      filter ??= this.compile();
      const matches = properties !== undefined && (yield* filter.matchInSteps(properties));
      if (this.nextSerial <= stay.serial) {
        this.nextSerial = stay.serial + 1;
        if (matches) this.match = stay;
      }
      yield;
    }
  }

  close(): void {
    this.isClosed = true;
    this.room.bytes += this.kept?.bytes ?? 0;
    this.kept = undefined;
  }

  /** One for which there is no room is compiled again each time that there are stays to try. */
  private compile(): SessionFilter {
    if (this.kept) return this.kept.filter;
    const { compiled: filter, bytes } = compileMeasured(parseSessionFilter, this.expression);
    if (bytes <= this.room.bytes) {
      this.room.bytes -= bytes;
      this.kept = { filter, bytes };
    }
    return filter;
  }
}
