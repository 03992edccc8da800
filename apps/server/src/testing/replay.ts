import { fileURLToPath } from "node:url";
import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import type { Host, Steps } from "@effuse/host";
import type { TimeSeriesEvent } from "@effuse/protocol";
import { parseSelector } from "@effuse/selectors";
import type { TopicDefinition } from "@effuse/topics/server";
import type { Eventually } from "@effuse/wire";
import { jsonText } from "../commands/support/show-value.js";
import { ConfigurationError } from "../options/config-error.js";
import { decodeText, readTextFile } from "../text-file.js";
import { atLine, type Line, readLines } from "../transfer/lines.js";
import { describeKind, isSeries } from "../transfer/topic-kinds.js";
import { requireKeys } from "./arguments.js";
import type { Topics } from "./topics.js";

/** What `effuse watch --json` printed: a file's path or URL, its text or bytes, or its lines as text or objects. */
export type Feed = string | URL | Uint8Array | readonly (string | object)[];

/** How to replay a feed. */
export interface ReplayOptions {
  /** Keeps the recorded gaps between lines, on the server's clock. Without it, all are played at once. */
  readonly paced?: boolean;
}

type Metadata = TimeSeriesEvent["metadata"];

function textOf(feed: Feed): [content: string, source: string] {
  const source = "The feed";
  if (Array.isArray(feed))
    return [
      feed.map((line) => (typeof line === "string" ? line.trimEnd() : jsonText(line))).join("\n"),
      source,
    ];
  if (ArrayBuffer.isView(feed)) return [decodeText(feed, source), source];
  if (typeof feed === "string" && /^\s*\{|\n/.test(feed))
    return [decodeText(Buffer.from(feed), source), source];
  const file =
    typeof feed === "string" ? feed : feed && "href" in Object(feed) && fileURLToPath(String(feed));
  if (!file)
    throw new IllegalArgumentError("A feed is a file's path or URL, its text, or an array of its lines");
  return [readTextFile("feed", file), file];
}

/** One playing of a feed. Its topics are added as recorded, but one that is there keeps its own properties. */
export class Replay {
  private readonly source: string;
  private readonly lines: Line[];
  private readonly startedAt: number | undefined;
  /** By path, and then by recorded sequence: where each original event went. */
  private readonly originals = new Map<string, Map<number | undefined, Metadata>>();
  private isStopped = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly topics: Topics,
    feed: Feed,
    options: ReplayOptions,
  ) {
    requireKeys("The options of replay", options, ["paced"]);
    const [content, source] = textOf(feed);
    this.source = source;
    this.lines = readLines(content, source, (path) => topics.direct.get(path)?.specification);
    this.startedAt = options.paced ? host.clock.now() : undefined;
  }

  /** Resolves after the last line, or when the server is reset or closed. */
  async play(): Promise<void> {
    const stopListening = this.host.events.add("stopping", () => {
      this.isStopped = true;
      this.wake?.();
    });
    try {
      // As a job, so that sessions are served meanwhile, and so that moving the clock waits for it.
      await this.host.scheduler.run(this.playing());
    } catch (error) {
      if (!this.isStopped) throw error;
    } finally {
      stopListening();
    }
  }

  private *playing(): Steps {
    yield* this.checking();
    const { clock } = this.host;
    let firstTime: number | undefined;
    for (const line of this.lines) {
      const time = line.time ?? line.event?.timestamp;
      firstTime ??= time;
      if (this.startedAt !== undefined && time !== undefined && firstTime !== undefined) {
        const waitMs = this.startedAt + (time - firstTime) - clock.now();
        if (waitMs > 0) yield this.sleep(waitMs);
      }
      if (this.isStopped) return;
      yield* this.awaiting(line, () => this.apply(line));
    }
  }

  /** A feed that the server would refuse half-way is refused before its first line. */
  private *checking(): Steps {
    const { direct, actor } = this.topics;
    const planned = new Map<string, TopicDefinition | undefined>();
    try {
      for (const line of this.lines) {
        const { path, specification: recorded, value } = line;
        yield* this.awaiting(line, () => {
          const earlier = planned.has(path) ? planned.get(path) : direct.get(path)?.specification;
          const specification = recorded && chosen(path, recorded, earlier);
          planned.set(path, specification);
          return specification && direct.check(actor, { path, specification, value });
        });
      }
    } catch (cause) {
      throw cause instanceof EffuseError ? new ConfigurationError(cause.message, { cause }) : cause;
    }
  }

  private apply({ path, specification: recorded, value, event = {} }: Line): Eventually<unknown> {
    const { direct, actor } = this.topics;
    if (!recorded) {
      this.originals.delete(path);
      return direct.remove(actor, parseSelector(`>${path}`));
    }
    const specification = chosen(path, recorded, direct.get(path)?.specification);
    if (!isSeries(specification) || !value) return direct.write(actor, { path, specification, value });

    const append = (): Eventually<void> => {
      const originals = this.originals.get(path) ?? new Map<number | undefined, Metadata>();
      const original = event.replaces === undefined ? undefined : originals.get(event.replaces);
      const { metadata, appended } = this.topics.append(path, value, event, original);
      // An edit of an event from before the recording stands in for that event.
      if (!original) this.originals.set(path, originals.set(event.replaces ?? event.sequence, metadata));
      return appended;
    };
    const added = direct.write(actor, { path, specification });
    return added ? added.then(append) : append();
  }

  private *awaiting(line: Line, act: () => Eventually<unknown>): Steps {
    const failures: unknown[] = [];
    try {
      const result = act();
      yield result instanceof Promise ? result.catch((error) => failures.push(error)) : undefined;
    } catch (error) {
      failures.push(error);
    }
    if (failures.length > 0) throw atLine(this.source, line.number, failures[0]);
  }

  private sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.host.clock.after(ms, resolve);
      this.wake = () => resolve(cancel());
    });
  }
}

function chosen(
  path: string,
  recorded: TopicDefinition,
  existing: TopicDefinition | undefined,
): TopicDefinition {
  if (!existing || existing === recorded || describeKind(existing) === describeKind(recorded))
    return existing ?? recorded;
  const problem = `is ${describeKind(existing)}, but the line is for ${describeKind(recorded)}`;
  throw new EffuseError("INCOMPATIBLE_UPDATE", `${JSON.stringify(path)} ${problem}`);
}
