import { IllegalArgumentError } from "@effuse/errors";
import { canonicalPath } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { show } from "../script-text.js";
import type { Grants } from "./grants.js";
import { governing, isBarrier, type PathNode } from "./path-tree.js";
import { globalScope, pathScope } from "./scope.js";
import { NEW_ROLE, type SecurityState, withIncludes } from "./state.js";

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
const MOST_COUNTED = 1000;

/** A server explains each refusal, so a refusal's sentence looks at only a few roles, and the findings wait. */
export function explain(
  grants: Grants,
  given: readonly string[],
  permission: GlobalPermission | PathPermission,
  path: string | undefined,
): Explanation {
  const { subject, granted, find } = questionOf(grants, permission, path);
  const findingsOf = (most?: number): Finding[] => withIncludes(grants.state.roles, given, most).map(find);
  let findings: Finding[] | undefined;

  function whyRefused(): string {
    const clauses = findingsOf(ROLES_IN_SENTENCE + 1).map(clause);
    if (clauses.length <= ROLES_IN_SENTENCE) return clauses.join("; ") || "there are no roles";
    const more =
      grants.mentions > MOST_COUNTED
        ? "many"
        : withIncludes(grants.state.roles, given).length - ROLES_IN_SENTENCE;
    return clauses.with(-1, `and ${more} more`).join("; ");
  }

  if (granted) findings = findingsOf();
  const grant = findings?.find((finding) => finding.granted);
  return {
    granted,
    get findings() {
      findings ??= findingsOf();
      return findings;
    },
    sentence: grant ? `${subject} is granted: ${clause(grant)}.` : `${subject} is refused: ${whyRefused()}.`,
  };
}

function questionOf(
  grants: Grants,
  permission: GlobalPermission | PathPermission,
  path: string | undefined,
): { subject: string; granted: boolean; find(role: string): Finding } {
  const { state } = grants;
  if (globalScope.has(permission)) {
    const bit = globalScope.bitOf(permission);
    return {
      subject: permission,
      granted: (grants.global & bit) !== 0,
      find: (role) => ({
        role,
        granted: ((state.roles.get(role) ?? NEW_ROLE).global & bit) !== 0,
        source: "global",
      }),
    };
  }
  const bit = pathScope.bitOf(permission);
  if (typeof path !== "string")
    throw new IllegalArgumentError(`${permission} is a path permission: give a path`);
  const nodes = governing(state.root, canonicalPath(path), state.pathRule).reverse();
  return {
    subject: `${permission} at ${show(path)}`,
    granted: (grants.maskAt(path) & bit) !== 0,
    find: (role) => findAtPath(state, nodes, role, bit),
  };
}

function findAtPath(
  state: SecurityState,
  nearestFirst: readonly PathNode[],
  role: string,
  bit: number,
): Finding {
  for (const node of nearestFirst) {
    const { path, assignments, isolated } = node;
    const mask = assignments?.get(role);
    if (mask !== undefined) return { role, granted: (mask & bit) !== 0, source: "assignment", path };
    if (isBarrier(node, state.pathRule)) {
      return { role, granted: false, source: isolated ? "isolation" : "other-role", path };
    }
  }
  return { role, granted: ((state.roles.get(role) ?? NEW_ROLE).defaults & bit) !== 0, source: "default" };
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
