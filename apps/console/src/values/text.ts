import { datatypes, type TopicSpecification, TopicType } from "@effuse/client";
import { Binary, type DataType, JSONValue } from "@effuse/datatypes";
import { RecordV2, type Schema } from "@effuse/record-schema";
import { linesOf, parseJson, textOf } from "./json.js";

// Values to and from the text that people type and read.

const SUMMARY_LENGTH = 80;

export type TypeName = "string" | "json" | "int64" | "double" | "binary" | "record_v2";

interface Format {
  readonly dataType: DataType;
  readonly hint: string;
  /** Throws an error that says what is wrong with the text. */
  parse(text: string, schema?: Schema): unknown;
}

function matching(text: string, pattern: RegExp, expected: string): string {
  if (pattern.test(text)) return text;
  throw new Error(`Expected ${expected}`);
}

function parseDouble(text: string): number {
  const number = Number(text);
  if (text.trim() !== "" && (Number.isFinite(number) || text.trim() === String(number))) return number;
  throw new Error("Expected a number, such as 1.5");
}

function parseHex(text: string): Uint8Array {
  const digits = matching(text.replace(/\s/g, ""), /^[\da-f]*$/i, "bytes in hexadecimal, such as 00 ff");
  if (digits.length % 2 === 1) throw new Error("Expected two hexadecimal digits for each byte");
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

function parseRecords(text: string, schema?: Schema): RecordV2 {
  const records: unknown = JSON.parse(text);
  const isRecord = (fields: unknown): boolean =>
    Array.isArray(fields) && fields.every((field) => typeof field === "string");
  if (!Array.isArray(records) || !records.every(isRecord)) {
    throw new Error('Expected records of quoted fields, such as [["a", "1.5"]]');
  }
  const value = RecordV2.from(records);
  if (schema) value.asValidatedModel(schema);
  return value;
}

export const FORMATS: Readonly<Record<TypeName, Format>> = {
  string: { dataType: datatypes.string(), hint: "Text, without quotes", parse: (text) => text },
  json: {
    dataType: datatypes.json(),
    hint: '{ "quantity": 5 }',
    parse: (text) => datatypes.json().from(parseJson(text)),
  },
  int64: {
    dataType: datatypes.int64(),
    hint: "A whole number",
    parse: (text) => BigInt(matching(text.trim(), /^-?\d+$/, "a whole number, such as 42")),
  },
  double: { dataType: datatypes.double(), hint: "A number", parse: parseDouble },
  binary: { dataType: datatypes.binary(), hint: "Bytes in hexadecimal: 00 ff", parse: parseHex },
  record_v2: { dataType: datatypes.recordv2(), hint: '[["a", "1.5"], ["b", "2"]]', parse: parseRecords },
};

export const typeNameOf = ({ type }: TopicSpecification): string => TopicType[type].toLowerCase();

/** The type of a topic's values or, for a time series, of its events' values. */
export const valueTypeOf = (specification: TopicSpecification): TypeName =>
  (specification.type === TopicType.TIME_SERIES
    ? specification.properties.TIME_SERIES_EVENT_VALUE_TYPE
    : typeNameOf(specification)) as TypeName;

export const hexOf = (bytes: Uint8Array): string[] =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));

/** The text from which an edit starts, and what saving it would lose. */
export function draftOf(type: TypeName, value: unknown): { text: string; warning?: string } {
  if (value instanceof Binary) return { text: hexOf(value.asArray()).join(" ") };
  if (value instanceof RecordV2) {
    return {
      text: `[\n${value
        .asRecords()
        .map((fields) => `  ${JSON.stringify(fields)}`)
        .join(",\n")}\n]`,
    };
  }
  if (value instanceof JSONValue) {
    try {
      const lines = linesOf(value.get());
      const foreign = lines.find(({ kind }) => kind === "foreign");
      return {
        text: textOf(lines),
        warning: foreign && `JSON text cannot hold ${foreign.text}. Replace it to save.`,
      };
    } catch {
      return { text: "", warning: "The present value is not valid JSON." };
    }
  }
  const text = Object.is(value, -0) ? "-0" : String(value ?? "");
  const hasReturns = type === "string" && text.includes("\r");
  return { text, warning: hasReturns ? "Saving turns carriage returns into line feeds." : undefined };
}

/** A value on one short line. */
export function summaryOf(value: unknown): string {
  try {
    if (value instanceof Binary) return hexOf(value.asArray().subarray(0, SUMMARY_LENGTH / 3)).join(" ");
    const text =
      value instanceof RecordV2
        ? value
            .asRecords()
            .map((fields) => fields.join(" "))
            .join(" · ")
        : String(value);
    return text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH)}…` : text;
  } catch {
    return "unreadable";
  }
}
