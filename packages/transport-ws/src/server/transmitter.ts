import { type Cancel, type Clock, monotonicNow } from "@effuse/wire";
import { Opcode } from "../websocket/header.js";
import type { Connection } from "./connection.js";
import { frameMessage } from "./frames.js";
import { Splitter } from "./splitter.js";
import { Window } from "./window.js";

const WRITE_BYTES = 256 * 1024;
// A client that sends this fast may well be filling its own link, and so holding up its pongs.
const UPLOAD_BYTES_PER_MS = 8;
// A pong's header and mask.
const PONG_OVERHEAD_BYTES = 6;
/** Fewer bytes than this from a client, with no whole message, could be just a proxy's keep-alives. */
export const PROGRESS_BYTES = 1024;

/** What a {@link Transmitter} is told of its link. */
export interface TransmitterOptions {
  readonly clock: Clock;
  readonly pingPeriodMs: number;
  readonly joinsParts: boolean;
  /** Whether the client has answered a probe on an earlier connection. */
  readonly metered: boolean;
  /** Something that was waiting may be able to go on. */
  wake(): void;
}

/**
 * Writes to one connection, no faster than its {@link Window} allows. A write that needs no probe, as nearly all do,
 * goes straight through.
 *
 * Pongs come behind whatever else the client has sent, so at times the window cannot be told of progress:
 *
 * | The client's pongs                    | What may be written                                                 |
 * | ------------------------------------- | ------------------------------------------------------------------- |
 * | have never come                       | all that the socket takes                                           |
 * | come                                  | the window                                                          |
 * | go unread, as the server is throttled | all that the socket takes or, on a slow link, half of its rate     |
 * | have stopped during an upload         | the same                                                            |
 * | have stopped, while a few bytes come  | a window now and then                                               |
 * | came only on an earlier connection    | the window and, after a wait, all that the socket takes             |
 */
export class Transmitter {
  /** The bytes of messages written so far. */
  written = 0;
  metered: boolean;
  readonly window: Window;
  /** What has a sequence number, but had no room yet. */
  private unwritten: Splitter | undefined = undefined;
  // These three are copied from the window, so that a plain write need not look at it.
  private stretch = 0;
  private probeAt = 0;
  private closesAt = 0;
  private probedAt = 0;
  /** What may be in flight beyond the window, for want of pongs. */
  private credit = 0;
  private deaf = false;
  private pongBytes = 0;
  private waitingSince: number | undefined = undefined;
  private cancelTimer: Cancel | undefined = undefined;

  constructor(
    readonly connection: Connection,
    private readonly options: TransmitterOptions,
  ) {
    this.metered = options.metered && !!connection.reportsPongs;
    this.window = new Window(options.pingPeriodMs, this.now);
  }

  /** Writes the handshake. The probe after it shows whether the client answers them, and how soon it can. */
  greet(frame: Uint8Array | undefined): void {
    const chunks = frame ? [frame] : [];
    if (this.connection.reportsPongs) chunks.push(this.probe());
    if (chunks.length > 0) this.connection.write(chunks);
    this.applyWindow();
  }

  get hasRoom(): boolean {
    return this.written < this.closesAt && !this.connection.full;
  }

  /** Whether it would take more messages now. */
  get isReady(): boolean {
    return !this.unwritten && this.hasRoom;
  }

  /** How many bytes of messages to give it at once. */
  get appetite(): number {
    const room = this.closesAt - this.written;
    return room >= WRITE_BYTES ? WRITE_BYTES : Math.max(room, this.stretch);
  }

  get unwrittenBytes(): number {
    return this.unwritten ? this.unwritten.left : 0;
  }

  /** Whether other messages could go now, between the parts of a long one. */
  get isBetweenParts(): boolean {
    return this.options.joinsParts && !!this.unwritten?.withinMessage && this.hasRoom;
  }

  /** The bytes that the client has sent, but for its pongs. */
  get inputBytes(): number {
    return this.connection.bytesRead - this.pongBytes;
  }

  get isSlow(): boolean {
    return this.window.rate < Number.POSITIVE_INFINITY;
  }

  /** Whether an upload hides the pongs of a link whose speed is unknown, so that a write may take minutes to arrive. */
  get isBlind(): boolean {
    return this.credit === Number.POSITIVE_INFINITY;
  }

  /** For how long there has been more to write than there was room for. */
  get waitedMs(): number {
    return this.waitingSince === undefined ? 0 : this.now - this.waitingSince;
  }

  /** A client that joins parts needs them to see life within a long message, even where probes do not reach it. */
  private get cutsUpMessages(): boolean {
    return this.metered || (this.options.joinsParts && !!this.connection.reportsPongs);
  }

  /** Whether so many bytes would not go as one write. */
  wouldSplit(bytes: number): boolean {
    return this.cutsUpMessages && bytes > 2 * this.stretch;
  }

  /** Counts frames, `bytes` long in all, that are not to be split. Gives what must be written next in their place. */
  admit(chunks: readonly Uint8Array[], bytes: number): readonly Uint8Array[] {
    this.written += bytes;
    return this.written < this.probeAt ? chunks : [...chunks, this.probe()];
  }

