import { decodeRecords, FIELD_DELIMITER, FIELD_MU, RECORD_DELIMITER, RECORD_MU } from "@effuse/record-codec";
import { countIn, type FieldDefinition, type RecordDefinition } from "./definitions.js";
import type { Schema } from "./schema.js";
import { checkFieldCount, checkRecordCount, wrongField } from "./validate.js";

/** Counts work in steps of about 50 ns, and gives true if it is time to pause. */
interface Pacer {
  due(steps: number): boolean;
}

type Pausable<Result = void> = Generator<undefined, Result, void>;

const PIECE = 32 * 1024;
const BYTES_PER_STEP = 16;
const STEPS_PER_FIELD = 4;
// A run of digits that is longer than this is as good a number, and as bad an exponent, as one of this length.
const LONGEST_DIGITS = 8;
// No number is longer, once its runs of digits are cut short.
const LONGEST_NUMBER = 64;
const [ZERO, NINE] = [0x30, 0x39];

/**
 * Throws what `asValidatedModel` would, for a value of many megabytes. It makes no list of the records, and yields
 * whenever `pacer` says so.
 */
export function* validateInSteps(schema: Schema<unknown>, bytes: Uint8Array, pacer: Pacer): Pausable {
  const definitions = schema.getRecords();
  const content = bytes.length === 1 && bytes[0] === RECORD_MU ? bytes.subarray(1) : bytes;
  const records = bytes.length === 0 ? 0 : yield* countingParts(content, RECORD_DELIMITER, pacer);
  checkRecordCount(definitions, records);

  let start = 0;
  for (const record of definitions) {
    for (let occurrence = 0; occurrence < countIn(record, records); occurrence++) {
      const end = endOfPart(content, RECORD_DELIMITER, start);
      yield* validatingRecord(record, occurrence, content.subarray(start, end), pacer);
      start = end + 1;
    }
  }
}

function* validatingRecord(
  record: RecordDefinition,
  occurrence: number,
  bytes: Uint8Array,
  pacer: Pacer,
): Pausable {
  if (pacer.due(STEPS_PER_FIELD)) yield;
  const content = bytes.length === 1 && bytes[0] === FIELD_MU ? bytes.subarray(1) : bytes;
  const fields = bytes.length === 0 ? 0 : yield* countingParts(content, FIELD_DELIMITER, pacer);
  checkFieldCount(record, occurrence, fields);

  let start = 0;
  for (const field of record.fields) {
    for (let index = 0; index < countIn(field, fields); index++) {
      const end = endOfPart(content, FIELD_DELIMITER, start);
      if (field.type !== "STRING" && !(yield* isNumberOf(field, content.subarray(start, end), pacer))) {
        const shown = content.subarray(start, Math.min(end, start + 4 * LONGEST_NUMBER));
        throw wrongField(record, occurrence, field, index, textOf(shown));
      }
      start = end + 1;
      if (pacer.due(STEPS_PER_FIELD)) yield;
    }
  }
}

// Behind a delimiter, no field can be taken for one of the bytes that stand for emptiness.
const textOf = (field: Uint8Array): string => decodeRecords(Uint8Array.of(FIELD_DELIMITER, ...field))[0][1];

function endOfPart(bytes: Uint8Array, delimiter: number, start: number): number {
  const end = bytes.indexOf(delimiter, start);
  return end < 0 ? bytes.length : end;
}

function* countingParts(bytes: Uint8Array, delimiter: number, pacer: Pacer): Pausable<number> {
  let parts = 1;
  for (let start = 0; start < bytes.length; start += PIECE) {
    const end = Math.min(start + PIECE, bytes.length);
    for (let at = start; at < end; at++) if (bytes[at] === delimiter) parts++;
    if (pacer.due((end - start) / BYTES_PER_STEP)) yield;
  }
  return parts;
}

/** A number may have millions of digits, so the field is asked about a short one of the same form. */
function* isNumberOf(field: FieldDefinition, bytes: Uint8Array, pacer: Pacer): Pausable<boolean> {
  let short = "";
  let digits = 0;
  let afterLeadingZero = false;
  for (let at = 0; at < bytes.length && short.length <= LONGEST_NUMBER; at++) {
    const byte = bytes[at];
    const repeatsLeadingZero: boolean = afterLeadingZero && byte === ZERO;
    if (!repeatsLeadingZero) {
      digits = byte >= ZERO && byte <= NINE ? digits + 1 : 0;
      afterLeadingZero = digits === 1 && byte === ZERO;
      if (digits <= LONGEST_DIGITS) short += String.fromCharCode(byte);
    }
    if (pacer.due(2 / BYTES_PER_STEP)) yield;
  }
  return field.accepts(short);
}
