import { brand } from "./brand.js";
import { EffuseError } from "./effuse-error.js";

/** An argument is missing, of the wrong kind, or malformed. */
export class IllegalArgumentError extends EffuseError {
  static {
    brand(IllegalArgumentError, "IllegalArgumentError");
  }
  override readonly name: string = "IllegalArgumentError";
  constructor(message: string, options?: ErrorOptions) {
    super("ILLEGAL_ARGUMENT", message, options);
  }
}

/** An index or window lies outside the data. */
export class OutOfBoundsError extends EffuseError {
  static {
    brand(OutOfBoundsError, "OutOfBoundsError");
  }
  override readonly name: string = "OutOfBoundsError";
  constructor(message: string, options?: ErrorOptions) {
    super("OUT_OF_BOUNDS", message, options);
  }
}

/** Bytes are truncated, malformed, or not a value of the expected type. */
export class InvalidDataError extends EffuseError {
  static {
    brand(InvalidDataError, "InvalidDataError");
  }
  override readonly name: string = "InvalidDataError";
  constructor(message: string, options?: ErrorOptions) {
    super("INVALID_DATA", message, options);
  }
}

/** A name, count or number breaks the rules of a schema. */
export class SchemaViolationError extends EffuseError {
  static {
    brand(SchemaViolationError, "SchemaViolationError");
  }
  override readonly name: string = "SchemaViolationError";
  constructor(message: string, options?: ErrorOptions) {
    super("SCHEMA_VIOLATION", message, options);
  }
}

/** Text is not a valid schema. */
export class SchemaParseError extends EffuseError {
  static {
    brand(SchemaParseError, "SchemaParseError");
  }
  override readonly name: string = "SchemaParseError";
  constructor(message: string, options?: ErrorOptions) {
    super("SCHEMA_PARSE", message, options);
  }
}
