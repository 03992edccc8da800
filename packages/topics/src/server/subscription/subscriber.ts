import { Outgoing, type Scheduler, type ServerSession, type SessionLink, type Steps } from "@effuse/host";
import { hashOfId, hashOfText, LargeMap } from "../large-map.js";
import { retainedValue, type TopicRecord } from "../record.js";
import { mayRead } from "../rights.js";
import type { Recipient, Subscription, Topic } from "../topic.js";
import type { TopicCounters } from "./fan-out.js";
import { HeldMessages } from "./held-messages.js";
import { subscribedNotice, type UnsubscribeReason, unsubscribedNotice } from "./notices.js";

/** What all the subscribers of one server share. */
export interface SubscriberContext {
  readonly scheduler: Scheduler;
  readonly counters: TopicCounters;
  /** The topic has gained or lost a subscriber. */
  counted(topic: Topic): void;
}

/** A subscription that is not live. An iterator is the rest of a replay. */
type Pending = "undecided" | "waiting" | Iterator<Uint8Array | undefined> | "ending";

type End = { readonly subscription: Subscription; readonly reason: UnsubscribeReason };

const EVENTS_AT_ONCE = 256;

/**
 * One session's subscriptions, and the order of what it is told of each: the notice of subscription, the current
 * value, each update, and the notice of the end.
 *
 * Subscribing and unsubscribing take effect at once. Telling the session may have to wait for room in its link, and
 * a subscription costs far less while it waits here than its messages would in the queue.
 *
 * | State     | Until                                       | An update is                       |
 * | --------- | ------------------------------------------- | ---------------------------------- |
 * | undecided | the session has tried its costly selections | skipped, or else held              |
 * | waiting   | the link has room for the first notice      | skipped, or else forces the start  |
 * | replaying | a time series' earlier events have gone     | left for the replay to come to     |
 * | live      | it is unsubscribed, or its topic is removed | sent                               |
 * | ending    | the link has room for the last notice       | dropped, and forces that notice    |
 *
 * A subscription passes down the table, and skips the states that it does not need. Selected again while it is
 * ending, it goes back to waiting, and both notices are sent.
 *
 * An update is skipped only if the value that the session will start with stands for it. The notice of an end goes
 * at the next update because a queue that has not seen it would merge its deltas into the topic's present value.
 *
 * After a change of rights the subscriptions are rechecked in slices. Until that ends the session is `rechecking`,
 * and its permission is checked for each message by itself.
 */
export class Subscriber implements Recipient {
  direct: Pick<SessionLink, "send"> | undefined;
  readonly places = new LargeMap<Subscription, number>(hashOfId);
  readonly pending = new LargeMap<Subscription, Pending>(hashOfId);
  /** By path, since a path's old subscription must end before its new one starts. */
  private readonly unsentEnds = new LargeMap<string, End>(hashOfText);
  private readonly held: HeldMessages;
  private readonly toDecide: (Subscription | undefined)[] = [];
  private rechecking = false;
  private backlogPass: "none" | "due" | "running" = "none";

  constructor(
    readonly session: ServerSession,
    private readonly context: SubscriberContext,
    /** Whether the session selects a path. */
    private readonly selects: (path: string) => Steps<boolean>,
  ) {
    this.direct = session.link;
    this.held = new HeldMessages(session.account);
  }

  /** Whether the subscription is in effect, whatever the session has been told. */
  has(subscription: Subscription): boolean {
    const state = this.pending.get(subscription);
    return state !== "undecided" && state !== "ending" && this.places.has(subscription);
  }

  setRechecking(rechecking: boolean): void {
    this.rechecking = rechecking;
    this.chooseWay();
  }

  /** The session must select the path, and may read it. With `later`, the notice waits even if there is room. */
  subscribe(subscription: Subscription, later = false, notice?: Outgoing): void {
    if (this.has(subscription) || this.session.closed) return;
    const isUnderWay = this.held.has(subscription);
    if (this.pending.has(subscription)) this.pending.set(subscription, "waiting");
    this.join(subscription);
    if (isUnderWay) this.sendHeld(subscription.path);
    else if (later || this.session.congested) this.setState(subscription, "waiting");
    else this.start(subscription, subscription.topic.value, notice);
  }

