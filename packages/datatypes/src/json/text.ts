import { Int64 } from "../int64.js";
import { isMap } from "./plain.js";

/** As `JSON.stringify`, except that an Int64 or bigint is a number, and a byte string an array of them. */
export function toJsonText(value: unknown): string | undefined {
  if (value instanceof Int64 || typeof value === "bigint") return value.toString();
  if (value instanceof Uint8Array) return `[${value}]`;
  if (Array.isArray(value)) return `[${value.map((item) => toJsonText(item) ?? "null")}]`;
  if (!isMap(value)) return JSON.stringify(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${toJsonText(value[key])}`)}}`;
}
