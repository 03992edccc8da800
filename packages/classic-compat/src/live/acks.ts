import { type Cancel, systemClock } from "@effuse/protocol";
import type { TopicMessage } from "../messages/topic-message.js";

/** How a message that required acknowledgement fared. */
export interface AckOutcome {
  readonly ackId: string;
  readonly message: TopicMessage;
  /** The ids of the sessions that did not answer. */
  readonly sessions: string[];
}

interface Receiver {
  readonly sessionId: string;
}

interface Awaited {
  readonly message: TopicMessage;
  readonly silent: Set<Receiver>;
  readonly cancelTimeout: Cancel;
}

/** The acknowledgements that a publisher is waiting for. Each message has exactly one outcome. */
export class Acks {
  // Applications choose ids, and may use one again before it is settled.
  readonly #awaited = new Map<string, Set<Awaited>>();

  constructor(
    private readonly defaultTimeout: number,
    private readonly settled: (outcome: AckOutcome) => void,
  ) {}

  expect(message: TopicMessage, receivers: Iterable<Receiver>): void {
    const { ackId } = message;
    if (ackId === null) return;
    const silent = new Set(receivers);
    const timeout = silent.size === 0 ? 0 : (message.ackTimeout ?? this.defaultTimeout);
    const awaited: Awaited = {
      message,
      silent,
      cancelTimeout: systemClock.after(timeout, () => this.#settle(ackId, awaited)),
    };
    this.#awaited.set(ackId, (this.#awaited.get(ackId) ?? new Set()).add(awaited));
  }

  received(ackId: string, receiver: Receiver): void {
    for (const awaited of this.#awaited.get(ackId) ?? []) {
      if (!awaited.silent.delete(receiver)) continue;
      if (awaited.silent.size === 0) this.#settle(ackId, awaited);
      return;
    }
  }

  /** Gives every outcome now, since no more answers can come. */
  close(): void {
    for (const [ackId, all] of this.#awaited) for (const awaited of all) this.#settle(ackId, awaited);
  }

  #settle(ackId: string, awaited: Awaited): void {
    const all = this.#awaited.get(ackId);
    if (!all?.delete(awaited)) return;
    if (all.size === 0) this.#awaited.delete(ackId);
    awaited.cancelTimeout();
    const sessions = [...new Set(Array.from(awaited.silent, ({ sessionId }) => sessionId))];
    this.settled({ ackId, message: awaited.message, sessions });
  }
}