  /** For a new topic that the session may read, and may turn out to select. */
  subscribeIfSelected(subscription: Subscription): void {
    this.join(subscription);
    this.setState(subscription, "undecided");
    // Not paced: what it holds meanwhile must not pile up for a link that is slow, or away.
    if (this.toDecide.push(subscription) === 1)
      this.context.scheduler.later(this.deciding(), { session: this.session });
  }

  unsubscribe(subscription: Subscription, reason: UnsubscribeReason): void {
    const state = this.pending.get(subscription);
    const { path } = subscription;
    if (state === "ending" || !this.places.has(subscription)) return;
    if (state === "undecided") this.held.take(path);
    else if (state !== "waiting") this.unsentEnds.set(path, { subscription, reason });

    if (this.unsentEnds.get(path)?.subscription !== subscription) this.leave(subscription);
    else if (this.session.congested) this.setState(subscription, "ending");
    else this.sendEnd(path, true);
  }

  /** Unsubscribes if the session may not read the topic, and says whether it may. */
  confirmReadable(subscription: Subscription): boolean {
    const readable = mayRead(this.session, subscription);
    if (!readable) this.unsubscribe(subscription, "AUTHORIZATION");
    return readable;
  }

  offer(subscription: Subscription, update: Outgoing, previous: TopicRecord): void {
    if (this.rechecking) this.confirmReadable(subscription);
    if (this.unsentEnds.get(subscription.path)?.subscription === subscription)
      this.sendEnd(subscription.path);
    if (!this.places.has(subscription)) return;
    const state = this.pending.get(subscription);
    if (state === "undecided") this.hold(subscription, update, previous);
    else if (state === "waiting" && !this.maySkip(previous))
      this.start(subscription, retainedValue(previous));
    if (!this.pending.has(subscription)) this.session.link.send(update);
  }

  topicRemoved(subscription: Subscription, notice: Outgoing): void {
    const { session } = this;
    const { path, topic } = subscription;
    if (this.rechecking && !this.confirmReadable(subscription) && !this.places.has(subscription)) return;
    const losesValue = topic.value !== undefined && !topic.specification.kind && !this.maySkip(topic.record);
    if (losesValue && this.pending.get(subscription) === "waiting") this.start(subscription, topic.value);

    const state = this.pending.get(subscription);
    if (state === "undecided" && (losesValue || this.held.has(subscription)))
      this.hold(subscription, notice, topic.record);
    this.leave(subscription);
    if (typeof state === "string" || session.closed) return;
    if (!session.congested) session.link.send(notice);
    else {
      this.unsentEnds.set(path, { subscription, reason: "REMOVED" });
      this.catchUp();
    }
  }

  /** Takes a subscription on until it is live or has ended. They are to be paced. */
  *settling(subscription: Subscription): Steps {
    for (let state = this.pending.get(subscription); state; state = this.pending.get(subscription)) {
      if (this.session.closed || state === "undecided") return;
      if (state === "ending") this.sendEnd(subscription.path);
      else if (this.rechecking && !this.confirmReadable(subscription)) continue;
      else if (state === "waiting") this.start(subscription, subscription.topic.value);
      else this.replay(subscription, state);
      yield;
    }
  }

  /** Sends the notices of ends that wait now, if there are any. They are to be paced. */
  ending(): Steps | undefined {
    return this.unsentEnds.size > 0 ? this.sendingEnds(this.unsentEnds.size) : undefined;
  }

  /** Sends the notice of an end that waits for the path, whether or not the link has room. */
  sendEnd(path: string, leaves = false): undefined {
    const end = this.unsentEnds.get(path);
    if (!end) return;
    this.unsentEnds.delete(path);
    if (leaves || this.pending.get(end.subscription) === "ending") this.leave(end.subscription);
    this.session.link.send(unsubscribedNotice(end.subscription, end.reason));
  }

  /** Lets go of everything, once the session has closed. */
  *releasing(): Steps {
    this.unsentEnds.clear();
    this.held.byPath.clear();
    for (const subscription of this.places.keys()) yield this.leave(subscription);
  }

  private join(subscription: Subscription): void {
    if (this.places.has(subscription)) return;
    subscription.join(this);
    this.context.counted(subscription.topic);
  }

