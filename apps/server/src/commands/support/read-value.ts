import { datatypes, Int64, RecordV2, type Schema } from "@effuse/datatypes";
import { parseJsonText } from "../../json-text.js";
import { badInput, note, readingInput } from "./failure.js";
import { type Input, textOf } from "./input.js";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE = /^(NaN|-?Infinity)$/;
// An object, an array, a quoted string or a literal, after any comments.
const LIKE_JSON = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:[{["]|(?:true|false|null)\s*$)/;

const BINARY_ADVICE = "For bytes that are not text, use --type binary.";

const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
const significantDigits = (number: string): string =>
  number
    .replace(/e.*|\D/gi, "")
    .replace(/^0+/, "")
    .replace(/(?<!0)0+$/, "");

/** No digit is lost without a word: a whole number is refused, and a fraction is rounded with a note. */
function toDouble(digits: string): number {
  const value = Number(digits);
  const advice = "To keep every digit, store it as a string.";
  if (!Number.isFinite(value)) throw badInput(`${quoted(digits)} is too large for a double`, advice);
  if (significantDigits(digits) === significantDigits(String(value))) return value;
  if (WHOLE.test(digits)) throw badInput(`${quoted(digits)} has more digits than a double holds`, advice);
  note(`${digits} is rounded to ${value}, the nearest double`);
  return value;
}

function jsonNumber(digits: string): number | bigint {
  const whole = WHOLE.test(digits) ? BigInt(digits) : undefined;
  return whole !== undefined && BigInt.asIntN(64, whole) === whole ? whole : toDouble(digits);
}

function parseJson(input: Input, number: (digits: string) => unknown): unknown {
  const data = parseJsonText(textOf(input), input.source, number);
  if (data === undefined) throw badInput(`${input.source} is empty, and JSON cannot be`);
  return data;
}

function readNumber(input: Input, type: "int64" | "double"): Int64 | number | null {
  const text = textOf(input).trim();
  if (text === "null") return null;
  if (type === "int64" && WHOLE.test(text)) return new Int64(text);
  if (type === "double" && DECIMAL.test(text)) return toDouble(text);
  if (type === "double" && NOT_FINITE.test(text)) return Number(text);
  throw type === "int64"
    ? badInput(`An int64 is a whole number such as -42, not ${quoted(text)}`)
    : badInput(`A double is a number such as 1234.5, not ${quoted(text)}`);
}

function readBytes({ content }: Input): Uint8Array {
  if (typeof content !== "string") return content;
  if (content.length % 2 === 0 && /^[\da-f]*$/i.test(content)) return Buffer.from(content, "hex");
  throw badInput("A binary argument is pairs of hexadecimal digits, such as 00ff", "--file reads raw bytes.");
}

function readRecords(input: Input, schema: Schema<unknown> | undefined): RecordV2 {
  // Numbers stay as they were written, so decimals are exact.
  const data = parseJson(input, String);
  if (schema && !Array.isArray(data)) return schema.fromObject(data as never).asValue();
  const isFields = (record: unknown): boolean =>
    Array.isArray(record) && record.every((field) => typeof field === "string");
  if (!Array.isArray(data) || !data.every(isFields)) {
    throw badInput(
      'Records are a list of lists of fields, such as [["a", "1.50"], ["b"]]',
      schema ? undefined : "To use names, the topic needs a schema: see --schema.",
    );
  }
  const value = RecordV2.from(data);
  // By way of names, so that numbers are rounded and written as they are in that form.
  return schema ? schema.fromObject(value.asValidatedModel(schema).toObject() as never).asValue() : value;
}

/** The type that the input looks like, for a value that nothing else gives a type. */
export function inferType(input: Input): string {
  if (typeof input.content !== "string" && /\.jsonc?$/i.test(input.source)) return "json";
  const text = textOf(input, BINARY_ADVICE).trim();
  if (JSON_NUMBER.test(text)) return WHOLE.test(text) ? "int64" : "double";
  return LIKE_JSON.test(text) ? "json" : "string";
}

/** Reads the input as a value of a type. `advice` is shown if it is not one. */
export function readValue(input: Input, type: string, schema?: Schema<unknown>, advice?: string): unknown {
  return readingInput(() => {
    if (type === "string") return textOf(input);
    if (type === "int64" || type === "double") return readNumber(input, type);
    if (type === "binary") return readBytes(input);
    if (type === "record") return readRecords(input, schema);
    return datatypes.json().from(parseJson(input, jsonNumber));
  }, advice);
}

/** What to say when input does not fit the type that was inferred for it. */
export const INFERRED_ADVICE = "If it is meant as text, add --type string.";
