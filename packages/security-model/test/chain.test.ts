import { describe, expect, test, vi } from "vitest";
import { AuthenticationStore, authenticate, isUserPropertyKey } from "../src/index.js";
import { hasher } from "./support.js";

const map = (entries: object) => new Map<string, string>(Object.entries(entries));
const attempt = { principal: "ann", credentials: "s3cret", defaultRoles: ["CLIENT"] };
const allow = (changes?: any) => () => ({ action: "allow", changes }) as const;
const deny = () => ({ action: "deny" }) as const;
const abstain = async () => ({ action: "abstain" }) as const;

test("the first allow or deny decides, and later handlers are not asked", async () => {
  const later = vi.fn(allow());
  expect(await authenticate([abstain, deny, later], attempt)).toEqual({
    allowed: false,
    reason: "denied",
    handler: 1,
  });
  expect(await authenticate([abstain, allow(), later], attempt)).toEqual({
    allowed: true,
    handler: 1,
    principal: "ann",
    roles: new Set(["CLIENT"]),
    properties: map({ $Principal: "ann", $Roles: '"CLIENT"' }),
  });
  expect(later).not.toHaveBeenCalled();
});

test("a chain in which nobody decides refuses", async () => {
  for (const chain of [[], [abstain, abstain]]) {
    expect(await authenticate(chain, attempt)).toEqual({ allowed: false, reason: "abstained" });
  }
});

test.each([
  ["throws", () => JSON.parse("{")],
  ["rejects", () => Promise.reject(new Error("down"))],
  ["answers nothing", () => undefined],
  ["answers true", () => true],
  ["gives roles without quotes", allow({ $Roles: "ADMIN" })],
  ["gives an unreadable expiry time", allow({ $ExpiryTime: "tomorrow" })],
  ["gives a value that is not a string", allow({ Tier: 1 })],
])("a handler that %s refuses the attempt", async (_, handler: any) => {
  expect(await authenticate([handler, allow()], attempt)).toEqual({
    allowed: false,
    reason: "failed",
    handler: 0,
    error: expect.any(Error),
  });
});

test("an allow changes only the fixed properties that it may, and replaces all user properties", async () => {
  const outcome: any = await authenticate(
    [
      allow(
        map({
          $Principal: "Ann",
          $Roles: "'A' 'B' 'A'",
          $Country: "gb",
          $Language: "EN",
          $Latitude: "-51.5",
          $Longitude: "west",
          $ExpiryTime: "99",
          $SessionId: "forged",
          $Other: "x",
          "bad key": "x",
        }).set("__proto__", "kept"),
      ),
    ],
    {
      ...attempt,
      sessionProperties: map({ $SessionId: "1-2", Old: "x" }),
      proposedProperties: map({ Proposed: "x" }),
    },
  );
  expect([outcome.principal, outcome.roles]).toEqual(["Ann", new Set(["A", "B"])]);
  expect(outcome.properties).toEqual(
    map({
      $SessionId: "1-2",
      $Principal: "Ann",
      $Roles: '"A","B"',
      $Country: "GB",
      $Language: "en",
      $Latitude: "-51.5",
      $Longitude: "NaN",
      $ExpiryTime: "99",
    }).set("__proto__", "kept"),
  );
});

test("handlers see the old principal, the default roles and clean proposals, whatever an earlier one did", async () => {
  const meddle = (request: any) => {
    request.sessionProperties.set("$Roles", '"ADMIN"');
    request.proposedProperties.clear();
    request.credentials.fill(0);
    return abstain();
  };
  const last = vi.fn(allow());
  const outcome = await authenticate([meddle, last], {
    ...attempt,
    credentials: Buffer.of(7),
    sessionProperties: map({ $Principal: "old", $Roles: '"ADMIN"' }),
    proposedProperties: map({ Tier: "gold", $Roles: '"ADMIN"', "a(b": "x" }),
  });
  expect(last).toHaveBeenCalledWith({
    principal: "ann",
    credentials: Uint8Array.of(7),
    sessionProperties: map({ $Principal: "old", $Roles: '"CLIENT"' }),
    proposedProperties: map({ Tier: "gold" }),
  });
  expect(outcome).toMatchObject({ principal: "ann", roles: new Set(["CLIENT"]) });
});

test("user property keys", () => {
  const keys = [
    "Tier",
    "a$",
    "é,[]",
    "",
    "$Roles",
    ...[..." \t\r\n\"'()"].map((character) => `a${character}`),
  ];
  expect(keys.filter(isUserPropertyKey)).toEqual(keys.slice(0, 3));
});

describe("the system handler", async () => {
  const verify = vi.fn(hasher.verify);
  const store = await AuthenticationStore.load(
    `add principal "ann" "s3cret" ["A"] add principal "open" ""
     trust client proposed property "Tier" if value in ["gold"]
     trust client proposed property "Id" if value matches "(\\d+)+"
     trust client proposed property "$Roles" if value matches ".*"`,
    { ...hasher, verify },
  );
  const ask = (changes: object, target = store): Promise<any> =>
    authenticate([target.authenticate], { ...attempt, ...changes });

  test.each([
    ["ann", "s3cret", undefined],
    ["ann", "wrong", "denied"],
    ["ann", null, "denied"],
    ["open", null, undefined],
    ["open", Uint8Array.of(1), "denied"],
    ["nobody", "s3cret", "abstained"],
    ["__proto__", "wrong", "abstained"],
  ])("%s with %j costs one verification, and is refused as: %s", async (principal, credentials, reason) => {
    verify.mockClear();
    const outcome = await ask({ principal, credentials });
    expect([outcome.allowed, outcome.reason, verify.mock.calls.length]).toEqual([!reason, reason, 1]);
  });

  test("adds a principal's roles to the default ones", async () => {
    expect((await ask({})).roles).toEqual(new Set(["CLIENT", "A"]));
  });

  test("treats anonymous connections as the store says", async () => {
    const after = async (script: string) => ask({ principal: "" }, await store.apply(script));
    expect((await after("")).reason).toBe("denied");
    expect((await after("abstain anonymous connections")).reason).toBe("abstained");
    expect((await after('allow anonymous connections ["GUEST"]')).roles).toEqual(
      new Set(["CLIENT", "GUEST"]),
    );
  });

  test("keeps the proposals that pass their check, and allows either way", async () => {
    const kept = async (proposed: object) =>
      [...(await ask({ proposedProperties: map(proposed) })).properties.keys()].filter(isUserPropertyKey);
    expect(await kept({ Tier: "gold", Id: "12", Other: "x" })).toEqual(["Tier", "Id"]);
    expect(await kept({ Tier: "golden", Id: `${"1".repeat(100_000)}x` })).toEqual([]);
  });

  test("never takes a fixed property from a client, even outside a chain", async () => {
    const request = {
      ...attempt,
      sessionProperties: map({}),
      proposedProperties: map({ $Roles: '"ADMIN"' }),
    };
    expect(await store.authenticate(request)).toEqual({ action: "allow", changes: map({ $Roles: '"A"' }) });
  });
});
