/*
 * Most writes are cheap, and are worked out inside their commit. One whose patch, constraint, delta or validation
 * turns out to be long postpones its commit instead, which keeps its place among its session's writes, and that part
 * goes on in slices. The commit is then decided again from the start, permissions first, and finds the result.
 *
 * A result that was worked out from the topic's value is good only while that value stands. So such a write takes
 * the path's turn, and this server's other writers of the path wait until its commit has ended. If another server
 * changes the value, the part is done again, and the write claims the path so that the other servers' writers wait too.
 *
 * Nothing waits in a circle. A write asks for anything only when it is first among its session's, and then in this
 * order: the path's turn, the end of other servers' claims, the turn for heavy parts. It waits for claims at most once,
 * and never after it has begun the work that may lead to one of its own.
 */
import { EffuseError } from "@effuse/errors";
import {
  type Actor,
  type Host,
  Pace,
  Postponement,
  type Scheduler,
  type ServerSession,
  type Steps,
} from "@effuse/host";
import { nextTurn, type SessionEndReason } from "@effuse/wire";
import type { Costly, Part } from "./costly.js";
import { PathClaims } from "./path-claims.js";
import { Turnstile } from "./turnstile.js";

// These count the steps between two pauses of a Pace, each of about half a millisecond.
const STEPS_IN_COMMIT = 6;
// A part that is longer than this may come to hold a hundred megabytes, so only one at a time goes further.
const STEPS_OF_HEAVY_PART = 200;

const MOST_RESTARTS = 20;

/** The ends that take a session's rights away. Its writes that still wait for the store go with them. */
const DISMISSALS: ReadonlySet<SessionEndReason> = new Set([
  "CLOSED_BY_CONTROLLER",
  "REVOKED",
  "EXPIRED",
] as const);

/** What the preparations of one server share. */
export class Preparations {
  readonly pathTurns = new Turnstile<string>();
  readonly heavyTurn = new Turnstile<void>();
  /** The paths whose turn is held by a write that needs the value to stay as it is. */
  readonly reserved = new Set<string>();
  /** Closed sessions whose writes are given up. Once one has been, the later ones must not take effect without it. */
  readonly abandoned = new WeakSet<Actor>();
  readonly claims: PathClaims;
  readonly scheduler: Scheduler;

  constructor(host: Host) {
    this.claims = new PathClaims(host);
    this.scheduler = host.scheduler;
    host.events.add("closed", (session, reason) => {
      if (DISMISSALS.has(reason)) this.abandoned.add(session);
    });
  }
}

interface Progress {
  /** What it is being worked out from. */
  readonly input: unknown;
  readonly steps: Steps<unknown>;
  outcome?: { readonly result: unknown } | { readonly error: unknown };
}

const isSession = (actor: Actor): actor is ServerSession => "holdRequests" in actor;

const sessionClosed = (): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", "The session closed before its update had been made");

/** The costly parts of one write. */
export class Preparation implements Costly {
  private parts: Map<string, Progress> | undefined;
  private mayPostpone = false;
  private turn: "unasked" | "awaited" | "held" | "ended" = "unasked";
  private heedsClaims = true;
  private hasClaimed = false;
  /** The topic's value, once a part that depends on it has been sliced. */
  private slicedFrom: Uint8Array | undefined;
  private restarts = 0;
  private releaseRequests: (() => void) | undefined;

  constructor(
    private readonly shared: Preparations,
    private readonly actor: Actor,
    private readonly path: string,
  ) {}

  /** Call each time that the commit is decided, once the actor is known to be allowed. */
  beginDecision(mayPostpone = false): void {
    const { reserved, abandoned, claims } = this.shared;
    this.mayPostpone = mayPostpone;
    if (abandoned.has(this.actor)) throw sessionClosed();
    if (!mayPostpone) return;
    if (reserved.size > 0 && this.turn === "unasked" && reserved.has(this.path))
      throw new Postponement(async () => this.takeTurn());
    if (this.heedsClaims && claims.isClaimedElsewhere(this.path))
      throw new Postponement(() => this.giveWay());
  }

  /** Call when a commit that had to wait has ended, either way. */
  end(): void {
    if (this.hasClaimed) this.shared.claims.withdraw(this.path);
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
    if (this.slicedFrom && this.slicedFrom !== value) {
      this.slicedFrom = undefined;
      if (++this.restarts >= MOST_RESTARTS) throw this.overtaken();
    }
    const progress = this.progressOf(name, value, part);
    if (progress.outcome) return resultOf(progress.outcome);
    throw new Postponement(async () => {
      const waiting = this.takeTurn();
      // By the end of a wait the value may be another, so that needs a new decision.
      if (waiting) return waiting;
      this.reserve(value);
      return this.slice(progress);
    });
  }

  /** Takes a part as far as it may go inside a commit. */
  private progressOf(name: string, input: unknown, part: Part<unknown>): Progress {
    this.parts ??= new Map();
    let progress = this.parts.get(name);
    if (!progress || progress.input !== input) {
      progress = { input, steps: part(new Pace()) };
      this.parts.set(name, progress);
    }
    for (let taken = 0; !progress.outcome && (taken < STEPS_IN_COMMIT || !this.mayPostpone); taken++)
      advance(progress);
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

  /** Asks the path's other writers to leave `value` as it is. This write has the path's turn. */
  private reserve(value: Uint8Array): void {
    const { reserved, claims } = this.shared;
    reserved.add(this.path);
    if (this.restarts > 0 && !this.slicedFrom) {
      claims.claim(this.path);
      this.hasClaimed = true;
    }
    this.slicedFrom = value;
    this.heedsClaims = false;
  }

  /** It holds the path's turn meanwhile, so a claim that comes later is overtaken by only one of this server's writes. */
  private async giveWay(): Promise<void> {
    await this.takeTurn();
    await this.shared.claims.ended(this.path);
    this.heedsClaims = false;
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
    if (!progress.outcome) this.shared.abandoned.add(this.actor);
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
