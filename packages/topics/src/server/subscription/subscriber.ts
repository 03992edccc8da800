import {
  type Host,
  Outgoing,
  type Scheduler,
  type ServerSession,
  type SessionLink,
  type Steps,
} from "@effuse/host";
import type { Listeners } from "@effuse/protocol";
import type { TopicSelector } from "@effuse/selectors";
import { may } from "../rights.js";
import type { SelectionIndex } from "../selection/selection-index.js";
import { Selections } from "../selection/selections.js";
import type { Topic } from "../topic.js";
import type { TopicCounters } from "./fan-out.js";
import { subscribedNotice, type UnsubscribeReason, unsubscribedNotice } from "./notices.js";

/** What happens to this server's subscriptions. A listener that wants to change a topic must wait for a later turn. */
export interface SubscriptionEvents {
  /** `topic.subscribers` has gained or lost one. */
  subscribers: [topic: Topic];
  /** A selector, or one member of a set, was selected while it matched no topic. */
  unmatched: [session: ServerSession, selector: TopicSelector];
}

/** What all the subscribers of one server share. */
export interface SubscriberContext {
  readonly host: Host;
  readonly scheduler: Scheduler;
  readonly index: SelectionIndex<Subscriber>;
  readonly events: Listeners<SubscriptionEvents>;
  readonly counters: TopicCounters;
}

/**
 * One session's subscriptions, and the order of what it is told: the notice of subscription, the value, each
 * update, and the notice of the end. Notices for which its link has no room wait here, where they cost little.
 */
export class Subscriber {
  readonly selections: Selections<Subscriber>;
  /** Where updates go: straight to the link, except while some of them must be held back. */
  outlet: Pick<SessionLink, "send">;
  /** Each subscribed topic, and this subscriber's place among that topic's. */
  readonly places = new Map<Topic, number>();
  /** The reason to give when a topic turns out to be selected no longer. */
  reason: UnsubscribeReason = "REQUESTED";
  private readonly added = new Set<Topic>();
  private readonly removed = new Map<string, Topic>();
  private readonly snapshots = new Map<Topic, Iterator<Uint8Array>>();
  private hasBacklog = false;
  private doubts = 0;
  /** While there are doubts, the topics that have been reviewed since the latest. */
  private confirmed: Set<Topic> | undefined;

  constructor(
    readonly session: ServerSession,
    private readonly context: SubscriberContext,
  ) {
    this.selections = new Selections<Subscriber>(this, context.index, context.host.limits.maxSelections);
    this.outlet = session.link;
  }

  /** Subscribes to a topic if the session should have it and does not. `selected` spares a look at the selections. */
  consider(topic: Topic, selected = false, notice?: Outgoing): void {
    if (topic.latecomers) this.forgetAdded(topic);
    const { session, places } = this;
    if (places.has(topic) || session.closed || !may(session, "READ_TOPIC", topic.record)) return;
    if (!selected && !this.selections.selects(topic.path)) return;

    this.announceRemoval(topic.path);
    places.set(topic, topic.subscribers.length);
    if (topic.subscribers.length === 0) topic.subscribers = [this];
    else topic.subscribers.push(this);
    session.link.send(notice ?? subscribedNotice(topic));
    this.sendSnapshot(topic);
    this.context.events.emit("subscribers", topic);
  }

  /** Unsubscribes from a topic if the session should no longer have it. Returns whether it stays. */
  review(topic: Topic): boolean {
    if (!this.places.has(topic)) return false;
    if (!may(this.session, "READ_TOPIC", topic.record)) this.unsubscribe(topic, "AUTHORIZATION");
    else if (!this.selections.selects(topic.path)) this.unsubscribe(topic, this.reason);
    else return true;
    return false;
  }

  unsubscribe(topic: Topic, reason: UnsubscribeReason): void {
    if (this.leave(topic)) this.session.link.send(unsubscribedNotice(topic, reason));
  }

  topicAdded(topic: Topic, notice: Outgoing): void {
    if (!this.session.link.congested) this.consider(topic, false, notice);
    else {
      topic.latecomers ??= new Set();
      topic.latecomers.add(this);
      this.added.add(topic);
      this.scheduleBacklog();
    }
  }

  topicRemoved(topic: Topic, notice: Outgoing): void {
    this.leave(topic);
    if (this.session.closed) return;
    if (!this.session.link.congested) this.session.link.send(notice);
    else {
      this.removed.set(topic.path, topic);
      this.scheduleBacklog();
    }
  }

