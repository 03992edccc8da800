import type { GlobalPermission, PathPermission } from "../permissions.js";
import { literal, literals, permissionList, ScriptBuilder } from "./script-builder.js";

// Any string is let through, as in the stock client. The store refuses a name that it does not know.
/** @inline */
type GlobalPermissions = Iterable<GlobalPermission | (string & {})>;
/** @inline */
type PathPermissions = Iterable<PathPermission | (string & {})>;

const set = (role: string): string => `set ${literal(role, "role")}`;

/** Writes a script that changes a security store. */
export class SecurityScriptBuilder extends ScriptBuilder {
  /** Replaces the roles that every anonymous session starts with. */
  setRolesForAnonymousSessions(roles: Iterable<string> = []): this {
    return this.add(`set roles for anonymous sessions ${literals(roles, "role")}`);
  }

  /** Replaces the roles that every session with a principal starts with. */
  setRolesForNamedSessions(roles: Iterable<string> = []): this {
    return this.add(`set roles for named sessions ${literals(roles, "role")}`);
  }

  /** Replaces a role's global permissions. */
  setGlobalPermissions(role: string, permissions: GlobalPermissions = []): this {
    return this.add(`${set(role)} permissions ${permissionList(permissions)}`);
  }

  /** Replaces the path permissions that a role has where no assignment applies. */
  setDefaultPathPermissions(role: string, permissions: PathPermissions = []): this {
    return this.add(`${set(role)} default path permissions ${permissionList(permissions)}`);
  }

  /** Replaces a role's assignment at a path. An empty one grants nothing, there or below. */
  setPathPermissions(role: string, path: string, permissions: PathPermissions = []): this {
    return this.add(`${set(role)} path ${literal(path, "path")} permissions ${permissionList(permissions)}`);
  }

  /** Deletes a role's assignment at a path, so that the path inherits again. */
  removePathPermissions(role: string, path: string): this {
    return this.add(`remove ${literal(role, "role")} permissions for path ${literal(path, "path")}`);
  }

  /** Stops a path inheriting from the paths above it and from default permissions. */
  isolatePath(path: string): this {
    return this.add(`isolate path ${literal(path, "path")}`);
  }

  /** Undoes {@link isolatePath}. */
  deisolatePath(path: string): this {
    return this.add(`deisolate path ${literal(path, "path")}`);
  }

  /** Replaces the roles that a role includes. */
  setRoleIncludes(role: string, roles: Iterable<string> = []): this {
    return this.add(`${set(role)} includes ${literals(roles, "role")}`);
  }

  /** Lets only one principal change a role from now on. */
  setRoleLockedByPrincipal(role: string, lockingPrincipal: string): this {
    return this.add(
      `set role ${literal(role, "role")} locked by principal ${literal(lockingPrincipal, "principal")}`,
    );
  }

  /** The older name for {@link setDefaultPathPermissions}. */
  setDefaultTopicPermissions(role: string, permissions?: PathPermissions): this {
    return this.setDefaultPathPermissions(role, permissions);
  }

  /** The older name for {@link setPathPermissions}. */
  setTopicPermissions(role: string, path: string, permissions?: PathPermissions): this {
    return this.setPathPermissions(role, path, permissions);
  }

  /** The older name for {@link removePathPermissions}. */
  removeTopicPermissions(role: string, path: string): this {
    return this.removePathPermissions(role, path);
  }
}
