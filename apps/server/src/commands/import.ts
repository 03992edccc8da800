import { GlobalPermission, type Session } from "@effuse/client";
import { EffuseError } from "@effuse/errors";
import { type Channel, systemClock } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Occupant } from "@effuse/topics/server";
import { Branch, type SavedEvent, type SavedTopic } from "../transfer/branch.js";
import { channelOf } from "./support/channel.js";
import { badInput, Exit, Failure, note, readingInput } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { readInput, textOf } from "./support/input.js";
import { print } from "./support/output.js";
import { withSession } from "./support/session.js";

type ImportFlags = ClientFlags & { replace?: boolean; resetAuthor?: boolean };

const UNCHANGED = "Nothing was imported.";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Why the topic at a path cannot be made like the saved one by updating it. */
function obstacle({ value }: SavedTopic, occupant: Occupant): string | undefined {
  if (occupant === "different") return "exists with another type or other properties";
  return occupant === "filled" && !value
    ? "has a value or events that the file's would not replace"
    : undefined;
}

function refusal(error: unknown): never {
  if (!(error instanceof EffuseError) || error.code === "ACCESS_DENIED") throw error;
  if (error.code === "UNSUPPORTED")
    throw new Failure(Exit.failed, "import needs an Effuse server that has it", UNCHANGED);
  const wasLost = error.code === "SESSION_CLOSED" && !error.message.includes("maxMessageBytes");
  throw new Failure(wasLost ? Exit.unreachable : Exit.badInput, error.message, UNCHANGED);
}

function signedBy(author: string, saved: SavedEvent): SavedEvent {
  const event = { ...saved.event, metadata: { ...saved.event.metadata, author } };
  if (event.kind === "edit") event.original = { ...event.original, author };
  return { ...saved, event };
}

/** The events as they are to be written. The server would refuse another's name only after the topics were added. */
async function eventsFor(
  session: Session,
  branch: Branch,
  { resetAuthor }: ImportFlags,
): Promise<SavedEvent[]> {
  const events = branch.topics.flatMap((topic) => topic.events);
  if (events.length === 0) return events;
  // An authenticator may have given the session another name than the one that it signed in with.
  const { $Principal: self } = await session.getSessionProperties();
  if (resetAuthor) return events.map((saved) => signedBy(self, saved));
  if ((await session.security.getGlobalPermissions()).includes(GlobalPermission.MODIFY_SECURITY))
    return events;
  for (const { line, event } of events) {
    const { author } =
      event.kind === "edit" && event.metadata.author === self ? event.original : event.metadata;
    if (author === self) continue;
    throw new Failure(
      Exit.denied,
      `${branch.source}, line ${line}: Writing an event under another's name, ${JSON.stringify(author)}, needs MODIFY_SECURITY`,
      `${UNCHANGED} Sign in as someone who has that permission, or use --reset-author to import the events under your own name.`,
    );
  }
  return events;
}

async function load(
  channel: Channel,
  branch: Branch,
  doomed: SavedTopic[],
  events: SavedEvent[],
): Promise<void> {
  await branch.each(doomed, ({ path }) => channel.request(services.removeTopics, { selector: `>${path}` }));
  await branch.each(branch.topics, ({ path, specification, value }) =>
    value
      ? channel.request(services.addAndSetTopic, { path, specification, value, constraint: { kind: "none" } })
      : channel.request(services.addTopic, { path, specification }),
  );
  await branch.each(events, (event) => channel.request(services.restoreEvent, event));
}

/** Loads what `export` printed. The server checks every line before any is applied. */
export async function importTopics(flags: ImportFlags, file = "-"): Promise<void> {
  const input = await readInput("file", file);
  const branch = readingInput(
    () => new Branch(textOf(input), input.source, systemClock.now(), flags.principal),
    UNCHANGED,
  );
  const { topics } = branch;

  await withSession(flags, async (session) => {
    const channel = channelOf(session);
    const occupants = await branch
      .check(topics, ({ path, specification, value }, alongside) =>
        channel.request(services.checkTopic, { path, specification, value, alongside }),
      )
      .catch(refusal);
    const doomed = topics.filter((topic, index) => {
      const problem = obstacle(topic, occupants[index]);
      if (!problem || flags.replace) return problem;
      throw badInput(
        `${branch.source}, line ${topic.line}: The topic ${JSON.stringify(topic.path)} ${problem}`,
        `${UNCHANGED} --replace removes such topics and adds them again.`,
      );
    });
    const events = await eventsFor(session, branch, flags);
    await load(channel, branch, doomed, events).catch((error) => {
      note("The import stopped part of the way. To finish it, run it again with --replace");
      throw error;
    });

    print(
      flags.json
        ? JSON.stringify({ topics: topics.length, events: events.length })
        : `imported ${counted(topics.length, "topic")}${events.length > 0 ? ` and ${counted(events.length, "event")}` : ""}`,
    );
  });
}
