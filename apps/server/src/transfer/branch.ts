import type { TimeSeriesEvent } from "@effuse/protocol";
import type { Occupant, TopicWrite } from "@effuse/topics/server";
import type { Eventually } from "@effuse/wire";
import { ConfigurationError } from "../options/config-error.js";
import { atLine, type Line, readLines } from "./lines.js";
import { isSeries } from "./topic-kinds.js";
import { brief } from "./values.js";

/** An event of a saved time series. */
export interface SavedEvent {
  readonly line: number;
  readonly path: string;
  readonly event: TimeSeriesEvent;
}

/** A topic of a file, with the line that first names it. A time series has events in place of a value. */
export interface SavedTopic extends TopicWrite {
  readonly line: number;
  readonly events: SavedEvent[];
}

// Enough for a store to batch, and few enough to hold in memory.
const AT_ONCE = 1000;

/** The topics in a file from `effuse export`. */
export class Branch {
  readonly topics: readonly SavedTopic[];

  /**
   * Throws a ConfigurationError that names the first faulty line. An event without a timestamp is given `now`, and
   * one without an author is given `writer`.
   */
  constructor(
    content: string,
    readonly source: string,
    now: number,
    private readonly writer = "",
  ) {
    const byPath = new Map<string, SavedTopic>();
    for (const line of readLines(content, source)) {
      const { number, path, specification, value } = line;
      if (!specification)
        this.refuse(line, "This tells of a removal. A recorded feed is for the test kit's replay");
      const series = isSeries(specification);
      const earlier = byPath.get(path);
      if (earlier && !(series && value && specification === earlier.specification))
        this.refuse(line, `The topic ${brief(path)} is on line ${earlier.line} already`);
      const topic = earlier ?? {
        line: number,
        path,
        specification,
        value: series ? undefined : value,
        events: [],
      };
      byPath.set(path, topic);
      if (series && value)
        topic.events.push({ line: number, path, event: this.eventOf(line, value, topic, now) });
    }
    this.topics = [...byPath.values()];
  }

  /** Does something for each item, many at a time. The first failure ends it, and is blamed on its line. */
  async each<Item extends { readonly line: number }, Result>(
    items: readonly Item[],
    act: (item: Item) => Eventually<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (let start = 0; start < items.length; start += AT_ONCE) {
      const outcomes = await Promise.allSettled(
        items.slice(start, start + AT_ONCE).map(async (item) => act(item)),
      );
      for (const outcome of outcomes) {
        if (outcome.status === "rejected")
          throw atLine(this.source, items[results.length].line, outcome.reason);
        results.push(outcome.value);
      }
    }
    return results;
  }

  /** Has a server check each topic and event, and that all fit together. Gives what is at each topic's path. */
  async check(
    topics: readonly SavedTopic[],
    ask: (topic: TopicWrite, alongside: number) => Eventually<Occupant>,
  ): Promise<Occupant[]> {
    const occupants = await this.each(topics, (topic) => ask(topic, 0));
    const events = topics.flatMap(({ specification, events }) =>
      events.map(({ line, path, event }) => ({ line, path, specification, value: event.value })),
    );
    await this.each(events, (event) => ask(event, 0));
    const missing = topics.filter((_, index) => occupants[index] === "missing");
    await this.each(missing.slice(-1), (last) => ask(last, missing.length - 1));
    return occupants;
  }

  private eventOf(line: Line, value: Uint8Array, { events }: SavedTopic, now: number): TimeSeriesEvent {
    const latest = events.at(-1)?.event.metadata ?? { sequence: -1, timestamp: -Infinity };
    const {
      sequence = latest.sequence + 1,
      timestamp = Math.max(now, latest.timestamp),
      author = this.writer,
      replaces,
      original,
    } = line.event ?? {};
    if (sequence <= latest.sequence || !Number.isSafeInteger(sequence + 1))
      this.refuse(line, `The sequence ${sequence} cannot follow ${latest.sequence}`);
    if (timestamp < latest.timestamp)
      this.refuse(line, `The timestamp ${timestamp} is before the previous event's, ${latest.timestamp}`);
    const metadata = { sequence, timestamp, author };
    if (replaces === undefined) return { kind: "original", metadata, value };
    const edited = eventAt(events, replaces);
    if (replaces >= sequence || edited?.kind === "edit")
      this.refuse(line, `"replaces" must name an earlier event that is not an edit, unlike ${replaces}`);
    return {
      kind: "edit",
      metadata,
      value,
      original: edited?.metadata ?? { ...metadata, ...original, sequence: replaces },
    };
  }

  private refuse({ number }: Line, problem: string): never {
    throw new ConfigurationError(`${this.source}, line ${number}: ${problem}`);
  }
}

function eventAt(events: readonly SavedEvent[], sequence: number): TimeSeriesEvent | undefined {
  for (let low = 0, high = events.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const { event } = events[middle];
    if (event.metadata.sequence === sequence) return event;
    if (event.metadata.sequence < sequence) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
