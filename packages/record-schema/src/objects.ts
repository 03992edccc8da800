import type { Records } from "@effuse/record-codec";
import { checkCount, countIn, type SchemaNode, violation } from "./definitions.js";
import { describe } from "./describe.js";
import type { Schema } from "./schema.js";
import { validate } from "./validate.js";

const occursOnce = (node: SchemaNode): boolean => node.min === 1 && node.max === 1;

/** Groups a list of records or fields under the names of their nodes. */
function named<Node extends SchemaNode, Item>(
  nodes: readonly Node[],
  items: readonly Item[],
  convert: (item: Item, node: Node) => unknown,
): object {
  // fromEntries makes own properties even of names such as __proto__.
  return Object.fromEntries(
    nodes.map((node) => [
      node.name,
      occursOnce(node)
        ? convert(items[node.offset], node)
        : items
            .slice(node.offset, node.offset + countIn(node, items.length))
            .map((item) => convert(item, node)),
    ]),
  );
}

/** The opposite of `named`. `find` throws for a name that is not among the nodes. */
function positional<Node extends SchemaNode, Item>(
  nodes: readonly Node[],
  object: unknown,
  find: (name: string) => Node,
  convert: (value: unknown, node: Node) => Item,
): Item[] {
  if (typeof object !== "object" || object === null || Array.isArray(object)) {
    violation(`Expected an object with ${describe(nodes[0].name)}, not ${describe(object)}`);
  }
  for (const name of Object.keys(object)) find(name);

  const items: Item[] = [];
  for (const node of nodes) {
    const value = (object as Record<string, unknown>)[node.name];
    // An absent "constructor" or "__proto__" must not be found on Object.prototype.
    const inherited = node.name in Object.prototype && !Object.hasOwn(object, node.name);
    if (value === undefined || inherited) violation(`${describe(node.name)} is missing`);
    const values = occursOnce(node) ? [value] : value;
    if (!Array.isArray(values)) violation(`${describe(node.name)} must be an array, not ${describe(value)}`);
    checkCount(node, values.length);
    for (const item of values) items.push(convert(item, node));
  }
  return items;
}

export function toObject(schema: Schema<unknown>, records: Records): object {
  const definitions = schema.getRecords();
  // The result's type promises that every name is there, which an unchecked model cannot.
  validate(definitions, records);
  return named(definitions, records, (fields, record) => named(record.fields, fields, (text) => text));
}

export function fromObject(schema: Schema<unknown>, object: unknown): string[][] {
  return positional(
    schema.getRecords(),
    object,
    (name) => schema.getRecord(name),
    (fields, record) =>
      positional(
        record.fields,
        fields,
        (name) => record.getField(name),
        (value, field) =>
          Object(value) === value
            ? violation(`${describe(field.name)} must be a string or number, not ${describe(value)}`)
            : field.normalise(value),
      ),
  );
}
