import { RequestTimeoutError } from "@effuse/errors";
import {
  type Host,
  type Outgoing,
  type Payer,
  requireRecipient,
  type ServerSession,
  type Steps,
  toWireError,
} from "@effuse/host";
import type { Cancel, Service } from "@effuse/wire";

/** A recipient's answer, or why there is none. */
export type Outcome<Response> =
  | { kind: "response"; value: Response }
  | { kind: "error"; id: number; text: string };

export const failure = (error: unknown): Outcome<never> => ({ kind: "error", ...toWireError(error) });

// Queueing a shared message costs nothing, but each socket copies what it takes of it at the end of the turn.
const BYTES_PER_TURN = 8 * 1024 * 1024;

/** What a {@link Poll} asks, and whom it tells. It lacks the message, which must not be kept while answers are due. */
export interface PollTerms<Response> {
  readonly service: Service<unknown, Response>;
  /** The conversation id in the message. */
  readonly cid: number;
  readonly payer: Payer;
  /** Hears once of each recipient, by its place in the list. */
  settled(index: number, outcome: Outcome<Response>): void;
  /** Every recipient's queue has had the message. */
  queued(): void;
}

/** One request to many of this node's sessions. They share its bytes, and one timer. */
export class Poll<Response> {
  private readonly unanswered = new Map<number, Cancel>();
  private allAnswered: (() => void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly terms: PollTerms<Response>,
  ) {}

  /** Finishes when every recipient has an outcome. */
  run(ids: readonly string[], message: Outgoing): Promise<void> {
    const sent = this.host.scheduler.run(this.send(ids, message), { session: this.terms.payer });
    return Promise.resolve(sent).then(() => this.awaitAnswers());
  }

  private *send(ids: readonly string[], message: Outgoing): Steps {
    let bytes = 0;
    for (const [index, id] of ids.entries()) {
      const isTurnFull = bytes >= BYTES_PER_TURN;
      bytes = (isTurnFull ? 0 : bytes) + message.size;
      yield isTurnFull ? Promise.resolve() : undefined;
      try {
        const recipient = requireRecipient(this.host, id);
        this.expect(recipient, index);
        recipient.link.send(message);
      } catch (error) {
        this.terms.settled(index, failure(error));
      }
    }
    this.terms.queued();
  }

  private expect(recipient: ServerSession, index: number): void {
    const cancel = recipient.awaitAnswer(
      this.terms.service,
      this.terms.cid,
      (value) => this.settle(index, { kind: "response", value }),
      (error) => this.settle(index, failure(error)),
    );
    this.unanswered.set(index, cancel);
  }

  private async awaitAnswers(): Promise<void> {
    if (this.unanswered.size === 0) return;
    const { clock, limits, scheduler } = this.host;
    const cancelTimer = clock.after(limits.requestTimeoutMs, () =>
      this.host.inBackground(() => scheduler.run(this.timeOut(), { session: this.terms.payer })),
    );
    await new Promise<void>((resolve) => {
      this.allAnswered = resolve;
    });
    cancelTimer();
  }

  private *timeOut(): Steps {
    const { requestTimeoutMs } = this.host.limits;
    const outcome = failure(new RequestTimeoutError(`No answer came within ${requestTimeoutMs} ms`));
    for (const [index, stopWaiting] of this.unanswered) {
      stopWaiting();
      this.settle(index, outcome);
      yield;
    }
  }

  private settle(index: number, outcome: Outcome<Response>): void {
    this.unanswered.delete(index);
    this.terms.settled(index, outcome);
    if (this.unanswered.size === 0) this.allAnswered?.();
  }
}
