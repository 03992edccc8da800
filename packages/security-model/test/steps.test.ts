import { InvalidScriptError } from "@effuse/errors";
import { parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AuthenticationStore, authenticate, SecurityStore } from "../src/index.js";
import { faultOf, hasher } from "./support.js";

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

/** How many steps some work takes, and what it gives or throws. */
function counted(steps) {
  for (let count = 0; ; count++) {
    try {
      const step = steps.next();
      if (step.done) return { count, outcome: step.value };
    } catch (error) {
      return { count, outcome: error };
    }
  }
}

const link = (from, to) => `set "r${from}" includes ["r${to}"]`;
const scripts = {
  roles: (size) => lines(size, (n) => `set "r${n}" permissions []`),
  paths: (size) => lines(size, (n) => `isolate path "a/${(n * 7919) % size}"`),
  "one list": (size) => `set "A" includes [${lines(50 * size, (n) => `"r${n}"`)}]`,
  "a chain from its end": (size) =>
    `set "top" includes [${lines(size, (n) => `"r${n}"`)}] ${lines(size, (n) => link(size - n - 1, size - n))}`,
  "a chain that closes": (size) => `${lines(size, (n) => link(n, n + 1))} ${link(size, 0)}`,
};

test.for(Object.keys(scripts))("a script of %s takes steps in proportion to its size", (kind) => {
  const [small, large] = [400, 4000].map((size) =>
    counted(SecurityStore.empty().applyInSteps(scripts[kind](size))),
  );
  expect(large.outcome).toBeInstanceOf(kind.includes("closes") ? InvalidScriptError : SecurityStore);
  expect(large.count / small.count).toBeGreaterThan(8);
  expect(large.count / small.count).toBeLessThan(13);
});

test("all that is done with a large store pauses, at least once in a thousand items", () => {
  const size = 20_000;
  const store = SecurityStore.load(`${lines(size, (n) => link(n, n + 1))} ${scripts.paths(size)}`);
  const pieces = [];
  for (const steps of [
    store.applyInSteps('isolate path "a/new"'),
    store.accessInSteps(["r0"]),
    store.contentsInSteps(),
    store.printInSteps((piece) => pieces.push(piece)),
  ])
    expect(counted(steps).count).toBeGreaterThan(size / 1000);
  const { isolatedPaths } = SecurityStore.load(pieces.join("")).configuration();
  expect(isolatedPaths).toEqual(Array.from({ length: size }, (_, n) => `a/${n}`).sort());
});

test("a script is faulted at the first command after which a role includes itself", async () => {
  const role = fc.nat(5);
  const command = fc.oneof(
    { weight: 30, arbitrary: fc.tuple(role, fc.array(role, { maxLength: 2 })) },
    fc.constant(null),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(command, { maxLength: 14, size: "max" }), async (commands) => {
      const includes = new Map<number, number[]>();
      const leadsTo = (from, to) =>
        from === to || (includes.get(from) ?? []).some((next) => leadsTo(next, to));
      const faulty = commands.findIndex(
        (one) => !one || one[1].some((next) => leadsTo(next, one[0])) || !includes.set(...one),
      );
      const script = commands.map((one) =>
        one ? `set "${one[0]}" includes [${one[1].map((n) => `"${n}"`)}]` : "oops",
      );
      const fault = await faultOf(() => SecurityStore.empty().apply(script.join("\n")));
      expect(fault?.line ?? 0).toBe(faulty + 1);
    }),
    { numRuns: 1000 },
  );
});

test("many roles together hold what each holds alone", () => {
  const roles = Array.from({ length: 80 }, (_, n) => `r${n}`);
  const paths = ["a", "a/b", "a/b/c", "a/x/y", "q"];
  const some = fc.subarray(["READ_TOPIC", "UPDATE_TOPIC", "SELECT_TOPIC"], { maxLength: 1 });
  const rule = fc
    .tuple(fc.integer({ min: 1, max: 80 }), fc.option(fc.constantFrom(...paths)), some)
    .map(([count, path, granted]) =>
      lines(count, (n) => `set "r${n}" ${path ? `path "${path}"` : "default path"} permissions [${granted}]`),
    );
  fc.assert(
    fc.property(fc.constantFrom(1, 2), fc.array(rule, { maxLength: 5 }), (version, rules) => {
      const store = SecurityStore.load(`language version ${version} ${rules.join(" ")}`);
      const alone = roles.map((role) => store.accessFor([role]));
      for (const path of [...paths, ...paths, "a/x", "a/b/z"]) {
        const union = new Set(alone.flatMap((access) => access.pathPermissions(path)));
        expect(new Set(store.accessFor(roles).pathPermissions(path))).toEqual(union);
      }
    }),
  );
});

