import { newNode, type PathNode, type PathRule } from "./path-tree.js";

/** A role, apart from its path assignments. Permissions are masks. */
export interface RoleState {
  readonly global: number;
  readonly defaults: number;
  readonly includes: readonly string[];
  readonly lockedBy?: string;
}

/** Everything in a security store. */
export interface SecurityState {
  readonly pathRule: PathRule;
  readonly anonymous: readonly string[];
  readonly named: readonly string[];
  /** The roles that have been the subject of a command. */
  readonly roles: ReadonlyMap<string, RoleState>;
  readonly root: PathNode;
}

export const NEW_ROLE: RoleState = { global: 0, defaults: 0, includes: [] };

export const emptyState = (pathRule: PathRule): SecurityState => ({
  pathRule,
  anonymous: [],
  named: [],
  roles: new Map(),
  root: newNode(""),
});

/** The given roles and all that they include, however indirectly; or the `most` nearest of them. */
export function withIncludes(
  roles: SecurityState["roles"],
  given: readonly string[],
  most = Infinity,
): string[] {
  const effective = new Set<string>();
  const pending = [given];
  for (const names of pending) {
    for (const name of names) {
      if (effective.size === most) return [...effective];
      if (effective.has(name)) continue;
      effective.add(name);
      pending.push(roles.get(name)?.includes ?? []);
    }
  }
  return [...effective];
}

/** The number in the `language version` line of a store under `rule`. */
export const versionOf = (rule: PathRule): "1" | "2" => (rule === "nearest" ? "1" : "2");
