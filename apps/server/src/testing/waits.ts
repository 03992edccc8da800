import { inspect, isDeepStrictEqual } from "node:util";
import { EffuseError, IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { Listeners } from "@effuse/protocol";
import { canonicalPath, type TopicSelector } from "@effuse/selectors";
import type { DirectTopics, TopicState } from "@effuse/topics/server";
import { systemClock } from "@effuse/wire";
import { brief } from "../transfer/values.js";
import type { Entry, Journal } from "./activity.js";
import { requireKeys, requireMs, requireText } from "./arguments.js";
import { asRead, valueIn } from "./values.js";

/** How to wait. */
export interface WaitOptions {
  /** In real milliseconds, whatever the server's clock and the runner's timers do. 3000 by default. */
  readonly timeout?: number;
}

/** What a wait looks at. */
interface Source<Item> {
  /** Completes "Timed out waiting for …". */
  readonly wanted: string;
  /** Offers the items there are, and then each new one until the function that it returns is called. */
  watch(offer: (item: Item) => void): () => void;
  /** What to say if it was offered none. */
  instead(): string;
}

// Less than the five seconds of Vitest and Jest, whose own timeout would hide what was seen.
const DEFAULT_TIMEOUT_MS = 3000;
const MOST_SHOWN = 10;

const shorten = (text: string): string => (text.length > 200 ? `${text.slice(0, 200)}…` : text);
const listed = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join("");

/** A wait's condition is a test, a value to equal, or nothing for the first that comes. */
function testFor(condition: unknown): { holds(item: unknown): unknown; text: string } {
  if (typeof condition === "function")
    return { holds: (item) => condition(item), text: ` that satisfies ${shorten(String(condition))}` };
  if (condition === undefined) return { holds: () => true, text: "" };
  const expected = asRead(condition);
  return {
    holds: (item) => isDeepStrictEqual(item, condition) || isDeepStrictEqual(item, expected),
    text: ` that equals ${shorten(inspect(condition, { depth: 4, breakLength: Infinity }))}`,
  };
}

/** The waits of one test. */
export class Waits {
  private readonly updates = new Listeners<Record<string, [TopicState]>>(() => {});
  private readonly pending = new Set<() => void>();

  constructor(private readonly topics: DirectTopics) {
    topics.onUpdate((update) => this.updates.emit(update.path, update));
  }

  /** Rejects those that are left. The test that began them is over, so that is not reported as unhandled. */
  abandon(): void {
    for (const abandon of this.pending) abandon();
  }

  forValue(given: string, condition: unknown, options: WaitOptions): Promise<unknown> {
    requireText("A path", given);
    const path = canonicalPath(given);
    return this.wait(condition, options, {
      wanted: `a value of ${JSON.stringify(path)}`,
      watch: (offer) => {
        const current = this.topics.get(path);
        if (current?.value) offer(valueIn(current));
        return this.updates.add(path, (update) => offer(valueIn(update)));
      },
      instead: () =>
        this.topics.get(path) ? "The topic has no value." : `There is no such topic. ${this.nearest(path)}`,
    });
  }

  forEntry<Shown>(
    journal: Journal<Shown>,
    selector: TopicSelector,
    condition: unknown,
    options: WaitOptions,
  ): Promise<Shown> {
    const others: Entry<Shown>[] = [];
    return this.wait(condition, options, {
      wanted: `a ${journal.name} under ${selector.expression}`,
      watch(offer) {
        function consider(entry: Entry<Shown>): void {
          if (entry.isUnder(selector)) offer(entry.show());
          else if (others.push(entry) > MOST_SHOWN) others.shift();
        }
        for (const entry of journal.all()) consider(entry);
        return journal.events.add("added", consider);
      },
      instead: () =>
        others.length === 0
          ? "There was none anywhere."
          : `There was none. The latest elsewhere:${listed(others.map((entry) => brief(entry.show())))}`,
    });
  }

  /** The paths that start most like this one, which shows a slip in either. */
  private nearest(path: string): string {
    function shared(other: string): number {
      let length = 0;
      while (length < path.length && path[length] === other[length]) length++;
      return length;
    }
    const paths = Array.from(this.topics.all(), (topic) => ({
      path: topic.path,
      likeness: shared(topic.path),
    }));
    const best = paths.sort((a, b) => b.likeness - a.likeness).slice(0, MOST_SHOWN);
    return paths.length === 0
      ? "There are none at all."
      : `The nearest:${listed(best.map((one) => one.path))}`;
  }

  private wait<Item>(condition: unknown, options: WaitOptions, source: Source<Item>): Promise<Item> {
    requireKeys("The options of a wait", options, ["timeout"]);
    const { timeout = DEFAULT_TIMEOUT_MS } = options;
    requireMs("timeout", timeout);
    const { holds, text } = testFor(condition);
    // Made now, so that its stack leads to the test.
    const origin = new Error("The wait began here");
    const latest: string[] = [];
    let [count, isOver] = [0, false];
    const { promise, resolve, reject } = deferred<Item>();

    function end(settle: () => void): void {
      isOver = true;
      settle();
    }
    function offer(item: Item): void {
      if (isOver) return;
      let remark = "";
      try {
        const verdict = holds(item);
        if (typeof (verdict as PromiseLike<unknown> | undefined)?.then === "function") {
          Promise.resolve(verdict).catch(() => {});
          const refusal = new IllegalArgumentError(
            "A wait's condition must not be async: a promise is always truthy",
          );
          end(() => reject(refusal));
        } else if (verdict) end(() => resolve(item));
      } catch (error) {
        // An early value may well lack what the condition looks into.
        remark = `  (the condition threw ${shorten(String(error))})`;
      }
      count++;
      if (latest.push(brief(item) + remark) > MOST_SHOWN) latest.shift();
    }

    const stopWatching = source.watch(offer);
    const cancelTimer = systemClock.after(timeout, () => {
      const which = count > MOST_SHOWN ? `${count}, ending with` : count === 1 ? "only" : `these ${count}`;
      const seen = count === 0 ? source.instead() : `It saw ${which}:${listed(latest)}`;
      const message = `Timed out after ${timeout} ms waiting for ${source.wanted}${text}. ${seen}`;
      end(() => reject(new EffuseError("WAIT_TIMED_OUT", message, { cause: origin })));
    });
    const abandon = (): void => {
      result.catch(() => {});
      const message = `The server was reset or closed during a wait for ${source.wanted}`;
      end(() => reject(new IllegalStateError(message, { cause: origin })));
    };
    const result = promise.finally(() => {
      stopWatching();
      cancelTimer();
      this.pending.delete(abandon);
    });
    this.pending.add(abandon);
    return result;
  }
}

function deferred<T>(): { promise: Promise<T>; resolve(value: T): void; reject(error: unknown): void } {
  let settlers!: { resolve(value: T): void; reject(error: unknown): void };
  const promise = new Promise<T>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  return { promise, ...settlers };
}
