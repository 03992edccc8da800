import { brand, proxySafe } from "@effuse/errors";
import { type RecordDefinition, violation } from "./definitions.js";
import { describe } from "./describe.js";
import { type Address, parseKey } from "./key.js";
import { RecordModel } from "./model.js";
import { MutableRecordModel } from "./mutable-model.js";
import type { ModelObject, ObjectInput } from "./object-types.js";
import { fromObject } from "./objects.js";
import { validate } from "./validate.js";
import { type RecordV2, recordsOf } from "./value.js";

const MAX_KEPT_KEYS = 4096;

/**
 * Names the records and fields of a value, and says how often each occurs. Immutable. Get one from a
 * `SchemaBuilder` or `parseSchema`.
 *
 * @typeParam T - The plain object that its models convert to and from.
 */
export class Schema<T = ModelObject> {
  static {
    brand(Schema, "Schema");
  }

  readonly #records: readonly RecordDefinition[];
  readonly #byName: Map<string, RecordDefinition>;
  readonly #addresses = new Map<string, Address>();

  /** @internal */
  constructor(records: readonly RecordDefinition[]) {
    proxySafe(this);
    this.#records = records;
    this.#byName = new Map(records.map((record) => [record.name, record]));
  }

  /** The record definitions, in order. */
  getRecords(): RecordDefinition[] {
    return [...this.#records];
  }

  /** The record called `name`. Throws a `SchemaViolationError` if there is none. */
  getRecord(name: string): RecordDefinition {
    return this.#byName.get(name) ?? violation(`The schema has no record ${describe(name)}`);
  }

  /**
   * What a key refers to. Programs use the same keys on value after value, so the answers are kept.
   *
   * @internal
   */
  resolve(key: string): Address {
    let address = this.#addresses.get(key);
    if (!address) {
      address = parseKey(this, key);
      if (this.#addresses.size === MAX_KEPT_KEYS) this.#addresses.clear();
      this.#addresses.set(key, address);
    }
    return address;
  }

  /** The schema as JSON text: the form that the `SCHEMA` topic property takes. */
  asJSON(): string {
    const records = this.#records.map(({ fields, name, min, max }) => ({
      fields: fields.map(({ name, type, min, max, scale }) => ({ name, type, min, max, scale })),
      name,
      min,
      max,
    }));
    return JSON.stringify({ records });
  }

  /** The same as {@link asJSON}. */
  toString(): string {
    return this.asJSON();
  }

  /** A read-only model of `value`. With `validated`, throws an `InvalidDataError` if the value does not fit. */
  createModel(value: RecordV2, validated = false): RecordModel<T> {
    const records = recordsOf(value);
    if (validated) validate(this.#records, records);
    return new RecordModel(this, records);
  }

  /**
   * A model to write to. It starts as a copy of `value`, which must fit the schema, or else with the fewest
   * occurrences of everything, set to `""` or zero.
   */
  createMutableModel(value?: RecordV2): MutableRecordModel<T> {
    const records = value === undefined ? [] : recordsOf(value);
    if (value) {
      validate(this.#records, records);
    } else {
      for (const record of this.#records) {
        for (let index = 0; index < record.min; index++) records.push(record.defaults());
      }
    }
    return new MutableRecordModel(this, records);
  }

  /**
   * A model that holds a plain object's values, with numbers normalised. The opposite of `toObject`.
   *
   * @throws SchemaViolationError if a name is unknown or missing, or a count or number is wrong.
   */
  fromObject(object: ObjectInput<T>): MutableRecordModel<T> {
    return new MutableRecordModel(this, fromObject(this, object));
  }
}
