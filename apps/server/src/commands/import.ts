import { EffuseError } from "@effuse/errors";
import { type Channel, systemClock } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Occupant } from "@effuse/topics/server";
import { Branch, type SavedTopic } from "../transfer/branch.js";
import { channelOf } from "./support/channel.js";
import { badInput, Exit, Failure, note, readingInput } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { readInput, textOf } from "./support/input.js";
import { print } from "./support/output.js";
import { withSession } from "./support/session.js";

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

async function load(channel: Channel, branch: Branch, doomed: SavedTopic[]): Promise<void> {
  await branch.each(doomed, ({ path }) => channel.request(services.removeTopics, { selector: `>${path}` }));
  await branch.each(branch.topics, ({ path, specification, value }) =>
    value
      ? channel.request(services.addAndSetTopic, { path, specification, value, constraint: { kind: "none" } })
      : channel.request(services.addTopic, { path, specification }),
  );
  const events = branch.topics.flatMap((topic) => topic.events);
  await branch.each(events, (event) => channel.request(services.restoreEvent, event));
}

/** Loads what `export` printed. The server checks every line before any is applied. */
export async function importTopics(flags: ClientFlags & { replace?: boolean }, file = "-"): Promise<void> {
  const input = await readInput("file", file);
  const branch = readingInput(() => new Branch(textOf(input), input.source, systemClock.now()), UNCHANGED);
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
    await load(channel, branch, doomed).catch((error) => {
      note("The import stopped part of the way. To finish it, run it again with --replace");
      throw error;
    });

    const events = topics.reduce((sum, topic) => sum + topic.events.length, 0);
    print(
      flags.json
        ? JSON.stringify({ topics: topics.length, events })
        : `imported ${counted(topics.length, "topic")}${events > 0 ? ` and ${counted(events, "event")}` : ""}`,
    );
  });
}
