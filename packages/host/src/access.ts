import type { GlobalPermissionName, PathPermissionName } from "@effuse/wire";

/** A parsed topic selector. The security model knows the rest of it. */
export interface Reach {
  readonly expression: string;
  readonly prefix: string;
}

/** What a set of roles may do, as the security store now stands. */
export interface Access {
  hasGlobal(permission: GlobalPermissionName): boolean;
  hasPath(permission: PathPermissionName, path: string): boolean;
  /** Whether SELECT_TOPIC is held wherever the selector could match. */
  canSelect(selector: Reach): boolean;
  /** Says which assignment decided. It describes the store, so it is for the log and not for clients. */
  explain(
    permission: GlobalPermissionName | PathPermissionName,
    path?: string,
  ): { readonly sentence: string };
  /** Whether the store's path rule is all that refuses a permission at a path, or SELECT_TOPIC for a selector. */
  isRefusedByPathRule?(permission: PathPermissionName, where: string | Reach): boolean;
}

/** For hosts without a security store. */
export const fullAccess: Access = {
  hasGlobal: () => true,
  hasPath: () => true,
  canSelect: () => true,
  explain: () => ({ sentence: "Everything is allowed." }),
};