  forgetAdded(topic: Topic): void {
    this.added.delete(topic);
    if (topic.latecomers?.delete(this) && topic.latecomers.size === 0) topic.latecomers = undefined;
  }

  /**
   * Says that the session may have lost some topics. Finding them all takes time, so until the matching
   * {@link Subscriber.endDoubt} each topic is reviewed before its next update gets through.
   */
  beginDoubt(): void {
    this.doubts++;
    this.confirmed = new Set();
    this.chooseOutlet();
  }

  endDoubt(): void {
    if (--this.doubts === 0) this.confirmed = undefined;
    this.chooseOutlet();
  }

  /** Sends the rest of the snapshots that were too long to send at once. */
  *finishSnapshots(): Steps {
    for (const [topic, events] of this.snapshots) {
      while (this.snapshots.get(topic) === events && this.isConfirmed(topic)) {
        if (!this.sendNext(topic, events)) this.endSnapshot(topic);
        yield;
      }
    }
  }

  /** Runs steps that send to the session, as fast as it reads. */
  pace(steps: Steps): void | Promise<void> {
    return this.context.scheduler.run(steps, { session: this.session, paced: true });
  }

  /** Lets go of everything, once the session has closed. */
  *release(): Steps {
    yield* this.selections.clear();
    for (const topic of this.added) yield void this.forgetAdded(topic);
    for (const topic of this.places.keys()) yield void this.leave(topic);
  }

  private leave(topic: Topic): boolean {
    const place = this.places.get(topic);
    if (place === undefined) return false;
    const last = topic.subscribers.pop() as Subscriber;
    if (last !== this) {
      topic.subscribers[place] = last;
      last.places.set(topic, place);
    }
    this.places.delete(topic);
    this.confirmed?.delete(topic);
    this.endSnapshot(topic);
    this.context.events.emit("subscribers", topic);
    return true;
  }

  private sendSnapshot(topic: Topic): void {
    const { kind } = topic.specification;
    if (!kind) {
      const { value } = topic;
      if (value) this.sendValue(topic, value);
      return;
    }
    const events = kind.snapshot(topic);
    do if (!this.sendNext(topic, events)) return;
    while (!this.session.link.congested);
    this.snapshots.set(topic, events);
    this.chooseOutlet();
    this.scheduleBacklog();
  }

  private sendNext(topic: Topic, events: Iterator<Uint8Array>): boolean {
    const next = events.next();
    if (!next.done) this.sendValue(topic, next.value);
    return !next.done;
  }

  private sendValue(topic: Topic, value: Uint8Array): void {
    this.context.counters.deliveries++;
    this.session.link.send(Outgoing.forTopic("value", topic, value));
  }

  private endSnapshot(topic: Topic): void {
    if (this.snapshots.delete(topic)) this.chooseOutlet();
  }

  /** A path's old topic must end before its new one starts. */
  private announceRemoval(path: string): undefined {
    const topic = this.removed.get(path);
    if (!topic) return;
    this.removed.delete(path);
    this.session.link.send(unsubscribedNotice(topic, "REMOVED"));
  }

  private scheduleBacklog(): void {
    if (this.hasBacklog) return;
    this.hasBacklog = true;
    this.context.host.inBackground(() => this.pace(this.sendBacklog()));
  }

  private *sendBacklog(): Steps {
    while (!this.session.closed && this.removed.size + this.added.size + this.snapshots.size > 0) {
      for (const path of this.removed.keys()) yield this.announceRemoval(path);
      for (const topic of this.added) yield void this.consider(topic);
      yield* this.finishSnapshots();
    }
    this.hasBacklog = false;
  }

  private isConfirmed(topic: Topic): boolean {
    const { confirmed } = this;
    if (!confirmed || confirmed.has(topic)) return true;
    const stays = this.review(topic);
    if (stays) confirmed.add(topic);
    return stays;
  }

  private chooseOutlet(): void {
    const { link } = this.session;
    const send = (update: Outgoing): void => {
      const topic = update.topic as Topic;
      // An unfinished snapshot will come to this update by itself.
      if (this.isConfirmed(topic) && !this.snapshots.has(topic)) link.send(update);
    };
    this.outlet = this.doubts > 0 || this.snapshots.size > 0 ? { send } : link;
  }
}
