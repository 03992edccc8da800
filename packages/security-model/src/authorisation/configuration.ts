import type { GlobalPermission, PathPermission } from "../permissions.js";
import { quote, quoteAll } from "../script-text.js";
import { sortedRules } from "./path-tree.js";
import { globalScope, pathScope } from "./scope.js";
import { NEW_ROLE, type SecurityState, versionOf } from "./state.js";

/** What is assigned to one role itself, without what it gains from the roles that it includes. */
export interface Role {
  readonly name: string;
  readonly global: GlobalPermission[];
  /** The path permissions that apply where no assignment does. */
  readonly default: PathPermission[];
  /** The assignment at each path. An empty one grants nothing, and stops inheritance. */
  readonly topic: { readonly [path: string]: PathPermission[] };
  /** The roles that it includes. */
  readonly roles: string[];
  /** The older name for `roles`. */
  readonly inherits: string[];
  /** The only principal that may change the role, if it is locked. */
  readonly lockingPrincipal?: string;
}

/** A copy of a security store's contents, as plain data. */
export interface SecurityConfiguration {
  /** The roles that every session with a principal starts with. */
  readonly named: string[];
  /** The roles that every anonymous session starts with. */
  readonly anonymous: string[];
  /** Every role that the store mentions. */
  readonly roles: Role[];
  readonly isolatedPaths: string[];
}

/** Regroups the tree's assignments by role, in path order. */
function pathRules({ root, roles }: SecurityState) {
  const assigned = new Map(
    [...roles.keys()].map((name): [string, [string, PathPermission[]][]] => [name, []]),
  );
  const isolatedPaths: string[] = [];
  for (const { path, isolated, assignments } of sortedRules(root)) {
    if (isolated) isolatedPaths.push(path);
    for (const [role, mask] of assignments ?? []) assigned.get(role)?.push([path, pathScope.namesIn(mask)]);
  }
  return { assigned, isolatedPaths };
}

export function configurationOf(state: SecurityState): SecurityConfiguration {
  const { named, anonymous, roles } = state;
  const { assigned, isolatedPaths } = pathRules(state);
  const included = [...roles.values()].flatMap((role) => role.includes);
  const mentioned = new Set([...roles.keys(), ...included, ...anonymous, ...named]);

  function describe(name: string): Role {
    const { global, defaults, includes, lockedBy } = roles.get(name) ?? NEW_ROLE;
    return {
      name,
      global: globalScope.namesIn(global),
      default: pathScope.namesIn(defaults),
      topic: Object.fromEntries(assigned.get(name) ?? []),
      roles: [...includes],
      inherits: [...includes],
      ...(lockedBy !== undefined && { lockingPrincipal: lockedBy }),
    };
  }
  return { named: [...named], anonymous: [...anonymous], roles: [...mentioned].map(describe), isolatedPaths };
}

/** Writes the file that loads to `state`. */
export function printSecurity(state: SecurityState): string {
  const { assigned, isolatedPaths } = pathRules(state);
  const list = (names: readonly string[]): string => `[${names.join(" ")}]`;
  const lines = [
    `language version ${versionOf(state.pathRule)}`,
    `set roles for anonymous sessions ${quoteAll(state.anonymous)}`,
    `set roles for named sessions ${quoteAll(state.named)}`,
  ];
  for (const path of isolatedPaths) lines.push(`isolate path ${quote(path)}`);
  for (const [name, { global, defaults, includes, lockedBy }] of state.roles) {
    const role = quote(name);
    // This line is written even when empty, so that a role with nothing else is not lost.
    lines.push("", `set ${role} permissions ${list(globalScope.namesIn(global))}`);
    if (defaults) lines.push(`set ${role} default path permissions ${list(pathScope.namesIn(defaults))}`);
    for (const [path, names] of assigned.get(name) ?? []) {
      lines.push(`set ${role} path ${quote(path)} permissions ${list(names)}`);
    }
    if (includes.length > 0) lines.push(`set ${role} includes ${quoteAll(includes)}`);
    if (lockedBy !== undefined) lines.push(`set role ${role} locked by principal ${quote(lockedBy)}`);
  }
  return `${lines.join("\n")}\n`;
}
