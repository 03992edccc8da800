import { IllegalArgumentError } from "@effuse/errors";
import type { DataRecord } from "@effuse/record-codec";
import { normaliseDecimal } from "@effuse/record-schema";
import { compareText } from "../bytes.js";
import { isText, type MField } from "../metadata/field.js";
import { type MContent, type MRecord, singleRecord } from "../metadata/record.js";
import { offsetOf } from "../metadata/structured.js";

/** A field to order lines by. */
export interface OrderKey {
  field: string;
  descending?: boolean;
  /** Orders a string or custom field by a language's rules, rather than by UTF-16 code unit. */
  collator?: { compare(a: string, b: string): number };
}

/** Exact at any size. Whatever is not a number, such as an empty field, comes first. */
function compareNumbers(field: MField, a: string, b: string): number {
  // Doubles keep the order of all the numbers that they can tell apart.
  const difference = a && b ? Number(a) - Number(b) : 0;
  if (difference) return difference;
  if (a === b) return 0;
  if (!field.accepts(a) || !field.accepts(b)) return Number(field.accepts(a)) - Number(field.accepts(b));
  const units = (text: string) => BigInt(normaliseDecimal(text, field.scale ?? 0).replace(".", ""));
  return Number(units(a) - units(b));
}

/** A comparator for declared keys, most significant first. Number fields compare as numbers. */
export function orderBy(
  metadata: MRecord | MContent,
  ...keys: (string | OrderKey)[]
): (a: DataRecord, b: DataRecord) => number {
  if (keys.length === 0) throw new IllegalArgumentError("An order needs at least one key");
  const record = singleRecord(metadata);
  const steps = keys.map((key) => {
    const { field: name, descending, collator }: OrderKey = typeof key === "string" ? { field: key } : key;
    const field = record.getField(name);
    const offset = offsetOf(record, field);
    const textIn = (line: DataRecord) => (offset < line.size() ? line.get(offset) : "");
    const compare = (a: string, b: string): number => {
      if (!isText(field.type)) return compareNumbers(field, a, b);
      return collator ? collator.compare(a, b) : compareText(a, b);
    };
    return (a: DataRecord, b: DataRecord) => compare(textIn(a), textIn(b)) * (descending ? -1 : 1);
  });
  return (a, b) => {
    for (const step of steps) {
      const order = step(a, b);
      if (order) return order;
    }
    return 0;
  };
}
