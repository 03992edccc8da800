import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import type { Actor } from "@effuse/host";
import { decode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import type { DirectTopics, TopicDefinition } from "@effuse/topics/server";
import type { Clock, Eventually } from "@effuse/wire";
import { ConfigurationError } from "../options/config-error.js";
import { type EventKeys, propertiesFrom } from "../transfer/lines.js";
import {
  define,
  describeKind,
  isSeries,
  typeImpliedBy,
  VALUE_TYPES,
  type ValueType,
  valueTypeIn,
  valueTypeNamed,
} from "../transfer/topic-kinds.js";
import { isPlainObject, requireKeys, requireText } from "./arguments.js";
import { encodeValue, typeOf } from "./values.js";

/** How to add a topic that is missing. One that is there must match. */
export interface TopicOptions {
  /** By default that of the topic, or else the one that the value or the properties imply. */
  readonly type?: ValueType;
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
}

/** An entry of the `topics` option that says more than a value. */
export interface TopicDeclaration extends TopicOptions {
  /** Without it, the topic has no value. */
  readonly value?: unknown;
  /** Makes it a time series, whose events have the topic's `type`. */
  readonly events?: readonly {
    readonly value: unknown;
    readonly timestamp?: number;
    readonly author?: string;
  }[];
}

const DECLARATION_KEYS = ["type", "properties", "value", "events"];

/** An object is data unless it has only a declaration's keys, and names a type or a topic property. */
function isDeclaration(entry: unknown): entry is TopicDeclaration {
  if (!isPlainObject(entry) || !Object.keys(entry).every((key) => DECLARATION_KEYS.includes(key)))
    return false;
  const names = isPlainObject(entry.properties) ? Object.keys(entry.properties) : [];
  return !!valueTypeNamed(entry.type) || (names.length > 0 && names.every((name) => /^[A-Z_]+$/.test(name)));
}

export function typeOption(given: unknown): ValueType | undefined {
  const type = valueTypeNamed(given);
  if (type || given === undefined) return type;
  throw new IllegalArgumentError(`A type is one of ${VALUE_TYPES.join(", ")}, not ${String(given)}`);
}

/** The kit's own writes. They are the server's, so no session sees who made them and no permission stops them. */
export class Topics {
  constructor(
    readonly direct: DirectTopics,
    readonly actor: Actor,
    private readonly clock: Clock,
  ) {}

  async declareAll(entries: Readonly<Record<string, unknown>>): Promise<void> {
    for (const [path, entry] of Object.entries(entries)) {
      try {
        await this.declare(path, isDeclaration(entry) ? entry : { value: entry });
      } catch (cause) {
        if (!(cause instanceof EffuseError)) throw cause;
        throw new ConfigurationError(`${JSON.stringify(path)} in the option "topics": ${cause.message}`, {
          cause,
        });
      }
    }
  }

  set(path: string, value: unknown, options: TopicOptions): Promise<void> {
    requireText("A path", path);
    requireKeys("The options of set", options, ["type", "properties"]);
    if (value === undefined && !options.type)
      throw new IllegalArgumentError("set needs a value, or a type for a topic that is to have none");
    return this.declare(path, { ...options, value });
  }

  /** Appends an event after the latest, and gives its details. Its timestamp is raised if need be to keep that order. */
  append(
    path: string,
    value: Uint8Array,
    { timestamp = this.clock.now(), author = "" }: EventKeys,
    original?: TimeSeriesEvent["metadata"],
  ): { metadata: TimeSeriesEvent["metadata"]; appended: Eventually<void> } {
    const bytes = this.direct.get(path)?.value;
    const latest = bytes ? decode(timeSeriesEvent, bytes).metadata : { sequence: -1, timestamp };
    const metadata = {
      sequence: latest.sequence + 1,
      timestamp: Math.max(timestamp, latest.timestamp),
      author,
    };
    const event: TimeSeriesEvent = original
      ? { kind: "edit", original, metadata, value }
      : { kind: "original", metadata, value };
    return { metadata, appended: this.direct.restoreEvent(this.actor, path, event) };
  }

  private async declare(path: string, declaration: TopicDeclaration): Promise<void> {
    const { value, events } = declaration;
    if (events !== undefined && !Array.isArray(events))
      throw new IllegalArgumentError("events must be an array");
    let previous = -Infinity;
    for (const event of events ?? []) {
      requireKeys("An event", event, ["value", "timestamp", "author"]);
      requireText("An event's author", event.author ?? "");
      if (event.timestamp < previous)
        throw new IllegalArgumentError(
          `The timestamp ${event.timestamp} is before the previous event's, ${previous}`,
        );
      previous = event.timestamp ?? previous;
    }
    const specification = this.specificationOf(path, declaration);
    const bytes = value === undefined ? undefined : encodeValue(value, specification);
    if (events) await this.direct.write(this.actor, { path, specification });
    for (const event of events ?? [])
      await this.append(path, encodeValue(event.value, specification), event).appended;
    await this.direct.write(this.actor, { path, specification, value: bytes });
  }

  private specificationOf(
    path: string,
    { type: named, properties: given, value, events }: TopicDeclaration,
  ): TopicDefinition {
    const type = typeOption(named);
    const existing = this.direct.get(path)?.specification;
    if (existing && type && type !== valueTypeIn(existing))
      throw new EffuseError(
        "INCOMPATIBLE_UPDATE",
        `${JSON.stringify(path)} is ${describeKind(existing)}, so it cannot hold ${type}; remove it first`,
      );
    if (existing && !given && (!events || isSeries(existing))) return existing;
    const properties = propertiesFrom(given ?? {});
    const series = !!events || [...properties.keys()].some((name) => name.startsWith("TIME_SERIES_"));
    const implied = typeImpliedBy(properties) ?? (existing && valueTypeIn(existing));
    return define(type ?? implied ?? typeOf(events?.length ? events[0].value : value), properties, series);
  }
}
