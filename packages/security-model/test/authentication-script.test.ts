import fc from "fast-check";
import { expect, test, vi } from "vitest";
import {
  AuthenticationStore,
  authenticate,
  STOCK_AUTHENTICATION_SCRIPT,
  SystemAuthenticationScriptBuilder,
} from "../src/index.js";
import { awkward, faultOf, hasher } from "./support.js";

const empty = AuthenticationStore.empty(hasher);
const store = await empty.apply(
  'add principal "ann" "s3cret" ["A"] add principal "bob" "s3cret" locked by "ann"',
);
const logsIn = async (target: AuthenticationStore, principal: string, credentials: string) =>
  (await authenticate([target.authenticate], { principal, credentials, defaultRoles: [] })).allowed;

test("every command shows in the configuration", async () => {
  const changed = await store.apply(String.raw`
    ADD PRINCIPAL 'cy' 'x' remove principal "cy"
    assign roles "ann" ["B", "C", "B"]
    allow anonymous connections ["GUEST"]
    trust client proposed property "Tier" if value in ["gold"]
    trust client proposed property "Id" if value matches "\d+"
    trust client proposed property "Old" if value in [] ignore client proposed property "Old"
    ignore client proposed property "Never"`);
  expect(changed.configuration()).toStrictEqual({
    principals: [
      { name: "ann", roles: ["B", "C"] },
      { name: "bob", roles: [], lockingPrincipal: "ann" },
    ],
    anonymous: { action: "allow", roles: ["GUEST"] },
    trustedClientProposedProperties: { Tier: { type: 1, values: ["gold"] }, Id: { type: 0, regex: "\\d+" } },
  });
  expect((await changed.apply("abstain anonymous connections")).configuration().anonymous).toEqual({
    action: "abstain",
    roles: [],
  });
  expect(empty.configuration().anonymous).toEqual({ action: "deny", roles: [] });
});

test("verify sees the password as it is at that point, and the old store keeps the old one", async () => {
  const changed = await store.apply(
    'verify password "ann" "s3cret" set password "ann" "new" verify password "ann" "new"',
  );
  const logins = [
    logsIn(changed, "ann", "new"),
    logsIn(changed, "ann", "s3cret"),
    logsIn(store, "ann", "s3cret"),
  ];
  expect(await Promise.all(logins)).toEqual([true, false, true]);
});

test.each([
  ['add principal "ann" "s3cret"', 15, "already exists"],
  ['add principal "" "s3cret"', 15, "cannot be empty"],
  ['add principal "cy" s3cret', 20, "expected a password in quotes"],
  ['add principal "cy" "s3cret', 20, "no closing quote"],
  ['add principal "cy" "a"s3cret"', 23, 'expected "add" or'],
  ['add principal "cy" encrypted "test$1$00"', 20, "only in a store file"],
  ['set password "s3cret" "ann"', 14, "no such principal"],
  ['remove principal "cy"', 18, "no such principal"],
  ['assign roles "cy" []', 14, "no such principal"],
  ['assign roles "ann"', 19, 'expected "["'],
  ['set password "ann" "new" verify password "ann" "s3cret"', 42, "is wrong"],
  ['set password "bob" "s3cret"', 14, 'locked by principal "ann"'],
  ['assign roles "bob" []', 14, "locked by"],
  ['remove principal "bob"', 18, "locked by"],
  ['deny anonymous connections ["A"]', 28, 'expected "add" or'],
  ['trust client proposed property "k" if value matches "("', 53, "an unclosed group"],
  ['trust client proposed property "k" if value matches ".*a.{30}"', 53, "too complex"],
])("%j is faulted at column %i, with no password", async (script, column, message) => {
  const before = `${store}`;
  const fault = await faultOf(() => store.apply(script, { principal: "bob" }));
  expect(fault).toEqual({ line: 1, column, message: expect.stringContaining(message) });
  expect(fault?.message).not.toContain("s3cret");
  expect(`${store}`).toBe(before);
});

test("the locking principal may change a locked one, and anyone may verify it", async () => {
  expect(
    (await store.apply('remove principal "bob"', { principal: "ann" })).configuration().principals.length,
  ).toBe(1);
  expect(await faultOf(() => store.apply('verify password "bob" "s3cret"'))).toBeUndefined();
});

