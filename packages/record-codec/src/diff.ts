/** Records, each a list of fields. */
export type Records = readonly (readonly string[])[];

/** The kinds of difference between two lists of records. */
export type ChangeType =
  | "FIELD_CHANGED"
  | "FIELDS_ADDED"
  | "FIELDS_REMOVED"
  | "RECORDS_ADDED"
  | "RECORDS_REMOVED";

/** One difference, by position. An addition or removal names the first item that only one side has. */
export interface RecordChange {
  readonly type: ChangeType;
  /** The position of the record in the content. */
  readonly record: number;
  /** The position of the field in the record; 0 where records were added or removed. */
  readonly field: number;
}

/** Compares records position by position, and lists the differences in the order of the content. */
export function diffRecords(before: Records, after: Records): RecordChange[] {
  const changes: RecordChange[] = [];
  let record = 0;
  for (; record < before.length && record < after.length; record++) {
    const old = before[record];
    const next = after[record];
    let field = 0;
    for (; field < old.length && field < next.length; field++) {
      if (old[field] !== next[field]) changes.push({ type: "FIELD_CHANGED", record, field });
    }
    if (old.length !== next.length) {
      changes.push({ type: field < next.length ? "FIELDS_ADDED" : "FIELDS_REMOVED", record, field });
    }
  }
  if (before.length !== after.length) {
    changes.push({ type: record < after.length ? "RECORDS_ADDED" : "RECORDS_REMOVED", record, field: 0 });
  }
  return changes;
}
