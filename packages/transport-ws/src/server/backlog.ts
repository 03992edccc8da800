import type { Outgoing } from "@effuse/host";
import { Entry, firstOf, Lane, OVERHEAD_BYTES, oldestOf, PathList } from "./lanes.js";

/** The order in which a {@link Backlog} gives its messages. */
export type Order = "arrival" | "priority" | "shared";

const RANKS = { high: 0, default: 1, low: 2 } as const;
// Somebody is waiting for each of the other sorts, so they get this many bytes for each one of live updates.
const LIVE_COST = 3;
const lanePerRank = (isLive = false): Lane[] => [new Lane(isLive), new Lane(isLive), new Lane(isLive)];

/**
 * The messages that one flush could not write. Each waits in the lane of its sort and priority, so adding, removing
 * and choosing the next cost the same however many there are.
 *
 * | Sort         | Is                                                                    |
 * | ------------ | --------------------------------------------------------------------- |
 * | service      | a request, an answer or an error                                      |
 * | subscription | a notice of subscribing or unsubscribing, or a subscription's values  |
 * | receipt      | the answer that promises that those have arrived                      |
 * | live         | any later update                                                      |
 *
 * | Order    | Is for a link that    | The next message is                                                      |
 * | -------- | --------------------- | ------------------------------------------------------------------------ |
 * | arrival  | keeps up              | the oldest                                                               |
 * | priority | has had to wait       | the oldest of the highest priority                                       |
 * | shared   | moves, but far behind | of the sort that is furthest below its share, and by priority within it   |
 *
 * In every order, pings go first, the messages of one path keep their order, and a receipt overtakes nothing but
 * live updates.
 */
export class Backlog {
  length = 0;
  bytes = 0;
  /** The part of `bytes` that is not live updates. */
  pacedBytes = 0;
  /** What has overtaken messages of lower priority since none was last waiting. */
  overtakingBytes = 0;
  readonly paths = new Map<string, PathList>();
  /** Entries that may have made earlier ones obsolete, and that conflation has yet to look at. */
  readonly superseding = new Set<Entry>();
  private arrivals = 0;
  private readonly services = lanePerRank();
  private readonly subscriptions = lanePerRank();
  private readonly live = lanePerRank(true);
  private readonly receipts = new Lane();
  private readonly aheadOfReceipts = [...this.services, ...this.subscriptions];
  private readonly paced = [...this.aheadOfReceipts, this.receipts];
  private readonly all = [...this.paced, ...this.live];
  private readonly byRank = this.live.map((live, rank) => [
    live,
    this.services[rank],
    this.subscriptions[rank],
    ...(rank === RANKS.default ? [this.receipts] : []),
  ]);
  private readonly shares = [this.services, [this.receipts, ...this.subscriptions], this.live].map(
    (lanes) => ({
      lanes,
      bytes: 0,
    }),
  );

  /** `previous` is the message sent just before, which may have been written already. */
  add(message: Outgoing, previous: Outgoing | undefined): Entry {
    const path = message.topic && this.pathList(message.topic.path);
    const lane = this.laneFor(message, path?.last?.message ?? previous);
    const entry = new Entry(message, this.arrivals++, lane, path);
    lane.append(entry);
    path?.append(entry);
    this.count(entry, 1);
    if (message.supersedes) this.superseding.add(entry);
    return entry;
  }

  remove(entry: Entry): void {
    const { lane, path } = entry;
    lane.remove(entry);
    path?.remove(entry);
    if (path && !path.first) this.paths.delete(path.name);
    this.count(entry, -1);
    if (this.superseding.size > 0) this.superseding.delete(entry);
  }

  /** Puts another update of the same topic in an entry's place. */
  replace(entry: Entry, message: Outgoing): void {
    this.count(entry, -1);
    entry.message = message;
    this.count(entry, 1);
  }

  /** Takes messages, `most` bytes of them at most, or else one that is larger. */
  take(order: Order, most: number): Outgoing[] {
    const taken: Outgoing[] = [];
    for (let left = most; this.bytes > 0; ) {
      const share = order === "shared" ? this.leastServed() : undefined;
      const chosen = this.services[RANKS.high].first ?? (share ? firstOf(share.lanes) : this.nextIn(order));
      const entry = this.firstNeededBy(chosen as Entry);
      const bytes = entry.message.size + OVERHEAD_BYTES;
      left -= bytes;
      if (left < 0 && taken.length > 0) break;
      this.remove(entry);
      taken.push(entry.message);
      if (share) share.bytes += share.lanes === this.live ? LIVE_COST * bytes : bytes;
      else if (order === "priority") this.countOvertaking(entry, bytes);
    }
    return taken;
  }

  /** Takes only service messages, or only the pings among them, and `most` bytes at most. */
  takeOnly(sort: "services" | "pings", most: number): Outgoing[] {
    const lanes = sort === "services" ? this.services : [this.services[RANKS.high]];
    const taken: Outgoing[] = [];
    for (let entry = firstOf(lanes), left = most; entry; entry = firstOf(lanes)) {
      left -= entry.message.size + OVERHEAD_BYTES;
      if (left < 0) break;
      this.remove(entry);
      taken.push(entry.message);
    }
    return taken;
  }

  /** Visits each entry. The one being visited may be removed. */
  visitAll(visit: (entry: Entry) => void): void {
    for (const lane of this.all) for (let entry = lane.first; entry; entry = entry.behind) visit(entry);
  }

  private laneFor({ topic, priority, role, isLive }: Outgoing, previous: Outgoing | undefined): Lane {
    if (!topic) return role === "receipt" ? this.receipts : this.services[RANKS[priority]];
    const isFirstValue = previous?.kind === "subscribed" && previous.topic === topic;
    return (isLive && !isFirstValue ? this.live : this.subscriptions)[RANKS[priority]];
  }

  private pathList(name: string): PathList {
    let path = this.paths.get(name);
    if (!path) {
      path = new PathList(name);
      this.paths.set(name, path);
    }
    return path;
  }

  private count({ message, lane }: Entry, sign: 1 | -1): void {
    const bytes = sign * (message.size + OVERHEAD_BYTES);
    this.length += sign;
    this.bytes += bytes;
    if (!lane.isLive) this.pacedBytes += bytes;
  }

  private nextIn(order: Order): Entry | undefined {
    if (order === "arrival") return oldestOf(this.all);
    const [high, usual, low] = this.byRank;
    return oldestOf(high) ?? oldestOf(usual) ?? oldestOf(low);
  }

  private leastServed(): { lanes: Lane[]; bytes: number } {
    const least = this.shares.reduce((best, share) =>
      firstOf(share.lanes) && (share.bytes < best.bytes || !firstOf(best.lanes)) ? share : best,
    );
    // A sort with nothing to send saves up nothing.
    for (const share of this.shares) share.bytes = Math.max(share.bytes, least.bytes);
    return least;
  }

  /** The entry itself, or the first of those that it may not overtake. */
  private firstNeededBy(entry: Entry): Entry {
    const oldest = entry.lane === this.receipts ? oldestOf(this.aheadOfReceipts) : undefined;
    const needed = oldest && oldest.arrival < entry.arrival ? oldest : entry;
    return needed.path?.first ?? needed;
  }

  private countOvertaking({ arrival }: Entry, bytes: number): void {
    const oldest = oldestOf(this.paced);
    this.overtakingBytes = oldest && oldest.arrival < arrival ? this.overtakingBytes + bytes : 0;
  }
}
