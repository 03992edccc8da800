import { type Clock, type Eventually, monotonicNow, nextTurn } from "@effuse/wire";
import type { Log } from "./log.js";
import { shuttingDown } from "./wire-error.js";

/**
 * Long work, which may be paused at each `yield`. A step should take no more than a few milliseconds. To wait for a
 * promise that never rejects, it yields that.
 */
export type Steps<Result = void> = Generator<Promise<unknown> | undefined, Result, void>;

/** Takes all the steps now. It is for work that is known to be short, and that yields no promise. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** What the scheduler knows of a session. */
export interface Payer {
  /** Whether enough waits for its link that a long run of messages should pause. Never, once the link has ended. */
  readonly congested: boolean;
  /** Whether paced steps should pause all the same, since the link has enough for the moment. */
  readonly hasEnough?: boolean;
  /** Calls back once, when the link is no longer congested or has ended. */
  whenDrained(resume: () => void): void;
}

/** Whose work some {@link Steps} are. */
export interface JobOptions {
  /** The session that caused the work, and whose share of the time it takes. Nothing, for the server's own. */
  readonly session?: Payer | undefined;
  /** Whether the steps send to that session, and so must wait while it is congested. */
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
// A request's job takes this many short steps whatever is left, so that small requests never queue behind large ones.
const FREE_STEPS = 8;
const FREE_MS = 10;

/**
 * Runs long work in slices, so that it neither stalls other sessions nor floods its own.
 *
 * Each turn of the event loop gives a few milliseconds to jobs. Sessions take turns at that time, and so do the jobs
 * of one session, so a session gains nothing by having many.
 *
 * | A job is     | When                                  | And becomes ready               |
 * | ------------ | ------------------------------------- | ------------------------------- |
 * | ready        | the turn's time ran out               |                                 |
 * | awaiting     | it yielded a promise                  | when that settles               |
 * | back-pressed | it is paced and its link is congested | when the link has room, or ends |
 *
 * A job goes on after its session has closed. Steps that should not, look at `session.closed` themselves.
 */
export class Scheduler {
  /** By payer. Both orders are those in which they will run. */
  private readonly ready = new Map<Payer | undefined, Set<Job>>();
  private readonly backPressed = new Map<Payer, Job[]>();
  private turn = 0;
  private turnEndAwaited = false;
  private spentMs = 0;
  private spentSteps = 0;
  private stopped = false;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Whether any job is ready, and waits only for its turn. */
  get busy(): boolean {
    return this.ready.size > 0;
  }

  /** Starts a job now, and returns a promise only if it has to pause. */
  run<Result>(steps: Steps<Result>, { session, paced }: JobOptions = {}): Eventually<Result> {
    const job: Job = { steps, session, paced };
    const finished = this.advance(job, FREE_STEPS);
    if (finished) return finished.value as Result;
    return new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
  }

  /**
   * Starts a job in a later turn, and logs its failure. It suits work that nobody waits for, and work that arises
   * in another session's request, in a commit or in a fan-out.
   */
  later(steps: Steps<unknown>, { session, paced }: JobOptions = {}): void {
    this.makeReady({ steps, session, paced });
  }

  /** Like `later`, but it starts now if the turn has time left. */
  inBackground(steps: Steps<unknown>, { session, paced }: JobOptions = {}): void {
    this.resume({ steps, session, paced });
  }

  /** A number that changes with each turn of the event loop in which it is asked for. */
  currentTurn(): number {
    this.awaitTurnEnd();
    return this.turn;
  }

  /** Fails each job at its next slice. Paced ones are spared, since they end by themselves with their session. */
  stop(): void {
    this.stopped = true;
  }

  /** Takes steps until the job ends, or else leaves it in one of the three states. */
  private advance(job: Job, freeSteps: number): IteratorReturnResult<unknown> | undefined {
    const { steps, session, paced } = job;
    this.awaitTurnEnd();
    let time = monotonicNow(this.clock);
    const freeUntil = time + FREE_MS;
    for (let taken = 0; ; taken++) {
      const congested = paced && session && (session.congested || session.hasEnough);
      // A job that has just filled the link goes to the back first, so its session's other jobs wait ahead of it.
      if (congested && taken === 0) return this.backPress(job, session);
      const isFree = taken < freeSteps && time < freeUntil;
      if (congested || (!isFree && this.turnIsSpent)) return this.makeReady(job);

      const step = steps.next();
      const now = monotonicNow(this.clock);
      this.spentMs += Math.max(0, now - time);
      this.spentSteps++;
      time = now;
      if (step.done) return step;
      if (step.value) return void step.value.then(() => this.makeReady(job));
    }
  }

  private get turnIsSpent(): boolean {
    return this.spentMs >= TURN_MS || this.spentSteps >= TURN_STEPS;
  }

  private makeReady(job: Job): undefined {
    const jobs = this.ready.get(job.session);
    if (jobs) jobs.add(job);
    else this.ready.set(job.session, new Set([job]));
    this.awaitTurnEnd();
  }

  private backPress(job: Job, session: Payer): undefined {
    const jobs = this.backPressed.get(session) ?? [];
    this.backPressed.set(session, jobs);
    if (jobs.push(job) > 1) return;
    session.whenDrained(() => {
      this.backPressed.delete(session);
      for (const waiting of jobs) this.makeReady(waiting);
    });
  }

  private awaitTurnEnd(): void {
    if (this.turnEndAwaited) return;
    this.turnEndAwaited = true;
    nextTurn(this.startTurn);
  }

  private readonly startTurn = (): void => {
    this.turn++;
    this.turnEndAwaited = false;
    this.spentMs = this.spentSteps = 0;
    if (this.ready.size === 0) return;
    // A Map's iterator comes to what is added meanwhile, so this goes round and round until the time is spent.
    for (const [payer, jobs] of this.ready) {
      if (this.turnIsSpent) break;
      const [job] = jobs;
      jobs.delete(job);
      this.resume(job);
      this.ready.delete(payer);
      if (jobs.size > 0) this.ready.set(payer, jobs);
    }
    if (this.ready.size > 0) this.awaitTurnEnd();
  };

  private resume(job: Job): void {
    try {
      if (this.stopped && !job.paced) throw shuttingDown();
      const finished = this.advance(job, 0);
      if (finished) job.resolve?.(finished.value);
    } catch (error) {
      if (job.reject) job.reject(error);
      else if (!this.stopped) this.log.warn({ err: error }, "background work failed");
    }
  }
}
