import { IllegalArgumentError, textEncoder } from "@effuse/errors";
import { FIELD_DELIMITER, FIELD_MU, RECORD_DELIMITER, RECORD_MU } from "./delimiters.js";
import { DELIMITER_IN_FIELD, hasDelimiter } from "./field.js";

/** Records to write. The format has no null, so a null or undefined field is written as an empty one. */
export type RecordsInput = readonly (readonly (string | null | undefined)[])[];

const utf8 = /* @__PURE__ */ textEncoder();
// Content up to this size is written without allocating anything but the result.
const scratch = /* @__PURE__ */ new Uint8Array(16384);
// Below this length, copying characters one by one beats the cost of calling the encoder.
const SHORT_FIELD = 64;

function refuseField(record: number, field: number, reason: string): never {
  throw new IllegalArgumentError(`Cannot write field ${field} of record ${record}: ${reason}`);
}

/** Refuses a field whose only byte is a mu, in the one place where it would be read as that mu. */
export function refuseLoneMu(record: number, mu: number): never {
  const meaning = mu === FIELD_MU ? "field" : "record";
  refuseField(record, 0, `byte 0${mu} alone would be read as an empty ${meaning}`);
}

function withRoom(output: Uint8Array, size: number): Uint8Array {
  if (size <= output.length) return output;
  const larger = new Uint8Array(Math.max(size, output.length * 2));
  larger.set(output);
  return larger;
}

/**
 * Writes records as UTF-8 bytes.
 *
 * @throws IllegalArgumentError for records that would read back differently: a field that contains U+0001 or
 * U+0002, a record that is only U+0005, or content that is only U+0004.
 */
export function encodeRecords(records: RecordsInput): Uint8Array {
  if (!Array.isArray(records)) throw new IllegalArgumentError("Records must be an array of arrays");
  let output: Uint8Array = scratch;
  let end = 0;

  for (let record = 0; record < records.length; record++) {
    const fields = records[record];
    if (!Array.isArray(fields)) throw new IllegalArgumentError(`Record ${record} is not an array`);
    output = withRoom(output, end + 2);
    if (record > 0) output[end++] = RECORD_DELIMITER;

    for (let field = 0; field < fields.length; field++) {
      const text = fields[field] ?? "";
      if (typeof text !== "string") refuseField(record, field, `its type is ${typeof text}, not string`);
      const length = text.length;
      // One UTF-16 unit takes at most three bytes.
      output = withRoom(output, end + length * 3 + 1);
      if (field > 0) output[end++] = FIELD_DELIMITER;

      let copied = 0;
      if (length < SHORT_FIELD) {
        for (; copied < length; copied++) {
          const code = text.charCodeAt(copied);
          if (code <= FIELD_DELIMITER || code > 0x7f) break;
          output[end + copied] = code;
        }
      }
      if (copied === length) {
        end += length;
      } else {
        if (hasDelimiter(text)) refuseField(record, field, DELIMITER_IN_FIELD);
        end += utf8.encodeInto(text, output.subarray(end)).written;
      }
    }

    if (fields.length === 1) {
      if (fields[0] === "\x05") refuseLoneMu(record, FIELD_MU);
      if (!fields[0]) output[end++] = FIELD_MU;
    }
  }

  if (end === 1 && output[0] === RECORD_MU) refuseLoneMu(0, RECORD_MU);
  if (end === 0 && records.length === 1) output[end++] = RECORD_MU;
  return output.slice(0, end);
}
