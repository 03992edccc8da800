import { brand, IllegalArgumentError } from "@effuse/errors";
import { Bytes, decodeRecords, encodeRecords, type RecordsInput, viewOf } from "@effuse/record-codec";
import { checkSchema } from "./check-schema.js";
import { RecordV2Delta } from "./delta.js";
import { describe } from "./describe.js";
import type { RecordModel } from "./model.js";
import type { Schema } from "./schema.js";

/** The records of an argument that should be a value. */
export function recordsOf(value: RecordV2): string[][] {
  if (value instanceof RecordV2) return value.asRecords();
  throw new IllegalArgumentError(`Expected a RecordV2, not ${describe(value)}`);
}

/** An immutable value in the record format. The constructor wraps bytes without copying or checking them. */
export class RecordV2 extends Bytes {
  static {
    brand(RecordV2, "RecordV2");
  }

  /** The value that holds `records`. */
  static from(records: RecordsInput): RecordV2 {
    return new RecordV2(encodeRecords(records));
  }

  /** The records, in new arrays. */
  asRecords(): string[][] {
    return decodeRecords(viewOf(this));
  }

  /** The fields of all the records, run together. */
  asFields(): string[] {
    return this.asRecords().flat();
  }

  /** A model that reads the value by name, without checking that it fits the schema. */
  asModel<T>(schema: Schema<T>): RecordModel<T> {
    return checkSchema(schema).createModel(this);
  }

  /** Like {@link asModel}, but throws an `InvalidDataError` if a count or a number breaks the schema. */
  asValidatedModel<T>(schema: Schema<T>): RecordModel<T> {
    return checkSchema(schema).createModel(this, true);
  }

  /** What changed between `original` and this value. */
  diff(original: RecordV2): RecordV2Delta {
    return new RecordV2Delta(recordsOf(original), this.asRecords());
  }

  /** The records as JSON. */
  override toString(): string {
    return JSON.stringify(this.asRecords());
  }
}
