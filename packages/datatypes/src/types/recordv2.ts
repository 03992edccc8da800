import { IllegalArgumentError } from "@effuse/errors";
import { windowOf } from "@effuse/record-codec";
import { parseSchema, RecordV2, RecordV2Builder, Schema, SchemaBuilder } from "@effuse/record-schema";
import type { DeltaType, ValueClass } from "../data-type.js";
import type { BinaryDelta } from "../delta/binary-delta.js";
import { BinaryDeltaType } from "../delta/delta-type.js";
import { describe } from "../kinds.js";
import { BaseDataType } from "./base.js";

/** Records of text fields, free-form or shaped by a schema. It has binary deltas, and no null. */
export class RecordV2DataType extends BaseDataType<RecordV2, RecordV2 | Uint8Array, RecordV2> {
  /** The value class. */
  readonly RecordV2 = RecordV2;
  private readonly deltas: BinaryDeltaType<RecordV2, RecordV2 | Uint8Array> = new BinaryDeltaType(this);

  constructor(private readonly schema?: Schema<unknown>) {
    super("record_v2");
  }

  /** A new builder of free-form values. */
  valueBuilder(): RecordV2Builder {
    return new RecordV2Builder();
  }

  /** A new builder of schemas. */
  schemaBuilder(): SchemaBuilder {
    return new SchemaBuilder();
  }

  /** The schema that JSON text describes. Throws `SchemaParseError` if it describes none. */
  parseSchema(json: string): Schema {
    return parseSchema(json);
  }

  /** A data type whose `validate` checks values against `schema`. Reading and writing never do. */
  withSchema<Shape>(schema: Schema<Shape>): RecordV2DataType {
    if (schema instanceof Schema) return new RecordV2DataType(schema);
    throw new IllegalArgumentError(`Expected a schema, not ${describe(schema)}`);
  }

  writeValueToArray(value: RecordV2 | Uint8Array): Uint8Array {
    return value instanceof RecordV2 ? value.asArray() : new Uint8Array(windowOf(value));
  }

  toBytes(value: RecordV2 | Uint8Array): RecordV2 {
    return value instanceof RecordV2 ? value : new RecordV2(this.writeValueToArray(value));
  }

  override deltaType(
    nameOrDelta?: string | BinaryDelta | ValueClass,
  ): DeltaType<RecordV2, RecordV2 | Uint8Array> {
    return this.deltas.select(nameOrDelta);
  }

  protected decode(bytes: Uint8Array): RecordV2 {
    return new RecordV2(bytes);
  }

  protected override check(bytes: Uint8Array): void {
    if (this.schema) new RecordV2(bytes).asValidatedModel(this.schema);
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    // The prototype carries the brand, so the class from another copy of the package passes too.
    return valueClass.prototype instanceof RecordV2;
  }
}

/** The `record_v2` data type, bound to no schema. */
export const recordV2DataType: RecordV2DataType = /* @__PURE__ */ new RecordV2DataType();
