import { proxySafe, SchemaViolationError } from "@effuse/errors";
import { toField } from "@effuse/record-codec";
import { describe } from "./describe.js";
import { isDecimal, isInteger, toDecimal, toInteger } from "./numbers.js";

/** What a field holds. */
export type FieldType = "STRING" | "INTEGER" | "DECIMAL";

/** What records and fields share: a name, and how often they occur. */
export class SchemaNode {
  declare readonly name: string;
  /** The fewest occurrences allowed. */
  declare readonly min: number;
  /** The most occurrences allowed, or -1 for no limit. */
  declare readonly max: number;
  /** Whether `min` and `max` differ. */
  declare readonly isVariable: boolean;
  /** The position of the first occurrence: among the records of a value, or the fields of a record. */
  declare readonly offset: number;

  constructor(name: string, min: number, max: number, offset: number) {
    this.name = name;
    this.min = min;
    this.max = max;
    this.isVariable = min !== max;
    this.offset = offset;
  }
}

/** A field of a schema. */
export class FieldDefinition extends SchemaNode {
  declare readonly type: FieldType;
  /** The number of decimal places. Only decimals have one. */
  declare readonly scale?: number;

  constructor({ name, min, max, offset }: SchemaNode, type: FieldType, scale?: number) {
    super(name, min, max, offset);
    this.type = type;
    this.scale = scale;
    Object.freeze(this);
  }

  /** Whether `text` is of this field's type. A number need not be in normal form. */
  accepts(text: string): boolean {
    return this.type === "STRING" || (this.scale ? isDecimal(text) : isInteger(text));
  }

  /** The text that the field stores for `value`. Throws if it cannot hold it. */
  normalise(value: unknown): string {
    if (this.type === "STRING") return toField(value);
    const text = typeof value === "string" ? value : String(value);
    const normal = this.scale ? toDecimal(text, this.scale) : toInteger(text);
    if (normal === undefined) throw new SchemaViolationError(wrongType(describe(this.name), this, text));
    return normal;
  }
}

/** A record of a schema. */
export class RecordDefinition extends SchemaNode {
  /** The record's fields, in order. The array is frozen. */
  declare readonly fields: FieldDefinition[];
  readonly #byName: Map<string, FieldDefinition>;
  #defaults: string[] | undefined;

  constructor({ name, min, max, offset }: SchemaNode, fields: readonly FieldDefinition[]) {
    super(name, min, max, offset);
    proxySafe(this);
    this.fields = Object.freeze([...fields]) as FieldDefinition[];
    this.#byName = new Map(fields.map((field) => [field.name, field]));
    Object.freeze(this);
  }

  /** The fields of a new occurrence: the fewest of each, set to `""` or zero. */
  defaults(): string[] {
    // Not made in the constructor: a schema that is only used to validate may have a huge `min` or `scale`.
    this.#defaults ??= this.fields.flatMap((field) =>
      Array.from({ length: field.min }, () => field.normalise(field.type === "STRING" ? "" : "0")),
    );
    return this.#defaults.slice();
  }

  /** The field called `name`. Throws a `SchemaViolationError` if there is none. */
  getField(name: string): FieldDefinition {
    return (
      this.#byName.get(name) ?? violation(`Record ${describe(this.name)} has no field ${describe(name)}`)
    );
  }
}

export function violation(message: string): never {
  throw new SchemaViolationError(message);
}

export const wrongType = (where: string, field: FieldDefinition, text: string): string =>
  `Field ${where} must be ${field.scale ? "a decimal" : "an integer"}, not ${describe(text)}`;

export const lastOf = <T>(items: readonly T[]): T => items[items.length - 1];

/** How often `node` occurs in a list of `length` items, taking the fixed occurrences on trust. */
export const countIn = (node: SchemaNode, length: number): number =>
  node.isVariable ? Math.max(0, length - node.offset) : node.min;

/** Why `count` is not allowed, where `before` other items precede the node's own. Undefined if it is. */
export function countFault({ min, max }: SchemaNode, count: number, before = 0): string | undefined {
  if (count < before + min) return `at least ${before + min}, not ${count}`;
  return max >= 0 && count > before + max ? `at most ${before + max}, not ${count}` : undefined;
}

/** Throws unless `node` may occur `count` times. */
export function checkCount(node: SchemaNode, count: number): void {
  const fault = countFault(node, count);
  if (fault) violation(`Occurrences of ${describe(node.name)} must be ${fault}`);
}

/** The node, of a schema's records or a record's fields, that the item at `position` is an occurrence of. */
export function nodeAt<T extends SchemaNode>(nodes: readonly T[], position: number): T | undefined {
  return nodes.find((node) => node.isVariable || position < node.offset + node.min);
}
