import { brand } from "@effuse/errors";
import { toField } from "@effuse/record-codec";
import { isDecimal, isInteger, normaliseDecimal, normaliseInteger } from "@effuse/record-schema";
import { quote } from "../errors.js";
import { MNode, type Multiplicity, violation } from "./multiplicity.js";

/** What a field holds, by its name in the XML form. */
export type MFieldType = "string" | "integerString" | "decimalString";

/** A value for a field. Null and undefined stand for the field's default. */
export type FieldValue = string | number | bigint | boolean | null | undefined;

/** What an {@link MField} may be given. */
export interface MFieldOptions {
  /** The default is 1. */
  multiplicity?: Multiplicity;
  /** The value of a new occurrence: `""` or zero unless given. */
  default?: FieldValue;
  /** Whether the field may be `""` or the empty field value. Only strings may, unless told otherwise. */
  allowsEmpty?: boolean;
  /** A decimal's places, from 0 to 1,000. The default is 2. */
  scale?: number;
}

const TYPES: readonly MFieldType[] = ["string", "integerString", "decimalString"];

/** Immutable metadata for one field. */
export class MField extends MNode {
  static {
    brand(MField, "MField");
  }

  readonly type: MFieldType;
  /** The number of decimal places. Only decimals have one. */
  readonly scale: number | undefined;
  readonly allowsEmpty: boolean;
  readonly defaultValue: string;

  constructor(name: string, type: MFieldType = "string", options: MFieldOptions = {}) {
    super(name, options.multiplicity);
    const { scale = type === "decimalString" ? 2 : undefined, allowsEmpty = type === "string" } = options;
    const refuse = (reason: string) => violation(`Field ${quote(name)} ${reason}`);
    if (!TYPES.includes(type)) refuse(`needs a type of ${TYPES.join(", ")}, not ${quote(type)}`);
    if (scale !== undefined && type !== "decimalString") refuse("is not a decimal, so it has no scale");
    if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0 && scale <= 1000)) {
      refuse(`needs a scale from 0 to 1000, not ${quote(scale)}`);
    }
    if (typeof allowsEmpty !== "boolean") refuse("needs true or false for allowsEmpty");
    this.type = type;
    this.scale = scale;
    this.allowsEmpty = allowsEmpty;
    const initial = options.default ?? (type === "string" ? "" : 0);
    // A string that may not be empty can still start so. It must then be set before its record is built.
    this.defaultValue = initial === "" && type === "string" ? "" : this.parse(initial);
    Object.freeze(this);
  }

  /** A field of any text. */
  static string(name: string, options?: Omit<MFieldOptions, "scale">): MField {
    return new MField(name, "string", options);
  }

  /** A field that holds a whole number of any size. */
  static integer(name: string, options?: Omit<MFieldOptions, "scale">): MField {
    return new MField(name, "integerString", options);
  }

  /** A field that holds an exact decimal, rounded to its scale with ties away from zero. */
  static decimal(name: string, options?: MFieldOptions): MField {
    return new MField(name, "decimalString", options);
  }

  /** Whether `text` is of this field's type. */
  accepts(text: string): boolean {
    return this.type === "string" || (this.scale === undefined ? isInteger(text) : isDecimal(text));
  }

  /** The text that the field stores for `value`. Throws a `SchemaViolationError` if it cannot hold it. */
  parse(value: FieldValue, emptyFieldValue = ""): string {
    const text = toField(value ?? this.defaultValue);
    if (text === "" || text === emptyFieldValue) {
      return this.allowsEmpty ? text : violation(`Field ${quote(this.name)} does not allow an empty value`);
    }
    if (this.type === "string") return text;
    if (!this.accepts(text)) {
      const kind = this.scale === undefined ? "an integer" : "a decimal";
      violation(`Field ${quote(this.name)} must be ${kind}, not ${quote(text)}`);
    }
    return this.scale === undefined ? normaliseInteger(text) : normaliseDecimal(text, this.scale);
  }
}
