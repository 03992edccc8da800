import { IllegalStateError } from "@effuse/errors";
import type { Identity } from "@effuse/host";
import { Listeners, type Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { canonicalPath, type TopicSelector } from "@effuse/selectors";
import type { Core } from "../core.js";
import { fromWire, valueIn, type WireValue } from "./values.js";

/** Who did something, and when. */
export interface Caller {
  /** The session's id. */
  readonly session: string;
  /** Empty for an anonymous session. */
  readonly principal: string;
  /** By the server's clock, in milliseconds since 1970. */
  readonly time: number;
}

/** An update that a session made: a set, a patch, a stream's update, or an event of a time series. */
export interface RecordedUpdate<Value = unknown> extends Caller {
  readonly path: string;
  /** The whole value after it. */
  readonly value: Value;
}

/** A request that a session sent, to a path's handler or to other sessions. */
export interface RecordedRequest<Value = unknown> extends Caller {
  readonly path: string;
  readonly value: Value;
}

/** A session's call of `select` or `unsubscribe`. */
export interface RecordedSubscription extends Caller {
  readonly action: "select" | "unsubscribe";
  /** As the client sent it, so a plain path starts with `>`. */
  readonly selector: string;
}

/** Something that happened. It is decoded only when a test asks, and anew each time. */
export interface Entry<Shown> {
  isUnder(selector: TopicSelector): boolean;
  show(): Shown;
}

/** The entries of one kind, oldest first. */
export class Journal<Shown> {
  readonly events = new Listeners<{ added: [Entry<Shown>] }>(() => {});
  private entries: Entry<Shown>[] = [];
  private overflowed = false;

  constructor(
    readonly name: string,
    private readonly most: number,
  ) {}

  add(entry: Entry<Shown>): void {
    if (this.entries.length < this.most) this.entries.push(entry);
    else this.overflowed = true;
    this.events.emit("added", entry);
  }

  /** A record with entries missing could pass a test that should fail, so it is not given. */
  all(): readonly Entry<Shown>[] {
    if (!this.overflowed) return this.entries;
    throw new IllegalStateError(
      `There were too many ${this.name}s to record; maxRecorded is ${this.most}. Raise it, or call clearRecord() sooner`,
    );
  }

  clear(): void {
    this.entries = [];
    this.overflowed = false;
  }
}

/** The record of what the application did. Only sessions that came through the port count. */
export class Activity {
  readonly updates: Journal<RecordedUpdate>;
  readonly requests: Journal<RecordedRequest>;
  readonly subscriptions: Journal<RecordedSubscription>;
  private readonly clients = new WeakSet<object>();

  constructor(
    private readonly core: Core,
    most: number,
  ) {
    const { host, endpoint, topics } = core;
    this.updates = new Journal("update", most);
    this.requests = new Journal("request", most);
    this.subscriptions = new Journal("subscription", most);
    host.events.add("opened", (session) => endpoint.links.has(session.id) && this.clients.add(session));

    topics.direct.onWrite((update, actor) => {
      if (this.clients.has(actor)) this.updates.add(this.entryAt(update.path, actor, () => valueIn(update)));
    });
    this.recordRequests(services.request);
    this.recordRequests(services.requestToSession);
    this.recordRequests(services.requestToFilter);
    this.recordSelections(services.select, "select");
    this.recordSelections(services.unsubscribe, "unsubscribe");
    this.recordSelections(services.unsubscribeAllScopes, "unsubscribe");
  }

  clear(): void {
    for (const journal of [this.updates, this.requests, this.subscriptions]) journal.clear();
  }

  callerOf({ id, principal }: Identity): Caller {
    return { session: id, principal, time: this.core.host.clock.now() };
  }

  private entryAt(path: string, who: Identity, read: () => unknown): Entry<RecordedUpdate> {
    const caller = this.callerOf(who);
    return {
      isUnder: (selector) => selector.selects(path),
      show: () => ({ path, value: read(), ...caller }),
    };
  }

  private recordRequests<Request extends { path: string; value: WireValue }, Response>(
    service: Service<Request, Response>,
  ): void {
    this.core.host.gate.intercept(service, ({ path, value }, session, proceed) => {
      // The bytes are a view of a network buffer.
      const kept = { type: value.type, data: new Uint8Array(value.data) };
      this.requests.add(this.entryAt(canonicalPath(path), session, () => fromWire(kept)));
      return proceed();
    });
  }

  private recordSelections<Request extends { selector: string }, Response>(
    service: Service<Request, Response>,
    action: RecordedSubscription["action"],
  ): void {
    this.core.host.gate.intercept(service, ({ selector }, session, proceed) => {
      const caller = this.callerOf(session);
      this.subscriptions.add({
        isUnder: (wanted) => this.overlap(this.core.topics.parseSelector(selector), wanted),
        show: () => ({ action, selector, ...caller }),
      });
      return proceed();
    });
  }

  /** Whether one selects the path at which the other starts, or there is a topic that both select. */
  private overlap(first: TopicSelector, second: TopicSelector): boolean {
    const reaches = (one: TopicSelector, other: TopicSelector): boolean =>
      other.members.some(({ prefix }) => prefix !== "" && one.selects(prefix));
    if (first.expression === second.expression || reaches(first, second) || reaches(second, first))
      return true;
    for (const { path } of this.core.topics.direct.all())
      if (first.selects(path) && second.selects(path)) return true;
    return false;
  }
}
