import {
  IllegalArgumentError,
  InvalidDataError,
  OutOfBoundsError,
  proxySafe,
  SchemaViolationError,
} from "@effuse/errors";
import { isIndex } from "./bytes.js";

/** A named field. `min` defaults to 1 and `max` to `min`; a `max` of -1 means no limit. */
export interface FieldLayout {
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
  /** Whether `text` is of the field's type. Without it, any text is. */
  accepts?(text: string): boolean;
}

/** The fields of a record, of which only the last may vary in number. A schema's record definition is one. */
export interface RecordLayout {
  readonly fields: readonly FieldLayout[];
}

/** A field, and the positions that it takes up. */
interface Slot {
  readonly field: FieldLayout;
  readonly start: number;
  readonly min: number;
  readonly max: number;
}

function slotsOf(layout: RecordLayout): Map<string, Slot> {
  if (!Array.isArray(layout?.fields) || layout.fields.length === 0) {
    throw new IllegalArgumentError("A record layout needs an array of one or more fields");
  }
  const slots = new Map<string, Slot>();
  let start = 0;
  for (const [index, field] of layout.fields.entries()) {
    const { name, min = 1, max = min }: Partial<FieldLayout> = field ?? {};
    const refuse = (reason: string) => new IllegalArgumentError(`Field ${index} of the layout ${reason}`);
    if (typeof name !== "string" || slots.has(name)) throw refuse("needs a name of its own");
    if (!isIndex(min) || (max !== -1 && !(isIndex(max) && max >= (min || 1)))) {
      throw refuse(`cannot occur from ${min} to ${max} times`);
    }
    if (min !== max && index < layout.fields.length - 1) throw refuse("is variable, so it must come last");
    slots.set(name, { field, start, min, max: max === -1 ? Number.POSITIVE_INFINITY : max });
    start += min;
  }
  return slots;
}

/** Reads a record's fields by name. An unknown name throws a `SchemaViolationError`. */
export class StructuredReader implements Iterable<string> {
  readonly #values: readonly string[];
  readonly #slots: Map<string, Slot>;
  readonly #emptyFieldValue: string;

  /** @internal */
  constructor(values: readonly string[], layout: RecordLayout, emptyFieldValue: string) {
    proxySafe(this);
    if (typeof emptyFieldValue !== "string")
      throw new IllegalArgumentError("The empty field value must be a string");
    this.#values = values;
    this.#slots = slotsOf(layout);
    this.#emptyFieldValue = emptyFieldValue;
  }

  /** The text of one occurrence of a field, as it is stored. Throws an `OutOfBoundsError` if there is none. */
  get(name: string, index = 0): string {
    const count = this.occurs(name);
    if (isIndex(index) && index < count) return this.#values[this.#slot(name).start + index];
    throw new OutOfBoundsError(`"${name}" has no occurrence ${index}`);
  }

  /** Every occurrence of a field. */
  getAll(name: string): string[] {
    const { start, max } = this.#slot(name);
    return this.#values.slice(start, start + max);
  }

  /** How often a field occurs in the record. */
  occurs(name: string): number {
    const { start, max } = this.#slot(name);
    return Math.min(max, Math.max(0, this.#values.length - start));
  }

  /** Whether an occurrence is `""` or the empty field value. */
  isEmpty(name: string, index = 0): boolean {
    const text = this.get(name, index);
    return text === "" || text === this.#emptyFieldValue;
  }

  /** Throws an `InvalidDataError` unless every count is within bounds, and every field is empty or of its type. */
  validate(): void {
    let named = 0;
    for (const [name, { field, min }] of this.#slots) {
      const count = this.occurs(name);
      if (count < min)
        throw new InvalidDataError(`Occurrences of "${name}" must be at least ${min}, not ${count}`);
      for (let index = 0; index < count; index++) {
        if (this.isEmpty(name, index) || (field.accepts?.(this.get(name, index)) ?? true)) continue;
        throw new InvalidDataError(`Occurrence ${index} of "${name}" is not of that field's type`);
      }
      named += count;
    }
    if (named < this.#values.length) {
      throw new InvalidDataError(`The number of fields must be at most ${named}, not ${this.#values.length}`);
    }
  }

  /** All the record's fields, in order. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#values.values();
  }

  #slot(name: string): Slot {
    const slot = this.#slots.get(name);
    if (!slot) throw new SchemaViolationError(`The layout has no field "${name}"`);
    return slot;
  }
}
