import { IllegalArgumentError } from "@effuse/errors";
import { Delivery, finish, type Host, type ServerSession, type Steps } from "@effuse/host";
import type { TopicSelector } from "@effuse/selectors";
import { Listeners } from "@effuse/wire";
import { mayRead } from "../rights.js";
import { ALL_SCOPES, type Member, meansEverything, type Scope } from "../selection/entry.js";
import { listing, type Selection } from "../selection/listing.js";
import type { SelectionQuotas } from "../selection/quota.js";
import { SelectionIndex } from "../selection/selection-index.js";
import { Selections } from "../selection/selections.js";
import type { SelectorReader } from "../selection/selector-reader.js";
import { Subscription, type Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";
import { Walk } from "../walk.js";
import { fanOut, fanOutRemoval, type TopicCounters } from "./fan-out.js";
import { subscribedNotice, type UnsubscribeReason } from "./notices.js";
import { Subscriber, type SubscriberContext } from "./subscriber.js";

/** What happens to this server's subscriptions. A listener that wants to change a topic must wait for a later turn. */
export interface SubscriptionEvents {
  /** `topic.subscribers` has gained or lost one. */
  subscribers: [topic: Topic];
  /** A selector, or one member of a set, was selected while it matched no topic. */
  unmatched: [session: ServerSession, selector: Pick<TopicSelector, "expression" | "prefix">];
}

/** A session that has selected something: what it asks for, and what it has. */
class Reader {
  readonly selections: Selections<Reader>;
  readonly subscriber: Subscriber;
  /** `outdated` is a recheck during which the rights have changed again, and which must start over. */
  recheck: "none" | "running" | "outdated" = "none";
  /** The security store has changed, and the session's turn to be rechecked has yet to come. */
  isRecheckDue = false;

  constructor(
    readonly session: ServerSession,
    index: SelectionIndex<Reader>,
    quotas: SelectionQuotas,
    context: SubscriberContext,
  ) {
    this.selections = new Selections<Reader>(this, index, quotas.of(session));
    this.subscriber = new Subscriber(session, context, (path) => this.selections.selects(path));
  }
}

// Up to this many subscriptions, looking at them all is cheaper than a search of the tree may be.
const FEW_SUBSCRIPTIONS = 64;

function checkScope(scope: Scope): void {
  if (scope !== ALL_SCOPES && scope.startsWith("$")) {
    throw new IllegalArgumentError(`The scope ${JSON.stringify(scope)} starts with $, which is reserved`);
  }
}

/**
 * Keeps one rule true as topics, selections and permissions change: a session is subscribed to a topic exactly
 * when one of its scopes selects it and it may read it. This decides, and never waits for a link; the session's
 * {@link Subscriber} tells it.
 */
export class Subscriptions {
  readonly events: Listeners<SubscriptionEvents>;
  readonly counters: TopicCounters = { deliveries: 0, bytesSavedByDeltas: 0 };
  private readonly readers = new Map<ServerSession, Reader>();
  private readonly index = new SelectionIndex<Reader>();
  private readonly context: SubscriberContext;

  constructor(
    private readonly host: Host,
    private readonly tree: TopicTree,
    private readonly selectors: SelectorReader,
    private readonly quotas: SelectionQuotas,
  ) {
    this.events = new Listeners((error) => host.log.error({ err: error }, "subscription listener failed"));
    const { events, counters } = this;
    const { scheduler } = host;
    this.context = { scheduler, counters, counted: (topic) => events.emit("subscribers", topic) };

    tree.events.add("added", (topic) => this.topicAdded(topic));
    tree.events.add("updated", (topic, previous) => fanOut(topic, previous, counters));
    tree.events.add("removed", fanOutRemoval);
    host.events.add("accessOutdated", () => this.accessOutdated());
    host.events.add("accessChanged", (session) => this.accessChanged(session));
    host.events.add("overflowed", (session, route) => {
      if (route instanceof Subscription) this.overflowed(session, route);
    });
    host.events.add("closed", (session) => {
      const reader = this.readers.get(session);
      this.readers.delete(session);
      if (reader) scheduler.inBackground(releasing(reader), { session });
    });
  }

  /** Selects, or throws and changes nothing. What it gives waits until the topics have been queued. */
  *selecting(session: ServerSession, selector: TopicSelector, scope: string): Steps<Delivery> {
    checkScope(scope);
    const members = yield* this.selectors.membersOf(selector, session.account);
    if (session.closed) return new Delivery();
    const reader = this.readers.get(session) ?? new Reader(session, this.index, this.quotas, this.context);
    this.readers.set(session, reader);
    const { selections, subscriber } = reader;
    const pruning = selections.change(members, scope, true);
    const { version } = selections;

    let matched = false;
    let later = false;
    for (const topic of new Walk(this.tree.topics, selector)) {
      if (session.closed) return new Delivery();
      matched ||= topic !== undefined;
      // Once one has to wait, so do the rest, and they arrive in path order.
      later ||= session.congested || !!session.hasEnough;
      if (topic && selections.version !== version) yield* this.subscribingIfSelected(reader, topic);
      else if (topic && mayRead(session, topic)) subscriber.subscribe(topic, later);
      yield;
    }
    yield* pruning;
    if (this.events.has("unmatched")) yield* this.reportingUnmatched(session, selector, members, matched);
    if (subscriber.pending.size === 0) return new Delivery();
    return new Delivery(this.settling(subscriber, selector), this.selectors.sizeOf(selector));
  }

  /** Unsubscribes, or throws and changes nothing. What it gives waits until the notices have been queued. */
  *unsubscribing(
    session: ServerSession,
    selector: TopicSelector,
    scope: Scope,
    reason: UnsubscribeReason,
  ): Steps<Delivery> {
    checkScope(scope);
    const reader = this.readers.get(session);
    const members = reader ? yield* this.selectors.membersOf(selector, session.account) : [];
    if (!reader || session.closed) return new Delivery();
    const { selections, subscriber } = reader;
    // Pruning first leaves less to try each topic against.
    yield* selections.change(members, scope, false);

    const { places } = subscriber;
    const looksAtAll = places.size <= FEW_SUBSCRIPTIONS || members.some(meansEverything);
    for (const subscription of looksAtAll ? places.keys() : new Walk(this.tree.topics, selector)) {
      if (session.closed) break;
      if (subscription && subscriber.has(subscription) && !(yield* selections.selects(subscription.path)))
        subscriber.unsubscribe(subscription, reason);
      yield;
    }
    return new Delivery(subscriber.ending());
  }

  /** With `bounded`, it throws rather than make a list that is too long to send. */
  *listing(session: ServerSession, bounded: boolean): Steps<Map<string, Selection[]>> {
    const table = this.readers.get(session)?.selections.table;
    return table ? yield* listing(table, bounded ? this.host.limits : undefined) : new Map();
  }

  private *settling(subscriber: Subscriber, selector: TopicSelector): Steps {
    for (const topic of new Walk(this.tree.topics, selector)) {
      if (subscriber.session.closed || subscriber.pending.size === 0) return;
      if (topic && subscriber.pending.has(topic)) yield* subscriber.settling(topic);
      else yield;
    }
  }

  private *subscribingIfSelected({ session, selections, subscriber }: Reader, topic: Topic): Steps {
    if (subscriber.has(topic) || !mayRead(session, topic) || !(yield* selections.selects(topic.path))) return;
    // That may have taken several turns.
    if (this.tree.holds(topic) && mayRead(session, topic)) subscriber.subscribe(topic);
  }

  private *reportingUnmatched(
    session: ServerSession,
    selector: TopicSelector,
    members: readonly Member[],
    anyMatched: boolean,
  ): Steps {
    for (const [index, given] of selector.members.entries()) {
      const found = anyMatched && (members.length === 1 || (yield* this.matchesAny(members[index], session)));
      if (session.closed) return;
      if (!found) this.events.emit("unmatched", session, given);
      yield;
    }
  }

  private *matchesAny(member: Member, session: ServerSession): Steps<boolean> {
    if (typeof member === "string") return this.tree.topics.get(member) !== undefined;
    for (const topic of new Walk(this.tree.topics, member)) {
      if (topic || session.closed) return true;
      yield;
    }
    return false;
  }

  /** This is the turn of whoever added the topic, so a session with costly selections decides in its own time. */
  private topicAdded(topic: Topic): void {
    const candidates = this.index.candidates(topic.path);
    if (candidates.size === 0) return;
    const notice = subscribedNotice(topic);
    for (const { session, selections, subscriber } of candidates) {
      if (session.closed || !mayRead(session, topic)) continue;
      if (!selections.isQuickToMatch(topic.path)) subscriber.subscribeIfSelected(topic);
      else if (finish(selections.selects(topic.path))) subscriber.subscribe(topic, false, notice);
    }
  }

  private accessOutdated(): void {
    for (const reader of this.readers.values()) {
      reader.isRecheckDue = true;
      reader.subscriber.setRechecking(true);
    }
  }

  private accessChanged(session: ServerSession): void {
    const reader = this.readers.get(session);
    if (!reader) return;
    const isRunning = reader.recheck !== "none";
    reader.recheck = "outdated";
    reader.isRecheckDue = false;
    reader.subscriber.setRechecking(true);
    if (!isRunning) this.host.scheduler.inBackground(this.rechecking(reader), { session });
  }

  /** Ends the subscriptions that the session may not have, and then starts those that it may. */
  private *rechecking(reader: Reader): Steps {
    const { session, selections, subscriber } = reader;
    const { topics } = this.tree;
    while (reader.recheck === "outdated") {
      reader.recheck = "running";
      for (const subscription of subscriber.places.keys())
        yield void subscriber.confirmReadable(subscription);
      for (const { selects, path, pattern } of selections.table.atOrBelow("")) {
        if (reader.recheck !== "running") break;
        for (const topic of !selects
          ? [undefined]
          : pattern
            ? new Walk(topics, pattern)
            : [topics.get(path)]) {
          if (session.closed) return;
          if (topic) yield* this.subscribingIfSelected(reader, topic);
          yield;
        }
      }
    }
    reader.recheck = "none";
    subscriber.setRechecking(reader.isRecheckDue);
  }

  private overflowed(session: ServerSession, subscription: Subscription): void {
    const reader = this.readers.get(session);
    if (!reader?.subscriber.has(subscription)) return;
    reader.subscriber.unsubscribe(subscription, "BACK_PRESSURE");
    reader.subscriber.sendEnd(subscription.path);
    // It stays unsubscribed until it selects the topic again.
    const pruning = reader.selections.change([subscription.path], ALL_SCOPES, false, true);
    this.host.scheduler.inBackground(pruning, { session });
  }
}

function* releasing({ selections, subscriber }: Reader): Steps {
  yield* subscriber.releasing();
  yield* selections.clearing();
}
