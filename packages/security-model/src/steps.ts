/**
 * Long work, which whoever runs it may pause at each `yield`. When it yields a promise, which never rejects, the next
 * step is to wait for that.
 */
export type Steps<Result = void> = Generator<Promise<unknown> | undefined, Result, void>;

/** Takes the steps of some work, at a pace of its own choosing. */
export type RunSteps = <Result>(steps: Steps<Result>) => Result | PromiseLike<Result>;

/** Yielded before a step that may be long, so that it starts a slice and does not end one. */
export const PAUSE: Promise<unknown> = /* @__PURE__ */ Promise.resolve();

// Few enough for a short step, and so many that ordinary work takes no step at all.
const ITEMS_PER_STEP = 256;
const SORTED_AT_ONCE = 512;

/** Takes all the steps now. It is for work that waits for nothing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Takes all the steps, and pauses only where they wait for something. */
export async function finishWaiting<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
  }
}

/** `await`, for steps. */
export function* waitingFor<Result>(promise: Result | PromiseLike<Result>): Steps<Result> {
  let outcome!: PromiseSettledResult<Result>;
  yield Promise.allSettled([promise]).then(([settled]) => {
    outcome = settled as PromiseSettledResult<Result>;
  });
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}

/** Does something quick with each of any number of items. */
export function* visiting<Item>(items: Iterable<Item>, visit: (item: Item) => unknown): Steps {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % ITEMS_PER_STEP === 0) yield;
  }
}

export function* copying<Key, Value>(entries: Iterable<readonly [Key, Value]>): Steps<Map<Key, Value>> {
  const copy = new Map<Key, Value>();
  yield* visiting(entries, ([key, value]) => copy.set(key, value));
  return copy;
}

/** A merge sort, by UTF-16 code unit. */
export function* sorting(texts: readonly string[]): Steps<string[]> {
  if (texts.length <= SORTED_AT_ONCE) return texts.toSorted();
  const left = yield* sorting(texts.slice(0, texts.length >> 1));
  const right = yield* sorting(texts.slice(left.length));
  const merged: string[] = [];
  for (let [l, r] = [0, 0]; merged.length < texts.length; ) {
    merged.push(r === right.length || (l < left.length && left[l] <= right[r]) ? left[l++] : right[r++]);
    if (merged.length % ITEMS_PER_STEP === 0) yield;
  }
  return merged;
}

/** Whether two lists are equal, item for item. */
export function* sameItems(one: readonly string[], other: readonly string[]): Steps<boolean> {
  if (one === other) return true;
  let same = one.length === other.length;
  if (same) yield* visiting(one.keys(), (index) => (same &&= one[index] === other[index]));
  return same;
}
