import { EffuseError, IllegalArgumentError } from "@effuse/errors";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import { UnsubscribeReason } from "@effuse/topics";
import type { TopicDefinition } from "@effuse/topics/server";
import { parseJsonText } from "../json-text.js";
import { ConfigurationError } from "../options/config-error.js";
import {
  define,
  isSeries,
  typeImpliedBy,
  VALUE_TYPES,
  type ValueType,
  valueTypeIn,
  valueTypeNamed,
} from "./topic-kinds.js";
import { brief, decodePlain, encodeWritten, exactNumber, fromHex, rewritten } from "./values.js";

/** What a line says of an event of a time series. */
export interface EventKeys {
  readonly sequence?: number;
  readonly timestamp?: number;
  readonly author?: string;
  /** The sequence of the event that it edits. */
  readonly replaces?: number;
  /** That event's details, if it has no line. */
  readonly original?: { readonly timestamp: number; readonly author: string };
}

/** One line of what `effuse export` or `effuse watch --json` wrote. */
export interface Line {
  readonly number: number;
  readonly path: string;
  readonly time: number | undefined;
  /** Nothing, if the line says that the topic was removed. */
  readonly specification: TopicDefinition | undefined;
  readonly value?: Uint8Array | undefined;
  readonly event?: EventKeys | undefined;
}

type Keys = Record<string, unknown>;
type Shape = Record<string, [what: string, fits: (item: unknown) => boolean]>;

const isObject = (item: unknown): item is Keys => typeof item === "object" && !!item && !Array.isArray(item);
const text: Shape[string] = ["text", (item) => typeof item === "string"];
const object: Shape[string] = ["an object", isObject];
const moment: Shape[string] = ["a whole number of milliseconds since 1970", Number.isSafeInteger];
const sequence: Shape[string] = [
  "a whole number from 0",
  (item) => Number.isSafeInteger(item) && Number(item) >= 0,
];

// The names that `watch` prints. A misspelt REMOVED must not pass for one that is ignored.
const REASONS = [...Object.keys(UnsubscribeReason), "UNKNOWN"];

const LINE: Shape = {
  path: text,
  type: [`one of ${VALUE_TYPES.join(", ")}`, (item) => !!valueTypeNamed(item)],
  series: ["true or false", (item) => typeof item === "boolean"],
  properties: object,
  value: ["anything", () => true],
  bytes: text,
  event: object,
  time: moment,
  unsubscribed: [`one of ${REASONS.join(", ")}`, (item) => REASONS.includes(item as string)],
  error: text,
};
const EVENT: Shape = { sequence, timestamp: moment, author: text, replaces: sequence, original: object };
const ORIGINAL: Shape = { timestamp: moment, author: text };

function refuse(problem: string): never {
  throw new IllegalArgumentError(problem);
}

function requireShape(keys: Keys, shape: Shape): void {
  for (const [key, item] of Object.entries(keys)) {
    if (!Object.hasOwn(shape, key))
      refuse(`${brief(key)} is not one of the keys ${Object.keys(shape).join(", ")}`);
    if (!shape[key][1](item)) refuse(`"${key}" must be ${shape[key][0]}, not ${brief(item)}`);
  }
}

/** Properties are text, but people write `true` and `10` without quotes. */
export function propertiesFrom(given: object): Map<string, string> {
  return new Map(
    Object.entries(given).map(([name, item]) => {
      if (["string", "boolean", "number"].includes(typeof item)) return [name, String(item)];
      return refuse(`The property ${brief(name)} must be text, not ${brief(item)}`);
    }),
  );
}

/** The type that a client would choose for plain data. */
export function inferType(data: unknown): ValueType {
  if (typeof data === "string") return "string";
  if (typeof data === "number") return "double";
  if (typeof data === "bigint") return "int64";
  return ArrayBuffer.isView(data) ? "binary" : "json";
}