  private leave(subscription: Subscription): undefined {
    if (!subscription.leave(this)) return;
    this.setState(subscription, undefined);
    this.context.counted(subscription.topic);
  }

  private setState(subscription: Subscription, state: Pending | undefined): void {
    if (state) {
      this.pending.set(subscription, state);
      if (state !== "undecided") this.catchUp();
    } else if (!this.pending.delete(subscription)) return;
    this.chooseWay();
  }

  private chooseWay(): void {
    this.direct = this.rechecking || this.pending.size > 0 ? undefined : this.session.link;
  }

  /** Whether nothing is lost if the session never sees a topic as it stands in `record`. */
  private maySkip(record: TopicRecord): boolean {
    const { retains, conflation, kind } = record.specification;
    if (!retains || kind) return false;
    const merges = conflation === "conflate" || conflation === "always";
    return (merges && this.session.link.conflating) || !retainedValue(record);
  }

  private start(subscription: Subscription, value: Uint8Array | undefined, notice?: Outgoing): void {
    const { path, topic } = subscription;
    if (this.unsentEnds.size > 0) this.sendEnd(path);
    if (this.held.byPath.size > 0) this.sendHeld(path);
    this.session.link.send(notice ?? subscribedNotice(subscription));
    const { kind } = topic.specification;
    if (kind) this.replay(subscription, kind.snapshot(topic));
    else {
      if (value) this.sendValue(subscription, value);
      this.setState(subscription, undefined);
    }
  }

  private replay(subscription: Subscription, events: Iterator<Uint8Array | undefined>): void {
    let next = events.next();
    for (let sent = 1; !next.done; next = events.next(), sent++) {
      if (!next.value) break;
      this.sendValue(subscription, next.value);
      if (sent === EVENTS_AT_ONCE || this.session.congested) break;
    }
    this.setState(subscription, next.done ? undefined : events);
  }

  private sendValue(subscription: Subscription, value: Uint8Array): void {
    this.context.counters.deliveries++;
    this.session.link.send(Outgoing.snapshot(subscription, value));
  }

  private hold(subscription: Subscription, message: Outgoing, previous: TopicRecord): void {
    const { held } = this;
    if (!held.has(subscription)) {
      if (this.maySkip(previous)) return;
      held.add(subscription, subscribedNotice(subscription));
      const value = retainedValue(previous);
      if (value) held.add(subscription, Outgoing.snapshot(subscription, value));
    }
    held.add(subscription, message);
  }

  private sendHeld(path: string): void {
    const held = this.held.take(path);
    if (!held) return;
    this.sendEnd(path);
    for (const message of held.messages) this.session.link.send(message);
    this.setState(held.subscription, undefined);
  }

  private *deciding(): Steps {
    const { toDecide, session, held } = this;
    for (let index = 0; index < toDecide.length && !session.closed; index++) {
      const subscription = toDecide[index] as Subscription;
      toDecide[index] = undefined;
      const selected = (yield* this.selects(subscription.path)) && mayRead(session, subscription);
      if (this.pending.get(subscription) === "undecided") {
        if (selected) this.subscribe(subscription);
        else this.unsubscribe(subscription, "REQUESTED");
      } else if (held.has(subscription)) {
        // Its topic was removed while it was undecided.
        if (selected) this.sendHeld(subscription.path);
        else held.take(subscription.path);
      }
      yield;
    }
    toDecide.length = 0;
  }

  private *sendingEnds(most: number): Steps {
    for (const path of this.unsentEnds.keys()) {
      this.sendEnd(path);
      if (--most === 0) return;
      yield;
    }
  }

  private catchUp(): void {
    const isRunning = this.backlogPass !== "none";
    this.backlogPass = "due";
    if (!isRunning)
      this.context.scheduler.later(this.sendingBacklog(), { session: this.session, paced: true });
  }

  private *sendingBacklog(): Steps {
    const { session, pending, unsentEnds } = this;
    while (this.backlogPass === "due" || unsentEnds.size > 0) {
      this.backlogPass = "running";
      for (const subscription of pending.keys()) {
        if (session.closed) return;
        if (unsentEnds.size > 0) yield* this.sendingEnds(unsentEnds.size);
        yield* this.settling(subscription);
        yield;
      }
      yield* this.sendingEnds(unsentEnds.size);
    }
    this.backlogPass = "none";
  }
}
