import { AccessDeniedError } from "@effuse/errors";
import type { GlobalPermissionName, PathPermissionName } from "@effuse/wire";
import type { Access } from "./access.js";
import type { Log } from "./log.js";

/** Who someone is, as far as it can be stored. */
export interface Identity {
  /** The id of the session, which may have ended. Empty for the server itself. */
  readonly id: string;
  /** Empty for an anonymous session. */
  readonly principal: string;
  /** As in the `$Roles` property. */
  readonly roles: string;
}

/** Whose rights a change is made with: a live session, or an identity that a policy or definition has kept. */
export interface Actor extends Identity {
  /** What the roles allow, as the security store now stands. */
  readonly access: Access;
  /** Throws an AccessDeniedError unless it has the permission. */
  requireGlobal(permission: GlobalPermissionName): void;
  /** Throws an AccessDeniedError unless it has the permission at the path. */
  requirePath(permission: PathPermissionName, path: string): void;
}

export const placeOf = (path: string | undefined): string =>
  path === undefined ? "on this server" : `at ${JSON.stringify(path)}`;

// It names no role and no assigned path: those are for sessions that may read the store.
const PATH_RULE_HINT = ', because of the "nearest" path rule; `effuse security explain` shows why';

/** The reason describes the store, so it goes to the log and not to the client. */
export function refuse(
  log: Log,
  actor: Identity,
  permission: string,
  where: string,
  reason: string,
  byPathRule = false,
): never {
  log.info({ session: actor.id, principal: actor.principal, permission, reason }, "permission refused");
  throw new AccessDeniedError(`This session lacks ${permission} ${where}${byPathRule ? PATH_RULE_HINT : ""}`);
}

export function refuseLack(
  log: Log,
  actor: Actor,
  permission: GlobalPermissionName | PathPermissionName,
  path?: string,
): never {
  const { access } = actor;
  const byPathRule =
    path !== undefined && access.isRefusedByPathRule?.(permission as PathPermissionName, path);
  return refuse(log, actor, permission, placeOf(path), access.explain(permission, path).sentence, byPathRule);
}

export function createActor({ id, principal, roles }: Identity, accessNow: () => Access, log: Log): Actor {
  return {
    id,
    principal,
    roles,
    get access() {
      return accessNow();
    },
    requireGlobal(permission) {
      if (!this.access.hasGlobal(permission)) refuseLack(log, this, permission);
    },
    requirePath(permission, path) {
      if (!this.access.hasPath(permission, path)) refuseLack(log, this, permission, path);
    },
  };
}
