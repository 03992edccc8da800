import { quote } from "@effuse/selectors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { type Print, printingList } from "../printer.js";
import { finish, type Steps, visiting } from "../steps.js";
import { sortingRules } from "./path-tree.js";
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

/** A {@link SecurityConfiguration} as the wire has it, for a store of any size. It shares its lists with the store. */
export interface SecurityContents {
  readonly anonymousRoles: readonly string[];
  readonly namedRoles: readonly string[];
  readonly roles: readonly {
    readonly name: string;
    readonly global: readonly GlobalPermission[];
    readonly default: readonly PathPermission[];
    readonly paths: ReadonlyMap<string, readonly PathPermission[]>;
    readonly includes: readonly string[];
    readonly lockedBy: string | undefined;
  }[];
  readonly isolatedPaths: readonly string[];
}

type Assignments = Map<string, readonly PathPermission[]>;

/** Regroups the tree's assignments by role, in path order. */
function* groupingRules({
  root,
}: SecurityState): Steps<{ assigned: Map<string, Assignments>; isolatedPaths: string[] }> {
  const assigned = new Map<string, Assignments>();
  const isolatedPaths: string[] = [];
  for (const { path, isolated, assignments } of yield* sortingRules(root)) {
    if (isolated) yield void isolatedPaths.push(path);
    for (const [role, mask] of assignments ?? []) {
      assigned.set(role, (assigned.get(role) ?? new Map()).set(path, pathScope.namesIn(mask)));
      yield;
    }
  }
  return { assigned, isolatedPaths };
}

export function* listingSecurity(state: SecurityState): Steps<SecurityContents> {
  const { named, anonymous } = state;
  const { assigned, isolatedPaths } = yield* groupingRules(state);
  const noPaths: Assignments = new Map();
  const roles: SecurityContents["roles"][number][] = [];
  function describe(name: string): void {
    const { global, defaults, includes, lockedBy } = state.roles.get(name) ?? NEW_ROLE;
    const paths = assigned.get(name) ?? noPaths;
    roles.push({
      name,
      global: globalScope.namesIn(global),
      default: pathScope.namesIn(defaults),
      paths,
      includes,
      lockedBy,
    });
  }
  const onlyMentioned = new Set<string>();
  function mention(name: string): void {
    if (state.roles.has(name) || onlyMentioned.has(name)) return;
    onlyMentioned.add(name);
    describe(name);
  }

  yield* visiting(state.roles.keys(), describe);
  for (const { includes } of state.roles.values()) yield void (yield* visiting(includes, mention));
  yield* visiting(anonymous, mention);
  yield* visiting(named, mention);
  return { anonymousRoles: anonymous, namedRoles: named, roles, isolatedPaths };
}

export function configurationOf(state: SecurityState): SecurityConfiguration {
  const { namedRoles, anonymousRoles, roles, isolatedPaths } = finish(listingSecurity(state));
  return {
    named: [...namedRoles],
    anonymous: [...anonymousRoles],
    roles: roles.map((role) => ({
      name: role.name,
      global: [...role.global],
      default: [...role.default],
      topic: Object.fromEntries([...role.paths].map(([path, names]) => [path, [...names]])),
      roles: [...role.includes],
      inherits: [...role.includes],
      ...(role.lockedBy !== undefined && { lockingPrincipal: role.lockedBy }),
    })),
    isolatedPaths: [...isolatedPaths],
  };
}

/** Writes the file that loads to `state`. */
export function* printingSecurity(state: SecurityState, print: Print): Steps {
  const { assigned, isolatedPaths } = yield* groupingRules(state);
  const list = (names: readonly string[]): string => `[${names.join(" ")}]\n`;
  print(`language version ${versionOf(state.pathRule)}\nset roles for anonymous sessions `);
  yield* printingList(print, state.anonymous, "\nset roles for named sessions ");
  yield* printingList(print, state.named, "\n");
  for (const path of isolatedPaths) yield void print(`isolate path ${quote(path)}\n`);
  for (const [name, { global, defaults, includes, lockedBy }] of state.roles) {
    const role = quote(name);
    // This line is written even when empty, so that a role with nothing else is not lost.
    yield void print(`\nset ${role} permissions ${list(globalScope.namesIn(global))}`);
    if (defaults) print(`set ${role} default path permissions ${list(pathScope.namesIn(defaults))}`);
    for (const [path, names] of assigned.get(name) ?? [])
      yield void print(`set ${role} path ${quote(path)} permissions ${list(names)}`);
    if (includes.length > 0) {
      print(`set ${role} includes `);
      yield* printingList(print, includes, "\n");
    }
    if (lockedBy !== undefined) print(`set role ${role} locked by principal ${quote(lockedBy)}\n`);
  }
}
