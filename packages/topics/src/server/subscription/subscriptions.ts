import { IllegalArgumentError } from "@effuse/errors";
import type { Host, Scheduler, ServerSession, Steps } from "@effuse/host";
import { type Eventually, Listeners } from "@effuse/protocol";
import { parseSelector, type TopicSelector } from "@effuse/selectors";
import { ALL_SCOPES, meansEverything, type Scope } from "../selection/entry.js";
import { SelectionIndex } from "../selection/selection-index.js";
import type { Selection } from "../selection/selections.js";
import type { Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";
import { Walk } from "../walk.js";
import { fanOut, type TopicCounters } from "./fan-out.js";
import { subscribedNotice, type UnsubscribeReason, unsubscribedNotice } from "./notices.js";
import { Subscriber, type SubscriberContext, type SubscriptionEvents } from "./subscriber.js";

// Up to this many subscriptions, reviewing them all is cheaper than a search of the tree may be.
const FEW_SUBSCRIPTIONS = 64;

function checkScope(scope: Scope): void {
  if (scope !== ALL_SCOPES && scope.startsWith("$")) {
    throw new IllegalArgumentError(`The scope ${JSON.stringify(scope)} starts with $, which is reserved`);
  }
}

/**
 * Keeps one rule true as topics, selections and permissions change: a session is subscribed to a topic exactly
 * when one of its scopes selects it and it may read it.
 */
export class Subscriptions {
  readonly events: Listeners<SubscriptionEvents>;
  readonly counters: TopicCounters = { deliveries: 0, bytesSavedByDeltas: 0 };
  /** Only sessions that have selected something are here. */
  private readonly subscribers = new Map<ServerSession, Subscriber>();
  /** Those whose permissions are being reviewed, and whether they have changed again since that began. */
  private readonly underReview = new Map<Subscriber, boolean>();
  private readonly context: SubscriberContext;

  constructor(
    private readonly host: Host,
    private readonly tree: TopicTree,
    scheduler: Scheduler,
  ) {
    this.events = new Listeners((error) => host.log.error({ err: error }, "subscription listener failed"));
    const { events, counters } = this;
    this.context = { host, scheduler, events, counters, index: new SelectionIndex() };

    tree.events.add("added", (topic) => this.topicAdded(topic));
    tree.events.add("changing", admitLatecomers);
    tree.events.add("updated", (topic, previous) => fanOut(topic, previous, counters));
    tree.events.add("removed", topicRemoved);
    host.events.add("accessChanged", (session) => this.accessChanged(session));
    host.events.add("overflowed", (session, topic) => this.overflowed(session, topic as Topic));
    host.events.add("closed", (session) => {
      const subscriber = this.subscribers.get(session);
      this.subscribers.delete(session);
      if (subscriber) host.inBackground(() => subscriber.pace(subscriber.release()));
    });
  }

  /** The selection holds at once. This finishes when its topics have been queued, or the session has closed. */
  select(session: ServerSession, selector: TopicSelector, scope: string): Eventually<void> {
    checkScope(scope);
    if (session.closed) return;
    const subscriber = this.subscribers.get(session) ?? new Subscriber(session, this.context);
    this.subscribers.set(session, subscriber);
    const pruning = subscriber.selections.change(selector, scope, true);
    return subscriber.pace(this.selecting(subscriber, selector, subscriber.selections.version, pruning));
  }

  /** No more updates are queued for the topics lost. This finishes when their notices have been queued. */
  unsubscribe(
    session: ServerSession,
    selector: TopicSelector,
    scope: Scope,
    reason: UnsubscribeReason,
  ): Eventually<void> {
    checkScope(scope);
    const subscriber = this.subscribers.get(session);
    if (!subscriber) return;
    const pruning = subscriber.selections.change(selector, scope, false);
    subscriber.reason = reason;
    subscriber.beginDoubt();
    return subscriber.pace(this.unsubscribing(subscriber, selector, pruning));
  }

  selectionsOf(session: ServerSession): Map<string, Selection[]> {
    return this.subscribers.get(session)?.selections.byScope() ?? new Map();
  }

  private *selecting(
    subscriber: Subscriber,
    selector: TopicSelector,
    version: number,
    pruning: Steps,
  ): Steps {
    const { session, selections } = subscriber;
    let matched = false;
    for (const topic of new Walk(this.tree.topics, selector)) {
      if (session.closed) return;
      matched ||= topic !== undefined;
      if (topic) subscriber.consider(topic, selections.version === version);
      yield;
    }
    yield* subscriber.finishSnapshots();
    yield* pruning;
    if (!this.events.has("unmatched")) return;
    for (const member of selector.members) {
      const found = matched && (member === selector || (yield* this.matchesAny(member, session)));
      if (!found && !session.closed) yield void this.events.emit("unmatched", session, member);
    }
  }

  private *matchesAny(selector: TopicSelector, session: ServerSession): Steps<boolean> {
    for (const topic of new Walk(this.tree.topics, selector)) {
      if (topic || session.closed) return true;
      yield;
    }
    return false;
  }

  private *unsubscribing(subscriber: Subscriber, selector: TopicSelector, pruning: Steps): Steps {
    const { session, places } = subscriber;
    const reviewsAll = places.size <= FEW_SUBSCRIPTIONS || selector.members.some(meansEverything);
    for (const topic of reviewsAll ? places.keys() : new Walk(this.tree.topics, selector)) {
      if (session.closed) return;
      if (topic) subscriber.review(topic);
      yield;
    }
    subscriber.endDoubt();
    yield* pruning;
  }

  private topicAdded(topic: Topic): void {
    const candidates = this.context.index.candidates(topic.path);
    if (candidates.size === 0) return;
    const notice = subscribedNotice(topic);
    for (const subscriber of candidates) subscriber.topicAdded(topic, notice);
  }

  private accessChanged(session: ServerSession): void {
    const subscriber = this.subscribers.get(session);
    if (!subscriber) return;
    subscriber.beginDoubt();
    const running = this.underReview.has(subscriber);
    this.underReview.set(subscriber, true);
    // One review at a time, however often the permissions change. Its own doubt stands for the later ones too.
    if (running) subscriber.endDoubt();
    else this.host.inBackground(() => subscriber.pace(this.reviewing(subscriber)));
  }

  private *reviewing(subscriber: Subscriber): Steps {
    const { session, selections, places } = subscriber;
    while (this.underReview.get(subscriber) && !session.closed) {
      this.underReview.set(subscriber, false);
      for (const topic of places.keys()) yield void subscriber.review(topic);
      for (const { selects, path, pattern } of selections.entries()) {
        if (!selects) continue;
        const { topics } = this.tree;
        // A selection's pattern is always the selector itself.
        for (const topic of pattern ? new Walk(topics, pattern as TopicSelector) : [topics.get(path)]) {
          if (session.closed) break;
          if (topic) subscriber.consider(topic);
          yield;
        }
      }
    }
    this.underReview.delete(subscriber);
    subscriber.endDoubt();
  }

  private overflowed(session: ServerSession, topic: Topic): void {
    const subscriber = this.subscribers.get(session);
    if (!subscriber?.places.has(topic)) return;
    subscriber.unsubscribe(topic, "BACK_PRESSURE");
    // It stays unsubscribed until it selects the topic again.
    const selector = parseSelector(`>${topic.path}`, { maxLength: Infinity });
    const pruning = subscriber.selections.change(selector, ALL_SCOPES, false, false);
    this.host.inBackground(() => subscriber.pace(pruning));
  }
}

/** Subscribing late skips to the latest value. Where that would lose one that must arrive, the wait ends now. */
function admitLatecomers(topic: Topic): void {
  const { retains, conflation, kind } = topic.specification;
  const merges = conflation === "conflate" || conflation === "always";
  for (const subscriber of topic.latecomers ?? []) {
    const maySkip = merges && subscriber.session.link.conflating;
    if (!retains || kind || (topic.value && !maySkip)) subscriber.consider(topic);
  }
}

function topicRemoved(topic: Topic): void {
  for (const subscriber of topic.latecomers ?? []) subscriber.forgetAdded(topic);
  const { subscribers } = topic;
  if (subscribers.length === 0) return;
  const notice = unsubscribedNotice(topic, "REMOVED");
  while (subscribers.length > 0) subscribers[subscribers.length - 1].topicRemoved(topic, notice);
}
