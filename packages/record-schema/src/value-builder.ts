import { toField } from "@effuse/record-codec";
import { RecordV2 } from "./value.js";

/**
 * A field given to a builder. Null and undefined are empty fields.
 *
 * @inline
 */
type Field = string | number | bigint | null | undefined;

function fieldsIn(values: readonly (Field | readonly Field[])[]): string[] {
  const fields: string[] = [];
  for (const value of values) {
    if (Array.isArray(value)) for (const item of value) fields.push(toField(item));
    else fields.push(toField(value));
  }
  return fields;
}

/** Builds values without a schema. A field that contains a delimiter is an `IllegalArgumentError`. */
export class RecordV2Builder {
  private records: string[][] = [];

  /** Adds a record with these fields, given as an array or one by one. It may have none. */
  addRecord(...fields: (Field | readonly Field[])[]): this {
    this.records.push(fieldsIn(fields));
    return this;
  }

  /** Adds fields to the last record, starting one if there is none. */
  addFields(...fields: (Field | readonly Field[])[]): this {
    const last = this.records.at(-1);
    if (!last) return fields.length > 0 ? this.addRecord(...fields) : this;
    for (const text of fieldsIn(fields)) last.push(text);
    return this;
  }

  /** Removes everything that was added. */
  clear(): this {
    this.records = [];
    return this;
  }

  /** The value so far. The builder can go on being used. */
  build(): RecordV2 {
    return RecordV2.from(this.records);
  }
}
