import { datatypes, type Session, type TopicResult, type TopicSelector } from "@effuse/client";
import { Bytes } from "@effuse/datatypes";
import { badInput, Exit, Failure } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { write, writeRaw } from "./support/output.js";
import { lonePathIn, nothingAt, selectorOf } from "./support/selection.js";
import { withSession } from "./support/session.js";
import { entryLine, entryOf } from "./support/show-topic.js";
import { loneText } from "./support/show-value.js";
import { eventValue, isSeries, schemaOf, valueTypeOf } from "./support/topic-types.js";

const PAGE_SIZE = 1000;

async function* topicsOf(session: Session, selector: TopicSelector): AsyncIterable<TopicResult> {
  let request = session.fetchRequest().withValues(datatypes.any()).withProperties().first(PAGE_SIZE);
  for (;;) {
    const page = await request.fetch(selector);
    const last = page.results().at(-1);
    yield* page.results();
    if (!last || !page.hasMore()) return;
    request = request.after(last.path());
  }
}

function showAlone(topic: TopicResult, raw: boolean | undefined): void {
  const [found, specification] = [topic.value(), topic.specification()];
  if (found === undefined) throw new Failure(Exit.notFound, `The topic ${topic.path()} has no value`);
  const value = isSeries(specification) ? eventValue(found.value, specification) : found;
  const type = valueTypeOf(specification);
  if (!raw) write(loneText(value, schemaOf(specification)));
  else if (type !== "string" && type !== "binary")
    throw badInput(`--raw is for string and binary topics, and ${topic.path()} holds ${type}`);
  else writeRaw(value instanceof Bytes ? value.asArray() : (value ?? ""));
}

/** Prints the current values: a bare value for one path, and otherwise a line for each topic. */
export function get(flags: ClientFlags & { raw?: boolean }, expressions: string[]): Promise<void> {
  const selector = selectorOf(expressions);
  const alone = lonePathIn(expressions) !== undefined && !flags.json;
  if (flags.raw && !alone) throw badInput("--raw takes one path, and no --json");

  return withSession(flags, async (session) => {
    let found = false;
    for await (const topic of topicsOf(session, selector)) {
      found = true;
      if (alone) showAlone(topic, flags.raw);
      else
        write(
          entryLine(
            entryOf(topic.path(), topic.specification(), () => topic.value()),
            flags.json,
          ),
        );
    }
    if (!found)
      throw new Failure(Exit.notFound, nothingAt(expressions), "Topics that you may not read are left out.");
  });
}
