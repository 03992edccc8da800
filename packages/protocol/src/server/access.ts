import type { GlobalPermissionName, PathPermissionName } from "../services/security.js";

/** The part of a topic selector that says how far it reaches. */
export interface Reach {
  readonly expression: string;
  readonly prefix: string;
}

/** What a set of roles may do, as the security store now stands. */
export interface Access {
  hasGlobal(permission: GlobalPermissionName): boolean;
  hasPath(permission: PathPermissionName, path: string): boolean;
  /** A path that the selector could match and at which SELECT_TOPIC is missing, if there is one. */
  unselectablePath(selector: Reach): string | undefined;
  /** Says which assignment decided. It describes the store, so it is for the log and not for clients. */
  explain(permission: GlobalPermissionName | PathPermissionName, path?: string): string;
}

/** For hosts without a security store. */
export const fullAccess: Access = {
  hasGlobal: () => true,
  hasPath: () => true,
  unselectablePath: () => undefined,
  explain: () => "Everything is allowed.",
};
