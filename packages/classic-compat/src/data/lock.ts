import { IllegalStateError } from "@effuse/errors";
import { type Cancel, systemClock } from "@effuse/protocol";
import { LockTimeoutError } from "../errors.js";

/** A hold on topic data that lasts across `await`. While it lasts, only its `run` can change the data. */
export interface DataLock extends Disposable {
  /** Runs synchronous work as the holder. */
  run<T>(work: () => T): T;
  /** Lets the next waiter in. Calling it again does nothing. */
  unlock(): void;
}

/** A first come, first served lock. JavaScript has no threads to own one, so the owner is whoever has the handle. */
export class Mutex {
  #holder: DataLock | undefined;
  #isRunning = false;
  #inBlock = false;
  readonly #waiters = new Map<(lock: DataLock) => void, Cancel>();

  get isLocked(): boolean {
    return this.#holder !== undefined || this.#inBlock;
  }

  /** Whether the code now running may change the data by virtue of a lock. */
  get isHeldHere(): boolean {
    return this.#holder ? this.#isRunning : this.#inBlock;
  }

  acquire(timeoutMs: number): Promise<DataLock> {
    if (!this.isLocked) return Promise.resolve(this.#grant());
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.#waiters.delete(resolve);
        reject(new LockTimeoutError(`The topic data was still locked after ${timeoutMs} ms`));
      };
      this.#waiters.set(resolve, systemClock.after(timeoutMs, giveUp));
    });
  }

  /** Throws if someone else holds the lock, since a synchronous call cannot wait for it. */
  checkAccess(): void {
    if (this.#holder && !this.#isRunning) {
      throw new LockTimeoutError(
        "The topic data is locked. Wait with withLock, or use the run of your own lock",
      );
    }
  }

  /** An open update block keeps others from locking. */
  setInBlock(inBlock: boolean): void {
    this.#inBlock = inBlock;
    this.#passOn();
  }

  #grant(): DataLock {
    const unlock = (): void => {
      if (this.#holder !== lock) return;
      this.#holder = undefined;
      this.#isRunning = false;
      this.#passOn();
    };
    const run = <T>(work: () => T): T => {
      if (this.#holder !== lock) throw new IllegalStateError("This lock has been unlocked");
      const wasRunning = this.#isRunning;
      this.#isRunning = true;
      try {
        return work();
      } finally {
        if (this.#holder === lock) this.#isRunning = wasRunning;
      }
    };
    const lock: DataLock = { run, unlock, [Symbol.dispose]: unlock };
    this.#holder = lock;
    return lock;
  }

  #passOn(): void {
    const [next] = this.#waiters;
    if (!next || this.isLocked) return;
    const [resolve, cancelTimeout] = next;
    this.#waiters.delete(resolve);
    cancelTimeout();
    resolve(this.#grant());
  }
}
