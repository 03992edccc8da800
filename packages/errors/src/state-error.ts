import { brand } from "./brand.js";
import { EffuseError } from "./effuse-error.js";

// Apart from the data errors, so that a bundle of values alone can leave it out.

/** The object is in a state that does not allow the call. */
export class IllegalStateError extends EffuseError {
  static {
    brand(IllegalStateError, "IllegalStateError");
  }
  override readonly name: string = "IllegalStateError";
  constructor(message: string, options?: ErrorOptions) {
    super("ILLEGAL_STATE", message, options);
  }
}
