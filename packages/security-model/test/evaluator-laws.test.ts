import { isAtOrBelow, selectors } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SecurityScriptBuilder, SecurityStore } from "../src/index.js";

const ROLES = ["A", "B", "C", "__proto__"];
const PERMISSIONS = ["READ_TOPIC", "UPDATE_TOPIC", "SELECT_TOPIC"] as const;
const below = (names: string[], depth: number): string[] =>
  depth === 0
    ? []
    : names.flatMap((name) => [name, ...below(names, depth - 1).map((rest) => `${name}/${rest}`)]);
// The paths asked about go one name wider and one level deeper than those that are assigned.
const ASSIGNABLE = below(["a", "ab"], 3);
const PATHS = below(["a", "ab", "z"], 4);

const role = fc.constantFrom(...ROLES);
const path = fc.constantFrom(...ASSIGNABLE);
const permissions = fc.subarray([...PERMISSIONS]);
const call = (method: string, ...args: fc.Arbitrary<any>[]) => fc.tuple(fc.constant(method), ...args);
const command = fc.oneof(
  { weight: 4, arbitrary: call("setPathPermissions", role, path, permissions) },
  { weight: 2, arbitrary: call("removePathPermissions", role, path) },
  { weight: 2, arbitrary: call("setDefaultPathPermissions", role, permissions) },
  call("setGlobalPermissions", role, fc.subarray(["VIEW_SERVER", "VIEW_SESSION"])),
  call("isolatePath", path),
  call("deisolatePath", path),
  // A role includes only later ones, so there are no cycles.
  role.chain((name) =>
    call("setRoleIncludes", fc.constant(name), fc.subarray(ROLES.slice(ROLES.indexOf(name) + 1))),
  ),
);
const scenario = fc.record({
  rule: fc.constantFrom("nearest", "per-role"),
  scripts: fc.array(fc.array(command, { maxLength: 8 }), { minLength: 1, maxLength: 4 }),
  roles: fc.subarray(ROLES, { minLength: 1 }),
});

/** The two rules, read straight from a list of commands with no tree, mask or cache. */
function naive(rule: string, commands: any[][], given: string[]) {
  const latest = (methods: string[], ...subject: string[]) =>
    commands.findLast(
      ([method, ...args]) => methods.includes(method) && subject.every((value, at) => args[at] === value),
    );
  const assignment = (name: string, at: string) =>
    latest(["setPathPermissions", "removePathPermissions"], name, at)?.[3];
  const isIsolated = (at: string) => latest(["isolatePath", "deisolatePath"], at)?.[0] === "isolatePath";
  const listOf = (method: string, name: string): string[] => latest([method], name)?.[2] ?? [];
  const expand = (name: string): string[] => [name, ...listOf("setRoleIncludes", name).flatMap(expand)];
  const upwards = (at: string) =>
    at.split("/").map((_, drop, all) => all.slice(0, all.length - drop).join("/"));
  const roles = given.flatMap(expand);

  // Start at the path and search up for the nearest assignment. It is the only one considered.
  function nearest(at: string) {
    const found = upwards(at).find(
      (step) => isIsolated(step) || ROLES.some((name) => assignment(name, step)),
    );
    return roles.flatMap((name) =>
      found ? (assignment(name, found) ?? []) : listOf("setDefaultPathPermissions", name),
    );
  }

  function ofRole(name: string, at: string) {
    for (const step of upwards(at)) {
      if (assignment(name, step)) return assignment(name, step);
      if (isIsolated(step)) return [];
    }
    return listOf("setDefaultPathPermissions", name);
  }

  return {
    global: new Set(roles.flatMap((name) => listOf("setGlobalPermissions", name))),
    at(where: string) {
      const held = rule === "nearest" ? nearest(where) : roles.flatMap((name) => ofRole(name, where));
      return PERMISSIONS.filter((name) => held.includes(name));
    },
  };
}

/** The store after each of the scripts. */
function history(rule: any, scripts: any[][][]) {
  let store = SecurityStore.empty(rule);
  return scripts.map((commands) => {
    const builder = commands.reduce(
      (so: any, [method, ...args]) => so[method](...args),
      new SecurityScriptBuilder(),
    );
    store = store.apply(builder.build());
    return store;
  });
}

const answers = (store: SecurityStore, roles: string[]) =>
  PATHS.map((at) => store.accessFor(roles).pathPermissions(at)).join(";");

test("every version of a store agrees with a naive evaluator, even once later ones exist", () => {
  fc.assert(
    fc.property(scenario, ({ rule, scripts, roles }) => {
      for (const [index, store] of history(rule, scripts).entries()) {
        const model = naive(rule, scripts.slice(0, index + 1).flat(), roles);
        expect(answers(store, roles)).toBe(PATHS.map(model.at).join(";"));
        expect(new Set(store.accessFor(roles).globalPermissions())).toEqual(model.global);
      }
    }),
    { numRuns: 200 },
  );
});

test("saving and loading, converting to per-role, and explaining all keep every answer", () => {
  fc.assert(
    fc.property(scenario, ({ rule, scripts, roles }) => {
      const store = history(rule, scripts).at(-1)!;
      const converted = store.toPerRole();
      expect(converted.pathRule).toBe("per-role");
      for (const other of [SecurityStore.load(`${store}`), converted, SecurityStore.load(`${converted}`)]) {
        expect(answers(other, roles)).toBe(answers(store, roles));
      }
      expect(ASSIGNABLE.map((at) => store.explain(roles, "READ_TOPIC", at).granted)).toEqual(
        ASSIGNABLE.map((at) => store.hasPath(roles, "READ_TOPIC", at)),
      );
    }),
  );
});

test("a permission holds throughout a branch when it holds at each path in it", () => {
  fc.assert(
    fc.property(scenario, ({ rule, scripts, roles }) => {
      const access = history(rule, scripts).at(-1)!.accessFor(roles);
      const tops = ["", ...ASSIGNABLE];
      for (const name of PERMISSIONS) {
        const lacking = PATHS.filter((at) => !access.hasPath(name, at));
        expect(tops.filter((top) => access.hasPathThroughout(name, top))).toEqual(
          tops.filter((top) => !lacking.some((at) => isAtOrBelow(at, top))),
        );
      }
    }),
  );
});

test("a selector that may be used selects no path without SELECT_TOPIC, and a set is as its members are", () => {
  const member = fc
    .tuple(
      fc.constantFrom("?", "?", "*"),
      fc.array(fc.constantFrom("a", "ab", ".*", "a.+"), { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "/", "//"),
    )
    .map(([type, steps, qualifier]) => type + steps.join("/") + qualifier);
  const open = [["setDefaultPathPermissions", "A", ["SELECT_TOPIC"]]];
  fc.assert(
    fc.property(
      scenario,
      fc.array(fc.oneof(member, path), { minLength: 1, maxLength: 3 }),
      ({ rule, scripts }, members) => {
        const access = history(rule, [...scripts, open])
          .at(-1)!
          .accessFor(["A"]);
        const set = selectors.parse(members);
        const leaks = PATHS.some((at) => set.selects(at) && !access.hasPath("SELECT_TOPIC", at));
        expect(access.canSelect(set) && leaks).toBe(false);
        expect(access.canSelect(set)).toBe(set.members.every((one) => access.canSelect(one)));
      },
    ),
    { numRuns: 500 },
  );
});
