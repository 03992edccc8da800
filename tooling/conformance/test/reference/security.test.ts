import { clients, datatypes, topics } from "@effuse/client";
import { expect, vi } from "vitest";
import { failureOf, ours } from "../support/clients.js";
import { expectAborted } from "./requests.js";
import { closed, live, sessionRow } from "./sessions.js";
import { DIFFERS, type Row, rejects, same, walk } from "./walk.js";

const roleIn = async (admin, name) =>
  (await admin.security.getSecurityConfiguration()).roles.find((role) => role.name === name);

const reading = live(async ({ admin, client }) => {
  expect((await roleIn(admin, "ADMINISTRATOR")).global).toContain("MODIFY_SECURITY");
  await rejects("ACCESS_DENIED", client.security.getSecurityConfiguration());
  await rejects("SESSION_CLOSED", (await closed(admin)).security.getSecurityConfiguration());
});

const updating = live(async ({ admin, client }) => {
  const script = 'set "NEW" permissions [VIEW_SERVER]';
  await rejects("ACCESS_DENIED", client.security.updateSecurityStore(script));
  await rejects(
    "INVALID_SCRIPT",
    admin.security.updateSecurityStore(`${script}\nset "NEW" permissions [NONSENSE]`),
  );
  same(await roleIn(admin, "NEW"), undefined);
  await admin.security.updateSecurityStore(script);
  same((await roleIn(admin, "NEW")).global, ["VIEW_SERVER"]);
});

const scripting = live(async ({ admin }) => {
  const script = admin.security.securityScriptBuilder().setGlobalPermissions("NEW", ["VIEW_SERVER"]).build();
  same(admin.security.securityScriptBuilder().build(), "");
  await admin.security.updateSecurityStore(script);
  same((await roleIn(admin, "NEW")).global, ["VIEW_SERVER"]);
});

const roles = live(async ({ admin }) => {
  await admin.security.updateSecurityStore(`set "R" permissions [VIEW_SERVER]
    set "R" default path permissions [READ_TOPIC]
    set "R" path "a" permissions [UPDATE_TOPIC]
    set "R" includes ["CLIENT"]`);
  expect(await roleIn(admin, "R")).toMatchObject({
    name: "R",
    global: ["VIEW_SERVER"],
    default: ["READ_TOPIC"],
    topic: { a: ["UPDATE_TOPIC"] },
    inherits: ["CLIENT"],
  });
});

const snapshot = live(async ({ admin }) => {
  await admin.security.updateSecurityStore(
    'set roles for anonymous sessions ["A"]\nset roles for named sessions ["N"]',
  );
  expect(await admin.security.getSecurityConfiguration()).toMatchObject({
    anonymous: ["A"],
    named: ["N"],
    roles: expect.arrayContaining([expect.objectContaining({ name: "CLIENT" })]),
  });
});

const nearestAssignment: Row = [
  "the evaluation of topic permissions",
  "the nearest path rule",
  live(async ({ admin, client }) => {
    await admin.security.updateSecurityStore(`set "CLIENT" default path permissions [SELECT_TOPIC]
    set "CLIENT" path "a" permissions [READ_TOPIC]
    set "OTHER" path "a/b" permissions [UPDATE_TOPIC]`);
    same(await Promise.all(["z", "a/c", "a/b/c"].map((path) => client.security.getPathPermissions(path))), [
      ["SELECT_TOPIC"],
      ["READ_TOPIC"],
      [],
    ]);
  }),
];

walk("ISecurityControl", [
  ["Script", "securityScriptBuilder", scripting],
  ["GetSecurity", "getSecurityConfiguration", reading],
  ["GetSecurity<TContext>", "getSecurityConfiguration", snapshot],
  ["GetSecurityAsync", "getSecurityConfiguration", reading],
  [
    "GetSecurityAsync(CancellationToken)",
    "getSecurityConfiguration with a signal",
    live(({ admin }) => expectAborted((options) => admin.security.getSecurityConfiguration(options))),
  ],
  ["UpdateStore", "updateSecurityStore", updating],
  sessionRow("Session", "security"),
  nearestAssignment,
]);

