import type { AnyDataType, DataType } from "@effuse/datatypes";
import { type EffuseError, InvalidDataError } from "@effuse/errors";
import type { Cancel, Channel, Report } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { SelectorType, selectors, type TopicSelector } from "@effuse/selectors";
import { readerFor } from "./readers.js";
import { UnsubscribeReason } from "./reasons.js";
import { specificationFromWire } from "./specification.js";
import { type Route, Subscription } from "./subscription.js";
import { Stream, type StreamSource, type TopicValue } from "./value-stream.js";

// Streams are filed under their one path, which keeps a stream per topic cheap, or else under this.
const ANY_PATH = "";
const keyOf = ({ selector }: Stream): string =>
  selector.type === SelectorType.PATH ? selector.prefix : ANY_PATH;

/** Holds a session's subscriptions and streams, and decides which streams take each topic. */
export class Router implements StreamSource {
  readonly #channel: Channel;
  readonly report: Report;
  readonly #byId = new Map<number, Subscription>();
  readonly #byPath = new Map<string, Subscription>();
  readonly #streams = new Map<string, Set<Stream>>();
  /** Streams that were added or closed since the last {@link Router.settle}. */
  #changed: Stream[] = [];
  #cancelTimer: Cancel | undefined;
  #closedWith: EffuseError | undefined;

  constructor(channel: Channel) {
    this.#channel = channel;
    this.report = channel.report;
    channel.onTopicMessage = (topicId, isDelta, payload) => {
      if (this.#changed.length > 0) this.settle();
      this.#subscriptionOf(topicId).update(isDelta, payload);
    };
    channel.serve(services.subscribed, ({ topicId, path, specification }) => {
      this.settle();
      const subscription = new Subscription(path, specificationFromWire(specification), this.report);
      this.#byId.set(topicId, subscription);
      this.#byPath.set(path, subscription);
      this.#route(subscription);
    });
    channel.serve(services.unsubscribed, ({ topicId, reason }) => {
      this.settle();
      const { path, specification, routes } = this.#subscriptionOf(topicId);
      this.#byId.delete(topicId);
      this.#byPath.delete(path);
      for (const { stream } of routes)
        stream.emit("unsubscribe", path, specification, UnsubscribeReason[reason]);
    });
    channel.events.add("close", (error) => {
      this.#closedWith = error;
      this.#byId.clear();
      this.#byPath.clear();
      this.#changed = this.#changed.concat([...this.#streams.values()].flatMap((streams) => [...streams]));
      this.#streams.clear();
      this.settle();
    });
  }

  /** Without a selector, it adds a fallback stream. */
  add(selector: TopicSelector | undefined, dataType: DataType | AnyDataType): Stream {
    const stream = new Stream(
      this,
      this.#channel.nextId(),
      selector ?? selectors.parse([]),
      dataType,
      !selector,
    );
    this.#note(stream);
    return stream;
  }

  closed(stream: Stream): void {
    if (!this.#closedWith) this.#note(stream);
  }

  *currentValues(stream: Stream): Iterable<TopicValue<unknown>> {
    for (const { path: topic, specification, routes } of this.#reachedBy(stream)) {
      const value = routes.find((route) => route.stream === stream)?.last;
      if (value !== undefined) yield { topic, specification, value, oldValue: null };
    }
  }

  /**
   * Brings added and closed streams into effect. That waits for the next message or turn, so the caller has
   * time to add listeners, and no topic changes streams in the middle of an update.
   */
  settle(): void {
    if (this.#changed.length === 0) return;
    const changed = this.#changed;
    this.#changed = [];
    this.#cancelTimer?.();
    if (this.#closedWith) {
      for (const stream of changed) stream.fail(this.#closedWith);
      return;
    }
    const affected = new Set<Subscription>();
    for (const stream of changed) {
      const key = keyOf(stream);
      const streams = this.#streams.get(key) ?? new Set();
      if (stream.closed) streams.delete(stream);
      else streams.add(stream);
      if (streams.size > 0) this.#streams.set(key, streams);
      else this.#streams.delete(key);
      for (const subscription of this.#reachedBy(stream)) affected.add(subscription);
    }
    for (const subscription of affected) this.#route(subscription);
    for (const stream of changed) if (!stream.isFallback) stream.emit("open", stream);
  }

  #note(stream: Stream): void {
    if (this.#changed.push(stream) === 1)
      this.#cancelTimer = this.#channel.clock.after(0, () => this.settle());
  }

  #subscriptionOf(topicId: number): Subscription {
    const subscription = this.#byId.get(topicId);
    if (subscription) return subscription;
    throw new InvalidDataError(
      `The server spoke of topic ${topicId}, which this session is not subscribed to`,
    );
  }

  #reachedBy(stream: Stream): Subscription[] {
    const key = keyOf(stream);
    const near = key === ANY_PATH ? [...this.#byPath.values()] : [this.#byPath.get(key) ?? []].flat();
    return near.filter(({ path }) => stream.isFallback || stream.selector.selects(path));
  }

  #route(subscription: Subscription): void {
    const { path, specification } = subscription;
    const routes: Route[] = [];
    for (const key of [ANY_PATH, path]) {
      for (const stream of this.#streams.get(key) ?? []) {
        const read =
          (stream.isFallback || stream.selector.selects(path)) && readerFor(stream.dataType, specification);
        if (read) routes.push({ stream, read, last: undefined });
      }
    }
    const specific = routes.filter(({ stream }) => !stream.isFallback);
    subscription.reroute(
      (specific.length > 0 ? specific : routes).sort((a, b) => a.stream.order - b.stream.order),
    );
  }
}
