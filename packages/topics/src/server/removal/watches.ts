import { type Host, nodeOf, type Operation, type Steps, watchCalendar } from "@effuse/host";
import { type Cancel, monotonicNow } from "@effuse/wire";
import type { TopicCore } from "../core.js";
import type { Creator } from "../record.js";
import type { Topic } from "../topic.js";
import type { Appointment } from "./agenda.js";
import { dueAt } from "./due.js";
import { type Policy, readAcceptedPolicy } from "./policy.js";
import { Presences } from "./presences.js";
import { Tally } from "./tally.js";
import { keyOf, topicAt } from "./topic-key.js";

/** A topic with a removal policy, and what this server has seen of it. Times are by the monotonic clock. */
export interface Watch extends Appointment {
  readonly topic: Topic;
  readonly creator: Creator;
  readonly policy: Policy;
  /** The text of the policy. */
  readonly text: string;
  readonly addedAt: number;
  dateReachedAt: number;
  notUpdatedSince: number;
  fewSubscribersSince: number;
  /** The count of its subscribers that the other servers were last given. */
  published: number;
  state: "watching" | "firing" | "ended";
}

/** Watches that are to be looked at, singly or in whole sets. */
export type Review = Iterable<Watch | Set<Watch>>;

/** Gathers the facts that policies are judged by. Every server does, so that any can take over from a lost one. */
export class Watches {
  private readonly presences: Presences<Set<Watch>>;
  /** Topics with the same text share the policy, and all that is kept for its filters. */
  private readonly byText = new Map<string, { policy: Policy; watches: Set<Watch> }>();
  /** Those with a `time after`. */
  private readonly dated = new Set<Watch>();
  private stopWatchingCalendar: Cancel | undefined;
  private readonly byTopic = new Map<Topic, Watch>();
  /** Those that this server's open sessions created. */
  private readonly byCreator = new Map<string, Set<Watch>>();
  private readonly subscribers: Tally;
  private readonly askSubscribers: Operation<string, number>;
  private readonly host: Host;
  private startedAt = -Infinity;
  private isStopped = false;

  /** `review` is given the watches that may now be due sooner than they were. */
  constructor(
    { host, tree, subscriptions }: TopicCore,
    private readonly review: (watches: Review) => void,
  ) {
    this.host = host;
    this.presences = new Presences<Set<Watch>>(host, review);
    this.subscribers = new Tally(host, "removal-subscribers", (key) =>
      this.countSubscribers(this.of(topicAt(tree, key))),
    );
    this.askSubscribers = host.cluster.operation(
      "removal-count-subscribers",
      (key: string) => topicAt(tree, key)?.subscribers.length ?? 0,
    );
    subscriptions.events.add("subscribers", (topic) => this.countSubscribers(this.of(topic)));
    tree.events.add("updated", (topic) => {
      const watch = this.of(topic);
      if (watch) watch.notUpdatedSince = monotonicNow(host.clock);
    });
    host.events.add("started", () => {
      this.startedAt = monotonicNow(host.clock);
    });
    host.events.add("closed", ({ id }) => {
      const created = this.byCreator.get(id);
      this.byCreator.delete(id);
      if (created) review(created);
    });
    host.events.add("stopping", () => {
      this.isStopped = true;
      this.stopWatchingCalendar?.();
    });
    host.cluster.onNodeLost(() => review(this.byTopic.values()));
  }

  of(topic: Topic | undefined): Watch | undefined {
    return topic?.record.creator && this.byTopic.get(topic);
  }

  begin(topic: Topic, creator: Creator, text: string): void {
    const { clock, sessions } = this.host;
    const now = monotonicNow(clock);
    const shared = this.byText.get(text) ?? { policy: readAcceptedPolicy(text), watches: new Set<Watch>() };
    const { policy, watches } = shared;
    const watch: Watch = {
      topic,
      creator,
      policy,
      text,
      addedAt: now,
      dateReachedAt: Infinity,
      notUpdatedSince: now,
      fewSubscribersSince: now,
      published: 0,
      state: "watching",
      dueAt: Infinity,
      slot: -1,
    };
    this.byTopic.set(topic, watch);
    const { sessionId } = creator;
    if (sessions.has(sessionId))
      this.byCreator.set(sessionId, (this.byCreator.get(sessionId) ?? new Set<Watch>()).add(watch));
    if (watches.add(watch).size === 1) {
      this.byText.set(text, shared);
      this.presences.watch(policy.sessions, watches, sessions.get(sessionId));
    }
    // The store may still add topics while it closes.
    if (policy.time !== undefined && !this.isStopped && this.dated.add(watch).size === 1)
      this.stopWatchingCalendar = watchCalendar(clock, () => this.review(this.dated));
    this.readCalendar(watch);
    this.countSubscribers(watch);
    this.review([watch]);
  }

