import type { Limits, LinkListener } from "@effuse/host";
import type { Hello, Resumption } from "@effuse/protocol";
import { type Clock, monotonicNow } from "@effuse/wire";
import { RepeatGuard } from "./repeat-guard.js";
import { ReplayBuffer } from "./replay.js";
import { Setbacks } from "./setbacks.js";
import { PROGRESS_BYTES, type Transmitter } from "./transmitter.js";

/** What lets one session go on over a new connection, and decides whether it may. */
export class Resumer {
  /** How long the session is kept without a connection. */
  readonly withinMs: number;
  /** Nothing, if the session cannot be resumed. */
  readonly replay: ReplayBuffer | undefined;
  readonly repeats = new RepeatGuard();
  private readonly joinsParts: boolean;
  private setbacks: { down: Setbacks; up: Setbacks } | undefined = undefined;
  private pingsSent = 0;
  private lastPingAnswered = 0;
  /** The client's input and messages when the present connection began. */
  private inputAtStart = 0;
  private receivedAtStart = 0;
  private lastRate = Number.POSITIVE_INFINITY;

  constructor(
    private readonly clock: Clock,
    private readonly limits: Pick<Limits, "maxResumeMs" | "maxReplayBytes">,
    hello: Hello,
  ) {
    this.withinMs = Math.min(hello.resumeWithinMs, limits.maxResumeMs);
    this.replay = this.withinMs > 0 ? new ReplayBuffer(limits.maxReplayBytes) : undefined;
    this.joinsParts = !!hello.joinsParts;
  }

  get awaitsAnswer(): boolean {
    return this.lastPingAnswered !== this.pingsSent;
  }

  /**
   * How long the replay may keep pings from a client. One that counts nothing but pings as life must be told a
   * period at least that long, or it would give up at the same place again.
   */
  get replayMs(): number {
    return this.joinsParts ? 0 : (this.replay?.frameBytes ?? 0) / this.lastRate;
  }

  /** Pings the client. Its answer proves that it has all that was written before. */
  ping(session: LinkListener): void {
    const writtenBefore = this.replay?.written ?? 0;
    const ping = ++this.pingsSent;
    session.ping(() => {
      this.lastPingAnswered = Math.max(this.lastPingAnswered, ping);
      this.replay?.confirm(writtenBefore);
    });
  }

  attached({ inputBytes }: Transmitter, receivedCount: number): void {
    this.inputAtStart = inputBytes;
    this.receivedAtStart = receivedCount;
  }

  lost({ inputBytes, window }: Transmitter, receivedCount: number): void {
    if (!this.replay) return;
    const wasSending =
      receivedCount === this.receivedAtStart && inputBytes - this.inputAtStart >= PROGRESS_BYTES;
    this.setbacks ??= { down: new Setbacks(), up: new Setbacks() };
    this.setbacks.up.note(receivedCount, wasSending, monotonicNow(this.clock));
    this.lastRate = window.roughRate;
  }

  /** Why a client cannot resume from where it stands, if it cannot. Its old connection must have been given up. */
  obstacleTo({ received, oldestKept }: Resumption, receivedCount: number): string | undefined {
    const { replay, setbacks } = this;
    if (!replay?.holdsAllAfter(received) || oldestKept > receivedCount + 1)
      return `Messages were lost; maxReplayBytes is ${this.limits.maxReplayBytes}`;
    const now = monotonicNow(this.clock);
    setbacks?.down.note(received, received < replay.written, now);
    return setbacks?.down.verdict("to the client", now) ?? setbacks?.up.verdict("from the client", now);
  }
}
