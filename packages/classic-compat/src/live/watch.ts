import type { Outbox } from "./outbox.js";
import { randomId, type SubscriberSession } from "./session.js";

/** What a watched topic can do. */
export interface Watcher {
  value(bytes: Uint8Array): void;
  /** The server has dropped the topic's queued values, and unsubscribed, because the session's queue was full. */
  overflowed(): void;
  /** The topic was removed, or can no longer be read. */
  gone(): void;
  refused(error: unknown): void;
}

const BACK_PRESSURE = 5;

/** A subscription to one topic in a scope of its own, which the session's other selections cannot disturb. */
export class Watch {
  readonly #scope = `classic-${randomId()}`;
  #stream: { close(): unknown } | undefined;
  #isClosed = false;

  constructor(
    private readonly session: SubscriberSession,
    private readonly outbox: Outbox,
    private readonly binary: unknown,
    private readonly path: string,
    private readonly watcher: Watcher,
  ) {
    // A stream may be given a value as it is made, and whoever is making this watch is not ready for one yet.
    void Promise.resolve().then(() => this.select());
  }

  select(): void {
    const { session, watcher } = this;
    const selector = `>${this.path}`;
    const select = (): Promise<unknown> | undefined => {
      if (this.#isClosed) return undefined;
      if (!this.#stream) {
        const stream = session.addStream(selector, this.binary);
        this.#stream = stream;
        stream.on({
          value: (_path, _specification, value) => this.#isClosed || watcher.value(value.asArray()),
          unsubscribe: (_path, _specification, { id }) =>
            this.#isClosed || (id === BACK_PRESSURE ? watcher.overflowed() : watcher.gone()),
        });
      }
      return session.selectWithScope(selector, this.#scope);
    };
    this.outbox.run(select).catch((error) => this.#isClosed || session.isClosed() || watcher.refused(error));
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (!this.#stream) return;
    this.#stream.close();
    // Unsubscribing from everything is what deletes a scope.
    await this.outbox.attempt(() => this.session.unsubscribeWithScope("?.*//", this.#scope));
  }
}
