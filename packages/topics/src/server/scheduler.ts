import { EffuseError } from "@effuse/errors";
import type { Eventually } from "@effuse/protocol";
import type { Host, ServerSession } from "@effuse/protocol/server";

/** Long work, which may be paused at each `yield`. To wait for a promise that never rejects, it yields that. */
export type Steps<Result = void> = Generator<Promise<unknown> | undefined, Result, void>;

/** Whom some {@link Steps} are for. */
export interface JobOptions {
  readonly session?: ServerSession | undefined;
  /** Whether they send to the session, and so must wait while its link is congested. */
  readonly paced?: boolean;
}

interface Job extends JobOptions {
  readonly steps: Steps<unknown>;
  resolve?(result: unknown): void;
  reject?(error: unknown): void;
}

// What all jobs together may take of one turn. The count bounds it when a test's clock stands still.
const TURN_MS = 5;
const TURN_STEPS = 20_000;
// A new job takes this many steps whatever is left, so that small requests never queue behind large ones.
const FREE_STEPS = 8;

/** Runs work that grows with the tree in slices, so that it neither stalls others nor floods its own session. */
export class Scheduler {
  private ready: Job[] = [];
  private readonly blocked = new Map<ServerSession, Job[]>();
  private spentMs = 0;
  private spentSteps = 0;
  private turnAwaited = false;
  private stopped = false;

  constructor(private readonly host: Host) {
    host.events.add("closed", (session) => this.unblock(session));
    host.events.add("stopping", () => {
      this.stopped = true;
    });
  }

  /** Starts at once, and returns a promise only if the work has to pause. */
  run<Result>(steps: Steps<Result>, options: JobOptions = {}): Eventually<Result> {
    const job: Job = { ...options, steps };
    const finished = this.advance(job, FREE_STEPS);
    if (finished) return finished.value as Result;
    return new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
  }

  /** Takes steps until the job ends, or else leaves it where it will be resumed. */
  private advance(job: Job, freeSteps: number): IteratorReturnResult<unknown> | undefined {
    const { clock } = this.host;
    const { steps, session, paced } = job;
    this.awaitTurn(job);
    let time = clock.now();
    for (let taken = 0; ; taken++) {
      const congested = paced && session && !session.closed && session.link.congested;
      // A job that has just had its go queues first, which puts the session's other jobs ahead of it.
      if (congested && taken === 0) return this.block(job, session);
      if (congested || (taken >= freeSteps && this.turnIsSpent)) return this.enqueue(job);

      const step = steps.next();
      const now = clock.now();
      this.spentMs += Math.max(0, now - time);
      this.spentSteps++;
      time = now;
      if (step.done) return step;
      if (step.value) return void step.value.then(() => this.enqueue(job));
    }
  }

  private get turnIsSpent(): boolean {
    return this.spentMs >= TURN_MS || this.spentSteps >= TURN_STEPS;
  }

  private enqueue(job: Job): undefined {
    this.ready.push(job);
    this.awaitTurn(job);
  }

  private block(job: Job, session: ServerSession): undefined {
    const jobs = this.blocked.get(session);
    if (jobs) jobs.push(job);
    else {
      this.blocked.set(session, [job]);
      session.link.whenDrained(() => this.unblock(session));
    }
  }

  private unblock(session: ServerSession): void {
    for (const job of this.blocked.get(session) ?? []) this.enqueue(job);
    this.blocked.delete(session);
  }

  private awaitTurn({ session }: Job): void {
    if (this.turnAwaited) return;
    this.turnAwaited = true;
    if (session) session.link.nextTurn(this.takeTurn);
    else setImmediate(this.takeTurn);
  }

  private readonly takeTurn = (): void => {
    this.turnAwaited = false;
    this.spentMs = this.spentSteps = 0;
    const due = this.ready;
    this.ready = [];
    let started = 0;
    while (started < due.length && !this.turnIsSpent) this.resume(due[started++]);
    this.ready = due.slice(started).concat(this.ready);
  };

  private resume(job: Job): void {
    try {
      // Paced work is for one session, and ends by itself once that has closed.
      if (this.stopped && !job.paced)
        throw new EffuseError("COMMUNICATION_FAILURE", "The server is shutting down");
      const finished = this.advance(job, 0);
      if (finished) job.resolve?.(finished.value);
    } catch (error) {
      job.reject?.(error);
    }
  }
}
