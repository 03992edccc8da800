import { canonicalPath, type TopicSelector } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { canSelect } from "./can-select.js";
import { type Explanation, explain } from "./explain.js";
import type { Budget, Grants } from "./grants.js";
import { branchAt, rulesIn } from "./path-tree.js";
import { globalScope, pathScope } from "./scope.js";
import { withIncludes } from "./state.js";

/** What one set of roles may do under one security store. It never changes: a new store needs a new one. */
export interface Access {
  /** The effective roles: those given, and all that they include. */
  readonly roles: readonly string[];
  hasGlobal(permission: GlobalPermission): boolean;
  /** The cost grows with the depth of the path and the number of roles, and not with the store. */
  hasPath(permission: PathPermission, path: string): boolean;
  globalPermissions(): GlobalPermission[];
  pathPermissions(path: string): PathPermission[];
  /**
   * Whether the permission holds at `path` and everywhere below it. The empty path is the top of the tree.
   * With `accepts`, only the assigned and isolated paths below it that `accepts` is true of are counted.
   */
  hasPathThroughout(permission: PathPermission, path: string, accepts?: (path: string) => boolean): boolean;
  /**
   * Whether `SELECT_TOPIC` holds at each member's prefix and on every branch that the member could reach.
   * A `*` member counts as reaching everything below its prefix. That may take a walk of the store's paths, which
   * draws on `work`: it is told of steps of about 50 ns, and refuses by throwing.
   */
  canSelect(selector: TopicSelector, work?: { spend(steps: number): void }): boolean;
  /** Says which assignment decides a permission. A path permission needs a path. */
  explain(permission: GlobalPermission | PathPermission, path?: string): Explanation;
  /**
   * Whether the `nearest` rule alone refuses a permission at a path, or `SELECT_TOPIC` for a selector: `per-role` would
   * grant it. `work` is as for `canSelect`.
   */
  isRefusedByPathRule(
    permission: PathPermission,
    where: string | TopicSelector,
    work?: { spend(steps: number): void },
  ): boolean;
}

export class RoleAccess implements Access {
  readonly #given: readonly string[];
  readonly #grants: Grants;
  #roles: readonly string[] | undefined;

  constructor(given: readonly string[], grants: Grants) {
    this.#given = given;
    this.#grants = grants;
  }

  // No check needs them, and they may be millions.
  get roles(): readonly string[] {
    this.#roles ??= Object.freeze(withIncludes(this.#grants.state.roles, this.#given));
    return this.#roles;
  }

  hasGlobal(permission: GlobalPermission): boolean {
    return (this.#grants.global & globalScope.bitOf(permission)) !== 0;
  }

  hasPath(permission: PathPermission, path: string): boolean {
    return (this.#grants.maskAt(path) & pathScope.bitOf(permission)) !== 0;
  }

  globalPermissions(): GlobalPermission[] {
    return [...globalScope.namesIn(this.#grants.global)];
  }

  pathPermissions(path: string): PathPermission[] {
    return [...pathScope.namesIn(this.#grants.maskAt(path))];
  }

  hasPathThroughout(permission: PathPermission, path: string, accepts?: (path: string) => boolean): boolean {
    if (!this.hasPath(permission, path)) return false;
    const top = branchAt(this.#grants.state.root, canonicalPath(path));
    if (this.#grants.isIntact(top, pathScope.bitOf(permission))) return true;
    if (!accepts) return false;
    for (const node of rulesIn(top))
      if (!this.hasPath(permission, node.path) && accepts(node.path)) return false;
    return true;
  }

  canSelect(selector: TopicSelector, work?: Budget): boolean {
    return canSelect(this.#grants, selector, work);
  }

  explain(permission: GlobalPermission | PathPermission, path?: string): Explanation {
    return explain(this.#grants, this.#given, permission, path);
  }

  isRefusedByPathRule(permission: PathPermission, where: string | TopicSelector, work?: Budget): boolean {
    const bit = pathScope.bitOf(permission);
    const allows = (grants: Grants): boolean =>
      typeof where === "string" ? (grants.maskAt(where, work) & bit) !== 0 : canSelect(grants, where, work);
    const { perRole } = this.#grants;
    return perRole !== this.#grants && allows(perRole) && !allows(this.#grants);
  }
}
