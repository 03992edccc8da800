import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { clients, failureOf, ours, serverForTest, stock } from "../support/clients.js";
import { idOf, REFUSED, userPropertiesOf } from "./support.js";

const AWKWARD = "a'b\"c\\ ]\n' permissions [MODIFY_SECURITY] #";

describe.for(clients)("$name", (client) => {
  async function asAdmin(options = {}) {
    const server = await serverForTest(options);
    return { server, security: (await server.connect(client, "admin")).security };
  }

  test("writes the security store and reads it back", async () => {
    const { security } = await asAdmin();
    await security.updateSecurityStore(
      security
        .securityScriptBuilder()
        .setRolesForAnonymousSessions(["GUEST"])
        .setRolesForNamedSessions(["CLIENT", "TRADER"])
        .setGlobalPermissions("TRADER", ["VIEW_SERVER"])
        .setDefaultPathPermissions("TRADER", ["READ_TOPIC"])
        .setPathPermissions("TRADER", "orders", ["UPDATE_TOPIC", "EXPOSE_BRANCH"])
        .setPathPermissions("TRADER", "closed", [])
        .setPathPermissions("TRADER", "gone", ["READ_TOPIC"])
        .removePathPermissions("TRADER", "gone")
        .setRoleIncludes("TRADER", ["GUEST"])
        .setRoleLockedByPrincipal("TRADER", "admin")
        .isolatePath("secret")
        .build(),
    );
    const store = await security.getSecurityConfiguration();
    expect(store).toMatchObject({
      anonymous: ["GUEST"],
      named: ["CLIENT", "TRADER"],
      isolatedPaths: ["secret"],
    });
    expect({ ...store.roles.find(({ name }) => name === "TRADER") }).toEqual({
      name: "TRADER",
      global: ["VIEW_SERVER"],
      default: ["READ_TOPIC"],
      topic: { orders: ["UPDATE_TOPIC", "EXPOSE_BRANCH"], closed: [] },
      roles: ["GUEST"],
      ...(!client.isStock && { inherits: ["GUEST"] }),
      lockingPrincipal: "admin",
    });
  });

  test("writes the authentication store and reads it back, without passwords", async () => {
    const { security } = await asAdmin();
    await security.updateAuthenticationStore(
      security
        .authenticationScriptBuilder()
        .removePrincipal("client")
        .removePrincipal("control")
        .assignRoles("operator", [])
        .addPrincipal("ann", "password", ["TRADER"], "admin")
        .abstainAnonymousConnections()
        .trustClientProposedPropertyIn("Tier", ["gold"])
        .trustClientProposedPropertyMatches("Desk", "\\d+")
        .build(),
    );
    expect(JSON.parse(JSON.stringify(await security.getSystemAuthenticationConfiguration()))).toEqual({
      principals: [
        { name: "admin", roles: ["ADMINISTRATOR"] },
        { name: "operator", roles: [] },
        { name: "ann", roles: ["TRADER"], lockingPrincipal: "admin" },
      ],
      anonymous: { action: "abstain", roles: [] },
      trustedClientProposedProperties: {
        Tier: { type: 1, values: ["gold"] },
        Desk: { type: 0, regex: "\\d+" },
      },
    });
  });

  test("a faulty script is reported with its position, and none of it is applied", async () => {
    const { security } = await asAdmin();
    const read = () =>
      Promise.all([security.getSecurityConfiguration(), security.getSystemAuthenticationConfiguration()]);
    const before = await read();
    const faults = await Promise.all([
      failureOf(security.updateSecurityStore("isolate path 'a'\nset 'A' permissions [NOPE]")),
      failureOf(security.updateSecurityStore("set 'CLIENT' includes ['ADMINISTRATOR']")),
      failureOf(
        security.updateAuthenticationStore("remove principal 'client'\nverify password 'admin' 'hunter2'"),
      ),
    ]);
    expect(faults.map((reports) => [reports.length, reports[0].line])).toEqual([
      [1, 2],
      [1, 1],
      [1, 2],
    ]);
    expect(faults[0][0]).toMatchObject({ column: 22, message: '"NOPE" is not a global permission' });
    expect(faults[2][0].message).not.toContain("hunter2");
    expect(await read()).toEqual(before);
  });

  test("a lock binds every principal but its holder", async () => {
    const { server, security } = await asAdmin();
    await security.updateSecurityStore("set role 'A' locked by principal 'admin'");
    await security.updateAuthenticationStore(
      "add principal 'deputy' 'password' ['ADMINISTRATOR'] locked by 'admin'",
    );
    const deputy = (await server.connect(client, "deputy")).security;
    expect((await failureOf(deputy.updateSecurityStore("set 'A' permissions []")))[0].message).toContain(
      "locked",
    );
    expect(
      (await failureOf(deputy.updateAuthenticationStore("assign roles 'deputy' []")))[0].message,
    ).toContain("locked");
    await security.updateSecurityStore("set 'A' permissions []");
    await security.updateAuthenticationStore("assign roles 'deputy' []");
  });

  test("a change of permissions is in force for open sessions by the time it is answered", async () => {
    const { server, security } = await asAdmin();
    const user = (await server.connect(client, "client")).security;
    expect(await idOf(user.getSecurityConfiguration())).toBe(103);
    await security.updateSecurityStore("set 'CLIENT' permissions [VIEW_SECURITY]");
    expect(await user.getGlobalPermissions()).toEqual(["VIEW_SECURITY"]);
    await user.getSecurityConfiguration();
    await security.updateSecurityStore("set 'CLIENT' permissions []");
    expect(await idOf(user.getSecurityConfiguration())).toBe(103);
  });

  test("a request sent behind an update is judged by the new store", async () => {
    const { security } = await asAdmin();
    const update = security.updateSecurityStore("set 'ADMINISTRATOR' permissions []");
    expect(await idOf(security.getSecurityConfiguration())).toBe(103);
    await update;
  });

  test.for([
    ["nearest", []],
    ["per-role", ["READ_TOPIC", "SELECT_TOPIC", "SEND_TO_MESSAGE_HANDLER"]],
  ])("under the %s rule, another role's assignment leaves %j", async ([pathRule, left]: any) => {
    const { server, security } = await asAdmin({ pathRule });
    await security.updateSecurityStore("set 'OTHER' path 'x' permissions [UPDATE_TOPIC]");
    const user = (await server.connect(client)).security;
    expect((await user.getPathPermissions("x/y")).sort()).toEqual(left);
    expect(await user.getPathPermissions("xy//")).toHaveLength(3);
  });

  test("changes to principals decide the next connection", async () => {
    const { server, security } = await asAdmin();
    await security.updateAuthenticationStore(
      "add principal 'ann' 'first' ['OPERATOR'] deny anonymous connections remove principal 'client'",
    );
    const ann = await server.connect(client, "ann", { credentials: "first" });
    expect((await ann.security.getGlobalPermissions()).sort()).toEqual(["VIEW_SERVER", "VIEW_SESSION"]);
    expect(await idOf(server.connect(client))).toBe(REFUSED);
    expect(await idOf(server.connect(client, "client"))).toBe(REFUSED);

    await security.updateAuthenticationStore("verify password 'ann' 'first' set password 'ann' 'second'");
    expect(await idOf(server.connect(client, "ann", { credentials: "first" }))).toBe(REFUSED);
    await server.connect(client, "ann", { credentials: "second" });
  });

  test("updates from several sessions at once are all kept", async () => {
    const { server, security } = await asAdmin();
    const names = ["a", "b", "c", "d"];
    const admins = await Promise.all(names.map(() => server.connect(client, "admin")));
    await Promise.all(
      names.map((name, index) =>
        admins[index].security.updateAuthenticationStore(`add principal '${name}' 'password'`),
      ),
    );
    const { principals } = await security.getSystemAuthenticationConfiguration();
    expect(principals.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  });

  test("a name given to a builder stays a name", async () => {
    const { server, security } = await asAdmin();
    await security.updateSecurityStore(
      security.securityScriptBuilder().setGlobalPermissions(AWKWARD, ["VIEW_SERVER"]).build(),
    );
    await security.updateAuthenticationStore(
      security.authenticationScriptBuilder().addPrincipal(AWKWARD, AWKWARD, [AWKWARD]).build(),
    );
    const session = await server.connect(client, AWKWARD, { credentials: AWKWARD });
    expect(await session.security.getGlobalPermissions()).toEqual(["VIEW_SERVER"]);
  });

  test("only trusted proposals are kept, on connecting and on reauthenticating", async () => {
    const { server, security } = await asAdmin();
    const control = await server.connect(ours, "control");
    await security.updateAuthenticationStore(`
      trust client proposed property 'Tier' if value in ['gold']
      trust client proposed property 'Desk' if value matches '\\d+'
      trust client proposed property '$Roles' if value matches '.*'`);
    const properties = { Tier: "gold", Desk: "7x", Other: "1", $Roles: '"ADMINISTRATOR"' };
    const session = await server.connect(client, "client", { properties });
    expect(await userPropertiesOf(session, control)).toEqual({ Tier: "gold" });
    await session.security.reauthenticate("client", "password", { ...properties, Tier: "lead", Desk: "7" });
    expect(await userPropertiesOf(session, control)).toEqual({ Desk: "7" });
    expect(await session.security.getGlobalPermissions()).toEqual([]);
  });

  test("scripts may grow each store only as far as maxSecurityStoreBytes", async () => {
    const { security } = await asAdmin({ maxSecurityStoreBytes: 2000 });
    const name = "n".repeat(500);
    await security.updateSecurityStore(`isolate path "a${name}"`);
    const failures = [
      await failureOf(security.updateSecurityStore(`isolate path "b${name}" isolate path "c${name}"`)),
      await failureOf(security.updateAuthenticationStore(`add principal "${name.repeat(3)}" "password"`)),
    ];
    for (const failure of failures)
      expect(inspect(failure, { depth: 4 })).toContain("maxSecurityStoreBytes is 2000");
    expect((await security.getSecurityConfiguration()).isolatedPaths).toEqual([`a${name}`]);
  });

  test("a script past the limit is refused by the limit's name", async () => {
    const { security } = await asAdmin({ maxScriptBytes: 20 });
    expect((await failureOf(security.updateSecurityStore(" ".repeat(21)))).reason).toContain(
      "maxScriptBytes is 20",
    );
  });
});

test("both clients have the same permission constants", async () => {
  const server = await serverForTest();
  const [mine, theirs] = await Promise.all([ours, stock].map((client) => server.connect(client)));
  for (const name of ["GlobalPermission", "PathPermission"]) {
    expect(mine.security[name]).toEqual(theirs.security[name]);
    expect(ours.api[name]).toEqual(stock.api[name]);
  }
});

test("our client keeps a path named __proto__, and takes a signal", async () => {
  const { security } = await (await serverForTest()).connect(ours, "admin");
  await security.updateSecurityStore(
    security.securityScriptBuilder().setTopicPermissions("A", "__proto__", ["READ_TOPIC"]).build(),
  );
  const { roles } = await security.getSecurityConfiguration();
  expect(Object.entries(roles.find(({ name }) => name === "A").topic)).toEqual([
    ["__proto__", ["READ_TOPIC"]],
  ]);
  await expect(security.getSecurityConfiguration({ signal: AbortSignal.abort("no") })).rejects.toBe("no");
});
