import { type Cancel, type Clock, monotonicNow } from "@effuse/wire";
import { PROGRESS_BYTES, type Transmitter } from "./transmitter.js";

// With less than this, one busy moment at either end would look like a dead link.
const SHORTEST_PERIOD_MS = 250;
// The stock client waits twice the period that it is told, and its timer overflows at 2^31.
const LONGEST_ADVERTISED_MS = 2 ** 30 - 1;

/** The period that is used for a `pingPeriodMs`. */
export const usablePeriod = (pingPeriodMs: number): number => Math.max(pingPeriodMs, SHORTEST_PERIOD_MS);

/** What to tell a client of a period. Zero promises no pings. */
export const advertised = (periodMs: number): number =>
  periodMs > LONGEST_ADVERTISED_MS ? 0 : Math.ceil(periodMs);

/** The link that a {@link Liveness} watches. */
export interface Watched {
  /** How many messages have arrived. */
  readonly receivedCount: number;
  /** Whether the server is the reason that nothing arrives. `wrote` is whether anything left in this period. */
  isExcused(wrote: boolean): boolean;
  ping(): void;
  lost(reason: "CLIENT_UNRESPONSIVE"): void;
}

/**
 * Pings one connection every period, and tells a dead one from a slow one. A period shows life if:
 *
 * | In it                                          | Which is how it looks when                |
 * | ---------------------------------------------- | ----------------------------------------- |
 * | a message arrived                              | all is well                               |
 * | a good part of a message arrived               | the way up is slow                        |
 * | more of what is ahead of the ping got there    | the way down is slow                      |
 * | the server was not reading, or was itself late | the server is busy                        |
 *
 * Pongs for what is behind an unanswered ping show nothing, since a proxy or a browser sends them by itself.
 */
export class Liveness {
  private cancelTimer: Cancel;
  private checkedAt: number;
  /** The counts at the last check. There is no verdict before the first ping. */
  private last: { messages: number; input: number; received: number; written: number } | undefined =
    undefined;
  /** Where the oldest unanswered ping is among the bytes written. */
  private pingPosition = 0;

  constructor(
    private readonly clock: Clock,
    private readonly periodMs: number,
    private readonly transmitter: Transmitter,
    private readonly link: Watched,
  ) {
    this.checkedAt = monotonicNow(clock);
    this.cancelTimer = clock.after(periodMs, () => this.check());
  }

  /** Whether a good part of a period has passed since the last ping. */
  get isStale(): boolean {
    return monotonicNow(this.clock) - this.checkedAt > this.periodMs / 8;
  }

  stop(): void {
    this.cancelTimer();
  }

  private check(): void {
    const { clock, last, link, periodMs, transmitter } = this;
    const { inputBytes: input, written, window } = transmitter;
    const messages = link.receivedCount;
    const now = monotonicNow(clock);
    if (
      !last ||
      messages > last.messages ||
      input - last.input >= PROGRESS_BYTES ||
      link.isExcused(written > last.written)
    ) {
      this.pingPosition = written + transmitter.unwrittenBytes;
    } else {
      const receiving = window.received > last.received && last.received < this.pingPosition;
      if (!receiving && now - this.checkedAt < 1.5 * periodMs) {
        link.lost("CLIENT_UNRESPONSIVE");
        return;
      }
    }
    this.last = { messages, input, received: window.received, written };
    this.checkedAt = now;
    this.cancelTimer = clock.after(periodMs, () => this.check());
    link.ping();
  }
}