test("a file with passwords is flagged, and saves as hashes that load again without hashing", async () => {
  const first = await AuthenticationStore.load(STOCK_AUTHENTICATION_SCRIPT, hasher);
  expect(`${first}`).not.toContain("password");
  const hash = vi.fn();
  const second = await AuthenticationStore.load(`${first}`, { ...hasher, hash });
  expect([first.loadedClearText, second.loadedClearText, hash.mock.calls.length]).toEqual([true, false, 0]);
  expect(await logsIn(second, "control", "password")).toBe(true);
  expect(
    (await AuthenticationStore.load('add principal "a" "b" remove principal "a"', hasher)).loadedClearText,
  ).toBe(true);
});

test("an unknown hash stops the load, and is never taken for a password", async () => {
  const fault = await faultOf(() => AuthenticationStore.load('add principal "a" encrypted "s3cret"', hasher));
  expect(fault).toEqual({
    line: 1,
    column: 29,
    message: "the hash is in an unknown format; put a password in its place",
  });
});

test("a script hashes a few passwords at a time, and none if it has a fault", async () => {
  let running = 0;
  let most = 0;
  const hash = vi.fn(async (password: string) => {
    most = Math.max(most, ++running);
    return hasher.hash(password).finally(() => running--);
  });
  const target = AuthenticationStore.empty({ ...hasher, hash });
  const script = Array.from({ length: 10 }, (_, index) => `add principal "${index}" "p${index}"`).join("\n");
  await faultOf(() => target.apply(`${script} remove principal "x"`));
  expect(hash).not.toHaveBeenCalled();
  expect([await logsIn(await target.apply(script), "9", "p9"), most]).toEqual([true, 4]);
});

test("a script may hold 100 patterns, and a file any number", async () => {
  const script = Array(101).fill('trust client proposed property "k" if value matches "a"').join("\n");
  expect(await faultOf(() => empty.apply(script))).toMatchObject({
    line: 101,
    message: expect.stringContaining("limit of 100"),
  });
  expect(await faultOf(() => AuthenticationStore.load(script, hasher))).toBeUndefined();
});

test("a hasher without its methods is refused at once", () => {
  expect(() => AuthenticationStore.empty({} as any)).toThrow("hash, verify and recognises");
});

test("names and passwords survive the builder, the store and its file", async () => {
  await fc.assert(
    fc.asyncProperty(awkward, awkward, awkward, async (name, password, text) => {
      const script = new SystemAuthenticationScriptBuilder()
        .addPrincipal(name, "first", [], text)
        .verifyPassword(name, "first")
        .setPassword(name, password)
        .assignRoles(name, [text])
        .allowAnonymousConnections([text])
        .trustClientProposedPropertyIn(name, [text])
        .trustClientProposedPropertyMatches(`${name}2`, `\\Q${text}\\E`)
        .build();
      const saved = `${await empty.apply(script, { principal: text })}`;
      const loaded = await AuthenticationStore.load(saved, hasher);
      expect(String(AuthenticationStore.restore(saved, hasher))).toBe(saved);
      const { trustedClientProposedProperties: trusted, ...rest } = loaded.configuration();
      expect(`${loaded}`).toBe(saved);
      expect(rest).toEqual({
        principals: [{ name, roles: [text], lockingPrincipal: text }],
        anonymous: { action: "allow", roles: [text] },
      });
      expect(Object.entries(trusted)).toEqual([
        [name, { type: 1, values: [text] }],
        [`${name}2`, { type: 0, regex: `\\Q${text}\\E` }],
      ]);
      expect(await logsIn(loaded, name, password)).toBe(true);
    }),
  );
});

test("restoring refuses text that holds a password", async () => {
  const text = "deny anonymous connections\nadd principal 'ann' 'secret'";
  expect(await faultOf(() => AuthenticationStore.restore(text, hasher))).toMatchObject({
    line: 2,
    column: 15,
  });
});

test("another password check is given the principal's hash, and none where it could not allow", async () => {
  const store = await AuthenticationStore.load("add principal 'ann' 'secret'", hasher);
  const hashes = [];
  const handler = store.authenticateWith(async (_password, hash) => hashes.push(hash) > 0);
  const ask = async (principal, credentials) =>
    (await handler({ principal, credentials, sessionProperties: new Map(), proposedProperties: new Map() }))
      .action;
  expect([await ask("ann", "x"), await ask("bob", "x"), await ask("ann", Uint8Array.of(1))]).toEqual([
    "allow",
    "abstain",
    "deny",
  ]);
  expect(hashes).toEqual([store.hashOf("ann"), undefined, undefined]);
});
