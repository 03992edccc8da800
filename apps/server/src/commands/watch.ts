import { datatypes, type Session, type TopicSelector, UnsubscribeReason } from "@effuse/client";
import { Exit, Failure, note } from "./support/failure.js";
import { FeedRecorder } from "./support/feed-recorder.js";
import type { ClientFlags } from "./support/flags.js";
import { styled, write } from "./support/output.js";
import { nothingAt, selectorOf } from "./support/selection.js";
import { withSession } from "./support/session.js";
import { entryLine, entryOf, remarkLine } from "./support/show-topic.js";

type WatchFlags = ClientFlags & { count?: number };

const nameOf = (reason: unknown): string =>
  Object.entries(UnsubscribeReason).find(([, known]) => known === reason)?.[0] ?? "UNKNOWN";

/** Prints each value and each end of a subscription, and calls `done` after `count` values. */
function follow(
  session: Session,
  selector: TopicSelector,
  { json, count }: WatchFlags,
  done: () => void,
): void {
  const timed = process.stdout.isTTY && !json;
  const show = (line: string): void =>
    write(timed ? `${styled("dim", new Date().toTimeString().slice(0, 8))}  ${line}` : line);
  const recorder = new FeedRecorder();
  let values = 0;

  const stream = session.addStream(selector, datatypes.any()).on({
    value(path, specification, value) {
      show(
        json
          ? recorder.update(path, specification, value)
          : entryLine(
              entryOf(path, specification, () => value),
              false,
            ),
      );
      if (++values !== count) return;
      stream.close();
      done();
    },
    unsubscribe(path, _specification, reason) {
      const name = nameOf(reason);
      if (json) show(recorder.end(path, name));
      else show(remarkLine(path, name === "REMOVED" ? "removed" : `unsubscribed: ${name}`));
    },
  });
}

async function noteIfEmpty(session: Session, selector: TopicSelector, expressions: string[]): Promise<void> {
  const found = await session.fetchRequest().first(1).fetch(selector);
  if (found.isEmpty()) note(`${nothingAt(expressions)}. Waiting; Ctrl-C ends it`);
}

/** Prints the current values and then every change, until Ctrl-C, the count, or the end of the session. */
export function watch(flags: WatchFlags, expressions: string[]): Promise<void> {
  const selector = selectorOf(expressions);
  const untilDone = (session: Session): Promise<void> =>
    new Promise((resolve, reject) => {
      // `once`, so that a second signal ends the process at once.
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resolve());
      session.on("disconnect", () => note("The connection was lost; trying to resume"));
      session.on("reconnect", () => note("Resumed"));
      session.on("close", ({ message }, detail) =>
        reject(new Failure(Exit.unreachable, detail ? `${message}: ${detail}` : message)),
      );
      follow(session, selector, flags, resolve);
      session
        .select(selector)
        .then(() => (process.stderr.isTTY ? noteIfEmpty(session, selector, expressions) : undefined))
        .catch(reject);
    });
  return withSession(flags, untilDone, { reconnect: true });
}
