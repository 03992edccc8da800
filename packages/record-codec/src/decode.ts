import { textDecoder } from "@effuse/errors";
import { windowOf } from "./bytes.js";

// Without ignoreBOM a first field that starts with U+FEFF would lose it.
const utf8 = /* @__PURE__ */ textDecoder("utf-8", { ignoreBOM: true });

/** Splits decoded content into records and fields. */
function splitRecords(text: string): string[][] {
  if (text === "") return [];
  if (text === "\x04") return [[]];
  const records: string[][] = [];
  // Carried from record to record, so that no stretch of the text is searched twice.
  let fieldEnd = text.indexOf("\x02");

  for (let start = 0; start <= text.length; ) {
    let end = text.indexOf("\x01", start);
    if (end < 0) end = text.length;
    const fields: string[] = [];
    if (end > start) {
      while (fieldEnd >= 0 && fieldEnd < end) {
        fields.push(text.slice(start, fieldEnd));
        start = fieldEnd + 1;
        fieldEnd = text.indexOf("\x02", start);
      }
      const last = text.slice(start, end);
      fields.push(fields.length === 0 && last === "\x05" ? "" : last);
    }
    records.push(fields);
    start = end + 1;
  }
  return records;
}

/** Reads records from UTF-8 bytes. Any bytes can be read: malformed text becomes U+FFFD. */
export function decodeRecords(bytes: Uint8Array, offset?: number, length?: number): string[][] {
  // A delimiter is never part of a UTF-8 sequence, so the content can be decoded in one call and split after.
  return splitRecords(utf8.decode(windowOf(bytes, offset, length)));
}
