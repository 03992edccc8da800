import type { TopicRoute } from "@effuse/host";
import type { Batch } from "./batches.js";
import type { Flusher } from "./flusher.js";
import { isUpdateFrame } from "./frames.js";
import type { Liveness } from "./liveness.js";
import { OutboundQueue } from "./queue.js";
import type { ReplayBuffer } from "./replay.js";
import { SIGN_OF_LIFE } from "./signs-of-life.js";
import type { Transmitter } from "./transmitter.js";

// A burst may wait this long for the window to open before the link counts as backed up, and then as lagging.
const BACKED_UP_AFTER_MS = 100;
const LAGGING_AFTER_MS = 1000;
// Until then the queue may hold, beyond its limit, about what a kernel would have taken.
const SLACK_BYTES = 4 * 1024 * 1024;
const PING_BYTES = 256;
// With this much waiting, the window may grow faster.
const HURRY_FROM_BYTES = 512 * 1024;
// However slow the link, a paced job may queue this much.
const LEAST_PACED_BYTES = 32 * 1024;

/**
 * A session's way out: messages wait in its queue, take their numbers in its replay buffer, and leave by the
 * transmitter of its present connection.
 *
 * | The link       | When                                           | Its queue                                    |
 * | -------------- | ---------------------------------------------- | -------------------------------------------- |
 * | keeps up       | each flush empties the queue                   | goes in order of arrival                     |
 * | is catching up | a burst waits for the window to grow           | goes likewise, and may pass its limit        |
 * | is backed up   | it is held or away, or has waited a while      | goes by priority                             |
 * | is far behind  | it moves, but would need seconds for the queue | is shared out, so answers pass live updates  |
 */
export class Outbox extends OutboundQueue {
  /** Nothing while the client is away. */
  transmitter: Transmitter | undefined = undefined;
  /** Only for a client that counts nothing but pings as life, and so needs a fresh one before a long message. */
  liveness: Liveness | undefined = undefined;
  /** For tests: nothing is written. */
  held = false;
  /** Gives what a client that has just resumed is missing. */
  missed: (() => readonly Uint8Array[]) | undefined = undefined;
  /** Whether the last flush, or the start of this one, could not write all that there was. */
  private leftOver = false;
  /** Whether something other than the window has left messages over, since the queue was last empty. */
  private backedUp = false;
  /** Whether what is being written in parts is a topic's update, which service messages may pass. */
  private passable = false;

  constructor(
    limit: number,
    flusher: Flusher,
    readonly replay: ReplayBuffer | undefined,
    private readonly canInflate: boolean,
  ) {
    super(limit, flusher);
  }

  get congested(): boolean {
    const { pacedBytes } = this;
    if (pacedBytes === 0) return false;
    return pacedBytes >= this.limit / (this.crowded ? 64 : 8) || (this.farBehind && this.hasEnough);
  }

  /** Answers may have to wait behind what paced jobs queue, so that is kept to what the link carries in a moment. */
  get hasEnough(): boolean {
    const { pacedBytes, transmitter } = this;
    return pacedBytes >= LEAST_PACED_BYTES && !!transmitter?.metered && pacedBytes >= transmitter.window.size;
  }

  get crowded(): boolean {
    return this.bytes >= this.limit * 0.75;
  }

  /** Takes the next write from the queue, if there is room. What it gives must be written to the connection next. */
  prepare(conflating: boolean): readonly Uint8Array[] | undefined {
    const { transmitter } = this;
    if (!transmitter || this.held || this.missed || this.bytes === 0 || !transmitter.isReady)
      return undefined;
    this.arrange(conflating, this.backedUp || transmitter.waitedMs >= BACKED_UP_AFTER_MS);
    return this.bytes > 0 ? this.takeNext(transmitter) : undefined;
  }

  /** Writes all else that there is room for, and keeps the rest. */
  finish(conflating: boolean): void {
    const { transmitter } = this;
    if (this.bytes === 0 && !this.leftOver && !this.missed) return;
    if (transmitter && !this.held) this.writeRest(transmitter, conflating);
    this.leaveTrail();
    this.leftOver = this.bytes > 0 || !!transmitter?.unwrittenBytes;
    this.backedUp = this.leftOver && (this.backedUp || this.held || !transmitter?.metered);
    if (!this.leftOver) this.farBehind = false;
    if (this.leftOver && !this.held) transmitter?.wait();
    else transmitter?.caughtUp();
  }

