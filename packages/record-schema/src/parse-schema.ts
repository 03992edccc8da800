import { SchemaParseError } from "@effuse/errors";
import { textOfFile } from "@effuse/record-codec";
import { violation } from "./definitions.js";
import { describe } from "./describe.js";
import type { Schema } from "./schema.js";
import { SchemaBuilder } from "./schema-builder.js";

// What the JSON should hold. The builder checks each name and number that it is given.
interface NodeJson {
  name: string;
  min?: number;
  max?: number;
  occurs?: number;
  type?: unknown;
  scale?: number;
}

function listAt(parent: unknown, key: string): NodeJson[] {
  const list = (parent as Record<string, unknown> | null)?.[key];
  return Array.isArray(list) ? list : violation(`"${key}" must be an array, not ${describe(list)}`);
}

function nameAndBounds(node: NodeJson | null): [name: string, min?: number, max?: number] {
  if (typeof node?.name !== "string") violation('Expected an object with a "name" string');
  // The builder would take a lone 0 as 0 to 1, which the stock client cannot read in a topic's schema.
  const { name, occurs, min, max = min } = node;
  return occurs === undefined ? [name, min, max] : [name, occurs, occurs];
}

function addField(builder: SchemaBuilder, field: NodeJson): void {
  const [name, min, max] = nameAndBounds(field);
  const { type = "string", scale } = field;
  const kind = typeof type === "string" && type.toLowerCase();
  if (kind === "decimal") builder.decimal(name, scale, min, max);
  else if (kind === "string" || kind === "integer") builder[kind](name, min, max);
  else violation(`"type" must be STRING, INTEGER or DECIMAL, not ${describe(type)}`);
}

/**
 * Reads a schema from JSON text, such as `Schema.asJSON` gives, or from a file's UTF-8 or UTF-16 bytes.
 *
 * @throws SchemaParseError, saying where, if the text is not a valid schema.
 */
export function parseSchema(json: string | Uint8Array): Schema {
  const builder = new SchemaBuilder();
  let where = "";
  try {
    for (const [recordIndex, record] of listAt(JSON.parse(textOfFile(json)), "records").entries()) {
      where = ` at records[${recordIndex}]`;
      builder.record(...nameAndBounds(record));
      const fields = listAt(record, "fields");
      if (fields.length === 0) violation("A record needs at least one field");
      for (const [fieldIndex, field] of fields.entries()) {
        where = ` at records[${recordIndex}].fields[${fieldIndex}]`;
        addField(builder, field);
      }
    }
    return builder.build();
  } catch (cause) {
    throw new SchemaParseError(`Invalid schema${where}: ${(cause as Error).message}`, { cause });
  }
}
