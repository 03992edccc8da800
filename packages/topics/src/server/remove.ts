import type { Steps } from "@effuse/host";
import type { TopicSelector } from "@effuse/selectors";
import { type Authority, may } from "./rights.js";
import type { TopicTree } from "./tree.js";
import { Walk } from "./walk.js";

// Enough for a store to batch, and few enough that other sessions' commits do not wait long behind them.
const COMMITS_AT_ONCE = 1000;

/**
 * Removes the selected topics that `who` may modify, and counts them. Each is a commit of its own, so after a
 * failure of the store some may have gone.
 */
export function* removing(tree: TopicTree, selector: TopicSelector, who: Authority): Steps<number> {
  let count = 0;
  let underWay: Promise<unknown>[] = [];
  const failures: unknown[] = [];
  function* settle(): Steps {
    if (underWay.length > 0) yield Promise.all(underWay);
    underWay = [];
    if (failures.length > 0) throw failures[0];
  }

  for (const topic of new Walk(tree.topics, selector)) {
    if (topic && may(who, "MODIFY_TOPIC", topic.record)) {
      let removes = false;
      const committed = tree.commit(topic.path, (current) => {
        removes = current !== undefined && may(who, "MODIFY_TOPIC", current);
        return removes ? undefined : current;
      });
      const tally = (): void => {
        if (removes) count++;
      };
      if (committed instanceof Promise) underWay.push(committed.then(tally, (error) => failures.push(error)));
      else tally();
    }
    if (underWay.length >= COMMITS_AT_ONCE) yield* settle();
    else yield;
  }
  yield* settle();
  return count;
}
