import { EMPTY_FIELD_STRING } from "./delimiters.js";
import type { Records } from "./diff.js";

/**
 * The record delta from `before` to `after`, or null if they are equal. It has the shape of `after`, with each
 * unchanged field empty. Write it with `encodeRecords`.
 *
 * @param emptyField - Stands for a field that became empty, so a field that changes to this very text arrives
 * as empty. With `""`, a field that became empty cannot be told from an unchanged one.
 */
export function createRecordDelta(
  before: Records,
  after: Records,
  emptyField: string = EMPTY_FIELD_STRING,
): string[][] | null {
  let changed = before.length !== after.length;
  const delta = after.map((fields, record) => {
    const old = before[record] ?? [];
    changed ||= old.length !== fields.length;
    return fields.map((text, field) => {
      if (text === (old[field] ?? "")) return "";
      changed = true;
      return text || emptyField;
    });
  });
  return changed ? delta : null;
}

/**
 * Applies a record delta, giving new records in the delta's shape. A null delta changes nothing.
 *
 * @param emptyField - The text that stands for a field that became empty.
 */
export function applyRecordDelta(
  before: Records,
  delta: Records | null,
  emptyField: string = EMPTY_FIELD_STRING,
): string[][] {
  if (delta === null) return before.map((fields) => [...fields]);
  return delta.map((fields, record) =>
    fields.map((text, field) => {
      if (text === "") return before[record]?.[field] ?? "";
      return text === emptyField ? "" : text;
    }),
  );
}
