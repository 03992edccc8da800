import { EffuseError } from "@effuse/errors";
import type { Collection, Commit } from "@effuse/host";

/** A commit whose caller is waiting. */
export interface Pending {
  readonly collection: Collection<unknown>;
  readonly key: string;
  decide(current: unknown): unknown;
  resolve(): void;
  reject(error: unknown): void;
}

/** What a commit made of its record. It stands only if the decisions before it in its batch do. */
export type Decision = { readonly commit: Pending } & (
  | { readonly kind: "same" | "remove" }
  | { readonly kind: "refuse"; readonly error: unknown }
  | {
      readonly kind: "put";
      readonly record: unknown;
      readonly persistent: boolean;
      readonly history: number;
      readonly bytes: Uint8Array;
    }
);

export const SHUTTING_DOWN = "the server is shutting down";

/** The error for a write that certainly had no effect. */
export const refusal = (reason: string): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", `The change was refused, and nothing was stored: ${reason}`);

/** The error for a write that was sent, and never confirmed. */
export const unknownOutcome = (reason: string): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", `It is unknown whether the change was stored: ${reason}`);

/**
 * The commits that wait for a store, in the order of the calls. A store writes one batch at a time, and those
 * that arrive meanwhile make the next: the busier the store, the more commits share each write.
 */
export class CommitQueue {
  readonly collections = new Map<string, Collection<unknown>>();
  private waiting: Pending[] = [];
  private writing: Promise<void> | undefined;
  private state: "new" | "open" | "closed" = "new";

  /** `writeBatch` takes a batch and settles or returns each of its commits. It must not reject. */
  constructor(private readonly writeBatch: () => Promise<void>) {}

  attach<T>(collection: Collection<T>): Commit<T> {
    if (this.collections.has(collection.name)) throw new Error(`${collection.name} is attached twice`);
    this.collections.set(collection.name, collection);
    return (key, decide) =>
      new Promise((resolve, reject) => {
        if (this.state === "closed") throw refusal(SHUTTING_DOWN);
        this.waiting.push({ collection, key, decide, resolve, reject });
        this.wake();
      });
  }

  open(): void {
    this.state = "open";
    this.wake();
  }

  /** Takes no more commits, and finishes those that it has. */
  async close(): Promise<void> {
    if (this.state === "new") this.refuseAll("the store did not open");
    this.state = "closed";
    await this.writing;
  }

  /**
   * Decides the next commits, each seeing those before it. `admit` ends the batch by giving false, which leaves
   * that commit waiting, or refuses one commit by throwing.
   */
  take(admit: (decision: Decision) => boolean): Decision[] {
    const decided = new Map<Collection<unknown>, Map<string, unknown>>();
    const batch: Decision[] = [];
    for (const commit of this.waiting) {
      const { collection, key } = commit;
      const records = decided.get(collection) ?? new Map<string, unknown>();
      decided.set(collection, records);
      let decision: Decision;
      try {
        decision = decide(commit, records.has(key) ? records.get(key) : collection.current(key));
        if (!admit(decision)) break;
      } catch (error) {
        decision = { commit, kind: "refuse", error };
        if (!admit(decision)) break;
      }
      if (decision.kind === "put") records.set(key, decision.record);
      else if (decision.kind === "remove") records.set(key, undefined);
      batch.push(decision);
    }
    this.waiting = this.waiting.slice(batch.length);
    return batch;
  }

  /** Returns commits to the front, to be decided again. */
  putBack(decisions: readonly Decision[]): void {
    if (decisions.length > 0) this.waiting = decisions.map(({ commit }) => commit).concat(this.waiting);
  }

  refuseAll(reason: string): void {
    const error = refusal(reason);
    for (const commit of this.waiting.splice(0)) commit.reject(error);
  }

  private wake(): void {
    if (this.state === "open") this.writing ??= this.writeAll();
  }

  private async writeAll(): Promise<void> {
    do {
      // Lets the other requests of this turn join the batch, and the last batch's answers go out.
      await new Promise(setImmediate);
      if (this.waiting.length > 0) await this.writeBatch();
    } while (this.waiting.length > 0);
    this.writing = undefined;
  }
}

function decide(commit: Pending, current: unknown): Decision {
  const { collection } = commit;
  const record = commit.decide(current);
  if (record === current) return { commit, kind: "same" };
  if (record === undefined) return { commit, kind: "remove" };
  return {
    commit,
    kind: "put",
    record,
    persistent: collection.persistent?.(record) ?? true,
    history: Math.max(1, Math.min(collection.history?.(record) ?? 1, Number.MAX_SAFE_INTEGER)),
    bytes: collection.encode(record),
  };
}

/** Applies a decision that is now safe, and answers its caller. */
export function settle(decision: Decision, revision: number): void {
  const { commit } = decision;
  try {
    if (decision.kind === "refuse") throw decision.error;
    if (decision.kind !== "same")
      commit.collection.apply(commit.key, decision.kind === "put" ? decision.record : undefined, revision);
    commit.resolve();
  } catch (error) {
    commit.reject(error);
  }
}