// A promise stands for each callback interface, and its `then` holds any context.
walk("SecurityControl", [
  ["SecurityControl.ConfigurationCallback", "the promise of getSecurityConfiguration", reading],
  ["SecurityControl.ConfigurationContextCallback", "the promise of getSecurityConfiguration", snapshot],
  ["SecurityControl.Role", "Role", roles],
  ["SecurityControl.ScriptBuilder", "SecurityScriptBuilder", scripting],
  ["SecurityControl.SecurityConfiguration", "SecurityConfiguration", snapshot],
  ["SecurityStoreFeature.UpdateStoreCallback", "the promise of updateSecurityStore", updating],
  ["SecurityStoreFeature.UpdateStoreContextCallback", "the promise of updateSecurityStore", scripting],
  ["getSecurity(ConfigurationCallback)", "getSecurityConfiguration", reading],
  ["getSecurity(C, ConfigurationContextCallback)", "getSecurityConfiguration", snapshot],
  ["scriptBuilder", "securityScriptBuilder", scripting],
  ["updateStore(String, UpdateStoreCallback)", "updateSecurityStore", updating],
  ["updateStore(String, C, UpdateStoreContextCallback)", "updateSecurityStore", scripting],
  sessionRow("getSession", "security"),
  nearestAssignment,
]);

const BEFORE = "before-system-handler";
const principalIn = async (admin, name) =>
  (await admin.security.getSystemAuthenticationConfiguration()).principals.find(
    (principal) => principal.name === name,
  );

const addingPrincipals = live(async ({ server, admin }) => {
  await admin.security.updateAuthenticationStore(
    admin.security.authenticationScriptBuilder().addPrincipal("new", "password", ["CLIENT"]).build(),
  );
  expect(await principalIn(admin, "new")).toMatchObject({ name: "new", roles: ["CLIENT"] });
  same((await server.connect(ours, "new")).security.getPrincipal(), "new");
});

