import { brand, SchemaViolationError } from "@effuse/errors";
import { toField } from "@effuse/record-codec";
import { isDecimal, isInteger, normaliseDecimal, normaliseInteger } from "@effuse/record-schema";
import { checkSynchronous, messageOf, quote } from "../errors.js";
import { MNode, type Multiplicity, violation } from "./multiplicity.js";

/** What a field holds, by its name in the XML form. */
export type MFieldType = "string" | "integerString" | "decimalString" | "customString";

/** A value for a field. Null and undefined stand for the field's default. */
export type FieldValue = string | number | bigint | boolean | null | undefined;

/** Gives a custom field its rules. */
export interface CustomFieldHandler {
  /** The text to store for a value that is not empty. Equal values must give equal text. Throw to refuse it. */
  parse(text: string): FieldValue;
  /** The value of a new occurrence, unless the field has a default of its own. */
  getInitialDefaultValue?(): FieldValue;
}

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
  /** A custom field's rules. Without them it holds any text. */
  handler?: CustomFieldHandler;
  /** What the XML form calls a custom field's handler. */
  handlerName?: string;
}

const TYPES: readonly MFieldType[] = ["string", "integerString", "decimalString", "customString"];

export const isText = (type: string): boolean => type === "string" || type === "customString";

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
  /** A custom field's rules. */
  declare readonly handler?: CustomFieldHandler;
  /** What the XML form calls a custom field's handler. */
  declare readonly handlerName?: string;

  constructor(name: string, type: MFieldType = "string", options: MFieldOptions = {}) {
    super(name, options.multiplicity);
    const { scale = type === "decimalString" ? 2 : undefined, allowsEmpty = isText(type) } = options;
    const { handler, handlerName } = options;
    const refuse = (reason: string) => violation(`Field ${quote(name)} ${reason}`);
    if (!TYPES.includes(type)) refuse(`needs a type of ${TYPES.join(", ")}, not ${quote(type)}`);
    if (scale !== undefined && type !== "decimalString") refuse("is not a decimal, so it has no scale");
    if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0 && scale <= 1000)) {
      refuse(`needs a scale from 0 to 1000, not ${quote(scale)}`);
    }
    if (typeof allowsEmpty !== "boolean") refuse("needs true or false for allowsEmpty");
    if ((handler ?? handlerName) !== undefined && type !== "customString")
      refuse("is not custom, so it has no handler");
    if (handler !== undefined && typeof handler?.parse !== "function")
      refuse("needs a handler with a parse method");
    if (type === "customString") Object.assign(this, { handler, handlerName });
    this.type = type;
    this.scale = scale;
    this.allowsEmpty = allowsEmpty;
    const initial = options.default ?? handler?.getInitialDefaultValue?.() ?? (isText(type) ? "" : 0);
    // A string that may not be empty can still start so. It must then be set before its record is built.
    this.defaultValue = initial === "" && isText(type) ? "" : this.parse(initial);
    Object.freeze(this);
  }

  /** A field of any text. */
  static string(name: string, options?: Omit<MFieldOptions, "scale" | "handler" | "handlerName">): MField {
    return new MField(name, "string", options);
  }

  /** A field that holds a whole number of any size. */
  static integer(name: string, options?: Omit<MFieldOptions, "scale" | "handler" | "handlerName">): MField {
    return new MField(name, "integerString", options);
  }

  /** A field that holds an exact decimal, rounded to its scale with ties away from zero. */
  static decimal(name: string, options?: MFieldOptions): MField {
    return new MField(name, "decimalString", options);
  }

  /** A field of text that a handler checks and puts in normal form. */
  static custom(
    name: string,
    handler?: CustomFieldHandler,
    options?: Omit<MFieldOptions, "scale" | "handler">,
  ): MField {
    return new MField(name, "customString", { ...options, handler });
  }

  /** Whether `text` is of this field's type. */
  accepts(text: string): boolean {
    if (!isText(this.type)) return this.scale === undefined ? isInteger(text) : isDecimal(text);
    try {
      if (this.handler && text !== "") parseCustom(this.name, this.handler, text);
      return true;
    } catch {
      return false;
    }
  }

  /** The text that the field stores for `value`. Throws a `SchemaViolationError` if it cannot hold it. */
  parse(value: FieldValue, emptyFieldValue = ""): string {
    const isEmpty = (text: string): boolean => text === "" || text === emptyFieldValue;
    const given = toField(value ?? this.defaultValue);
    const text = this.handler && !isEmpty(given) ? parseCustom(this.name, this.handler, given) : given;
    if (isEmpty(text)) {
      return this.allowsEmpty ? text : violation(`Field ${quote(this.name)} does not allow an empty value`);
    }
    if (isText(this.type)) return text;
    if (!this.accepts(text)) {
      const kind = this.scale === undefined ? "an integer" : "a decimal";
      violation(`Field ${quote(this.name)} must be ${kind}, not ${quote(text)}`);
    }
    return this.scale === undefined ? normaliseInteger(text) : normaliseDecimal(text, this.scale);
  }
}

function parseCustom(name: string, handler: CustomFieldHandler, text: string): string {
  try {
    // A handler that only checks gives nothing back.
    return toField(checkSynchronous("The handler's parse", handler.parse(text)) ?? text);
  } catch (cause) {
    throw new SchemaViolationError(`Field ${quote(name)} cannot hold ${quote(text)}: ${messageOf(cause)}`, {
      cause,
    });
  }
}
