/*
 * Most writes are cheap, and are worked out inside their commit. One whose patch, constraint, delta or validation
 * turns out to be long postpones its commit instead, which keeps its place among its session's writes, and that part
 * goes on in slices. The commit is then decided again from the start, permissions first, and finds the result.
 *
 * A result that was worked out from the topic's value is good only while that value stands. So such a write takes
 * the path's turn, and this server's other writers of the path wait until its commit has ended. Other servers
 * cannot be made to wait: if one changes the value the part is done again, a bounded number of times.
 */
import { EffuseError } from "@effuse/errors";
import { type Actor, Pace, Postponement, type Scheduler, type ServerSession, type Steps } from "@effuse/host";
import { nextTurn } from "@effuse/wire";
import type { Costly, Part } from "./costly.js";
import { Turnstile } from "./turnstile.js";

// These count the steps between two pauses of a Pace, each of about half a millisecond.
const STEPS_IN_COMMIT = 6;
// A write that other servers keep overtaking does more inside its commit, where the store sees to fairness.
const STEPS_IN_COMMIT_WHEN_OVERTAKEN = 40;
// A part that is longer than this may come to hold a hundred megabytes, so only one at a time goes further.
const STEPS_OF_HEAVY_PART = 200;

const OVERTAKEN_AFTER_RESTARTS = 2;
const MOST_RESTARTS = 20;

/** What the preparations of one server share. */
export class Preparations {
  readonly pathTurns = new Turnstile<string>();
  readonly heavyTurn = new Turnstile<void>();
  /** The paths whose turn is held by a write that needs the value to stay as it is. */
  readonly reserved = new Set<string>();
  /** Closed sessions that have had a write given up. Their later writes must not take effect without it. */
  abandoned: WeakSet<Actor> | undefined;

  constructor(readonly scheduler: Scheduler) {}
}

interface Progress {
  /** What it is being worked out from. */
  readonly input: unknown;
  readonly steps: Steps<unknown>;
  outcome?: { readonly result: unknown } | { readonly error: unknown };
  wasSliced?: boolean;
}

const isSession = (actor: Actor): actor is ServerSession => "holdRequests" in actor;

const sessionClosed = (): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", "The session closed before its update had been worked out");

/** The costly parts of one write. */
export class Preparation implements Costly {
  private parts: Map<string, Progress> | undefined;
  private mayPostpone = false;
  private turn: "unasked" | "awaited" | "held" | "ended" = "unasked";
  private restarts = 0;
  private releaseRequests: (() => void) | undefined;

  constructor(
    private readonly shared: Preparations,
    private readonly actor: Actor,
    private readonly path: string,
  ) {}

  /** Call each time that the commit is decided, once the actor is known to be allowed. */
  beginDecision(mayPostpone = false): void {
    const { reserved, abandoned } = this.shared;
    this.mayPostpone = mayPostpone;
    if (abandoned?.has(this.actor)) throw sessionClosed();
    if (reserved.size > 0 && mayPostpone && this.turn === "unasked" && reserved.has(this.path))
      throw new Postponement(async () => this.takeTurn());
  }

  /** Call when a commit that had to wait has ended, either way. */
  end(): void {
    if (this.turn === "held") {
      this.shared.reserved.delete(this.path);
      this.shared.pathTurns.release(this.path);
    }
    this.turn = "ended";
    // Not at once, so that this write is answered before the session's next.
    if (this.releaseRequests) nextTurn(this.releaseRequests);
  }

  fromRequest<Result>(name: string, key: string, part: Part<Result>): Result {
    const progress = this.progressOf(name, key, part);
    if (!progress.outcome) throw new Postponement(() => this.slice(progress));
    return resultOf(progress.outcome);
  }

  fromValue<Result>(name: string, value: Uint8Array, part: Part<Result>): Result {
    const progress = this.progressOf(name, value, part);
    if (progress.outcome) return resultOf(progress.outcome);
    throw new Postponement(async () => {
      const waiting = this.takeTurn();
      // By the end of a wait the value may be another, so that needs a new decision.
      if (waiting) return waiting;
      this.shared.reserved.add(this.path);
      return this.slice(progress);
    });
  }

  /** Takes a part as far as it may go inside a commit. */
  private progressOf(name: string, input: unknown, part: Part<unknown>): Progress {
    this.parts ??= new Map();
    let progress = this.parts.get(name);
    if (!progress || progress.input !== input) {
      if (progress?.wasSliced && ++this.restarts >= MOST_RESTARTS) throw this.overtaken();
      progress = { input, steps: part(new Pace()) };
      this.parts.set(name, progress);
    }
    const most = this.restarts < OVERTAKEN_AFTER_RESTARTS ? STEPS_IN_COMMIT : STEPS_IN_COMMIT_WHEN_OVERTAKEN;
    for (let taken = 0; !progress.outcome && (taken < most || !this.mayPostpone); taken++) advance(progress);
    return progress;
  }

  private takeTurn(): Promise<void> | undefined {
    if (this.turn === "held") return undefined;
    const { pathTurns } = this.shared;
    this.holdRequests();
    const waiting = pathTurns.take(this.path);
    this.turn = waiting ? "awaited" : "held";
    return waiting?.then(() => {
      // A store that has failed refuses even the commits that are waiting.
      if (this.turn === "ended") pathTurns.release(this.path);
      else this.turn = "held";
    });
  }

  private holdRequests(): void {
    if (isSession(this.actor)) this.releaseRequests ??= this.actor.holdRequests();
  }

  private async slice(progress: Progress): Promise<void> {
    const { scheduler, heavyTurn } = this.shared;
    const session = isSession(this.actor) ? this.actor : undefined;
    function* taking(most: number): Steps {
      for (let taken = 0; taken < most && !progress.outcome && !session?.closed; taken++)
        yield void advance(progress);
    }
    this.holdRequests();
    progress.wasSliced = true;
    try {
      await scheduler.run(taking(STEPS_OF_HEAVY_PART), { session });
      if (!progress.outcome && !session?.closed) {
        await heavyTurn.take();
        try {
          await scheduler.run(taking(Number.POSITIVE_INFINITY), { session });
        } finally {
          heavyTurn.release();
        }
      }
    } catch (error) {
      progress.outcome ??= { error };
    }
    if (!progress.outcome)
      this.shared.abandoned = (this.shared.abandoned ?? new WeakSet<Actor>()).add(this.actor);
  }

  private overtaken(): EffuseError {
    return new EffuseError(
      "UPDATE_FAILED",
      `Other servers changed ${JSON.stringify(this.path)} ${MOST_RESTARTS} times while this update was being worked out`,
    );
  }
}

function advance(progress: Progress): void {
  try {
    const step = progress.steps.next();
    if (step.done) progress.outcome = { result: step.value };
  } catch (error) {
    progress.outcome = { error };
  }
}

function resultOf<Result>(outcome: NonNullable<Progress["outcome"]>): Result {
  if ("error" in outcome) throw outcome.error;
  return outcome.result as Result;
}
