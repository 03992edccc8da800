import { type Collection, type Decide, Postponement, type Steps } from "@effuse/host";
import { monotonicNow, systemClock } from "@effuse/wire";
import { SLICE_MS } from "./slicer.js";

/** A commit whose caller is waiting. */
export interface Pending {
  readonly collection: Collection<unknown>;
  readonly key: string;
  readonly decide: Decide<unknown>;
  readonly payer: object | undefined;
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

/** The commits that one write of a store will hold, decided within one slice of time. */
export class Batch {
  readonly decisions: Decision[] = [];
  isFull = false;
  private readonly decided = new Map<Collection<unknown>, Map<string, unknown>>();
  private readonly endsAt = monotonicNow(systemClock) + SLICE_MS;

  constructor(private readonly admit: (decision: Decision) => boolean) {}

  /** Decides a commit, which sees those before it. Gives whether it has joined the batch, or why it cannot yet. */
  add(commit: Pending): boolean | Postponement {
    const outcome = this.decideNext(commit);
    this.isFull = !outcome || monotonicNow(systemClock) >= this.endsAt;
    return outcome;
  }

  private decideNext(commit: Pending): boolean | Postponement {
    const { collection, key } = commit;
    let records = this.decided.get(collection);
    if (!records) {
      records = new Map();
      this.decided.set(collection, records);
    }
    let decision: Decision;
    try {
      decision = decide(commit, records.has(key) ? records.get(key) : collection.current(key));
      if (!this.admit(decision)) return false;
    } catch (error) {
      if (error instanceof Postponement) return error;
      decision = { commit, kind: "refuse", error };
      if (!this.admit(decision)) return false;
    }
    if (decision.kind === "put") records.set(key, decision.record);
    else if (decision.kind === "remove") records.set(key, undefined);
    this.decisions.push(decision);
    return true;
  }
}

function decide(commit: Pending, current: unknown): Decision {
  const { collection } = commit;
  const record = commit.decide(current, true);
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

/** Applies decisions that are now safe, and answers their callers. Each may fan out to thousands of sessions. */
export function* settling(decisions: readonly Decision[], firstRevision: number): Steps {
  for (let offset = 0; offset < decisions.length; offset++)
    yield void settle(decisions[offset], firstRevision + offset);
}

function settle(decision: Decision, revision: number): void {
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
