/** A probe that has been answered. */
interface Mark {
  /** The bytes written before it. */
  readonly position: number;
  readonly sentAt: number;
  readonly answeredAt: number;
}

/** A ping frame on its way, and how things stood when it was written. */
interface Probe {
  readonly sentAt: number;
  readonly lastAnswered: Mark;
  readonly input: number;
}

/** Pongs can be held up and come in a rush, so the time of sending counts too. */
const rateBetween = (from: Mark, to: Mark): number =>
  (to.position - from.position) / Math.max(1, to.answeredAt - from.answeredAt, to.sentAt - from.sentAt);

const KiB = 1024;
const LEAST_BYTES = 4 * KiB;
const MOST_INITIAL_BYTES = 64 * KiB;
const MOST_BYTES = 16 * KiB * KiB;
const MOST_STRETCH_BYTES = 256 * KiB;
// Nothing is known of a new link, and a fast one may turn slow. At these rates either still shows life each period.
const INITIAL_BYTES_PER_MS = 12;
const STRETCH_BYTES_PER_MS = 8;
// Each pong costs a read, so a long period, of which a round trip is a small part, has them further apart.
const LONG_PERIOD_MS = 10_000;
const LONG_GAP_BYTES_PER_MS = 26;
const MOST_GAP_BYTES = KiB * KiB;
const LONGEST_DELAY_MS = 1000;
// How fast it may grow with each round trip, when little waits and when much does.
const GROWTH = 2;
const HURRIED_GROWTH = 8;
// A link's rate is the best of a few spans in a row, so that one stall does not make it look slow.
const SPAN_MS = 400;
const SPANS = 3;
const MOST_PROBES = MOST_BYTES / LEAST_BYTES;

/**
 * How much may be in flight on one connection.
 *
 * Buffers in kernels and proxies take megabytes at once, and on a slow link everything else would wait minutes
 * behind them. So a ping frame, here called a probe, follows every stretch of bytes, and its pong shows that the
 * stretch has arrived. The window is what the link has been seen to carry in a round trip and a short delay.
 *
 * | A pong shows that the link       | The window                                                       |
 * | -------------------------------- | ---------------------------------------------------------------- |
 * | could carry more in that time    | grows towards that, by a factor with each round trip             |
 * | took longer than that time       | shrinks, unless the pong may have waited behind the client's own |
 * | was not given much               | stays                                                            |
 */
export class Window {
  size: number;
  /** Bytes a millisecond, once the link has been the bottleneck for a while. Until then, infinite. */
  rate = Number.POSITIVE_INFINITY;
  /** The same by the last probe alone, which is known sooner and is less sure. */
  roughRate = Number.POSITIVE_INFINITY;
  /** How long bytes are meant to wait on the way. */
  readonly delayMs: number;
  /** The probes up to here were on their way while more was waiting, so they measure the link and not the sender. */
  saturatedUpTo = -1;
  /** The probes up to here were on their way while the server was not reading, so they measure nothing. */
  unheardUpTo = -1;
  private readonly mostStretch: number;
  private readonly mostGap: number;
  /** By the number of bytes written before each, oldest first. An idle link keeps no map. */
  private probes: Map<number, Probe> | undefined = undefined;
  private quickestMs = Number.POSITIVE_INFINITY;
  lastAnswered: Mark;
  private spanStart: Mark | undefined = undefined;
  private spanRates: number[] = [];

  constructor(pingPeriodMs: number, now: number) {
    this.lastAnswered = { position: 0, sentAt: now, answeredAt: now };
    this.size = within(LEAST_BYTES, pingPeriodMs * INITIAL_BYTES_PER_MS, MOST_INITIAL_BYTES);
    this.mostStretch = within(LEAST_BYTES, pingPeriodMs * STRETCH_BYTES_PER_MS, MOST_STRETCH_BYTES);
    this.mostGap =
      pingPeriodMs < LONG_PERIOD_MS
        ? this.mostStretch
        : within(LEAST_BYTES, pingPeriodMs * LONG_GAP_BYTES_PER_MS, MOST_GAP_BYTES);
    this.delayMs = Math.min(LONGEST_DELAY_MS, pingPeriodMs / 4);
  }

  /** The bytes that the client is known to have. */
  get received(): number {
    return this.lastAnswered.position;
  }

  /** The bytes from one probe to the next, among whole messages. */
  get gap(): number {
    return Math.min(this.size >> 1, this.mostGap);
  }

  /** The same within a long message, which is cut into parts of this size. */
  get stretch(): number {
    return Math.min(this.size >> 1, this.mostStretch);
  }

  /** `input` is how many bytes the client has sent. */
  probed(position: number, now: number, input: number): void {
    this.probes ??= new Map();
    const { probes, lastAnswered } = this;
    // A span that took in idle time would make the link look slow.
    if (probes.size === 0 && now - lastAnswered.answeredAt > SPAN_MS) this.spanStart = undefined;
    if (probes.size === MOST_PROBES) probes.delete(probes.keys().next().value as number);
    probes.set(position, { sentAt: now, lastAnswered, input });
  }

  /** Takes the pong for the probe at `position`, which stands for earlier ones too. Says whether there was one. */
  answered(position: number, now: number, input: number, hurried: boolean): boolean {
    const { probes } = this;
    const probe = probes?.get(position);
    if (!probes || !probe) return false;
    for (const earlier of probes.keys()) {
      if (earlier > position) break;
      probes.delete(earlier);
    }
    if (probes.size === 0) this.probes = undefined;
    const mark = { position, sentAt: probe.sentAt, answeredAt: now };
    const gained = position - this.received;
    const carried = position - probe.lastAnswered.position;
    const rate = rateBetween(probe.lastAnswered, mark);
    const roundTripMs = now - probe.sentAt;
    this.lastAnswered = mark;
    this.quickestMs = Math.min(this.quickestMs, roundTripMs);

    const allowedMs = this.quickestMs + this.delayMs;
    const fitting = within(LEAST_BYTES, rate * allowedMs, MOST_BYTES);
    const heard = position > this.unheardUpTo;
    // A shaper lets a first burst through at once, so that proves little.
    const growth = hurried && probe.lastAnswered.position > 0 ? HURRIED_GROWTH : GROWTH;
    if (fitting > this.size) this.size = Math.min(fitting, this.size + gained * (growth - 1));
    else if (heard && roundTripMs > allowedMs && input - probe.input < carried)
      this.size = Math.max(fitting, this.size >> 1);

    if (!heard || carried === 0) this.spanStart = undefined;
    else if (position > this.saturatedUpTo) this.forgetRate();
    else this.measure(rate, mark);
    return true;
  }

  private measure(roughRate: number, mark: Mark): void {
    const { spanStart } = this;
    this.roughRate = roughRate;
    if (spanStart && mark.answeredAt - spanStart.answeredAt < SPAN_MS) return;
    this.spanStart = mark;
    if (!spanStart) return;
    this.spanRates = [...this.spanRates.slice(1 - SPANS), rateBetween(spanStart, mark)];
    if (this.spanRates.length === SPANS) this.rate = Math.max(...this.spanRates);
  }

  private forgetRate(): void {
    this.spanStart = undefined;
    this.spanRates = [];
    this.rate = this.roughRate = Number.POSITIVE_INFINITY;
  }
}

const within = (least: number, value: number, most: number): number =>
  Math.floor(Math.max(least, Math.min(value, most)));
