import { needs, type Permission, type ServerSession } from "@effuse/host";
import type { PathPermissionName } from "@effuse/protocol";
import type { Writer } from "./writer.js";

type AtPath = { readonly path: string };

/**
 * The gate for a write. A named session that lacks the permissions may still own the topic, which is certain only
 * inside the commit, so for it the writer has the last word. A large request that cannot be an owner's is refused
 * before it is decoded.
 */
export function needsUnlessOwner(
  writer: Writer,
  ...permissions: PathPermissionName[]
): Permission<AtPath> & { readonly precheck: (session: ServerSession, head: AtPath) => void } {
  const { check } = needs.path(...permissions);
  return {
    check(session, request) {
      if (session.principal === "") check(session, request);
    },
    precheck(session, { path }) {
      if (session.principal === "" || !writer.mayOwn(session, path)) check(session, { path });
    },
  };
}
