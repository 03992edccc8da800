import { decodeRecords, FIELD_DELIMITER, FIELD_MU, RECORD_DELIMITER, RECORD_MU } from "@effuse/record-codec";
import { countIn, type RecordDefinition } from "./definitions.js";
import type { Schema } from "./schema.js";
import { checkFieldCount, checkRecordCount, wrongField } from "./validate.js";

/**
 * Counts work in steps of about 50 ns, and gives true if it is time to pause.
 *
 * @inline
 */
interface Pacer {
  due(steps: number): boolean;
}

type Pausable<Result = void> = Generator<undefined, Result, void>;

const PIECE = 32 * 1024;
const BYTES_PER_STEP = 16;
const STEPS_PER_FIELD = 2;
// A run of digits that is longer than this is as good a number, and as bad an exponent, as one of this length.
const LONGEST_DIGITS = 8;
// No number is longer, once its runs of digits are cut short.
const LONGEST_NUMBER = 64;
// More than an error shows.
const SHOWN_BYTES = 256;
const [ZERO, NINE] = [0x30, 0x39];

/**
 * Throws what `asValidatedModel` would, for a value of many megabytes. It makes no list of the records, and yields
 * whenever `pacer` says so.
 */
export function* validateInSteps(
  schema: Schema<unknown>,
  bytes: Uint8Array,
  pacer: Pacer,
): Generator<undefined, void, void> {
  const definitions = schema.getRecords();
  const content = bytes.length === 1 && bytes[0] === RECORD_MU ? bytes.subarray(1) : bytes;
  const records = bytes.length === 0 ? 0 : yield* countingRecords(content, pacer);
  checkRecordCount(definitions, records);

  const cursor = { bytes: content, at: 0 };
  for (const record of definitions)
    yield* validatingOccurrences(record, countIn(record, records), cursor, pacer);
}

function* countingRecords(bytes: Uint8Array, pacer: Pacer): Pausable<number> {
  let records = 1;
  for (let start = 0; start < bytes.length; start += PIECE) {
    const end = Math.min(start + PIECE, bytes.length);
    for (let at = start; at < end; at++) if (bytes[at] === RECORD_DELIMITER) records++;
    if (pacer.due((end - start) / BYTES_PER_STEP)) yield;
  }
  return records;
}

function* validatingOccurrences(
  record: RecordDefinition,
  count: number,
  cursor: { bytes: Uint8Array; at: number },
  pacer: Pacer,
): Pausable {
  const { bytes } = cursor;
  for (let occurrence = 0; occurrence < count; occurrence++) {
    let fields = 0;
    // A wrong number of fields is the better explanation, so a wrong field is reported only after the count.
    let fault: Error | undefined;
    for (let definition = 0, isLast = false; !isLast; fields++) {
      const start = cursor.at;
      const end = endOfField(bytes, start);
      cursor.at = end + 1;
      isLast = bytes[end] !== FIELD_DELIMITER;
      if (pacer.due(STEPS_PER_FIELD + (end - start) / BYTES_PER_STEP)) yield;
      const isAlone = isLast && fields === 0;
      if (isAlone && end === start) break;

      if (fields === record.fields[definition + 1]?.offset) definition++;
      const field = record.fields[definition];
      if (field.type === "STRING" || fault) continue;
      const isLong = end - start > LONGEST_NUMBER;
      if (
        field.accepts(
          isLong ? yield* abridging(bytes.subarray(start, end), pacer) : asciiOf(bytes, start, end),
        )
      )
        continue;
      const text = textOf(bytes.subarray(start, Math.min(end, start + SHOWN_BYTES)));
      const isEmpty = isAlone && end === start + 1 && bytes[start] === FIELD_MU;
      fault = wrongField(record, occurrence, field, fields - field.offset, isEmpty ? "" : text);
    }
    checkFieldCount(record, occurrence, fields);
    if (fault) throw fault;
  }
}

function endOfField(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] !== FIELD_DELIMITER && bytes[end] !== RECORD_DELIMITER) end++;
  return end;
}

/** Other bytes come out wrong, but no number has any. */
function asciiOf(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

// Behind a delimiter, no field can be taken for one of the bytes that stand for emptiness.
const textOf = (field: Uint8Array): string => decodeRecords(Uint8Array.of(FIELD_DELIMITER, ...field))[0][1];

/** A number may have millions of digits. This gives a short text that is a number of the same kinds. */
function* abridging(bytes: Uint8Array, pacer: Pacer): Pausable<string> {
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
  return short;
}
