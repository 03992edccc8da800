import { brand, EffuseError } from "@effuse/errors";

/** The server cannot start as it was asked to. The message says what to change. */
export class ConfigurationError extends EffuseError {
  static {
    brand(ConfigurationError, "ConfigurationError");
  }
  override readonly name: string = "ConfigurationError";

  constructor(message: string, options?: ErrorOptions) {
    super("CONFIGURATION", message, options);
  }
}