/** A line that gives no properties goes on with the topic that is known, unless it is of another kind. */
function specificationOf(keys: Keys, known: TopicDefinition | undefined): TopicDefinition {
  const named = valueTypeNamed(keys.type);
  const series = keys.event ? true : (keys.series as boolean | undefined);
  const goesOn = known && !keys.properties && (!named || named === valueTypeIn(known));
  if (goesOn && (series === undefined || series === isSeries(known))) return known;

  const properties = propertiesFrom(keys.properties ?? {});
  const implied = typeImpliedBy(properties);
  if (series && named && properties.has("TIME_SERIES_EVENT_VALUE_TYPE") && named !== implied)
    refuse(`"type" is ${named}, which is not what TIME_SERIES_EVENT_VALUE_TYPE says`);
  const type = named ?? implied ?? ("value" in keys ? inferType(keys.value) : refuse('"type" is missing'));
  return define(type, properties, series === true);
}

function bytesOf(keys: Keys, specification: TopicDefinition): Uint8Array | undefined {
  const written = "value" in keys ? encodeWritten(keys.value, specification) : undefined;
  if (keys.bytes === undefined) {
    if (keys.error !== undefined) refuse(`The value could not be read when it was recorded: ${keys.error}`);
    if (!written && keys.event) refuse("The event has no value");
    return written;
  }
  const bytes = fromHex(keys.bytes, '"bytes"');
  if (written && Buffer.compare(rewritten(decodePlain(bytes, specification), specification), written) !== 0)
    refuse('"value" is not what "bytes" holds; after changing a value, delete its "bytes"');
  return bytes;
}

/** Blames a line for an error, and keeps its code. */
export const atLine = (source: string, line: number, error: unknown): unknown =>
  error instanceof EffuseError
    ? new EffuseError(error.code, `${source}, line ${line}: ${error.message}`, { cause: error })
    : error;

/**
 * Reads one JSON object from each line that is not blank or a comment, or throws a ConfigurationError that names
 * the first faulty one. `existing` gives the topics that lines may take for granted.
 */
export function readLines(
  content: string,
  source: string,
  existing: (path: string) => TopicDefinition | undefined = () => undefined,
): Line[] {
  const seen = new Map<string, TopicDefinition | undefined>();

  function read(written: string, number: number): Line | undefined {
    const parse = (toNumber: (digits: string) => unknown): unknown =>
      parseJsonText(written, source, toNumber, number);
    let unfit: unknown;
    const keys = parse((digits) => {
      try {
        return exactNumber(digits);
      } catch (error) {
        unfit ??= error;
        return Number(digits);
      }
    });
    if (keys === undefined) return undefined;
    if (!isObject(keys)) refuse('Each line must be one object, such as {"path":"a/b","value":1}');
    requireShape(keys, LINE);
    const event = keys.event as Keys | undefined;
    requireShape(event ?? {}, EVENT);
    requireShape((event?.original as Keys | undefined) ?? {}, ORIGINAL);
    if (!isValidPath((keys.path as string | undefined) ?? refuse('"path" is missing')))
      refuse(`The path ${brief(keys.path)} has an empty segment`);

    const [path, time] = [canonicalPath(keys.path as string), keys.time as number | undefined];
    // The other reasons tell of the session that watched, and not of the topic.
    if (keys.unsubscribed !== undefined && keys.unsubscribed !== "REMOVED") return undefined;
    const specification = keys.unsubscribed
      ? undefined
      : specificationOf(keys, seen.has(path) ? seen.get(path) : existing(path));
    seen.set(path, specification);
    if (!specification) return { number, path, time, specification };
    // The numbers in records stay as they were written, so decimals are exact.
    if ("value" in keys && valueTypeIn(specification) === "record")
      keys.value = (parse(String) as Keys).value;
    else if (unfit) throw unfit;
    return { number, path, time, specification, value: bytesOf(keys, specification), event };
  }

  const lines = content.split("\n").flatMap((written, index) => {
    try {
      return read(written, index + 1) ?? [];
    } catch (error) {
      if (error instanceof ConfigurationError || !(error instanceof EffuseError)) throw error;
      throw new ConfigurationError(`${source}, line ${index + 1}: ${error.message}`, { cause: error });
    }
  });
  if (lines.length === 0) throw new ConfigurationError(`${source} holds no topics`);
  return lines;
}
