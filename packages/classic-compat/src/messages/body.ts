import {
  type Charset,
  FIELD_DELIMITER,
  FIELD_MU,
  RECORD_DELIMITER,
  RECORD_MU,
  RecordContentBuilder,
  toCharset,
  toField,
  viewOf,
} from "@effuse/record-codec";
import { binaryText, GrowingBytes, isBytes } from "../bytes.js";
import { MessageFullError } from "../errors.js";

/**
 * What the data ends with. After fields and records this is remembered, because the bytes alone cannot tell an
 * empty last field or record from a delimiter that waits for the next one.
 */
type Ending = "bytes" | "empty record" | "one empty field" | "fields";

/** Record content whose fields may be bytes as well as text. */
function encode(records: readonly (readonly unknown[])[], charset: string | Charset): Uint8Array {
  if (!records.some((fields) => fields.some(isBytes))) {
    return viewOf(new RecordContentBuilder(charset).putRecords(records).build());
  }
  // In ISO-8859-1 each character is the byte of the same number.
  const asText = (field: unknown) =>
    binaryText(isBytes(field) ? field : toCharset(charset).encode(toField(field)));
  return encode(
    records.map((fields) => fields.map(asText)),
    "ISO-8859-1",
  );
}

function endingOf(fields: readonly unknown[]): Ending {
  if (fields.length !== 1) return fields.length === 0 ? "empty record" : "fields";
  const isEmpty = isBytes(fields[0]) ? fields[0].length === 0 : toField(fields[0]) === "";
  return isEmpty ? "one empty field" : "fields";
}

/** A message's data as it is written. Outside `putAt` a put adds to the end. One that throws changes nothing. */
export class MessageBody {
  readonly #bytes = new GrowingBytes();
  #ending: Ending = "bytes";
  /** Where the last put ended and with what, if it was over other data, so that the next can carry on from it. */
  #overwritten: { end: number; ending: Ending } | undefined;

  constructor(readonly capacity: number) {}

  view(): Uint8Array {
    return this.#bytes.view();
  }

  putBytes(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#append(bytes, "bytes", this.#endsInMu());
  }

  putRecords(records: readonly (readonly unknown[])[], charset: string | Charset): void {
    if (records.length === 0) return;
    const ending = endingOf(records[records.length - 1]);
    if (this.#bytes.length === 0) {
      this.#append(encode(records, charset), ending, false);
      return;
    }
    // An empty record in front gives the delimiter, and keeps a lone empty record from being written as a mu.
    const bytes = encode([[], ...records], charset);
    const isDelimited = this.#ending === "bytes" && this.view().at(-1) === RECORD_DELIMITER;
    this.#append(
      bytes.subarray(isDelimited ? 1 : 0),
      ending,
      this.#ending === "empty record" && this.#endsInMu(),
    );
  }

  putFields(fields: readonly unknown[], charset: string | Charset): void {
    if (fields.length === 0) return;
    const last = this.view().at(-1) ?? RECORD_DELIMITER;
    const isRaw = this.#ending === "bytes";
    if (this.#ending === "empty record" || (isRaw && last === RECORD_DELIMITER)) {
      this.#append(encode([fields], charset), endingOf(fields), this.#endsInMu());
      return;
    }
    // As above, an empty field in front gives the delimiter.
    const bytes = encode([["", ...fields]], charset);
    this.#append(bytes.subarray(isRaw && last === FIELD_DELIMITER ? 1 : 0), "fields", this.#endsInMu());
  }

  /** Makes a put at `position`, over whatever is there, and gives the position after it. */
  putAt(position: number, put: (body: MessageBody) => void): number {
    if (position === this.#bytes.length) {
      put(this);
      return this.#bytes.length;
    }
    // The byte before the position is all that the put can depend on, or replace if it is a mu.
    const start = Math.max(0, position - 1);
    const ending = this.#overwritten?.end === position ? this.#overwritten.ending : "bytes";
    const draft = new MessageBody(Number.POSITIVE_INFINITY);
    draft.#append(this.view().subarray(start, position), ending, false);
    put(draft);
    const end = start + draft.#bytes.length;
    this.#checkRoom(position, end - position);
    if (end >= this.#bytes.length) this.#ending = draft.#ending;
    this.#bytes.overwrite(start, draft.view());
    this.#overwritten = { end, ending: draft.#ending };
    return end;
  }

  /** A body with the same data, which goes on in the same way. */
  copy(capacity = this.capacity): MessageBody {
    const copy = new MessageBody(capacity);
    copy.#append(this.view(), this.#ending, false);
    return copy;
  }

  /** Whether the last byte only stands in for an empty field or record, and must go when that one grows. */
  #endsInMu(): boolean {
    const last = this.view().at(-1);
    return this.#ending === "empty record"
      ? last === RECORD_MU
      : this.#ending === "one empty field" && last === FIELD_MU;
  }

  #append(bytes: Uint8Array, ending: Ending, replacesMu: boolean): void {
    const kept = this.#bytes.length - Number(replacesMu);
    this.#checkRoom(kept, bytes.length);
    this.#bytes.length = kept;
    this.#bytes.append(bytes);
    this.#ending = ending;
    this.#overwritten = undefined;
  }

  #checkRoom(offset: number, count: number): void {
    if (offset + count <= this.capacity) return;
    throw new MessageFullError(
      `Cannot put ${count} bytes: ${this.capacity - offset} of the message's capacity of ${this.capacity} are left`,
    );
  }
}