test("a selector's check pays for its walk of the store, and a branch is walked whole only once", () => {
  const access = SecurityStore.load(`
    set "A" default path permissions [SELECT_TOPIC]
    ${lines(5000, (n) => `set "A" path "open/${n}" permissions [SELECT_TOPIC] isolate path "shut/${n}"`)}`).accessFor(
    ["A"],
  );
  function check(selector) {
    let steps = 0;
    const allowed = access.canSelect(parseSelector(selector), { spend: (more) => (steps += more) });
    return { allowed, walked: steps > 5000, within: steps < 50_000 };
  }
  expect(check("*open/.*")).toEqual({ allowed: true, walked: true, within: true });
  expect(check("*open/.+")).toEqual({ allowed: true, walked: false, within: true });
  expect(check("?shut/.*")).toEqual({ allowed: false, walked: false, within: true });
  expect(check("?shut/x.*")).toEqual({ allowed: true, walked: true, within: true });
});

test("a refusal is explained from a few of any number of roles", () => {
  const store = SecurityStore.load(lines(5000, (n) => link(n, n + 1)));
  expect(store.explain(["r0"], "VIEW_SERVER").sentence).toMatch(/"r4" lacks it[^;]*; and many more\.$/);
  expect(store.explain(["r4990"], "VIEW_SERVER").sentence).toMatch(/and 6 more\.$/);
  expect(store.explain(["r0"], "VIEW_SERVER").findings).toHaveLength(5001);
});

test("a login's roles and proposed properties are worked through in steps", async () => {
  const store = await AuthenticationStore.load(
    `allow anonymous connections [${lines(10_000, (n) => `"r${n}"`)}]
    ${lines(50, (n) => `trust client proposed property "k${n}" if value matches "${n}+"`)}`,
    hasher,
  );
  let steps = 0;
  function run(work) {
    const { count, outcome } = counted(work);
    steps += count;
    return outcome;
  }
  const proposedProperties = new Map(Array.from({ length: 50 }, (_, n) => [`k${n}`, "77"]));
  const attempt = { principal: "", credentials: null, defaultRoles: [], proposedProperties };
  const outcome: any = await authenticate([store.authenticateWith(async () => false, run)], attempt, run);
  expect(outcome.roles.size).toBe(10_000);
  expect([...outcome.properties.keys()].filter((key) => key.startsWith("k"))).toEqual(["k7"]);
  expect(steps).toBeGreaterThan(50 + 10_000 / 256);
});

const WORDS = `set remove isolate deisolate path topic permissions default includes roles role for named anonymous sessions
  locked by principal language version 1 2 READ_TOPIC VIEW_SERVER add assign password verify allow deny abstain connections
  trust ignore client proposed property if value in matches encrypted [ ] , ( # ; " ' \\ "A" "B" "a/b" "//" "" "(" "a{9999}"`;
const token = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom(...WORDS.split(/\s+/)) },
  fc.string({ unit: "binary" }),
);
const openings = [
  'set "A"',
  "set",
  "isolate path",
  'add principal "A"',
  'trust client proposed property "A" if value',
  "",
];
const soup = fc
  .array(fc.tuple(fc.constantFrom(...openings), fc.array(token, { maxLength: 4 })), { maxLength: 3 })
  .map((commands) => commands.flat(2).join(" "));

test.for([
  ["security", SecurityStore.empty()],
  ["authentication", AuthenticationStore.empty(hasher)],
])("any text is a %s script or is faulted, within a few steps for each character", async ([, store]: any) => {
  await fc.assert(
    fc.asyncProperty(soup, async (text) => {
      const steps = store.applyInSteps(text);
      let count = 0;
      await faultOf(async () => {
        for (const step of steps) count += Number(!(await step));
      });
      expect(count).toBeLessThanOrEqual(text.length);
    }),
    { numRuns: 3000 },
  );
});