  end(watch: Watch): void {
    watch.state = "ended";
    this.byTopic.delete(watch.topic);
    this.byCreator.get(watch.creator.sessionId)?.delete(watch);
    const watches = this.byText.get(watch.text)?.watches;
    if (watches?.delete(watch) && watches.size === 0) {
      this.byText.delete(watch.text);
      this.presences.unwatch(watch.policy.sessions, watches);
    }
    if (this.dated.delete(watch) && this.dated.size === 0) this.stopWatchingCalendar?.();
    this.publish(watch, 0);
  }

  /** When this server is to fire the policy. While the creator's server lives, that one alone does. */
  dueAt(watch: Watch, notUpdatedSince = watch.notUpdatedSince): number {
    const { cluster, sessions } = this.host;
    const { sessionId } = watch.creator;
    const home = nodeOf(sessionId);
    this.readCalendar(watch);
    if (home !== cluster.nodeId && cluster.isAlive(home)) return Infinity;
    return dueAt(
      watch.policy.condition,
      {
        dateReachedAt: watch.dateReachedAt,
        notUpdatedSince,
        fewSubscribersSince: watch.fewSubscribersSince,
        // A topic that the server added itself has no session that could close.
        creatorGoneSince: sessionId === "" || sessions.has(sessionId) ? Infinity : -Infinity,
        noSessionSince: (condition) => this.presences.noneSince(condition),
      },
      Math.max(watch.addedAt, this.startedAt),
    );
  }

  /** Asks the other servers whether they have sessions or subscribers of which word has yet to come. */
  async isOutdated({ policy, topic, fewSubscribersSince }: Watch): Promise<boolean> {
    const { sessions, subscriptions } = policy;
    if (await this.presences.isUnheardOf(sessions)) return true;
    if (!subscriptions || subscriptions.local || fewSubscribersSince === Infinity) return false;
    const counts = await this.askSubscribers.everywhere(keyOf(topic.record));
    return counts.reduce((sum, count) => sum + count, 0) >= subscriptions.below;
  }

  /** Brings what {@link dueAt} knows of this server's own sessions up to date. */
  catchingUp({ policy }: Watch): Steps {
    return this.presences.catchingUp(policy.sessions);
  }

  /** A date that the calendar was set past is reached at that moment, so the periods that follow it run in full. */
  private readCalendar(watch: Watch): void {
    const { time } = watch.policy;
    if (time === undefined) return;
    const { clock } = this.host;
    const [leftMs, now] = [time - clock.now(), monotonicNow(clock)];
    watch.dateReachedAt = leftMs > 0 ? now + leftMs : Math.min(watch.dateReachedAt, now);
  }

  private countSubscribers(watch: Watch | undefined): void {
    if (!watch?.policy.subscriptions) return;
    const { local, below } = watch.policy.subscriptions;
    const { subscribers, record } = watch.topic;
    // Past the threshold the exact number does not matter, so a busy topic costs the cluster nothing.
    // The creator's server keeps its own to itself, since no other judges the policy while it lives.
    const isHome = nodeOf(watch.creator.sessionId) === this.host.cluster.nodeId;
    if (!local && !isHome) this.publish(watch, Math.min(subscribers.length, below));
    const count = subscribers.length + (local ? 0 : this.subscribers.elsewhere(keyOf(record)));
    if (count >= below) watch.fewSubscribersSince = Infinity;
    else if (watch.fewSubscribersSince === Infinity) {
      watch.fewSubscribersSince = monotonicNow(this.host.clock);
      this.review([watch]);
    }
  }

  private publish(watch: Watch, count: number): void {
    if (count !== watch.published) this.subscribers.set(keyOf(watch.topic.record), count);
    watch.published = count;
  }
}
