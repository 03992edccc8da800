import { selectors } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SecurityStore, STOCK_SECURITY_SCRIPT } from "../src/index.js";
import { finish } from "../src/steps.js";
import { faultOf } from "./support.js";

// More than eight roles, since a set that large is evaluated another way.
const ROLES = [..."ABCDEFGHI", "__proto__"];
const PERMISSIONS = ["READ_TOPIC", "UPDATE_TOPIC", "SELECT_TOPIC"] as const;
const below = (names: string[], depth: number): string[] =>
  depth === 0
    ? []
    : names.flatMap((name) => [name, ...below(names, depth - 1).map((rest) => `${name}/${rest}`)]);
const PATHS = ["", ...below(["a", "a-b", "z"], 3), "a/a/a/a"];

const role = fc.constantFrom(...ROLES);
const path = fc.constantFrom(...below(["a", "a-b"], 3));
const list = (names: readonly string[]) => fc.subarray([...names]).map((some) => `[${some.join(" ")}]`);
const command = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(role, path, list(PERMISSIONS))
      .map(([r, p, l]) => `set "${r}" path "${p}" permissions ${l}`),
  },
  fc.tuple(role, path).map(([r, p]) => `remove "${r}" permissions for path "${p}"`),
  {
    weight: 2,
    arbitrary: fc.tuple(role, list(PERMISSIONS)).map(([r, l]) => `set "${r}" default path permissions ${l}`),
  },
  fc.tuple(role, list(["VIEW_SERVER", "VIEW_SESSION"])).map(([r, l]) => `set "${r}" permissions ${l}`),
  fc.tuple(fc.constantFrom("isolate", "deisolate"), path).map(([verb, p]) => `${verb} path "${p}"`),
  // A role includes only later ones, so there are no cycles.
  role.chain((r) =>
    list(ROLES.slice(ROLES.indexOf(r) + 1).map((name) => `"${name}"`)).map((l) => `set "${r}" includes ${l}`),
  ),
);
const script = (maxLength: number) =>
  fc.array(command, { maxLength, size: "max" }).map((lines) => lines.join("\n"));
const roleSet = fc.oneof(fc.subarray(ROLES), fc.constant(ROLES));
const rule = fc.constantFrom("nearest" as const, "per-role" as const);
const SELECTORS = ["?.*//", "?a//", "?a/.*/a", "*a-b/.*", ">a/a", "#?a/a-b//////>z"].map((text) =>
  selectors.parse(text),
);

function answers(store: SecurityStore, roles: string[]) {
  const access = store.accessFor(roles);
  return {
    global: access.globalPermissions(),
    paths: PATHS.map((at) => access.pathPermissions(at)),
    throughout: PATHS.map((at) => access.hasPathThroughout("READ_TOPIC", at)),
    selectors: SELECTORS.map((selector) => access.canSelect(selector)),
  };
}

test("a conversion keeps every answer, for any store, roles, path and selector, and after it is stored", () => {
  fc.assert(
    fc.property(script(30), roleSet, (text, roles) => {
      const store = SecurityStore.load(text);
      const converted = SecurityStore.load(String(store.toPerRole()));
      expect(converted.pathRule).toBe("per-role");
      expect(answers(converted, roles)).toEqual(answers(store, roles));
      expect(store.compare(converted)).toEqual({ changes: [], complete: true });
    }),
  );
});

test("dropping the isolation takes nothing, and grants exactly what the path rule was refusing", () => {
  fc.assert(
    fc.property(script(30), roleSet, (text, roles) => {
      const store = SecurityStore.load(text);
      const converted = store.toPerRole({ keepAnswers: false });
      expect(String(converted)).toBe(String(store).replace("version 1", "version 2"));
      const [was, is] = [store.accessFor(roles), converted.accessFor(roles)];
      for (const permission of PERMISSIONS) {
        const blamed = (at: string) => was.isRefusedByPathRule(permission, at);
        expect(PATHS.filter((at) => is.hasPath(permission, at))).toEqual(
          PATHS.filter((at) => was.hasPath(permission, at) !== blamed(at)),
        );
        expect(PATHS.filter((at) => blamed(at) && was.hasPath(permission, at))).toEqual([]);
        expect(PATHS.filter((at) => is.isRefusedByPathRule(permission, at))).toEqual([]);
      }
      expect(SELECTORS.map((selector) => was.isRefusedByPathRule("SELECT_TOPIC", selector))).toEqual(
        SELECTORS.map((selector) => is.canSelect(selector) && !was.canSelect(selector)),
      );
    }),
  );
});

