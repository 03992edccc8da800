import { IllegalArgumentError } from "@effuse/errors";
import { selectors } from "@effuse/selectors";
import { describe, expect, test } from "vitest";
import { SecurityStore, STOCK_SECURITY_SCRIPT } from "../src/index.js";

const script = `
  set "A" default path permissions [READ_TOPIC]
  set "A" path "x/y/z" permissions []
  set "B" path "x" permissions [UPDATE_TOPIC]
  set "C" path "x/y" permissions [MODIFY_TOPIC]`;
const nearest = SecurityStore.empty().apply(script);
const perRole = SecurityStore.empty("per-role").apply(script);
const isolated = perRole.apply('isolate path "x/y"');

test.each([
  ["A", "q", "READ", "READ", "READ"],
  ["A", "x", "READ", "READ", ""],
  ["A", "xy", "READ", "READ", "READ"],
  ["AB", "x/k", "READ UPDATE", "READ UPDATE", "UPDATE"],
  ["AB", "/x/y/", "READ UPDATE", "", ""],
  ["AC", "x/y/k", "READ MODIFY", "MODIFY", "MODIFY"],
  ["ABC", "x/y/z", "UPDATE MODIFY", "MODIFY", ""],
  ["AB", "x//y", "READ UPDATE", "READ UPDATE", "UPDATE"],
  ["AB", "", "READ", "READ", "READ"],
])("roles %s at %j have %j per role, %j with x/y isolated and %j by nearest", (roles, path, ...expected) => {
  const held = [perRole, isolated, nearest].map((store) => store.accessFor([...roles]).pathPermissions(path));
  expect(held.map((names) => names.join(" ").replaceAll("_TOPIC", ""))).toEqual(expected);
});

test("the stock administrator has all but AUTHENTICATE, through its includes", () => {
  const store = SecurityStore.load(STOCK_SECURITY_SCRIPT);
  const admin = store.accessFor(["ADMINISTRATOR"]);
  expect(admin.roles).toEqual(["ADMINISTRATOR", "CLIENT_CONTROL", "TOPIC_CONTROL", "OPERATOR", "CLIENT"]);
  expect([admin.globalPermissions().length, admin.hasGlobal("AUTHENTICATE")]).toEqual([9, false]);
  expect(admin.hasPath("QUERY_OBSOLETE_TIME_SERIES_EVENTS", "a")).toBe(false);
  expect(store.hasGlobal(["AUTHENTICATION_HANDLER"], "AUTHENTICATE")).toBe(true);
  expect(store.accessFor(store.defaultRoles("")).pathPermissions("a")).toEqual([
    "READ_TOPIC",
    "SEND_TO_MESSAGE_HANDLER",
    "SELECT_TOPIC",
  ]);
});

test("equal sets of roles share a view, and no others do", () => {
  expect(nearest.accessFor(["A", "B"])).toBe(nearest.accessFor(new Set(["B", "A"])));
  expect(nearest.hasPath(["A,B"], "READ_TOPIC", "q")).toBe(false);
});

test("a mistaken question is an error and not an answer", () => {
  const access: any = nearest.accessFor(["A"]);
  expect(() => access.hasGlobal("READ_TOPIC")).toThrow('"READ_TOPIC" is not a global permission');
  expect(() => access.hasPath("UNKNOWN_PATH_PERMISSION", "a")).toThrow("is not a path permission");
  expect(() => access.explain("READ_TOPIC")).toThrow("give a path");
  expect(() => nearest.accessFor("A")).toThrow(IllegalArgumentError);
  expect(() => SecurityStore.empty("newest" as any)).toThrow(IllegalArgumentError);
});

describe("explain", () => {
  test.each([
    [nearest, "AB", "UPDATE_TOPIC", "x/k", 'granted: role "B" has it in its assignment at "x"'],
    [nearest, "A", "READ_TOPIC", "q", 'granted: role "A" has it in its default path permissions'],
    [
      nearest,
      "A",
      "READ_TOPIC",
      "x/k",
      'refused: role "A" has no assignment at "x", the nearest path assigned to any role',
    ],
    [
      isolated,
      "AB",
      "READ_TOPIC",
      "x/y/z",
      'refused: role "A" lacks it in its assignment at "x/y/z"; role "B" has no assignment at the isolated path "x/y"',
    ],
    [perRole, "", "READ_TOPIC", "a\nb", "refused: there are no roles"],
  ] as const)("names what decided (%#)", (store, roles, permission, path, reason) => {
    expect(store.explain([...roles], permission, path).sentence).toBe(
      `${permission} at ${JSON.stringify(path)} is ${reason}.`,
    );
  });

  test("gives a finding for every role, and keeps the sentence short", () => {
    const { granted, findings, sentence } = nearest.explain([..."ABCDEFG"], "VIEW_SERVER");
    expect([granted, findings.length, findings[0]]).toEqual([
      false,
      7,
      { role: "A", granted: false, source: "global" },
    ]);
    expect(sentence).toMatch(/role "E" lacks it in its global permissions; and 2 more\.$/);
  });
});

describe("with SELECT_TOPIC revoked on one branch", () => {
  const access = SecurityStore.load(`
    set "R" default path permissions [SELECT_TOPIC]
    set "R" path "a/secret" permissions []
    set "R" path "a/secret/open" permissions [SELECT_TOPIC]`).accessFor(["R"]);

  test.each([
    ["a", true],
    ["a/secret", false],
    ["a/secret/x", false],
    ["?a/secret/open//", true],
    ["?.*", true],
    ["?.*/.*", false],
    ["?a/", false],
    ["?a/p.*//", true],
    ["?a/(?!secret).*//", true],
    ["?.*/.*/x", false],
    ["*a/p.*", false],
    ["*b/.*", true],
    ["#?a/p.*////?a/secret/open/.*", true],
    ["#b////?a/s.*", false],
    ["#", true],
  ])("%j may be used: %s", (expression, expected) => {
    expect(access.canSelect(selectors.parse(expression))).toBe(expected);
  });

  test("a predicate chooses which paths count", () => {
    expect(access.hasPathThroughout("SELECT_TOPIC", "")).toBe(false);
    expect(access.hasPathThroughout("SELECT_TOPIC", "a", (path) => path !== "a/secret")).toBe(true);
    expect(access.hasPathThroughout("SELECT_TOPIC", "a", (path) => path === "a/secret")).toBe(false);
    expect(access.hasPathThroughout("SELECT_TOPIC", "a/secret", () => false)).toBe(false);
  });
});
