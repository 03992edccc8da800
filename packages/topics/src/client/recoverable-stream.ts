import type { DataType } from "@effuse/datatypes";
import { EffuseError, IllegalStateError } from "@effuse/errors";
import type { Channel } from "@effuse/protocol";
import type { Undeclared } from "./readers.js";
import { PlainUpdateStream, type UpdateStream, type WireStream } from "./update-stream.js";
import type { TopicCreationResult } from "./update-target.js";

/** How a {@link RecoverableUpdateStream} tries to recover. */
export interface RecoveryStrategy {
  /** The least wait between attempts, in milliseconds: 250 by default. Up to half as much again is added at random. */
  readonly interval?: number;
  /** By default there is no limit. */
  readonly attempts?: number;
}

/** An update stream that remembers the values not yet acknowledged, so it can go on after a cluster has changed. */
export interface RecoverableUpdateStream<Value = Undeclared, Source = Undeclared>
  extends UpdateStream<Value, Source> {
  /** Whether the stream has failed in a way that {@link RecoverableUpdateStream.recover} may mend. */
  isRecoverable(): boolean;
  /** Opens the stream again, and sends the values that failed, in order. If this rejects, the stream is finished. */
  recover(): Promise<void>;
}

const isPassing = (error: unknown): boolean =>
  error instanceof EffuseError && error.code === "CLUSTER_ROUTING";

export class RecoveringStream<Value, Source>
  extends PlainUpdateStream<Value, Source>
  implements RecoverableUpdateStream<Value, Source>
{
  readonly #newWire: () => WireStream;
  readonly #channel: Channel;
  readonly #strategy: RecoveryStrategy;
  readonly #unacknowledged = new Set<Uint8Array>();
  #recovery: Promise<void> | undefined;
  #givenUp = false;

  constructor(
    dataType: DataType<Value, Source>,
    newWire: () => WireStream,
    channel: Channel,
    strategy: RecoveryStrategy,
  ) {
    super(dataType, newWire());
    this.#newWire = newWire;
    this.#channel = channel;
    this.#strategy = strategy;
  }

  isRecoverable(): boolean {
    return !this.#givenUp && isPassing(this.wire.failure?.error);
  }

  recover(): Promise<void> {
    if (!this.#recovery && !this.isRecoverable()) {
      return Promise.reject(
        new IllegalStateError("The update stream has no failure that it can recover from"),
      );
    }
    this.#recovery ??= this.#retry().finally(() => {
      this.#recovery = undefined;
    });
    return this.#recovery;
  }

  protected override async send(value?: Uint8Array): Promise<TopicCreationResult | undefined> {
    if (value && (!this.wire.failure || this.isRecoverable())) this.#unacknowledged.add(value);
    const result = await this.wire.send(value);
    if (value) this.#unacknowledged.delete(value);
    return result;
  }

  async #retry(): Promise<void> {
    const { attempts = Infinity, interval = 250 } = this.#strategy;
    for (let attempt = 1; ; attempt++) {
      this.wire = this.#newWire();
      try {
        await Promise.all([undefined, ...this.#unacknowledged].map((value) => this.send(value)));
        return;
      } catch (error) {
        this.#givenUp = attempt >= attempts || !isPassing(error);
        if (this.#givenUp) {
          this.#unacknowledged.clear();
          throw error;
        }
      }
      await this.#pause(interval * (1 + Math.random() / 2));
    }
  }

  /** The end of the session cuts it short, so that no timer outlives the session. */
  #pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        for (const cancel of cancels) cancel();
        resolve();
      };
      const cancels = [this.#channel.clock.after(ms, wake), this.#channel.events.add("close", wake)];
    });
  }
}
