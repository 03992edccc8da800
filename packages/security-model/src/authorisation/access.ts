import { canonicalPath, isAtOrBelow, SelectorType, type TopicSelector } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { type Explanation, explain } from "./explain.js";
import { governing, isBarrier, nodeAt, type PathNode, rulesBelow } from "./path-tree.js";
import { globalScope, pathScope } from "./scope.js";
import { NEW_ROLE, type SecurityState, withIncludes } from "./state.js";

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
   * A `*` member counts as reaching everything below its prefix.
   */
  canSelect(selector: TopicSelector): boolean;
  /** Says which assignment decides a permission. A path permission needs a path. */
  explain(permission: GlobalPermission | PathPermission, path?: string): Explanation;
}

export class RoleAccess implements Access {
  readonly roles: readonly string[];
  readonly #state: SecurityState;
  /** The default path permissions of each effective role that the store says anything of. */
  readonly #defaults = new Map<string, number>();
  readonly #allDefaults: number = 0;
  readonly #global: number = 0;
  /** Answers about whole branches, for each permission. They cost a walk, and subscribers repeat them. */
  readonly #throughout = new Map<PathPermission, Map<PathNode, boolean>>();

  constructor(state: SecurityState, roles: Iterable<string>) {
    this.roles = Object.freeze([...withIncludes(state.roles, roles)]);
    this.#state = state;
    for (const name of this.roles) {
      const { global, defaults } = state.roles.get(name) ?? NEW_ROLE;
      if (state.roles.has(name)) this.#defaults.set(name, defaults);
      this.#global |= global;
      this.#allDefaults |= defaults;
    }
  }

  hasGlobal(permission: GlobalPermission): boolean {
    return (this.#global & globalScope.bitOf(permission)) !== 0;
  }

  hasPath(permission: PathPermission, path: string): boolean {
    return (this.#maskAt(path) & pathScope.bitOf(permission)) !== 0;
  }

  globalPermissions(): GlobalPermission[] {
    return globalScope.namesIn(this.#global);
  }

  pathPermissions(path: string): PathPermission[] {
    return pathScope.namesIn(this.#maskAt(path));
  }

  hasPathThroughout(permission: PathPermission, path: string, accepts?: (path: string) => boolean): boolean {
    if (!this.hasPath(permission, path)) return false;
    const top = nodeAt(this.#state.root, canonicalPath(path));
    if (!top?.children) return true;

    const answers = this.#throughout.get(permission) ?? new Map<PathNode, boolean>();
    const everywhere = answers.get(top) ?? this.#holdsAtAll(permission, rulesBelow(top));
    this.#throughout.set(permission, answers.set(top, everywhere));
    return everywhere || (accepts !== undefined && this.#holdsAtAll(permission, rulesBelow(top), accepts));
  }

  canSelect(selector: TopicSelector): boolean {
    const doubtful: TopicSelector[] = [];
    for (const member of selector.members) {
      if (!this.hasPath("SELECT_TOPIC", member.prefix)) return false;
      if (member.type === SelectorType.PATH || this.hasPathThroughout("SELECT_TOPIC", member.prefix))
        continue;
      if (member.type === SelectorType.FULL_PATH_PATTERN) return false;
      doubtful.push(member);
    }
    if (doubtful.length === 0) return true;

    // One walk serves the whole set. A member that only passes a path on the way to its prefix needs nothing there.
    const reached = (path: string): boolean =>
      doubtful.some((member) => isAtOrBelow(path, member.prefix) && member.maySelectAtOrBelow(path));
    return selector.roots.every((root) => {
      const nodes = rulesBelow(nodeAt(this.#state.root, root), (path) => selector.maySelectAtOrBelow(path));
      return this.#holdsAtAll("SELECT_TOPIC", nodes, reached);
    });
  }

  explain(permission: GlobalPermission | PathPermission, path?: string): Explanation {
    return explain(this.#state, this.roles, permission, path);
  }

  #holdsAtAll(
    permission: PathPermission,
    nodes: Iterable<PathNode>,
    counts?: (path: string) => boolean,
  ): boolean {
    for (const { path } of nodes) {
      if (!this.hasPath(permission, path) && (!counts || counts(path))) return false;
    }
    return true;
  }

  #maskAt(path: string): number {
    const { root, pathRule } = this.#state;
    if (!root.children) return this.#allDefaults;
    const nodes = governing(root, canonicalPath(path), pathRule);
    if (nodes.length === 0) return this.#allDefaults;

    const inherits = !isBarrier(nodes[0], pathRule);
    let mask = 0;
    for (const [role, defaults] of this.#defaults) {
      let assigned: number | undefined;
      for (let index = nodes.length - 1; index >= 0 && assigned === undefined; index--) {
        assigned = nodes[index].assignments?.get(role);
      }
      mask |= assigned ?? (inherits ? defaults : 0);
    }
    return mask;
  }
}
