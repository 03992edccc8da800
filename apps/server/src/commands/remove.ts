import { Exit, Failure } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { print } from "./support/output.js";
import { nothingAt, selectorOf } from "./support/selection.js";
import { withSession } from "./support/session.js";

/** Removes the topics that match, and says how many. */
export function remove(flags: ClientFlags, expressions: string[]): Promise<void> {
  const selector = selectorOf(expressions);
  return withSession(flags, async (session) => {
    const { removedCount: removed } = await session.topics.remove(selector);
    if (removed > 0)
      print(flags.json ? JSON.stringify({ removed }) : `removed ${removed} topic${removed === 1 ? "" : "s"}`);

    // The server passes over the topics that a session may not remove, and says nothing of them.
    const left = await session
      .fetchRequest()
      .first(1)
      .fetch(selector)
      .catch(() => undefined);
    const path = left?.results()[0]?.path();
    if (path !== undefined && !(await session.security.getPathPermissions(path)).includes("MODIFY_TOPIC")) {
      throw new Failure(
        Exit.denied,
        `${path} was not removed: this session lacks MODIFY_TOPIC there`,
        "Use --principal to sign in as someone who has that permission.",
      );
    }
    if (removed === 0) throw new Failure(Exit.notFound, nothingAt(expressions));
  });
}
