import { type DataType, diffBytes } from "@effuse/datatypes";
import { IllegalStateError, proxySafe } from "@effuse/errors";
import type { Channel, ResponseOf, Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ACCEPTS_DELTAS, SMALLEST_DIFFED_BYTES } from "../topic-type.js";
import type { Undeclared } from "./readers.js";
import { creationResultOf, TopicCreationResult, type UpdateTarget } from "./update-target.js";

/**
 * Sends successive values of one topic, as deltas where that is shorter, without waiting between them.
 *
 * It opens with its first `set` or `validate`. It stops being valid when the topic is removed, when anything else
 * updates the topic or opens a stream on it, and when one of its own calls fails. Every later call then rejects.
 */
export interface UpdateStream<Value = Undeclared, Source = Undeclared> {
  /** Sets the topic. The call that opens the stream says whether it added the topic. */
  set(value: Source): Promise<TopicCreationResult | undefined>;
  /** The value last given to `set`. Throws IllegalStateError if there has been none. */
  get(): Value;
  /** Opens the stream, or checks that it is still valid. */
  validate(): Promise<TopicCreationResult>;
}

type Opened = ResponseOf<typeof services.openStream> & { outcome?: "created" | "exists" };

/** A set, or without a value a validation. */
interface Call {
  readonly value: Uint8Array | undefined;
  resolve(result: TopicCreationResult | undefined): void;
  reject(error: unknown): void;
}

/**
 * One update stream as the server knows it. It deals in bytes. Its calls take their turns among the session's.
 *
 * | State   | A call whose turn has come                         |
 * | ------- | -------------------------------------------------- |
 * | new     | opens the stream, and sets its value in one step   |
 * | opening | waits for the stream's id, and holds up all others |
 * | open    | is sent                                            |
 * | failed  | is rejected                                        |
 *
 * A new stream with several calls held behind others' would then hold up the rest for a round trip of its own. So it
 * opens early, without a value, if no call ahead of it concerns its path.
 */
export class WireStream {
  readonly #channel: Channel;
  readonly #target: UpdateTarget;
  readonly #suppressDeltas: boolean;
  failure: { error: unknown } | undefined;
  #opening = false;
  #opened: Opened | undefined;
  /** Whether its first call is held, with nothing ahead of it that concerns the path. */
  #mayOpenEarly = false;
  /** Whether it opened early, and its first call has yet to say whether that added the topic. */
  #owesOutcome = false;
  #lastSent: Uint8Array | undefined;

  constructor(channel: Channel, target: UpdateTarget, suppressDeltas: boolean) {
    this.#channel = channel;
    this.#target = target;
    this.#suppressDeltas = suppressDeltas;
  }

  /** Sets a value or, without one, validates. */
  send(value?: Uint8Array): Promise<TopicCreationResult | undefined> {
    return new Promise((resolve, reject) =>
      this.#channel.inOrder({
        path: this.#target.path,
        isReady: this.#isReady,
        lookAhead: this.#lookAhead,
        send: () => this.#start({ value, resolve, reject }),
      }),
    );
  }

  readonly #isReady = (): boolean => !this.#opening;

  readonly #lookAhead = (isFirst: boolean): void => {
    if (this.#opening || this.#opened || this.failure) return;
    if (!this.#mayOpenEarly) this.#mayOpenEarly = isFirst;
    else {
      this.#owesOutcome = true;
      this.#open({ value: undefined, resolve() {}, reject() {} });
    }
  };

  #start(call: Call): void {
    if (this.failure) call.reject(this.failure.error);
    else if (this.#opened) this.#transmit(call, this.#opened);
    else this.#open(call);
  }

  #open(call: Call): void {
    const { value } = call;
    const [plain, withSet] = this.#target.specification
      ? [services.addAndOpenStream, services.addOpenStreamAndSet]
      : [services.openStream, services.openStreamAndSet];
    const release = (): void => {
      this.#opening = false;
      this.#channel.sendReady();
    };
    this.#opening = true;
    this.#lastSent = value;
    this.#channel.callNow(
      (value ? withSet : plain) as Service<unknown, Opened>,
      { ...this.#target, value },
      (opened) => {
        this.#opened = opened;
        call.resolve(creationResultOf(opened.outcome));
        release();
      },
      (error) => {
        this.#fail(call, error);
        release();
      },
    );
  }

  #transmit(call: Call, { stream, flags, outcome }: Opened): void {
    const channel = this.#channel;
    const lastSent = this.#lastSent;
    const { value } = call;
    const usual = value ? undefined : TopicCreationResult.EXISTS;
    const result = this.#owesOutcome ? creationResultOf(outcome) : usual;
    this.#owesOutcome = false;
    const done = (): void => call.resolve(result);
    const failed = (error: unknown): void => this.#fail(call, error);
    if (!value) {
      channel.callNow(services.checkStream, { stream }, done, failed);
      return;
    }
    this.#lastSent = value;
    const diffs =
      lastSent && flags & ACCEPTS_DELTAS && !this.#suppressDeltas && value.length >= SMALLEST_DIFFED_BYTES;
    const delta = diffs ? diffBytes(lastSent, value) : value;
    if (delta.length < value.length) channel.callNow(services.streamDelta, { stream, delta }, done, failed);
    else channel.callNow(services.streamValue, { stream, value }, done, failed);
  }

  /** Calls that were already on their way fail because of the first failure, so they report that one. */
  #fail(call: Call, error: unknown): void {
    this.failure ??= { error };
    call.reject(this.failure.error);
  }
}

export class PlainUpdateStream<Value, Source> implements UpdateStream<Value, Source> {
  readonly #dataType: DataType<Value, Source>;
  #latest: Uint8Array | undefined;

  constructor(
    dataType: DataType<Value, Source>,
    protected wire: WireStream,
  ) {
    proxySafe(this);
    this.#dataType = dataType;
  }

  async set(value: Source): Promise<TopicCreationResult | undefined> {
    const bytes = this.#dataType.writeValueToArray(value);
    this.#latest = bytes;
    return this.send(bytes);
  }

  get(): Value {
    if (this.#latest) return this.#dataType.readValue(this.#latest);
    throw new IllegalStateError("The update stream has no value yet: call set first");
  }

  validate(): Promise<TopicCreationResult> {
    return this.send() as Promise<TopicCreationResult>;
  }

  protected send(value?: Uint8Array): Promise<TopicCreationResult | undefined> {
    return this.wire.send(value);
  }
}