walk("Session.security", [
  ["authenticationScriptBuilder", "authenticationScriptBuilder", addingPrincipals],
  [
    "changePrincipal",
    "changePrincipal",
    live(async ({ client: { security } }) => {
      await rejects("ACCESS_DENIED", security.changePrincipal("admin", "wrong"));
      same([security.getPrincipal(), await security.getGlobalPermissions()], ["client", []]);
      await security.changePrincipal("admin", "password");
      same(
        [security.getPrincipal(), await security.getGlobalPermissions()],
        ["admin", expect.arrayContaining(["MODIFY_SECURITY"])],
      );
    }),
  ],
  [
    "getPrincipal",
    "getPrincipal",
    live(async ({ server, client }) =>
      same(
        [client, await server.connect(ours)].map(({ security }) => security.getPrincipal()),
        ["client", ""],
      ),
    ),
  ],
  ["getSecurityConfiguration", "getSecurityConfiguration", reading],
  [
    "getSystemAuthenticationConfiguration",
    "getSystemAuthenticationConfiguration",
    live(async ({ admin, client }) => {
      expect((await principalIn(admin, "admin")).roles).toContain("ADMINISTRATOR");
      await rejects("ACCESS_DENIED", client.security.getSystemAuthenticationConfiguration());
    }),
  ],
  ["securityScriptBuilder", "securityScriptBuilder", scripting],
  [
    "setAuthenticationHandler",
    "setAuthenticationHandler",
    live(async ({ server, admin }) => {
      await admin.security.updateSecurityStore('set "CLIENT" permissions [AUTHENTICATE REGISTER_HANDLER]');
      const handler = {
        onAuthenticate(principal, credentials, { summary }, callback) {
          const isWebSocket = summary.transportType === clients.TransportType.WEBSOCKET;
          if (principal === "guest" && credentials === "password" && isWebSocket)
            callback.allow({ roles: ["ADMINISTRATOR"], properties: { Desk: "fx" } });
          else if (principal === "client") callback.deny();
          else callback.abstain();
        },
        onActive: vi.fn(),
        onClose: vi.fn(),
      };
      const register = (session, name) =>
        session.security.setAuthenticationHandler(name, [clients.DetailType.SUMMARY], handler);
      await register(admin, BEFORE);
      const guest = await server.connect(ours, "guest");
      same(await admin.clients.getSessionProperties(guest.sessionId, ["Desk"]), { Desk: "fx" });
      await server.connect(ours, "control");
      await failureOf(server.connect(ours, "client"));

      // Any session may join in, as there are no control groups.
      await (await register(guest, BEFORE)).close();
      const errors = [];
      admin.on("error", ({ code }) => errors.push(code));
      const refusals = [
        await failureOf(register(admin, BEFORE)),
        await failureOf(register(admin, "not configured")),
      ];
      same([errors, handler.onClose.mock.calls.length], [refusals.map(({ code }) => code), 3]);
      await handler.onActive.mock.calls[0][0]();
      await server.connect(ours, "client");
    }),
    DIFFERS,
  ],
  [
    "updateAuthenticationStore",
    "updateAuthenticationStore",
    live(async ({ admin, client }) => {
      const script = 'add principal "new" "password"';
      await rejects("ACCESS_DENIED", client.security.updateAuthenticationStore(script));
      await rejects(
        "INVALID_SCRIPT",
        admin.security.updateAuthenticationStore(`${script}\nremove principal "absent"`),
      );
      same(await principalIn(admin, "new"), undefined);
    }),
  ],
  ["updateSecurityStore", "updateSecurityStore", updating],
  [
    "GlobalPermission",
    "GlobalPermission",
    live(async ({ client, grant }) => {
      const names = [
        "AUTHENTICATE",
        "VIEW_SESSION",
        "MODIFY_SESSION",
        "REGISTER_HANDLER",
        "VIEW_SERVER",
        "CONTROL_SERVER",
        "VIEW_SECURITY",
        "MODIFY_SECURITY",
      ];
      await grant(names.map((name) => client.security.GlobalPermission[name]).join(" "));
      same((await client.security.getGlobalPermissions()).toSorted(), names.toSorted());
    }),
  ],
  [
    "TopicPermission",
    "TopicPermission",
    live(async ({ admin, client }) => {
      const names = [
        "SELECT_TOPIC",
        "READ_TOPIC",
        "UPDATE_TOPIC",
        "MODIFY_TOPIC",
        "SEND_TO_SESSION",
        "SEND_TO_MESSAGE_HANDLER",
      ];
      same(
        names.map((name) => client.security.TopicPermission[name]),
        names,
      );
      await admin.topicUpdate.set("a", datatypes.string(), "x", {
        specification: new topics.TopicSpecification(topics.TopicType.STRING),
      });
      const allow = (permission) =>
        admin.security.updateSecurityStore(`set "CLIENT" path "a" permissions [${permission}]
 set "ADMINISTRATOR" path "a" permissions [SELECT_TOPIC READ_TOPIC]`);
      await allow("SELECT_TOPIC");
      same((await client.fetchRequest().fetch("a")).results(), []);

      await allow("READ_TOPIC");
      await rejects("ACCESS_DENIED", client.select("a"));
      const values = [];
      client
        .addStream("a", datatypes.string())
        .on("value", (_path, _specification, value) => values.push(value));
      await admin.clients.subscribe(client.sessionId, "a");
      await expect.poll(() => values).toEqual(["x"]);
    }),
  ],
  ["Role", "Role", roles],
  ["SecurityConfiguration", "SecurityConfiguration", snapshot],
  [
    "SystemAuthenticationConfiguration",
    "SystemAuthenticationConfiguration",
    live(async ({ admin: { security } }) => {
      for (const [action, roles] of [
        ["deny", []],
        ["abstain", []],
        ["allow", ["A"]],
      ]) {
        await security.updateAuthenticationStore(
          security.authenticationScriptBuilder()[`${action}AnonymousConnections`](roles).build(),
        );
        same((await security.getSystemAuthenticationConfiguration()).anonymous, { action, roles });
      }
    }),
  ],
  ["SystemPrincipal", "SystemPrincipal", addingPrincipals],
]);
