import fc from "fast-check";
import { expect, test } from "vitest";
import { SecurityScriptBuilder, SecurityStore, STOCK_SECURITY_SCRIPT } from "../src/index.js";
import { awkward, faultOf } from "./support.js";

const empty = SecurityStore.empty();
const bare = { global: [], default: [], topic: {}, roles: [], inherits: [] };

test("every command, in any case and layout, shows in the configuration", () => {
  const store = empty.apply(`
    LANGUAGE VERSION 1 ; a comment with a ' in it
    Set Roles For Anonymous Sessions ['GUEST', "GUEST"] set roles for named sessions
    set "A" permissions [view_server, AUTHENTICATE]  # another
    set "A" default topic permissions [READ_TOPIC]
    set "A" topic "/x/" permissions
    set "A" path "y" permissions [UPDATE_TOPIC] remove "A" permissions for topic "y"
    remove "NOBODY" permissions for path "y"
    set "A" includes ["B"]
    isolate path "p" isolate topic "q" isolate path "q" deisolate path "p" deisolate path "never"
    set role "A" locked by principal "ann"`);
  expect(store.configuration()).toStrictEqual({
    anonymous: ["GUEST"],
    named: [],
    isolatedPaths: ["q"],
    roles: [
      {
        name: "A",
        global: ["AUTHENTICATE", "VIEW_SERVER"],
        default: ["READ_TOPIC"],
        topic: { x: [] },
        roles: ["B"],
        inherits: ["B"],
        lockingPrincipal: "ann",
      },
      { name: "B", ...bare },
      { name: "GUEST", ...bare },
    ],
  });
  expect([store.defaultRoles(""), store.defaultRoles("ann")]).toEqual([["GUEST"], []]);
});

test.each([
  ['set "A" permissions [NOPE]', 1, 22, '"NOPE" is not a global permission'],
  ['set "A" permissions [READ_TOPIC]', 1, 22, "not a global permission"],
  ['set "A" permissions [UNKNOWN_GLOBAL_PERMISSION]', 1, 22, "not a global permission"],
  ['set "A" permissions ["VIEW_SERVER"]', 1, 22, "without quotes"],
  ['set "A" default path permissions\r\n  [VIEW_SERVER]', 2, 4, "not a path permission"],
  ["set A permissions []", 1, 5, "expected a role in quotes"],
  ['set "A" permissions [VIEW_SERVER', 1, 21, "no closing"],
  ['isolate path "/"', 1, 14, "is not a path"],
  ['isolate path "a//b"', 1, 14, "is not a path"],
  ['set "A" includes ["A"]', 1, 5, 'role "A" would include itself'],
  ['set "A" includes ["B"]\nset "B" includes ["C"]\nset "C" includes ["A"]', 3, 5, "would include itself"],
  ['set role "A" locked by principal ""', 1, 34, "cannot be empty"],
  ["\nlanguage version 2", 2, 1, "cannot change"],
  ["language version 3", 1, 18, 'expected "1" or "2"'],
  ['isolate path "a" language version 1', 1, 18, "must be the first"],
  ['add principal "a" "b"', 1, 1, 'expected "set" or'],
])("%j is faulted at %i:%i", async (script, line, column, message) => {
  expect(await faultOf(() => empty.apply(script))).toEqual({
    line,
    column,
    message: expect.stringContaining(message),
  });
});

test("a cycle is refused across scripts, and allowed once it is broken", async () => {
  const store = empty.apply('set "A" includes ["B"]');
  expect(await faultOf(() => store.apply('set "B" includes ["A"]'))).toBeDefined();
  expect(store.apply('set "A" includes [] set "B" includes ["A"]').accessFor(["B"]).roles).toEqual([
    "B",
    "A",
  ]);
});

test("neither a script, failed or not, nor an edit to a configuration changes a store", async () => {
  const store = SecurityStore.load(`${STOCK_SECURITY_SCRIPT} set "CLIENT" path "a/b" permissions []`);
  const before = `${store}`;
  const change =
    'set "CLIENT" path "a/b" permissions [READ_TOPIC] isolate path "a" set "CLIENT" includes ["X"]';
  expect(`${store.apply(change)}`).not.toBe(before);
  expect(await faultOf(() => store.apply(`${change} oops`))).toBeDefined();
  store.configuration().named.push("X");
  store.configuration().roles[1].roles.push("X");
  store.defaultRoles("").push("X");
  store.toPerRole();
  expect(`${store}`).toBe(before);
});

