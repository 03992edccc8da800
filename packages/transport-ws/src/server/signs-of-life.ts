import { Outgoing } from "@effuse/host";
import { type Cancel, type Clock, encodeRequest, ONE_WAY, systemPing } from "@effuse/wire";
import { PROGRESS_BYTES, type Transmitter } from "./transmitter.js";

const EVERY_MS = 500;

/** A ping that wants no answer. Every client takes it as a sign of life. */
export const SIGN_OF_LIFE = Outgoing.service(encodeRequest(systemPing, ONE_WAY, undefined).slice(), "high");

/** A link whose client may be waiting for the server to get through its input. */
export interface Worker {
  /** Whether the server has input that it has not got to, or is finishing a closing session's. */
  isBusy(): boolean;
  reassure(): void;
  /** It is no longer watched, until it asks again. */
  idle(): void;
}

interface Watch {
  readonly worker: Worker;
  written: number;
  /** The input at the last write, and at the last look. */
  answered: number;
  seen: number;
}

/**
 * Shows a client that its input is being worked through, when there is nothing else to write to it. A client that
 * is closing cannot see that for itself, and waits only for as long as it hears from the server.
 */
export class SignsOfLife {
  private readonly watches = new Map<Transmitter, Watch>();
  private cancelTimer: Cancel | undefined;

  constructor(private readonly clock: Clock) {}

  watch(transmitter: Transmitter, worker: Worker): void {
    const { written, inputBytes } = transmitter;
    this.watches.set(transmitter, { worker, written, answered: inputBytes, seen: -1 });
    this.cancelTimer ??= this.clock.after(EVERY_MS, this.look);
  }

  forget(transmitter: Transmitter): void {
    this.watches.get(transmitter)?.worker.idle();
    this.watches.delete(transmitter);
    if (this.watches.size > 0) return;
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private readonly look = (): void => {
    this.cancelTimer = this.clock.after(EVERY_MS, this.look);
    for (const [transmitter, watch] of this.watches) {
      const { written, inputBytes } = transmitter;
      const isBusy = watch.worker.isBusy();
      if (!isBusy && inputBytes === watch.seen) this.forget(transmitter);
      else if (written !== watch.written) watch.answered = inputBytes;
      else if (isBusy || inputBytes - watch.answered >= PROGRESS_BYTES) watch.worker.reassure();
      watch.written = written;
      watch.seen = inputBytes;
    }
  };
}
