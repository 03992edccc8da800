import { brand, IllegalStateError, proxySafe } from "@effuse/errors";
import { quote, wholeNumber } from "../errors.js";
import { checkEncoding, MessageEncoding } from "../frames/encodings.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { type DataLock, Mutex } from "./lock.js";

/** The kinds of Classic topic data. */
export type TopicDataType = "RECORD" | "CUSTOM" | "PROTOCOL_BUFFER" | "PAGED_RECORD";

/** What topic data is attached to. `publish` makes one; make your own to carry deltas some other way. */
export interface TopicOutlet {
  readonly path: string;
  hasSubscribers(): boolean;
  /**
   * Takes a delta whose change is about to be committed. Throwing abandons the change. The function returned
   * is called once the change has been committed, and sends the delta.
   */
  stage(delta: TopicMessage): () => void;
}

/** What all Classic topic data has: a topic, a load, encodings and a lock. */
export abstract class TopicData {
  static {
    brand(TopicData, "TopicData");
  }

  /** How long {@link lock} waits unless told otherwise, in milliseconds. */
  lockTimeout = 5000;

  protected readonly mutex = new Mutex();
  protected outlet: TopicOutlet | undefined;
  #loadEncoding: MessageEncoding = MessageEncoding.NONE;
  #deltaEncoding: MessageEncoding = MessageEncoding.NONE;

  constructor() {
    proxySafe(this);
  }

  abstract getType(): TopicDataType;

  /** A new load of the committed state, with these user headers. */
  abstract getLoadMessage(...headers: string[]): TopicMessage;

  /** Prepares the data and joins it to an outlet, which `publish` does for you. Gives the way to part them. */
  attach(outlet: TopicOutlet): () => void {
    if (this.outlet)
      throw new IllegalStateError(`The data is already attached to ${quote(this.outlet.path)}`);
    const detach = (): void => {
      if (this.outlet === outlet) this.outlet = undefined;
    };
    this.outlet = outlet;
    try {
      this.prepare();
    } catch (error) {
      detach();
      throw error;
    }
    return detach;
  }

  /** The path that the data is attached to, or null. */
  getTopic(): string | null {
    return this.outlet?.path ?? null;
  }

  hasSubscribers(): boolean {
    return this.outlet?.hasSubscribers() ?? false;
  }

  isPaged(): boolean {
    return this.getType() === "PAGED_RECORD";
  }

  /** Whether subscribers drive the topic with commands, as they do a paged one. */
  isCommand(): boolean {
    return this.isPaged();
  }

  /** Whether all subscribers get one load and the same deltas. */
  isPublishing(): boolean {
    return !this.isPaged();
  }

  /** None of these kinds of data routes. */
  isRouting(): boolean {
    return false;
  }

  /** None of these kinds of data is a service. */
  isService(): boolean {
    return false;
  }

  getLoadEncoding(): MessageEncoding {
    return this.#loadEncoding;
  }

  /** Sets the encoding of loads, and of a paged topic's pages. */
  setLoadEncoding(encoding: MessageEncoding): void {
    this.#loadEncoding = checkEncoding(encoding);
  }

  getDeltaEncoding(): MessageEncoding {
    return this.#deltaEncoding;
  }

  /** Sets the encoding of deltas, and of a paged topic's other notifications. */
  setDeltaEncoding(encoding: MessageEncoding): void {
    this.#deltaEncoding = checkEncoding(encoding);
  }

  /** Waits for the lock. Rejects with a `LockTimeoutError` if it is not free in time. */
  async lock(timeoutMs = this.lockTimeout): Promise<DataLock> {
    return this.mutex.acquire(wholeNumber("The lock timeout", timeoutMs));
  }

  /** Waits for the lock, runs `work` as its holder, and unlocks. After an `await`, work must use `lock.run`. */
  async withLock<T>(work: (lock: DataLock) => T, timeoutMs?: number): Promise<Awaited<T>> {
    const lock = await this.lock(timeoutMs);
    try {
      return await lock.run(() => work(lock));
    } finally {
      lock.unlock();
    }
  }

  /** Whether anyone holds the lock, or an update block is open. */
  isLocked(): boolean {
    return this.mutex.isLocked;
  }

  /** Whether the caller is inside a lock's `run`, or else an update block is open that no lock owns. */
  isLockedByCurrentThread(): boolean {
    return this.mutex.isHeldHere;
  }

  /** Called on attaching. Throwing stops the topic from being made. */
  protected prepare(): void {}
}
