import type { AnyDataType, DataType } from "@effuse/datatypes";
import type { CallOptions } from "@effuse/protocol";
import {
  type FetchRequest,
  type Selectors,
  type SessionLock,
  type SessionLockOptions,
  type SessionLockScope,
  SessionLocks,
  TimeSeries,
  TopicControl,
  TopicNotifications,
  Topics,
  TopicUpdate,
  type ValueOf,
  type ValueStream,
} from "@effuse/topics";
import { BaseSession } from "./base-session.js";
import { type Feature, featureOf } from "./feature.js";

/** A session with the topic features. */
export class TopicSession extends BaseSession {
  readonly #topics = new Topics(this.channel, this.options);
  readonly #locks = new SessionLocks(this.channel);
  /** Adds and removes topics. */
  readonly topics: TopicControl & Feature<this> = featureOf(this, new TopicControl(this.channel));
  /** Sets topics' values. */
  readonly topicUpdate: TopicUpdate & Feature<this> = featureOf(this, new TopicUpdate(this.channel));
  /** Appends to time series, edits them and queries them. */
  readonly timeseries: TimeSeries & Feature<this> = featureOf(this, new TimeSeries(this.channel));
  /** Follows which topics there are, without subscribing. */
  readonly notifications: TopicNotifications & Feature<this> = featureOf(
    this,
    new TopicNotifications(this.channel),
  );
  /** The scope of `select` and `unsubscribe`. */
  readonly DEFAULT_SELECTION_SCOPE: string = this.#topics.DEFAULT_SELECTION_SCOPE;

  /** Subscribes to the topics that match, now and in future. It resolves once streams have their current values. */
  select(...selector: Selectors[]): Promise<void> {
    return this.#topics.select(...selector);
  }

  /** Selects in a scope of its own, which unsubscribing in other scopes does not undo. */
  selectWithScope(selector: Selectors, scope?: string, options?: CallOptions): Promise<void> {
    return this.#topics.selectWithScope(selector, scope, options);
  }

  /** Undoes earlier selections of the default scope, wherever the selectors match. */
  unsubscribe(...selector: Selectors[]): Promise<void> {
    return this.#topics.unsubscribe(...selector);
  }

  /** Undoes earlier selections of one scope. A topic that another scope selects stays subscribed. */
  unsubscribeWithScope(selector: Selectors, scope?: string, options?: CallOptions): Promise<void> {
    return this.#topics.unsubscribeWithScope(selector, scope, options);
  }

  /** Undoes earlier selections of every scope. */
  unsubscribeAllScopes(selector: Selectors, options?: CallOptions): Promise<void> {
    return this.#topics.unsubscribeAllScopes(selector, options);
  }

  /** A stream of the subscribed topics that match and can be read as `dataType`. It selects nothing itself. */
  addStream<Type extends DataType | AnyDataType>(
    selector: Selectors,
    dataType: Type,
  ): ValueStream<ValueOf<Type>> {
    return this.#topics.addStream(selector, dataType);
  }

  /** A stream of the subscribed topics that can be read as `dataType`, and that no other kind of stream takes. */
  addFallbackStream<Type extends DataType | AnyDataType>(dataType: Type): ValueStream<ValueOf<Type>> {
    return this.#topics.addFallbackStream(dataType);
  }

  /** Waits until this session has the lock. If the caller has given up by then, it is released again. */
  lock(
    name: string,
    scope?: SessionLockScope | SessionLockOptions,
    options?: CallOptions,
  ): Promise<SessionLock> {
    return this.#locks.lock(name, scope, options);
  }

  /** Starts a query of the topics as they are now, without subscribing. */
  fetchRequest(): FetchRequest {
    return this.#topics.fetchRequest();
  }
}