test.each([
  'set "A" permissions []',
  'set "A" default path permissions []',
  'set "A" path "p" permissions []',
  'remove "A" permissions for path "p"',
  'set "A" includes []',
  'set role "A" locked by principal "bob"',
])("a lock keeps all but its principal and files from: %s", async (script) => {
  const lock = 'set role "A" locked by principal "ann"\n';
  const store = empty.apply(lock);
  for (const principal of ["bob", "", undefined]) {
    expect((await faultOf(() => store.apply(script, { principal })))?.message).toBe(
      'role "A" is locked by principal "ann"',
    );
  }
  expect((await faultOf(() => empty.apply(lock + script, { principal: "bob" })))?.line).toBe(2);
  expect(await faultOf(() => store.apply(script, { principal: "ann" }))).toBeUndefined();
  expect(await faultOf(() => SecurityStore.load(lock + script))).toBeUndefined();
});

test("a file's version line sets the rule, and a script leaves it alone", () => {
  const rules = ["", "language version 1", "# note\nlanguage version 2"].map(
    (text) => SecurityStore.load(text).apply("").pathRule,
  );
  expect(rules).toEqual(["nearest", "nearest", "per-role"]);
});

test("a file may have a byte-order mark, or be empty", () => {
  const marked = "\ufeffset 'é😀' permissions [VIEW_SERVER]\r\n";
  expect(SecurityStore.load(marked).hasGlobal(["é😀"], "VIEW_SERVER")).toBe(true);
  expect(SecurityStore.load("").configuration().roles).toEqual([]);
});

test("limits bind scripts and not files", async () => {
  const deep = `isolate path "${"a/".repeat(20_000)}a"`;
  expect((await faultOf(() => empty.apply(deep)))?.message).toContain("limit of 4096");
  expect((await faultOf(() => empty.apply(" ".repeat(4 * 1024 * 1024 + 1))))?.message).toContain(
    "limit of 4194304",
  );
  expect((await faultOf(() => empty.apply('isolate path "a"', { maxLength: 5 })))?.message).toContain(
    "limit of 5",
  );
  const store = empty.apply(deep, { maxPathLength: 50_000 });
  expect(`${SecurityStore.load(`${store}`)}`).toContain(deep);
});

test("a long chain of includes loads and resolves", () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `set "${index}" includes ["${index + 1}"]`);
  expect(SecurityStore.load(lines.reverse().join("\n")).accessFor(["0"]).roles.length).toBe(20_001);
});

test("a name stays a name through the builder, the store, its file and its configuration", () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(awkward, { minLength: 2, maxLength: 2 }),
      awkward,
      awkward,
      ([role, other], path, principal) => {
        const script = new SecurityScriptBuilder()
          .setRolesForAnonymousSessions([role])
          .setRolesForNamedSessions(new Set([other]))
          .setGlobalPermissions(role, ["VIEW_SERVER"])
          .setDefaultTopicPermissions(role, ["READ_TOPIC"])
          .setTopicPermissions(role, path)
          .setPathPermissions(role, `${path}/x`)
          .removeTopicPermissions(role, `${path}/x`)
          .setRoleIncludes(role, [other])
          .isolatePath(path)
          .setRoleLockedByPrincipal(role, principal)
          .build();
        const saved = `${empty.apply(script)}`;
        const loaded = SecurityStore.load(saved);
        const { roles, ...rest } = loaded.configuration();
        expect(`${loaded}`).toBe(saved);
        expect(rest).toEqual({ anonymous: [role], named: [other], isolatedPaths: [path] });
        expect(roles).toMatchObject([
          {
            name: role,
            global: ["VIEW_SERVER"],
            default: ["READ_TOPIC"],
            roles: [other],
            lockingPrincipal: principal,
          },
          { name: other },
        ]);
        expect(Object.entries(roles[0].topic)).toEqual([[path, []]]);
      },
    ),
  );
});

test("a builder refuses what it cannot write, and is left as it was", () => {
  const builder: any = new SecurityScriptBuilder().setRolesForNamedSessions();
  expect(() => builder.setGlobalPermissions("A", ["] set 'B' permissions [MODIFY_SECURITY"])).toThrow(
    "not the name of a permission",
  );
  expect(() => builder.setRoleIncludes("A", "B")).toThrow("The roles must be an array or a set");
  expect(() => builder.setRolesForNamedSessions(null)).toThrow("The roles must be an array or a set");
  expect(() => builder.isolatePath()).toThrow("The path must be a string");
  expect(builder.build()).toBe("set roles for named sessions []");
});
