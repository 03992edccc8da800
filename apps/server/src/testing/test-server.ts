import type { Undeclared } from "@effuse/datatypes";
import type { Server } from "../start-server.js";
import type { ValueType } from "../transfer/topic-kinds.js";
import type { RecordedRequest, RecordedSubscription, RecordedUpdate } from "./activity.js";
import type { CallKind, ChosenError } from "./failures.js";
import type { ConnectionOptions } from "./options.js";
import type { Feed, ReplayOptions } from "./replay.js";
import type { RequestStub } from "./stubs.js";
import type { TopicOptions } from "./topics.js";
import type { WaitOptions } from "./waits.js";

/** The time of removal policies, expiry, request timeouts, events and paced replays. Pings keep real time. */
export interface ServerClock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Skips ahead, and resolves when all that fell due has happened, in order. */
  advance(ms: number): Promise<void>;
}

/**
 * A server for one test. What it does itself needs no session, is in no record, and is untouched by outages,
 * latency and ordered failures.
 */
export interface TestServer extends Server {
  readonly clock: ServerClock;

  /** Options for `connect` of either client: anonymous without a name. A password is needed only if the kit has none. */
  options(principal?: string, password?: string): ConnectionOptions;
  /**
   * Connects with a client's module, such as `diffusion`, and closes the session when the server is reset or closed.
   * Unless `options` has `reconnect`, a session that is cut off tries to resume every 50 ms.
   */
  connect<Session>(
    client: { connect(options: ConnectionOptions): PromiseLike<Session> },
    principal?: string,
    options?: object,
  ): Promise<Session>;

  /** A topic's plain value, or that of a time series' latest event. Undefined if there is no topic or no value. */
  get<Value = Undeclared>(path: string): Value | undefined;
  /** Sets a value, adding the topic if need be. On a time series it appends. */
  set(path: string, value: unknown, options?: TopicOptions): Promise<void>;
  /** Removes the selected topics, and counts them. */
  remove(selector: string): Promise<number>;
  /**
   * Resolves with the topic's present value, or else its first later one, that passes a test or equals a value.
   * Without a condition, any value will do.
   */
  waitFor<Value = Undeclared>(
    path: string,
    condition?: (value: Value) => unknown,
    options?: WaitOptions,
  ): Promise<Value>;
  waitFor<Value>(path: string, expected: Value, options?: WaitOptions): Promise<Value>;

  /** The updates that sessions have made, oldest first: all, or those of the selected paths. */
  updates<Value = Undeclared>(selector?: string): RecordedUpdate<Value>[];
  /** The requests that sessions were allowed to send, whether or not they succeeded. */
  requests<Value = Undeclared>(selector?: string): RecordedRequest<Value>[];
  /** The calls of `select` and `unsubscribe` that sessions were allowed to make, whose selectors overlap this one. */
  subscriptions(selector?: string): RecordedSubscription[];
  /** Resolves with the first request in the record, now or later, that is under the selector and passes the test. */
  waitForRequest<Value = Undeclared>(
    selector: string,
    condition?: (request: RecordedRequest<Value>) => unknown,
    options?: WaitOptions,
  ): Promise<RecordedRequest<Value>>;
  /** The same for subscriptions. Without a test, it waits for a `select`. */
  waitForSubscription(
    selector: string,
    condition?: (subscription: RecordedSubscription) => unknown,
    options?: WaitOptions,
  ): Promise<RecordedSubscription>;
  /** Forgets the updates, requests and subscriptions so far. */
  clearRecord(): void;

  /** Answers the requests at and below a path, until the function returned is called. `type` is the response's. */
  handle<Request = Undeclared>(
    path: string,
    stub: RequestStub<Request>,
    options?: { readonly type?: ValueType },
  ): () => void;
  /** Makes the next call of a kind, by any session, fail and have no effect. Calling it again fails one more. */
  failNext(kind: CallKind, error?: ChosenError): void;
  /** Cuts every link, and refuses connections until the function returned is called. Clients may then resume. */
  outage(): () => void;
  /** Delays all that the server sends, and so each round trip, until the function returned is called. */
  latency(ms: number): () => void;
  /** Ends every session, as a server with a durable store does when it restarts. Topics and security stay. */
  restart(): Promise<void>;
  /** Plays a recorded feed into the topics, and resolves after its last line. A faulty feed changes nothing. */
  replay(feed: Feed, options?: ReplayOptions): Promise<void>;
  /** Closes every session, and undoes all that has happened since the start, on the same port. */
  reset(): Promise<void>;
}
