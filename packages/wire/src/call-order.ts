/** A call that must be sent in its turn, and that may need an answer from the server first. */
export interface OrderedCall {
  /** The one path that it concerns. A call without one may concern anything. */
  readonly path?: string | undefined;
  /** Whether it has what it needs. When that changes, call `Channel.sendReady`. */
  isReady?(): boolean;
  send(): void;
  /**
   * Lets a call that is held ask now for what it will need, so that many such calls wait for one round trip
   * together. It is called once every call ahead has a path. `isFirst` says that none has this one.
   */
  lookAhead?(isFirst: boolean): void;
}

const keyOf = (path: string): string => path.split("/").filter(Boolean).join("/");

/**
 * Keeps a session's calls in the order made. Nearly always nothing is held, and a call is sent at once. But an update
 * stream's second value needs the id from the answer to its first, and all later calls must then wait behind it.
 */
export class CallOrder {
  #calls: (OrderedCall | undefined)[] = [];
  #next = 0;
  /** The calls before this index have looked ahead. These are their paths, each with its number of calls. */
  #looked = 0;
  readonly #paths = new Map<string, number>();
  #sending = false;

  get isHolding(): boolean {
    return this.#next < this.#calls.length;
  }

  add(call: OrderedCall): void {
    if (!this.isHolding && call.isReady?.() !== false) call.send();
    else {
      this.#calls.push(call);
      this.sendReady();
    }
  }

  sendReady(): void {
    if (this.#sending) return;
    this.#sending = true;
    while (this.#sendNext() || this.#lookAtNext());
    this.#sending = false;
    // Dropping sent calls in bulk keeps a long queue linear.
    if (this.#next * 2 < this.#calls.length) return;
    this.#calls = this.#calls.slice(this.#next);
    this.#looked -= this.#next;
    this.#next = 0;
  }

  #sendNext(): boolean {
    const call = this.#calls[this.#next];
    if (!call || call.isReady?.() === false) return false;
    if (this.#next < this.#looked) this.#count(call.path as string, -1);
    else this.#looked++;
    this.#calls[this.#next++] = undefined;
    call.send();
    return true;
  }

  #lookAtNext(): boolean {
    const call = this.#calls[this.#looked];
    if (call?.path === undefined) return false;
    this.#looked++;
    const isFirst = this.#count(call.path, 1) === 1;
    call.lookAhead?.(isFirst);
    return true;
  }

  #count(path: string, change: 1 | -1): number {
    const key = keyOf(path);
    const count = (this.#paths.get(key) ?? 0) + change;
    if (count > 0) this.#paths.set(key, count);
    else this.#paths.delete(key);
    return count;
  }
}
