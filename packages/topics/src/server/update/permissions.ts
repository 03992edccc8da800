import { needs, type Permission } from "@effuse/host";
import type { PathPermissionName } from "@effuse/protocol";

/**
 * The gate for a write. A named session that lacks the permissions may still own the topic, which is certain only
 * inside the commit, so for it the writer has the last word.
 */
export function needsUnlessOwner(...permissions: PathPermissionName[]): Permission<{ path: string }> {
  const { check } = needs.path(...permissions);
  return needs.custom((session, request) => {
    if (session.principal === "") check(session, request);
  });
}