test("a comparison lists each gain and loss at the top of the branch where it starts, and nothing else", () => {
  fc.assert(
    fc.property(rule, script(25), script(4), fc.boolean(), (pathRule, first, second, reloaded) => {
      const before = SecurityStore.empty(pathRule).apply(first);
      const after = reloaded ? SecurityStore.load(String(before.apply(second))) : before.apply(second);
      const expected = [];
      for (const name of ROLES) {
        const [was, is] = [before.accessFor([name]), after.accessFor([name])];
        const held = (access, at) =>
          at === undefined ? access.globalPermissions() : access.pathPermissions(at);
        const only = (one, other, at) => held(one, at).filter((word) => !held(other, at).includes(word));
        for (const at of [undefined, ...PATHS]) {
          const above = (one, other) => (at ? only(one, other, at.replace(/\/?[^/]+$/, "")) : []);
          const starting = (one, other) =>
            only(one, other, at).filter((word) => !above(one, other).includes(word));
          const change = { role: name, path: at, gained: starting(is, was), lost: starting(was, is) };
          if (change.gained.length + change.lost.length > 0) expected.push(change);
        }
      }
      const sorted = (changes) => changes.map((change) => JSON.stringify(change)).sort();
      expect(sorted(before.compare(after).changes)).toEqual(sorted(expected));

      const losses = before.compare(after, { indirectLosses: true }).changes;
      const isUnnamed = ({ role: name }) => !second.split("\n").some((line) => line.split('"')[1] === name);
      expect(sorted(losses.filter(isUnnamed))).toEqual(
        sorted(
          expected
            .filter((change) => isUnnamed(change) && change.lost.length > 0)
            .map((change) => ({ ...change, gained: [] })),
        ),
      );
    }),
    { numRuns: 150 },
  );
});

const stock = SecurityStore.load(STOCK_SECURITY_SCRIPT);
const losers = (text: string, store = stock) =>
  store
    .compare(store.apply(text), { indirectLosses: true })
    .changes.map(({ role, path }) => `${role} ${path}`);

test("a role counts as named only where the script assigns it", () => {
  const grant = 'set "TRADER" path "orders" permissions [READ_TOPIC]';
  expect(losers(grant)).toEqual(expect.arrayContaining(["CLIENT orders", "ADMINISTRATOR orders"]));
  expect(losers(`${grant} set "CLIENT" permissions [VIEW_SERVER]`)).toContain("CLIENT orders");
  expect(losers(`${grant} set "CLIENT" path "orders" permissions []`)).not.toContain("CLIENT orders");
  expect(losers(grant, stock.toPerRole())).toEqual([]);
  expect(losers('set "OPERATOR" permissions [VIEW_SESSION]')).toEqual(["ADMINISTRATOR undefined"]);
});

const many = (count: number, commandAt: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => commandAt(index)).join("\n");
const stepsOf = (steps: Iterable<unknown>) => [...steps].length;

test("a comparison pauses, stops at its limits, and does not walk paths that a script left alone", () => {
  const large = stock.apply(many(5000, (index) => `set "U" path "u/${index}/x" permissions []`));
  const next = large.apply('set "U" path "other" permissions []');
  expect(stepsOf(large.compareInSteps(next))).toBeLessThan(50);
  expect(stepsOf(stock.compareInSteps(large, { maxChanges: Infinity }))).toBeGreaterThan(5000);
  expect(stepsOf(large.toPerRoleInSteps())).toBeGreaterThanOrEqual(5000);
  expect(stock.compare(large, { maxChanges: 7 })).toMatchObject({ changes: { length: 7 }, complete: false });
  expect(large.compare(large.toPerRole(), { maxLooks: 100 })).toEqual({ changes: [], complete: false });
});

test.each([
  ["nearest", 'set "NEW" includes ["CLIENT"]'],
  ["nearest", 'set "NEW" default path permissions [READ_TOPIC]'],
  [
    "nearest",
    'set "CLIENT" default path permissions [READ_TOPIC SELECT_TOPIC SEND_TO_MESSAGE_HANDLER ACQUIRE_LOCK]',
  ],
  ["nearest", 'set "NEW" includes ["CLIENT"] set "NEW" path "new" permissions [READ_TOPIC]'],
  ["nearest", 'set "U" includes []'],
  ["per-role", 'set "NEW" includes ["CLIENT"] set "NEW" path "u" permissions [READ_TOPIC]'],
] as const)("the search for losses does not try every path of a %s store for: %s", (pathRule, text) => {
  const large = SecurityStore.empty(pathRule)
    .apply(`${STOCK_SECURITY_SCRIPT} set "U" includes ["CLIENT"]`)
    .apply(many(2000, (index) => `set "U" path "u/${index}" permissions []`));
  expect(stepsOf(large.compareInSteps(large.apply(text), { indirectLosses: true }))).toBeLessThan(50);
});

test("a file replaces a store, unless it differs in a role that someone else has locked", async () => {
  const store = SecurityStore.load('set "A" path "x" permissions [] set role "A" locked by principal "ann"');
  const replace = (file: string, principal: string) => finish(store.replaceInSteps(file, { principal }));
  expect(replace(`${store} set "B" permissions []`, "bob").configuration().roles).toHaveLength(2);
  const lock = 'set role "A" locked by principal';
  for (const file of ["", `${lock} "ann"`, `${store} ${lock} "bob"`, `${store} set "A" includes ["B"]`]) {
    expect((await faultOf(() => replace(file, "bob"))).message).toBe('role "A" is locked by principal "ann"');
    expect(String(replace(file, "ann"))).toBe(String(SecurityStore.load(file)));
  }
});
