import { brand } from "./brand.js";
import { type WireCode, wireIds } from "./codes.js";

/** What an {@link EffuseError} may be given beside its code and message. */
export interface EffuseErrorOptions extends ErrorOptions {
  /** The number that the stock client reports for this failure, where it is not the code's own. */
  id?: number;
}

/** The base of every error that Effuse throws. Programs branch on `code`; people read `message`. */
export class EffuseError extends Error {
  static {
    brand(EffuseError, "EffuseError");
  }

  override readonly name: string = "EffuseError";
  /** A stable name for the failure, such as `ACCESS_DENIED`. */
  readonly code: string;
  /** The stock client's number for the failure, if it has one. */
  readonly id: number | undefined;
  /** The message again, under the name that the stock client uses. */
  readonly reason: string;

  constructor(code: WireCode | (string & {}), message: string, options?: EffuseErrorOptions) {
    super(message, options);
    this.code = code;
    this.id = options?.id ?? (Object.hasOwn(wireIds, code) ? wireIds[code as WireCode] : undefined);
    this.reason = message;
  }

  /** The class name in snake case, such as `invalid_data_error`. */
  getType(): string {
    return this.name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
  }
}
