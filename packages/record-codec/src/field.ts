import { IllegalArgumentError } from "@effuse/errors";
import { FIELD_DELIMITER_STRING, RECORD_DELIMITER_STRING } from "./delimiters.js";

export const DELIMITER_IN_FIELD = "it contains a delimiter (byte 01 or 02), which cannot be escaped";

export const hasDelimiter = (text: string): boolean =>
  text.includes(RECORD_DELIMITER_STRING) || text.includes(FIELD_DELIMITER_STRING);

/**
 * The text that `value` has as a field: empty for null or undefined, and otherwise `String(value)`.
 *
 * @throws IllegalArgumentError if the text contains a record or field delimiter.
 */
export function toField(value: unknown): string {
  const text = typeof value === "string" ? value : String(value ?? "");
  if (hasDelimiter(text)) {
    throw new IllegalArgumentError(
      `Cannot write ${JSON.stringify(text.slice(0, 40))}: ${DELIMITER_IN_FIELD}`,
    );
  }
  return text;
}
