import { EffuseError } from "@effuse/errors";
import type { Collection, Commit, Decide, Postponement } from "@effuse/host";
import { Batch, type Decision, type Pending } from "./batch.js";
import { turnEnded } from "./slicer.js";

export const SHUTTING_DOWN = "the server is shutting down";

/** The error for a write that certainly had no effect. */
export const refusal = (reason: string): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", `The change was refused, and nothing was stored: ${reason}`);

/** The error for a write that was sent, and never confirmed. */
export const unknownOutcome = (reason: string): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", `It is unknown whether the change was stored: ${reason}`);

/** The commits of one payer that wait, oldest first. */
interface Lane {
  readonly payer: object | undefined;
  commits: Pending[];
  /** How many of them the batch that is being filled has taken. */
  next: number;
}

// How many of one payer's commits go into a batch before the next payer's.
const COMMITS_PER_RUN = 64;

/**
 * The commits that wait for a store. A store writes one batch at a time, and those that arrive meanwhile make the
 * next: the busier the store, the more commits share each write. Payers take turns at filling batches, so a commit
 * waits for about one batch of each other payer, however many commits they have queued.
 */
export class CommitQueue {
  readonly collections = new Map<string, Collection<unknown>>();
  /** By payer. None is empty. */
  private readonly lanes = new Map<object | undefined, Lane>();
  /** The lanes in the order of their turns. One whose first commit is postponed is left out. */
  private readonly ready = new Set<Lane>();
  private writing: Promise<void> | undefined;
  private resumeWriting: (() => void) | undefined;
  private state: "new" | "open" | "closed" = "new";

  /** `writeBatch` takes a batch and settles or returns each of its commits. It must not reject. */
  constructor(private readonly writeBatch: () => Promise<void>) {}

  attach<T>(collection: Collection<T>): Commit<T> {
    if (this.collections.has(collection.name)) throw new Error(`${collection.name} is attached twice`);
    this.collections.set(collection.name, collection);
    return (key, decide, payer) =>
      new Promise((resolve, reject) => {
        if (this.state === "closed") throw refusal(SHUTTING_DOWN);
        this.laneOf(payer).commits.push({
          collection,
          key,
          decide: decide as Decide<unknown>,
          payer,
          resolve,
          reject,
        });
        this.wake();
      });
  }

  open(): void {
    this.state = "open";
    this.wake();
  }

  /** Waits until no commit is left. */
  async drained(): Promise<void> {
    await this.writing;
  }

  /** Takes no more commits, and finishes those that it has. */
  async close(): Promise<void> {
    if (this.state === "new") this.refuseAll("the store did not open");
    this.state = "closed";
    await this.writing;
  }

  /**
   * Decides the next commits for one slice of time, each seeing those before it. `admit` ends the batch by giving
   * false, which leaves that commit waiting, or refuses one commit by throwing.
   */
  take(admit: (decision: Decision) => boolean): Decision[] {
    const batch = new Batch(admit);
    const served = new Set<Lane>();
    const sittingOut: Lane[] = [];
    // A Set's iterator comes to what is added meanwhile, so this goes round and round.
    for (const lane of this.ready) {
      const first = lane.next;
      const postponement = takeRun(lane, batch);
      if (lane.next > first) served.add(lane);
      // The batch is full, and this lane keeps its place at the front.
      else if (!postponement) break;

      this.ready.delete(lane);
      if (lane.next === lane.commits.length) this.lanes.delete(lane.payer);
      else if (!postponement) this.ready.add(lane);
      // Its commits in this batch may yet be put back, and must not wait for a later one.
      else if (served.has(lane)) sittingOut.push(lane);
      else void postponement.prepare().then(() => this.resume(lane));
    }
    for (const lane of sittingOut) this.ready.add(lane);
    for (const lane of served) dropTaken(lane);
    return batch.decisions;
  }

  /** Returns commits to the front, to be decided again. */
  putBack(decisions: readonly Decision[]): void {
    const returned = new Map<Lane, Pending[]>();
    for (const { commit } of decisions) {
      const lane = this.laneOf(commit.payer);
      if (!returned.get(lane)?.push(commit)) returned.set(lane, [commit]);
    }
    for (const [lane, commits] of returned) lane.commits = commits.concat(lane.commits);
  }

  refuseAll(reason: string): void {
    const error = refusal(reason);
    for (const { commits } of this.lanes.values()) for (const commit of commits) commit.reject(error);
    this.lanes.clear();
    this.ready.clear();
    this.resumeWriting?.();
  }

  private laneOf(payer: object | undefined): Lane {
    let lane = this.lanes.get(payer);
    if (!lane) {
      lane = { payer, commits: [], next: 0 };
      this.lanes.set(payer, lane);
      this.ready.add(lane);
    }
    return lane;
  }

  private resume(lane: Lane): void {
    if (this.lanes.get(lane.payer) !== lane) return;
    this.ready.add(lane);
    this.resumeWriting?.();
  }

  private wake(): void {
    if (this.state === "open") this.writing ??= this.writeAll();
    this.resumeWriting?.();
  }

  private async writeAll(): Promise<void> {
    do {
      // Lets the other requests of this turn join the batch, and the last batch's answers go out.
      await turnEnded();
      if (this.ready.size > 0) await this.writeBatch();
      else if (this.lanes.size > 0) {
        await new Promise<void>((resolve) => {
          this.resumeWriting = resolve;
        });
        this.resumeWriting = undefined;
      }
    } while (this.lanes.size > 0);
    this.writing = undefined;
  }
}

/** Moves a lane's next commits into the batch, as far as one that is postponed. */
function takeRun(lane: Lane, batch: Batch): Postponement | undefined {
  const end = Math.min(lane.commits.length, lane.next + COMMITS_PER_RUN);
  for (; lane.next < end && !batch.isFull; lane.next++) {
    const outcome = batch.add(lane.commits[lane.next]);
    if (outcome !== true) return outcome || undefined;
  }
  return undefined;
}

function dropTaken(lane: Lane): void {
  lane.commits = lane.commits.slice(lane.next);
  lane.next = 0;
}
