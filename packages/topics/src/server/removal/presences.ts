import type { Host, Operation, Payer, Steps } from "@effuse/host";
import { andThen, type Eventually, monotonicNow } from "@effuse/wire";
import type { NoSession } from "./policy.js";
import { keyOfFilter, SessionsHere } from "./sessions-here.js";
import { Tally } from "./tally.js";

/** Whether any session matches one filter. All the policies that use the filter share it. */
interface Presence<Watcher> {
  readonly key: string;
  readonly watchers: Set<Watcher>;
  /** Infinity while one matches, and nothing until this server's sessions have been tried. */
  noneHereSince: number | undefined;
  noneElsewhereSince: number;
}

/** Follows which session filters are matched, on this server and on any. */
export class Presences<Watcher> {
  private readonly byKey = new Map<string, Presence<Watcher>>();
  private readonly ofCondition = new WeakMap<NoSession, Presence<Watcher>>();
  /** Policies come and go inside commits, and may have thousands of filters, so that work waits here by payer. */
  private readonly backlogs = new Map<Payer | undefined, Set<() => Steps>>();
  private readonly unwatched = new WeakSet<readonly NoSession[]>();
  private readonly asking = new WeakMap<readonly NoSession[], Promise<boolean>>();
  private readonly here: SessionsHere;
  private readonly tally: Tally;
  private readonly ask: Operation<[from: string, keys: string[]], boolean>;

  /** `review` is given the watchers of a filter that may have no session. */
  constructor(
    private readonly host: Host,
    private readonly review: (watchers: Iterable<Watcher>) => void,
  ) {
    const { cluster, scheduler } = host;
    this.here = new SessionsHere(host, (key, noneSince) => this.foundHere(key, noneSince));
    this.tally = new Tally(host, "removal-sessions", (key) => this.foundElsewhere(key));
    this.ask = cluster.operation(
      "removal-has-sessions",
      ([from, keys]) => from !== cluster.nodeId && scheduler.run(this.answering(keys)),
    );
  }

  /** Until its filters have been tried, they count as matched. */
  watch(conditions: readonly NoSession[], watcher: Watcher, payer: Payer | undefined): void {
    if (conditions.length > 0) this.enqueue(payer, () => this.attaching(conditions, watcher));
  }

  unwatch(conditions: readonly NoSession[], watcher: Watcher): void {
    if (conditions.length === 0) return;
    this.unwatched.add(conditions);
    this.enqueue(undefined, () => this.detaching(conditions, watcher));
  }

  /** Since when no session has matched, or Infinity. It may be out of date: see {@link catchingUp}. */
  noneSince(condition: NoSession): number {
    const presence = this.ofCondition.get(condition);
    const here = presence?.noneHereSince ?? Infinity;
    return !presence || condition.local ? here : Math.max(here, presence.noneElsewhereSince);
  }

  /** Takes in what this server's sessions have done. */
  *catchingUp(conditions: readonly NoSession[]): Steps {
    for (const [index, condition] of conditions.entries()) {
      if (index > 0) yield;
      const presence = this.ofCondition.get(condition);
      if (presence) yield* this.here.catchingUp(presence.key);
    }
  }

  /** Whether another server has a matching session of which this one has not heard yet, as with a new filter. */
  isUnheardOf(conditions: readonly NoSession[]): Eventually<boolean> {
    const asking = this.asking.get(conditions);
    if (asking) return asking;
    const keys = conditions
      .filter((condition) => !condition.local && this.noneSince(condition) < Infinity)
      .map(({ expression }) => keyOfFilter(expression));
    if (keys.length === 0) return false;
    const answers = this.ask.everywhere([this.host.cluster.nodeId, keys]);
    const found = andThen(answers, (all) => all.includes(true));
    if (!(found instanceof Promise)) return found;
    const shared = found.finally(() => this.asking.delete(conditions));
    this.asking.set(conditions, shared);
    return shared;
  }

  private *answering(keys: readonly string[]): Steps<boolean> {
    for (const key of keys) {
      yield* this.here.catchingUp(key);
      const presence = this.byKey.get(key);
      // It is asked again if this server may have yet to come to the filter.
      if (presence ? presence.noneHereSince === Infinity : this.backlogs.size > 0) return true;
      if (this.tally.isUnpublished(key)) return true;
      yield;
    }
    return false;
  }

  private enqueue(payer: Payer | undefined, task: () => Steps): void {
    if (this.backlogs.get(payer)?.add(task)) return;
    const backlog = new Set([task]);
    this.backlogs.set(payer, backlog);
    this.host.scheduler.later(this.working(payer, backlog), { session: payer });
  }

  private *working(payer: Payer | undefined, backlog: Set<() => Steps>): Steps {
    try {
      for (const task of backlog) {
        backlog.delete(task);
        yield* task();
      }
    } finally {
      this.backlogs.delete(payer);
    }
  }

  private *attaching(conditions: readonly NoSession[], watcher: Watcher): Steps {
    for (const condition of conditions) {
      if (this.unwatched.has(conditions)) return;
      const presence = this.presenceOf(keyOfFilter(condition.expression));
      presence.watchers.add(watcher);
      this.ofCondition.set(condition, presence);
      yield void (yield* this.here.catchingUp(presence.key));
    }
    this.review([watcher]);
  }

  private *detaching(conditions: readonly NoSession[], watcher: Watcher): Steps {
    for (const condition of conditions) {
      const presence = this.ofCondition.get(condition);
      if (presence?.watchers.delete(watcher) && presence.watchers.size === 0) {
        this.byKey.delete(presence.key);
        this.here.unfollow(presence.key);
        if (presence.noneHereSince === Infinity) this.tally.set(presence.key, 0);
      }
      yield;
    }
  }

  private presenceOf(key: string): Presence<Watcher> {
    let presence = this.byKey.get(key);
    if (presence) return presence;
    const noneElsewhereSince = this.tally.elsewhere(key) > 0 ? Infinity : -Infinity;
    presence = { key, watchers: new Set(), noneHereSince: undefined, noneElsewhereSince };
    this.byKey.set(key, presence);
    this.here.follow(key);
    return presence;
  }

  private foundHere(key: string, noneSince: number): void {
    const presence = this.byKey.get(key);
    const before = presence?.noneHereSince;
    if (!presence || noneSince === before) return;
    presence.noneHereSince = noneSince;
    // A session that came and went between two looks starts the other servers' periods again too.
    if (noneSince === Infinity || noneSince > (before ?? Infinity)) this.tally.set(key, 1);
    if (noneSince === Infinity || before === undefined) return;
    this.tally.set(key, 0);
    if (before === Infinity) this.review(presence.watchers);
  }

  private foundElsewhere(key: string): void {
    const presence = this.byKey.get(key);
    if (!presence) return;
    if (this.tally.elsewhere(key) > 0) presence.noneElsewhereSince = Infinity;
    else if (presence.noneElsewhereSince === Infinity) {
      presence.noneElsewhereSince = monotonicNow(this.host.clock);
      this.review(presence.watchers);
    }
  }
}
