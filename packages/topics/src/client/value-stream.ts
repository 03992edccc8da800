import type { AnyDataType, DataType } from "@effuse/datatypes";
import type { EffuseError } from "@effuse/errors";
import { AsyncQueue, Emitter, type Report } from "@effuse/protocol";
import type { TopicSelector } from "@effuse/selectors";
import { soon } from "@effuse/wire";
import type { Undeclared } from "./readers.js";
import type { UnsubscribeReason } from "./reasons.js";
import type { TopicSpecification } from "./specification.js";

/** The listener for each event of a {@link ValueStream}. */
export interface ValueStreamListeners<Value> {
  /** The stream has been told of the topics that were already subscribed. Fallback streams lack this event. */
  open(stream: ValueStream<Value>): unknown;
  subscribe(topic: string, specification: TopicSpecification): unknown;
  /** `oldValue` is null for a topic's first value. */
  value(topic: string, specification: TopicSpecification, newValue: Value, oldValue: Value | null): unknown;
  unsubscribe(topic: string, specification: TopicSpecification, reason: UnsubscribeReason): unknown;
  /** The session has closed. `close` follows. */
  error(error: EffuseError): unknown;
  close(): unknown;
}

/** One value of one topic, as a `for await` loop over a {@link ValueStream} gets it. */
export interface TopicValue<Value> {
  readonly topic: string;
  readonly specification: TopicSpecification;
  readonly value: Value;
  readonly oldValue: Value | null;
}

/**
 * The events of those subscribed topics that match a selector and can be read as one data type.
 *
 * A `for await` loop starts with the current value of each, and then gets every update. Leaving the loop closes
 * the stream. It throws if the session is lost, and ends if this client closes the session or the stream.
 */
export interface ValueStream<Value = Undeclared> extends AsyncIterable<TopicValue<Value>>, Disposable {
  /** For a fallback stream, the empty set. */
  readonly selector: TopicSelector;
  /** Adds a listener for one event, or for each event in a map. */
  on<Name extends keyof ValueStreamListeners<Value>>(
    event: Name,
    listener: ValueStreamListeners<Value>[Name],
  ): this;
  on(listeners: Partial<ValueStreamListeners<Value>>): this;
  /** Removes a listener, all the listeners of an event, or each listener in a map. */
  off<Name extends keyof ValueStreamListeners<Value>>(
    event: Name,
    listener?: ValueStreamListeners<Value>[Name],
  ): this;
  off(listeners: Partial<ValueStreamListeners<Value>>): this;
  /** Stops its events. The session stays subscribed. */
  close(): void;
}

type Events = {
  [Name in keyof ValueStreamListeners<unknown>]: Parameters<ValueStreamListeners<unknown>[Name]>;
};

/** What a stream needs from the router that feeds it. */
export interface StreamSource {
  readonly report: Report;
  closed(stream: Stream): void;
  currentValues(stream: Stream): Iterable<TopicValue<unknown>>;
}

// The id of the close reason for a session that its own client closed.
const CLOSED_BY_CLIENT = 0;

export class Stream extends Emitter<Events> {
  closed = false;
  readonly #source: StreamSource;
  readonly #loops: AsyncQueue<TopicValue<unknown>>[] = [];
  #failure: EffuseError | undefined;

  constructor(
    source: StreamSource,
    /** Streams hear of a topic in the order in which they were added. */
    readonly order: number,
    readonly selector: TopicSelector,
    readonly dataType: DataType | AnyDataType,
    readonly isFallback: boolean,
  ) {
    super(source.report);
    this.#source = source;
  }

  emit<Name extends keyof Events>(event: Name, ...args: Events[Name]): void {
    if (!this.closed) this.listeners.emit(event, ...args);
  }

  // A field, because a method would check for a Proxy at every value.
  readonly deliver = (
    topic: string,
    specification: TopicSpecification,
    value: unknown,
    oldValue: unknown,
  ): void => {
    if (this.closed) return;
    for (const loop of this.#loops) loop.push({ topic, specification, value, oldValue });
    this.listeners.emit("value", topic, specification, value, oldValue);
  };

  close(): void {
    if (this.closed) return;
    this.closed = true;
    for (const loop of this.#loops) this.#end(loop);
    this.#source.closed(this);
    soon(() => this.listeners.emit("close"));
  }

  /** Ends the stream because its session has ended. */
  fail(error: EffuseError): void {
    if ((error.cause as { id?: number } | undefined)?.id !== CLOSED_BY_CLIENT) this.#failure = error;
    this.emit("error", error);
    this.close();
  }

  [Symbol.asyncIterator](): AsyncIterator<TopicValue<unknown>> {
    const loop = new AsyncQueue<TopicValue<unknown>>(() => this.close());
    if (this.closed) this.#end(loop);
    else {
      for (const current of this.#source.currentValues(this)) loop.push(current);
      this.#loops.push(loop);
    }
    return loop;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #end(loop: AsyncQueue<TopicValue<unknown>>): void {
    if (this.#failure) loop.fail(this.#failure);
    else loop.end();
  }
}
