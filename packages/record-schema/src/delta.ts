import { brand } from "@effuse/errors";
import {
  Bytes,
  type ChangeType,
  createRecordDelta,
  diffRecords,
  encodeRecords,
  type RecordChange,
  type Records,
} from "@effuse/record-codec";
import { checkSchema } from "./check-schema.js";
import { nodeAt, type RecordDefinition, violation } from "./definitions.js";
import type { Schema } from "./schema.js";

/** One difference between two values. An addition or removal names the first item that only one side has. */
export interface Change {
  readonly type: ChangeType;
  readonly recordName: string;
  /** Which occurrence of that record. */
  readonly recordIndex: number;
  /** Empty where records were added or removed. */
  readonly fieldName: string;
  /** Which occurrence of that field; 0 where records were added or removed. */
  readonly fieldIndex: number;
  /** `record(i).field(j)`, or `record(i)` where records were added or removed. */
  readonly key: string;
}

function nameChange(definitions: readonly RecordDefinition[], change: RecordChange): Change {
  const { type } = change;
  const record =
    nodeAt(definitions, change.record) ?? violation(`The schema has no record at position ${change.record}`);
  const recordName = record.name;
  const recordIndex = change.record - record.offset;
  const key = `${recordName}(${recordIndex})`;
  if (type.startsWith("RECORDS")) return { type, recordName, recordIndex, fieldName: "", fieldIndex: 0, key };

  const field =
    nodeAt(record.fields, change.field) ?? violation(`${key} has no field at position ${change.field}`);
  const fieldName = field.name;
  const fieldIndex = change.field - field.offset;
  return { type, recordName, recordIndex, fieldName, fieldIndex, key: `${key}.${fieldName}(${fieldIndex})` };
}

/** The differences between two `RecordV2` values. Its bytes are the record delta, or none if nothing changed. */
export class RecordV2Delta extends Bytes {
  static {
    brand(RecordV2Delta, "RecordV2Delta");
  }

  // Not derived from the bytes, which cannot tell "no change" from "no records", nor U+0003 from "now empty".
  declare private readonly changed: RecordChange[];

  /** @internal */
  constructor(before: Records, after: Records) {
    super(encodeRecords(createRecordDelta(before, after) ?? []));
    this.changed = diffRecords(before, after);
  }

  /** Whether the two values' records differ. */
  hasChanges(): boolean {
    return this.changed.length > 0;
  }

  /**
   * The changes in the order of the content, under the names that `schema` gives their positions.
   *
   * @throws SchemaViolationError if the schema has no name for a position that changed.
   */
  changes(schema: Schema<unknown>): Change[] {
    const definitions = checkSchema(schema).getRecords();
    return this.changed.map((change) => nameChange(definitions, change));
  }
}
