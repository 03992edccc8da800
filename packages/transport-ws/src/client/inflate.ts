import { InvalidDataError } from "@effuse/errors";
import { COMPRESSED, TOPIC_HEADER_BYTES } from "@effuse/protocol";
import { joined } from "../parts.js";
import type { Dialer } from "./dialer.js";

/** A compressed topic message, as it would be without compression. */
export function inflated(message: Uint8Array, dialer: Dialer): Uint8Array {
  const payload = dialer.inflate?.(message.subarray(TOPIC_HEADER_BYTES));
  if (!payload)
    throw new InvalidDataError("The server compressed a message, which this client did not offer");
  const whole = joined([message.subarray(0, TOPIC_HEADER_BYTES), payload]);
  whole[0] &= ~COMPRESSED;
  return whole;
}
