import { type Host, nodeOf, type Operation } from "@effuse/host";
import type { TopicCore } from "../core.js";
import type { Creator } from "../record.js";
import type { Topic } from "../topic.js";
import type { Appointment } from "./agenda.js";
import { dueAt } from "./due.js";
import type { Policy } from "./policy.js";
import { Presences } from "./presences.js";
import { Tally } from "./tally.js";
import { keyOf, topicAt } from "./topic-key.js";

/** A topic with a removal policy, and what this server has seen of it. */
export interface Watch extends Appointment {
  readonly topic: Topic;
  readonly creator: Creator;
  readonly policy: Policy;
  readonly addedAt: number;
  notUpdatedSince: number;
  fewSubscribersSince: number;
  /** The count of its subscribers that the other servers were last given. */
  published: number;
  state: "watching" | "firing" | "ended";
}

/** Gathers the facts that policies are judged by. Every server does, so that any can take over from a lost one. */
export class Watches {
  private readonly presences: Presences<Watch>;
  private readonly byTopic = new Map<Topic, Watch>();
  /** Those that this server's open sessions created. */
  private readonly byCreator = new Map<string, Set<Watch>>();
  private readonly subscribers: Tally;
  private readonly askSubscribers: Operation<string, number>;
  private readonly host: Host;
  private startedAt = -Infinity;

  /** `review` is given the watches that may now be due sooner than they were. */
  constructor(
    { host, tree, subscriptions }: TopicCore,
    private readonly review: (watches: Iterable<Watch>) => void,
  ) {
    this.host = host;
    this.presences = new Presences(host, review);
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
      if (watch) watch.notUpdatedSince = host.clock.now();
    });
    host.events.add("started", () => {
      this.startedAt = host.clock.now();
    });
    host.events.add("closed", ({ id }) => {
      const created = this.byCreator.get(id);
      this.byCreator.delete(id);
      if (created) review(created);
    });
    host.cluster.onNodeLost(() => review(this.byTopic.values()));
  }

  of(topic: Topic | undefined): Watch | undefined {
    return topic?.record.creator && this.byTopic.get(topic);
  }

  begin(topic: Topic, creator: Creator, policy: Policy): void {
    const now = this.host.clock.now();
    const watch: Watch = {
      topic,
      creator,
      policy,
      addedAt: now,
      notUpdatedSince: now,
      fewSubscribersSince: now,
      published: 0,
      state: "watching",
      dueAt: Infinity,
      slot: -1,
    };
    this.byTopic.set(topic, watch);
    const { sessionId } = creator;
    if (this.host.sessions.has(sessionId))
      this.byCreator.set(sessionId, (this.byCreator.get(sessionId) ?? new Set<Watch>()).add(watch));
    for (const condition of policy.sessions) this.presences.watch(condition, watch);
    this.countSubscribers(watch);
    this.review([watch]);
  }

  end(watch: Watch): void {
    watch.state = "ended";
    this.byTopic.delete(watch.topic);
    this.byCreator.get(watch.creator.sessionId)?.delete(watch);
    for (const condition of watch.policy.sessions) this.presences.unwatch(condition, watch);
    this.publish(watch, 0);
  }

  /** When this server is to fire the policy. While the creator's server lives, that one alone does. */
  dueAt(watch: Watch, notUpdatedSince = watch.notUpdatedSince): number {
    const { cluster, sessions } = this.host;
    const { sessionId } = watch.creator;
    const home = nodeOf(sessionId);
    if (home !== cluster.nodeId && cluster.isAlive(home)) return Infinity;
    return dueAt(
      watch.policy.condition,
      {
        notUpdatedSince,
        fewSubscribersSince: watch.fewSubscribersSince,
        creatorGoneSince: sessions.has(sessionId) ? Infinity : -Infinity,
        noSessionSince: (condition) => this.presences.noneSince(condition),
      },
      Math.max(watch.addedAt, this.startedAt),
    );
  }

  /** Asks the other servers whether they have sessions or subscribers of which word has yet to come. */
  async isOutdated({ policy, topic, fewSubscribersSince }: Watch): Promise<boolean> {
    const { sessions, subscriptions } = policy;
    if ((await Promise.all(sessions.map((one) => this.presences.isUnheardOf(one)))).includes(true))
      return true;
    if (!subscriptions || subscriptions.local || fewSubscribersSince === Infinity) return false;
    const counts = await this.askSubscribers.everywhere(keyOf(topic.record));
    return counts.reduce((sum, count) => sum + count, 0) >= subscriptions.below;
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
      watch.fewSubscribersSince = this.host.clock.now();
      this.review([watch]);
    }
  }

  private publish(watch: Watch, count: number): void {
    if (count !== watch.published) this.subscribers.set(keyOf(watch.topic.record), count);
    watch.published = count;
  }
}
