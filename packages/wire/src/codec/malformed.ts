import { brand, EffuseError } from "@effuse/errors";

/** The peer sent bytes that are not a protocol message. Nothing after them can be trusted. */
export class MalformedMessageError extends EffuseError {
  static {
    brand(MalformedMessageError, "MalformedMessageError");
  }
  override readonly name: string = "MalformedMessageError";

  constructor(problem: string, offset: number) {
    super("MALFORMED_MESSAGE", `Malformed message at byte ${offset}: ${problem}`);
  }
}
