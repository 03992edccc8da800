import { NoSuchSessionError } from "@effuse/errors";
import type { Endpoint, ServerLink } from "@effuse/transport-ws/server";

/** A session of either client, its `sessionId`, or that id as text. */
export type SessionReference =
  | string
  | { readonly sessionId: { toString(): string } }
  | { toString(): string };

/** The links that a test means: one session's or, given none, everyone's. */
export function linksOf(endpoint: Endpoint, session: SessionReference | undefined): ServerLink[] {
  if (session === undefined) return [...endpoint.links.values()];
  const id = String(typeof session === "object" && "sessionId" in session ? session.sessionId : session);
  const link = endpoint.links.get(id);
  if (!link) throw new NoSuchSessionError(`There is no session ${id} on this server`);
  return [link];
}
