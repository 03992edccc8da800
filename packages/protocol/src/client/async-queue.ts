import { proxySafe } from "@effuse/errors";

interface Link<T> {
  item: T;
  next?: Link<T>;
}

/** Turns pushed items into a `for await` loop. Items wait, in order, until the loop asks for them. */
export class AsyncQueue<T> implements AsyncIterableIterator<T> {
  readonly #onLeave: (() => void) | undefined;
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;
  #ended = false;
  #failure: { error: unknown } | undefined;
  #wakers: (() => void)[] = [];

  /** `onLeave` is called if the loop is left before the end. */
  constructor(onLeave?: () => void) {
    proxySafe(this);
    this.#onLeave = onLeave;
  }

  push(item: T): void {
    if (this.#ended) return;
    const link = { item };
    if (this.#first && this.#last) this.#last.next = link;
    else this.#first = link;
    this.#last = link;
    this.#wake();
  }

  /** Ends the loop once it has taken what is waiting. */
  end(): void {
    this.#ended = true;
    this.#wake();
  }

  /** Throws from the loop once it has taken what is waiting. */
  fail(error: unknown): void {
    if (!this.#ended) this.#failure = { error };
    this.end();
  }

  async next(): Promise<IteratorResult<T, undefined>> {
    while (!this.#first && !this.#ended) await new Promise<void>((wake) => this.#wakers.push(wake));
    const first = this.#first;
    const failure = this.#failure;
    if (first) {
      this.#first = first.next;
      return { done: false, value: first.item };
    }
    this.#failure = undefined;
    if (failure) throw failure.error;
    return { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    const early = !this.#ended;
    this.#first = this.#failure = undefined;
    this.end();
    if (early) this.#onLeave?.();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #wake(): void {
    if (this.#wakers.length > 0) for (const wake of this.#wakers.splice(0)) wake();
  }
}
