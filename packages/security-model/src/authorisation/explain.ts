import { IllegalArgumentError } from "@effuse/errors";
import { canonicalPath } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { show } from "../script-text.js";
import { governing, isBarrier, type PathNode } from "./path-tree.js";
import { globalScope, pathScope } from "./scope.js";
import { NEW_ROLE, type SecurityState } from "./state.js";

/** What decided a permission for one role. */
export interface Finding {
  readonly role: string;
  readonly granted: boolean;
  /**
   * The role's `global` permissions, its `default` path permissions, its own `assignment`, an `isolation`,
   * or, under the `nearest` rule, an assignment to an `other-role`.
   */
  readonly source: "global" | "default" | "assignment" | "isolation" | "other-role";
  /** The path of that assignment or isolation. */
  readonly path?: string;
}

/** Why a permission is held or is not. */
export interface Explanation {
  readonly granted: boolean;
  /** One for each effective role. */
  readonly findings: readonly Finding[];
  /** The reason, on one line. It names roles and paths from the store, so it suits a log and not a reply. */
  readonly sentence: string;
}

const ROLES_IN_SENTENCE = 5;

export function explain(
  state: SecurityState,
  roles: readonly string[],
  permission: GlobalPermission | PathPermission,
  path: string | undefined,
): Explanation {
  if (globalScope.has(permission)) {
    const bit = globalScope.bitOf(permission);
    const granted = (role: string): boolean => ((state.roles.get(role) ?? NEW_ROLE).global & bit) !== 0;
    return summarise(
      permission,
      roles.map((role) => ({ role, granted: granted(role), source: "global" })),
    );
  }
  const bit = pathScope.bitOf(permission);
  if (typeof path !== "string")
    throw new IllegalArgumentError(`${permission} is a path permission: give a path`);
  const nodes = governing(state.root, canonicalPath(path), state.pathRule);
  return summarise(
    `${permission} at ${show(path)}`,
    roles.map((role) => findAtPath(state, nodes, role, bit)),
  );
}

function findAtPath(state: SecurityState, nodes: readonly PathNode[], role: string, bit: number): Finding {
  for (const node of nodes.toReversed()) {
    const { path, assignments, isolated } = node;
    const mask = assignments?.get(role);
    if (mask !== undefined) return { role, granted: (mask & bit) !== 0, source: "assignment", path };
    if (isBarrier(node, state.pathRule)) {
      return { role, granted: false, source: isolated ? "isolation" : "other-role", path };
    }
  }
  return { role, granted: ((state.roles.get(role) ?? NEW_ROLE).defaults & bit) !== 0, source: "default" };
}

function summarise(subject: string, findings: readonly Finding[]): Explanation {
  const grant = findings.find(({ granted }) => granted);
  if (grant) return { granted: true, findings, sentence: `${subject} is granted: ${clause(grant)}.` };

  const clauses = findings.slice(0, ROLES_IN_SENTENCE).map(clause);
  if (findings.length > clauses.length) clauses.push(`and ${findings.length - clauses.length} more`);
  return {
    granted: false,
    findings,
    sentence: `${subject} is refused: ${clauses.join("; ") || "there are no roles"}.`,
  };
}

function clause({ role, granted, source, path = "" }: Finding): string {
  const verb = granted ? "has it" : "lacks it";
  const predicates: Record<Finding["source"], string> = {
    global: `${verb} in its global permissions`,
    default: `${verb} in its default path permissions`,
    assignment: `${verb} in its assignment at ${show(path)}`,
    isolation: `has no assignment at the isolated path ${show(path)}`,
    "other-role": `has no assignment at ${show(path)}, the nearest path assigned to any role`,
  };
  return `role ${show(role)} ${predicates[source]}`;
}
