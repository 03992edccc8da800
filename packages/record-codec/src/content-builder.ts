import { IllegalArgumentError, proxySafe } from "@effuse/errors";
import { Bytes } from "./bytes.js";
import { type Charset, toCharset } from "./charset.js";
import { FIELD_DELIMITER, FIELD_MU, RECORD_DELIMITER, RECORD_MU } from "./delimiters.js";
import { refuseLoneMu } from "./encode.js";
import { DELIMITER_IN_FIELD } from "./field.js";
import { DataRecord, isCollection, toFields, unwrap } from "./record.js";

const ENCODINGS = ["NONE", "ENCRYPTED", "COMPRESSED", "BASE64"] as const;

/**
 * How a transport is asked to carry content. It is a label only: the content's bytes are the same for all.
 *
 * @useDeclaredType
 */
export type ContentEncoding = (typeof ENCODINGS)[number];

/** Immutable bytes in the record format, as a {@link RecordContentBuilder} makes them. */
export class RecordContent extends Bytes {
  /** The transport encoding that was asked for. */
  readonly encoding: ContentEncoding;

  /** @internal */
  constructor(bytes: Uint8Array, encoding: ContentEncoding) {
    super(bytes);
    this.encoding = encoding;
  }
}

const isOnly = (fields: Uint8Array[], byte: number): boolean =>
  fields.length === 1 && fields[0].length === 1 && fields[0][0] === byte;

function join(parts: Uint8Array[], delimiter: number, mu: number): Uint8Array {
  if (parts.length === 1 && parts[0].length === 0) return Uint8Array.of(mu);
  const delimiters = Math.max(0, parts.length - 1);
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, delimiters)).fill(delimiter);
  let end = 0;
  for (const part of parts) {
    joined.set(part, end);
    end += part.length + 1;
  }
  return joined;
}

/**
 * Builds record content, in any character set. A null field is written as an empty one, and any other value as
 * `String(value)`. A call that throws adds nothing.
 */
export class RecordContentBuilder {
  readonly #charset: Charset;
  #records: Uint8Array[][] = [];
  #encoding: ContentEncoding = "NONE";

  /** @param charset - A name such as `"ISO-8859-1"`, or your own {@link Charset}. */
  constructor(charset: string | Charset = "utf-8") {
    proxySafe(this);
    this.#charset = toCharset(charset);
  }

  /** Adds a record with the fields in a collection. Null adds an empty record. */
  putRecord(fields: Iterable<unknown> | null): this;
  /** Adds a record with these fields. It may have none. */
  putRecord(...fields: unknown[]): this;
  putRecord(...fields: unknown[]): this {
    const isNull = fields.length === 1 && fields[0] === null;
    this.#records.push(this.#encode(isNull ? [] : unwrap(fields)));
    return this;
  }

  /** Adds each record in a collection. A null record is an empty one; a null collection adds nothing. */
  putRecords(records: Iterable<Iterable<unknown> | null> | null): this;
  /** Adds these records, each a `Record` or another collection of fields. */
  putRecords(...records: (Iterable<unknown> | null)[]): this;
  putRecords(...given: (Iterable<unknown> | null)[]): this {
    let records: unknown[] = given;
    if (given.length === 1 && (given[0] === null || isCollection(given[0]))) {
      // A lone collection is a list of records unless it holds fields, or is itself an empty Record.
      const items = [...(given[0] ?? [])];
      const isList =
        !(given[0] instanceof DataRecord) && items.every((item) => item === null || isCollection(item));
      records = isList ? items : [items];
    }
    const encoded = records.map((record) => this.#encode(record as Iterable<unknown> | null));
    for (const fields of encoded) this.#records.push(fields);
    return this;
  }

  /** Adds the fields in a collection to the last record, starting one if there is none. */
  putFields(fields: Iterable<unknown>): this;
  /** Adds these fields to the last record, starting one if there is none. */
  putFields(...fields: unknown[]): this;
  putFields(...fields: unknown[]): this {
    for (const field of this.#encode(unwrap(fields))) {
      if (this.#records.length === 0) this.#records.push([]);
      this.#records[this.#records.length - 1].push(field);
    }
    return this;
  }

  /** Sets the transport encoding that the content asks for. */
  setEncoding(encoding: ContentEncoding): this {
    if (!ENCODINGS.includes(encoding)) {
      throw new IllegalArgumentError(`The encoding must be one of ${ENCODINGS.join(", ")}, not ${encoding}`);
    }
    this.#encoding = encoding;
    return this;
  }

  /** Removes all records, and sets the encoding back to `"NONE"`. The character set stays. */
  reset(): this {
    this.#records = [];
    this.#encoding = "NONE";
    return this;
  }

  /** The content so far. The builder can go on being used. */
  build(): RecordContent {
    if (this.#records.length === 1 && isOnly(this.#records[0], RECORD_MU)) refuseLoneMu(0, RECORD_MU);
    const records = this.#records.map((fields, index) =>
      isOnly(fields, FIELD_MU) ? refuseLoneMu(index, FIELD_MU) : join(fields, FIELD_DELIMITER, FIELD_MU),
    );
    return new RecordContent(join(records, RECORD_DELIMITER, RECORD_MU), this.#encoding);
  }

  #encode(fields: Iterable<unknown> | null): Uint8Array[] {
    return toFields(fields).map((text) => {
      const bytes = text === "" ? new Uint8Array(0) : this.#charset.encode(text);
      // In UTF-16, for one, half of an ordinary character can be a delimiter.
      if (bytes.includes(RECORD_DELIMITER) || bytes.includes(FIELD_DELIMITER)) {
        throw new IllegalArgumentError(
          `Cannot write ${JSON.stringify(text.slice(0, 40))} in this character set: ${DELIMITER_IN_FIELD}`,
        );
      }
      return bytes;
    });
  }
}