  /** Conflates the queue if it is over its limit. Gives the topics to unsubscribe, or nothing if it stays over. */
  keepWithinLimit(conflating: boolean): readonly TopicRoute[] | undefined {
    return this.needsRelief(0) && this.needsRelief(this.slack) ? this.relieve(conflating) : [];
  }

  /** Says whether there may be room for more. */
  ponged(payload: Uint8Array): boolean {
    const { transmitter } = this;
    if (!transmitter?.ponged(payload, this.bytes >= HURRY_FROM_BYTES) || !this.leftOver) return false;
    this.measured(transmitter.window.rate, transmitter.unwrittenBytes);
    return true;
  }

  /** The rest of a long update goes too. */
  override dropTopics(): void {
    super.dropTopics();
    if (this.passable) this.transmitter?.abandonParts();
  }

  /** Writes everything, whatever room there is. */
  writeAll(): void {
    const { transmitter } = this;
    if (!transmitter) return;
    this.startReplay(transmitter);
    transmitter.finish();
    while (this.bytes > 0) {
      const { batch, chunks } = this.take(transmitter.appetite, this.canInflate);
      transmitter.write(chunks, this.number(batch).bytes);
    }
  }

  detach(): void {
    this.transmitter?.stop();
    this.transmitter = this.liveness = this.missed = undefined;
    this.farBehind = this.passable = false;
  }

  private get slack(): number {
    const { transmitter } = this;
    const isCatchingUp =
      transmitter?.metered &&
      !this.held &&
      !transmitter.connection.full &&
      transmitter.waitedMs < LAGGING_AFTER_MS;
    return isCatchingUp && !transmitter.isSlow ? SLACK_BYTES : 0;
  }

  private startReplay(transmitter: Transmitter): void {
    if (this.missed) transmitter.writeLater(this.missed());
    this.missed = undefined;
  }

  private writeRest(transmitter: Transmitter, conflating: boolean): void {
    this.startReplay(transmitter);
    if (this.passable && this.farBehind && transmitter.isBetweenParts) this.passLongUpdate(transmitter);
    transmitter.writeMore();
    while (this.bytes > 0 && transmitter.isReady) {
      const chunks = this.prepare(conflating);
      if (chunks) transmitter.connection.write(chunks);
      else transmitter.writeMore();
    }
    // Pings are few and small, and a client's life depends on them, so they do not wait for the window.
    if (this.bytes === 0 || transmitter.unwrittenBytes > 0 || transmitter.connection.full) return;
    const pings = this.takeOnly("pings", PING_BYTES);
    if (pings) transmitter.write(pings.chunks, this.number(pings.batch).bytes);
  }

  private passLongUpdate(transmitter: Transmitter): void {
    const write = this.takeOnly("services", transmitter.window.stretch);
    if (!write) return;
    this.flusher.count(write.batch);
    this.replay?.addBeforeLast(write.batch);
    transmitter.write(write.chunks, write.batch.bytes);
  }

  /** Gives nothing if the write is too long to go at once, and has been left with the transmitter. */
  private takeNext(transmitter: Transmitter): readonly Uint8Array[] | undefined {
    // Nobody can tell when these bytes will arrive, so a client that counts only pings gets one with every stretch.
    const needsPing = transmitter.isBlind && !!this.liveness;
    if (needsPing) this.writeSignOfLife(transmitter);
    const most = needsPing ? transmitter.window.stretch : transmitter.appetite;
    const { batch, chunks } = this.take(most, this.canInflate);
    if (!transmitter.wouldSplit(batch.bytes)) return transmitter.admit(chunks, this.number(batch).bytes);
    this.beforeLongWrite(transmitter, batch);
    this.number(batch);
    transmitter.writeLater(chunks);
    this.leftOver = true;
    return undefined;
  }

  /** Gives messages their sequence numbers. They must be written next. */
  private number(batch: Batch): Batch {
    this.flusher.count(batch);
    this.replay?.add(batch);
    return batch;
  }

  private beforeLongWrite(transmitter: Transmitter, batch: Batch): void {
    this.passable = batch.count === 1 && isUpdateFrame(batch.pieces[0]);
    if (this.liveness?.isStale) this.writeSignOfLife(transmitter);
  }

  private writeSignOfLife(transmitter: Transmitter): void {
    const ping = this.number(this.flusher.writes.frame([SIGN_OF_LIFE], 1, false));
    transmitter.write(ping.pieces, ping.bytes);
  }
}