  write(chunks: readonly Uint8Array[], bytes: number): void {
    this.connection.write(this.admit(chunks, bytes));
  }

  /** Takes whole frames, which `writeMore` writes. */
  writeLater(chunks: readonly Uint8Array[]): void {
    if (chunks.length > 0) this.unwritten = new Splitter(chunks, this.options.joinsParts);
  }

  /** Writes as much of what is left over as there is room for. */
  writeMore(): void {
    while (this.unwritten && this.hasRoom) this.writeStretches(this.unwritten);
  }

  /** Forgets what is left over, if the client can do without the end of a message. */
  abandonParts(): void {
    if (this.options.joinsParts) this.unwritten = undefined;
  }

  /** Writes all that is left over, and lets all later writes through. */
  finish(): void {
    this.stop();
    this.metered = false;
    this.applyWindow();
    while (this.unwritten) this.writeStretches(this.unwritten);
  }

  /** Says whether it was the answer to a probe. `hurried` means that much is waiting. */
  ponged(payload: Uint8Array, hurried: boolean): boolean {
    const { window } = this;
    const before = window.lastAnswered;
    const position = Number(String.fromCharCode(...payload));
    // A pong may also come unasked, and is then usually empty.
    if (payload.length === 0 || !window.answered(position, this.now, this.inputBytes, hurried)) return false;
    this.pongBytes += PONG_OVERHEAD_BYTES + payload.length;
    if (this.credit > 0) this.repayCredit(window.received - before.position, this.now - before.answeredAt);
    this.metered = true;
    this.applyWindow();
    this.stop();
    return true;
  }

  /** The server has stopped, or started again, to read from the client. */
  setDeaf(deaf: boolean): void {
    if (deaf === this.deaf) return;
    this.deaf = deaf;
    this.window.unheardUpTo = this.written;
    if (!deaf && !this.isSlow) this.credit = Math.max(this.credit, this.excess + this.window.size);
    this.applyWindow();
  }

  /** There is more to write than there is room for. */
  wait(): void {
    this.waitingSince ??= this.now;
    this.window.saturatedUpTo = this.written;
    if (this.written < this.closesAt) return;
    // A window that has shrunk may be filled by bytes that no probe follows yet.
    if (this.written >= this.probeAt) this.connection.write([this.probe()]);
    if (this.cancelTimer) return;
    const { inputBytes } = this;
    const waitMs = 2 * this.window.delayMs;
    this.cancelTimer = this.options.clock.after(waitMs, () => {
      this.cancelTimer = undefined;
      this.extendCredit(this.inputBytes - inputBytes, waitMs);
      this.options.wake();
    });
  }

  caughtUp(): void {
    this.waitingSince = undefined;
    this.stop();
  }

  stop(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /** How much more than the window is in flight. */
  private get excess(): number {
    return this.written - this.window.received - this.window.size;
  }

  private get now(): number {
    return monotonicNow(this.options.clock);
  }

  private writeStretches(unwritten: Splitter): void {
    const chunks: Uint8Array[] = [];
    const until = Math.min(this.closesAt, this.written + WRITE_BYTES);
    while (unwritten.left > 0 && this.written < until) {
      this.written += this.cutsUpMessages
        ? unwritten.next(this.window.stretch, chunks)
        : unwritten.nextWhole(WRITE_BYTES, chunks);
      if (this.metered) chunks.push(this.probe());
    }
    if (unwritten.left === 0) this.unwritten = undefined;
    this.connection.write(chunks);
  }

  private probe(): Uint8Array {
    this.window.probed(this.written, this.now, this.inputBytes);
    this.probedAt = this.written;
    this.applyWindow();
    return frameMessage(Buffer.from(String(this.written)), Opcode.ping);
  }

  /** No pong has come for `waitMs`, in which the client sent `input` other bytes. */
  private extendCredit(input: number, waitMs: number): void {
    if (!this.deaf && input < PROGRESS_BYTES / 4) this.metered = this.pongBytes > 0;
    else if (this.isSlow) this.credit += Math.ceil((this.window.rate * waitMs) / 2);
    else this.credit += input >= waitMs * UPLOAD_BYTES_PER_MS ? Number.POSITIVE_INFINITY : this.window.size;
    this.applyWindow();
  }

  /** At most half as much goes in as has come out, so that bytes go on flowing while the excess drains. */
  private repayCredit(arrived: number, sinceLastPongMs: number): void {
    const { rate, stretch } = this.window;
    const refill = Math.min(arrived, rate * Math.max(1, sinceLastPongMs), 2 * stretch) >> 1;
    this.credit = Math.max(0, Math.min(this.credit - arrived, this.excess) + refill);
  }

  private applyWindow(): void {
    const { received, size, stretch, gap } = this.window;
    const unbounded = !this.metered || (this.deaf && !this.isSlow);
    this.stretch = stretch;
    this.closesAt = unbounded ? Number.POSITIVE_INFINITY : received + size + this.credit;
    this.probeAt = this.metered ? this.probedAt + gap : Number.POSITIVE_INFINITY;
  }
}
