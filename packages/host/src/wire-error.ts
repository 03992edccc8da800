import { EffuseError, IllegalArgumentError, wireIds } from "@effuse/errors";

export const INTERNAL_ERROR = "The server failed to handle the request; its log has the cause";

/** The number and text under which an error goes to a client. One that is not ours tells it nothing. */
export function toWireError(error: unknown): { id: number; text: string } {
  if (!(error instanceof EffuseError)) return { id: wireIds.COMMUNICATION_FAILURE, text: INTERNAL_ERROR };
  const fallback =
    error instanceof IllegalArgumentError ? wireIds.INVALID_DATA : wireIds.COMMUNICATION_FAILURE;
  return { id: error.id ?? fallback, text: error.message };
}

export const shuttingDown = (): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", "The server is shutting down");
