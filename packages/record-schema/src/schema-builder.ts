import { proxySafe } from "@effuse/errors";
import {
  FieldDefinition,
  type FieldType,
  lastOf,
  RecordDefinition,
  SchemaNode,
  violation,
} from "./definitions.js";
import { describe } from "./describe.js";
import type { Declared, ObjectOf, Repeats } from "./object-types.js";
import { Schema } from "./schema.js";

/** Checks a new record or field against the rules and against its `siblings`, the last of which is `previous`. */
function nextNode(
  siblings: ReadonlyMap<string, unknown>,
  previous: SchemaNode | undefined,
  name: string,
  min = 1,
  max = min || 1,
): SchemaNode {
  const refuse = (reason: string) => violation(`Cannot add ${describe(name)}: ${reason}`);
  if (typeof name !== "string") refuse("a name must be a string");
  if (siblings.has(name)) refuse("the name is taken");
  if (previous?.isVariable) refuse(`${describe(previous.name)} is variable, so it must come last`);
  if (!Number.isSafeInteger(min) || min < 0)
    refuse(`min must be a whole number from 0 up, not ${describe(min)}`);
  if (max !== -1 && (!Number.isSafeInteger(max) || max < (min || 1))) {
    refuse(`max must be -1 or a whole number from ${min || 1} up, not ${describe(max)}`);
  }
  return new SchemaNode(name, min, max, previous ? previous.offset + previous.min : 0);
}

/**
 * Builds a {@link Schema}: a record, then its fields, then the next record. `min` defaults to 1, and `max` to
 * the greater of 1 and `min`; a `max` of -1 means no limit. Only the last record, and the last field of a record, may have a `min`
 * that differs from its `max`. A call that breaks a rule throws a `SchemaViolationError` and changes nothing.
 *
 * The type parameters follow a chain of calls, and give the schema the type of its plain objects.
 */
export class SchemaBuilder<Entries = unknown, Current = unknown> {
  readonly #records = new Map<string, { node: SchemaNode; fields: FieldDefinition[] }>();
  readonly #currentFields = new Map<string, FieldDefinition>();
  #current: { node: SchemaNode; fields: FieldDefinition[] } | undefined;

  constructor() {
    proxySafe(this);
  }

  /** Starts a record. */
  record<Name extends string, Min extends number = 1, Max extends number = Min>(
    name: Name,
    min?: Min,
    max?: Max,
  ): SchemaBuilder<unknown extends Current ? never : Entries, Declared<Name, Repeats<Min, Max>>> {
    this.#checkCurrentHasFields();
    this.#current = { node: nextNode(this.#records, this.#current?.node, name, min, max), fields: [] };
    this.#records.set(name, this.#current);
    this.#currentFields.clear();
    return this as never;
  }

  /** Adds a string field to the current record. */
  string<Name extends string, Min extends number = 1, Max extends number = Min>(
    name: Name,
    min?: Min,
    max?: Max,
  ): SchemaBuilder<Entries | { record: Current; field: Declared<Name, Repeats<Min, Max>> }, Current> {
    return this.#field("STRING", name, min, max);
  }

  /** Adds an integer field to the current record. */
  integer<Name extends string, Min extends number = 1, Max extends number = Min>(
    name: Name,
    min?: Min,
    max?: Max,
  ): SchemaBuilder<Entries | { record: Current; field: Declared<Name, Repeats<Min, Max>> }, Current> {
    return this.#field("INTEGER", name, min, max);
  }

  /** Adds a decimal field with `scale` places, at least 1 and by default 2, to the current record. */
  decimal<Name extends string, Min extends number = 1, Max extends number = Min>(
    name: Name,
    scale = 2,
    min?: Min,
    max?: Max,
  ): SchemaBuilder<Entries | { record: Current; field: Declared<Name, Repeats<Min, Max>> }, Current> {
    if (!Number.isSafeInteger(scale) || scale < 1) {
      violation(
        `Cannot add ${describe(name)}: scale must be a whole number from 1 up, not ${describe(scale)}`,
      );
    }
    return this.#field("DECIMAL", name, min, max, scale);
  }

  /** The schema so far. Later calls on the builder do not affect it. */
  build(): Schema<ObjectOf<Entries>> {
    if (!this.#current) violation("A schema needs at least one record");
    this.#checkCurrentHasFields();
    return new Schema(
      [...this.#records.values()].map(({ node, fields }) => new RecordDefinition(node, fields)),
    );
  }

  #field(type: FieldType, name: string, min?: number, max?: number, scale?: number): never {
    const { fields } = this.#current ?? violation(`Add a record before field ${describe(name)}`);
    const field = new FieldDefinition(
      nextNode(this.#currentFields, lastOf(fields), name, min, max),
      type,
      scale,
    );
    fields.push(field);
    this.#currentFields.set(name, field);
    return this as never;
  }

  #checkCurrentHasFields(): void {
    if (this.#current?.fields.length === 0) {
      violation(`Record ${describe(this.#current.node.name)} needs at least one field`);
    }
  }
}
