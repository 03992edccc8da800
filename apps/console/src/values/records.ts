import type { Schema } from "@effuse/record-schema";

/** The occurrences of one kind of record. */
export interface RecordTable {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly isNumber: boolean }[];
  /** Each record, with its position in the whole value. */
  readonly rows: { readonly position: number; readonly fields: readonly string[] }[];
}

type Occurring = { readonly offset: number; readonly min: number; readonly isVariable: boolean };

const definitionAt = <Node extends Occurring>(nodes: readonly Node[], position: number): Node | undefined =>
  nodes.find((node) => node.isVariable || position < node.offset + node.min);

/** Groups records under the schema's names. What the schema does not describe is kept, and numbered. */
export function tablesOf(records: readonly (readonly string[])[], schema?: Schema): RecordTable[] {
  const definitions = schema?.getRecords() ?? [];
  const groups = new Map<(typeof definitions)[number] | undefined, RecordTable["rows"]>();
  records.forEach((fields, position) => {
    const definition = definitionAt(definitions, position);
    const rows = groups.get(definition) ?? [];
    groups.set(definition, rows);
    rows.push({ position, fields });
  });
  return [...groups].map(([definition, rows]) => ({
    name: definition?.name ?? "Record",
    rows,
    columns: Array.from({ length: Math.max(...rows.map(({ fields }) => fields.length)) }, (_, position) => {
      const field = definitionAt(definition?.fields ?? [], position);
      if (!field) return { name: `Field ${position}`, isNumber: false };
      const name = field.max === 1 ? field.name : `${field.name}(${position - field.offset})`;
      return { name, isNumber: field.type !== "STRING" };
    }),
  }));
}
