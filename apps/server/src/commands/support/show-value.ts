import { Binary, Int64, JSONValue, RecordV2, type Schema } from "@effuse/datatypes";
import { printable, printableLines } from "../../printable.js";

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

function namedRecords(value: RecordV2, schema: Schema<unknown> | undefined): unknown {
  try {
    if (schema) return value.asValidatedModel(schema).toObject();
  } catch {
    // A topic need not validate its values. One that does not fit the schema is shown without names.
  }
  return value.asRecords();
}

/** A value of any data type as plain data. Throws `InvalidDataError` if its bytes are not valid. */
export function plainValue(value: unknown, schema?: Schema<unknown>): unknown {
  if (value instanceof JSONValue) return value.get();
  if (value instanceof RecordV2) return namedRecords(value, schema);
  return value instanceof Binary ? value.asArray() : value;
}

/** Plain data as JSON with every digit of its integers. Bytes become hexadecimal text, and NaN and infinities their names. */
export function jsonText(data: unknown, indent?: string): string {
  if (data instanceof Int64 || typeof data === "bigint") return String(data);
  if (data instanceof Uint8Array) return `"${hex(data)}"`;
  if (typeof data === "number" && !Number.isFinite(data)) return `"${data}"`;
  if (Object.is(data, -0)) return "-0.0";
  if (typeof data !== "object" || data === null) return printable(JSON.stringify(data ?? null));

  const inner = indent === undefined ? undefined : `${indent}  `;
  const isArray = Array.isArray(data);
  const parts = isArray
    ? data.map((item) => jsonText(item, inner))
    : Object.entries(data)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${jsonText(key)}:${inner ? " " : ""}${jsonText(item, inner)}`);
  const [open, close] = isArray ? "[]" : "{}";
  if (inner === undefined || parts.length === 0) return `${open}${parts.join(",")}${close}`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** A value that has the output to itself: a string without quotes, and on a terminal, structure indented. */
export function loneText(value: unknown, schema?: Schema<unknown>): string {
  if (typeof value === "string") return printableLines(value);
  if (value instanceof Binary) return hex(value.asArray());
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return jsonText(plainValue(value, schema), process.stdout.isTTY ? "" : undefined);
}
