import { describe, expect, test } from "vitest";
import { clients, nextEvent, ours, serverForTest } from "../support/clients.js";
import { authenticator, BEFORE, slowAuthenticator, succeeds } from "./support.js";

const ACCESS_DENIED = 103;

const ways = {
  "the store takes AUTHENTICATE": (admin) =>
    admin.security.updateSecurityStore("set 'AUTHENTICATION_HANDLER' permissions []"),
  "the store takes REGISTER_HANDLER": (admin) =>
    admin.security.updateSecurityStore(
      "set 'AUTHENTICATION_HANDLER' permissions [AUTHENTICATE] set 'CLIENT_CONTROL' permissions [MODIFY_SESSION]",
    ),
  "its role is taken": (admin, control) =>
    admin.clients.changeRoles(String(control.sessionId), ["AUTHENTICATION_HANDLER"], []),
};

describe.for(clients)("an authenticator of $name", (client) => {
  async function registered(handler, options = {}) {
    const server = await serverForTest();
    const admin = await server.connect(ours, "admin");
    const control = await server.connect(client, "control", options);
    control.on("error", () => {});
    await control.security.setAuthenticator(BEFORE, handler);
    return { server, admin, control };
  }

  test.for(Object.keys(ways))("ends for good when %s", async (way) => {
    const handler = authenticator((_, callback) => callback.deny());
    const { server, admin, control } = await registered(handler);
    await ways[way](admin, control);
    // In a cluster, one login goes to each node.
    await Promise.all([server.connect(ours, "client"), server.connect(ours, "client")]);
    await admin.security.updateSecurityStore(
      "set 'TOPIC_CONTROL' permissions [AUTHENTICATE REGISTER_HANDLER]",
    );
    await server.connect(ours, "client");
    expect(handler.asked).toEqual([]);
    if (!client.isStock) await expect.poll(() => handler.events).toEqual([ACCESS_DENIED, "close"]);
  });

  test("ends when its own login loses REGISTER_HANDLER alone", async () => {
    const handler = authenticator((_, callback) => callback.abstain());
    const { server, admin, control } = await registered(handler);
    await admin.security.updateSecurityStore("set 'OPERATOR' permissions [AUTHENTICATE]");
    await control.security.changePrincipal("operator", "password");
    await control.security.changePrincipal("control", "password");
    await server.connect(ours, "client");
    expect(handler.asked.map(({ principal }) => principal)).toEqual(["operator"]);
  });

  test.for([
    ["allow", "mallory", false],
    ["deny", "client", true],
  ])("that says %s after losing its right is not heeded", async ([verdict, principal, opens]) => {
    const handler = slowAuthenticator();
    const { server, admin, control } = await registered(handler);
    const question = handler.nextQuestion();
    const login = succeeds(server.connect(ours, principal));
    const callback = await question;
    await ways["its role is taken"](admin, control);
    callback[verdict as string]();
    expect(await login).toBe(opens);
  });

  test("is not sent, on resuming, a password that came while it was away and had the right", async () => {
    let resume;
    const strategy = (again) => {
      resume = again;
    };
    const handler = authenticator((_, callback) => callback.abstain());
    const server = await serverForTest({ sticky: true });
    const [admin, session] = [await server.connect(ours, "admin"), await server.connect(ours)];
    const control = await server.connect(client, "control", { reconnect: { strategy } });
    control.on("error", () => {});
    await control.security.setAuthenticator(BEFORE, handler);
    server.cut(control);
    await expect.poll(() => resume).toBeDefined();
    const login = session.security.reauthenticate("client", "password");
    await admin.pingServer();
    await ways["its role is taken"](admin, control);
    expect(await login).toBe(true);
    const resumed = nextEvent(control, "reconnect");
    resume();
    await resumed;
    await control.pingServer();
    expect(handler.asked).toEqual([]);
  });
});
