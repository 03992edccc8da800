import { Int64, RecordV2 } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import type { TopicDefinition } from "@effuse/topics/server";
import { jsonText, plainValue } from "../commands/support/show-value.js";
import { parseJsonText } from "../json-text.js";
import { dataTypeNamed, schemaIn, type ValueType, valueTypeIn } from "./topic-kinds.js";

const NOT_FINITE = ["NaN", "Infinity", "-Infinity"];

const expected: Partial<Record<ValueType, [what: string, fits: (data: unknown) => boolean]>> = {
  string: ["text or null", (data) => data === null || typeof data === "string"],
  double: [
    "a number or null",
    (data) => data === null || typeof data === "number" || typeof data === "bigint",
  ],
  int64: [
    "a whole number or null",
    (data) =>
      data === null || Number.isSafeInteger(data) || typeof data === "bigint" || data instanceof Int64,
  ],
  binary: ["bytes", (data) => ArrayBuffer.isView(data)],
  record: [
    "an object of its schema, or a list of lists of fields",
    (data) => typeof data === "object" && !!data,
  ],
};

/** Plain data as the start of its JSON text, for an error. */
export function brief(data: unknown): string {
  const text = jsonText(data);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

function recordsOf(data: object, definition: TopicDefinition): RecordV2 {
  const schema = schemaIn(definition);
  if (schema && !Array.isArray(data)) return schema.fromObject(data as never).asValue();
  const isFields = (record: unknown): boolean =>
    Array.isArray(record) && record.every((field) => typeof field === "string");
  if (Array.isArray(data) && data.every(isFields)) return RecordV2.from(data);
  throw new IllegalArgumentError(
    'Records are a list of lists of fields, such as [["a", "1.50"], ["b"]]; to use names, give a SCHEMA property',
  );
}

/** The bytes of plain data. Unlike a data type, it converts nothing: `"1"` is not a double. */
export function encodePlain(data: unknown, definition: TopicDefinition): Uint8Array {
  const type = valueTypeIn(definition);
  const [what, fits] = expected[type] ?? [];
  if (fits?.(data) === false)
    throw new IllegalArgumentError(`A value of type ${type} is ${what}, not ${brief(data)}`);
  return dataTypeNamed(type).writeValueToArray(
    type === "record" ? recordsOf(data as object, definition) : data,
  );
}

/** Throws `InvalidDataError` unless the bytes are a value of the topic's type. */
export const decodePlain = (bytes: Uint8Array, definition: TopicDefinition): unknown =>
  plainValue(dataTypeNamed(valueTypeIn(definition)).readValue(bytes), schemaIn(definition));

export function fromHex(text: unknown, name: string): Uint8Array {
  if (typeof text === "string" && text.length % 2 === 0 && !/[^\da-f]/i.test(text))
    return new Uint8Array(Buffer.from(text, "hex"));
  throw new IllegalArgumentError(
    `${name} is pairs of hexadecimal digits, such as "00ff", not ${brief(text)}`,
  );
}

/** Reads a number of a JSON text. No digit of a whole one is lost. */
export function exactNumber(digits: string): number | bigint {
  const number = Number(digits);
  const isWhole = /^-?\d+$/.test(digits);
  if (Number.isSafeInteger(number) || (!isWhole && Number.isFinite(number))) return number;
  if (isWhole && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)) return BigInt(digits);
  if (String(number) === digits) return number;
  throw new IllegalArgumentError(`The number ${digits.slice(0, 60)} fits neither an int64 nor a double`);
}

/** The bytes of a line's `value`, in which JSON's text stands for what JSON lacks. */
export function encodeWritten(data: unknown, definition: TopicDefinition): Uint8Array {
  const type = valueTypeIn(definition);
  if (type === "binary") return fromHex(data, "A binary value");
  return encodePlain(
    type === "double" && NOT_FINITE.includes(data as string) ? Number(data) : data,
    definition,
  );
}

/** The bytes that a value would have after being written as text and read again. Throws if it has no such text. */
export const rewritten = (plain: unknown, definition: TopicDefinition): Uint8Array =>
  encodeWritten(parseJsonText(jsonText(plain), "The value", exactNumber), definition);

/** The keys of a line that give a value: `value` if it can be read, and `bytes` unless that says it all. */
export function valueKeys(
  bytes: Uint8Array,
  definition: TopicDefinition,
): { value?: unknown; bytes?: Uint8Array } {
  try {
    const value = decodePlain(bytes, definition);
    if (value === undefined) return { bytes };
    return Buffer.compare(rewritten(value, definition), bytes) === 0 ? { value } : { value, bytes };
  } catch {
    return { bytes };
  }
}
