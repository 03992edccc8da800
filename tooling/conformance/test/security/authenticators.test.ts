import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, pairs, serverForTest } from "../support/clients.js";
import { AFTER, authenticator, BEFORE, idOf, keptLog, REFUSED, userPropertiesOf } from "./support.js";

const always = (action) => authenticator((_, callback) => callback[action]());

test.for(pairs)(
  "an authenticator is told of a login, and shapes the session: $name",
  async ({ first, second }) => {
    const server = await serverForTest();
    const control = await server.connect(first, "control");
    const handler = authenticator(({ proposed }, callback) =>
      callback.allow({
        $Roles: '"OPERATOR"',
        $Principal: "Ann",
        $Country: "gb",
        $ClientIP: "?",
        Desk: proposed.Desk,
      }),
    );
    const registration = await control.security.setAuthenticator(BEFORE, handler);
    const session = await server.connect(second, "ann", {
      credentials: "sé😀",
      properties: { Desk: "7", Tier: "gold" },
    });
    expect(handler.asked).toEqual([
      {
        principal: "ann",
        credentials: "sé😀",
        session: expect.objectContaining({
          $Principal: "ann",
          $Roles: '"CLIENT"',
          $SessionId: String(session.sessionId),
        }),
        proposed: { Desk: "7", Tier: "gold" },
      },
    ]);
    expect(await session.getSessionProperties()).toMatchObject({
      $Principal: "Ann",
      $Country: "GB",
      $ClientIP: "127.0.0.1",
    });
    expect(await session.security.getGlobalPermissions()).toContain("VIEW_SERVER");

    await session.security.reauthenticate("bob", Uint8Array.of(0, 255), { Desk: "8" });
    expect(handler.asked[1]).toMatchObject({
      principal: "bob",
      credentials: Uint8Array.of(0, 255),
      session: { $Principal: "Ann", $Roles: '"CLIENT"', Desk: "7" },
    });
    await registration.close();
    expect(await userPropertiesOf(session, control)).toEqual({ Desk: "8" });
    expect(handler.events).toEqual(["close"]);
  },
);

describe.for(clients)("$name", (client) => {
  async function withControl(options = {}) {
    const server = await serverForTest(options);
    return { server, control: await server.connect(client, "control") };
  }

  test("the first handler to allow or deny decides, and if all abstain the login is refused", async () => {
    const { server, control } = await withControl();
    const before = authenticator(({ principal }, callback) =>
      callback[principal === "admin" ? "deny" : "abstain"](),
    );
    const after = authenticator(({ principal }, callback) =>
      callback[principal === "guest" ? "allow" : "abstain"](),
    );
    await control.security.setAuthenticator(BEFORE, before);
    await control.security.setAuthenticator(AFTER, after);
    await server.connect(client);
    await server.connect(client, "guest");
    expect(await idOf(server.connect(client, "admin"))).toBe(REFUSED);
    expect(await idOf(server.connect(client, "client", { credentials: "wrong" }))).toBe(REFUSED);
    expect(await idOf(server.connect(client, "nobody"))).toBe(REFUSED);
    expect(before.asked[0]).toMatchObject({ principal: "", credentials: null });
    expect(after.asked.map(({ principal }) => principal)).toEqual(["guest", "nobody"]);
  });

  test("a name outside the chain, or one held already, is refused", async () => {
    const { control } = await withControl();
    await control.security.setAuthenticator(BEFORE, always("abstain"));
    for (const [name, id] of [
      ["other", 103],
      ["system-handler", 103],
      [BEFORE, 201],
    ]) {
      const handler = always("deny");
      expect(await idOf(control.security.setAuthenticator(name, handler))).toBe(id);
      expect(handler.events).toEqual([id]);
    }
  });

  test("the chain can be given, with authenticators of the server's process in it", async () => {
    const tokens = async ({ credentials }) => ({ action: credentials === "token" ? "allow" : "abstain" });
    const { server, control } = await withControl({
      authChain: ["tokens", "system-handler"],
      authenticators: { tokens },
    });
    expect(await idOf(control.security.setAuthenticator(BEFORE, always("deny")))).toBe(103);
    await control.security.setAuthenticator("tokens", always("deny"));
    await server.connect(client, "ann", { credentials: "token" });
    expect(await idOf(server.connect(client, "admin"))).toBe(REFUSED);
  });

  test("an authenticator that throws, closes or stays silent refuses the login", async () => {
    const log = keptLog();
    const stuck = ({ principal }) =>
      principal === "operator" ? new Promise(() => {}) : { action: "abstain" };
    const { server, control } = await withControl({
      log,
      authenticatorTimeoutMs: 200,
      authenticators: { [BEFORE]: stuck },
    });
    control.on("error", () => {});
    const handler = authenticator(({ principal }) => {
      if (principal === "admin") throw new Error("broken");
      if (principal === "control") control.close();
    });
    await control.security.setAuthenticator(BEFORE, handler);
    for (const principal of ["operator", "client", "admin"])
      expect(await idOf(server.connect(client, principal))).toBe(REFUSED);
    expect(log.lines.filter(({ problem }) => /authenticatorTimeoutMs/.test(problem))).not.toEqual([]);

    // The stock client deregisters an authenticator that throws.
    if (client.isStock) await control.security.setAuthenticator(BEFORE, handler);
    expect(await idOf(server.connect(client, "control"))).toBe(REFUSED);
    await expect.poll(() => handler.events).toContain("close");
  });

  test("sessions that hold one name take turns, and one that has lost its connection is passed over", async () => {
    const { server, control } = await withControl();
    const flaky = await server.connect(client, "control", { reconnect: { strategy() {} } });
    const handlers = [always("abstain"), always("abstain")];
    await control.security.setAuthenticator(BEFORE, handlers[0]);
    await flaky.security.setAuthenticator(BEFORE, handlers[1]);
    for (let count = 0; count < 4; count++) await server.connect(client);
    expect(handlers.map(({ asked }) => asked.length)).toEqual([2, 2]);

    const lost = nextEvent(flaky, "disconnect");
    server.cut(flaky);
    await lost;
    for (let count = 0; count < 4; count++) await server.connect(client);
    expect(handlers.map(({ asked }) => asked.length)).toEqual([6, 2]);
  });

  test("a session can authenticate itself, and is served meanwhile", async () => {
    const { control } = await withControl();
    const handler = authenticator((_, callback) => control.pingServer().then(() => callback.allow()));
    await control.security.setAuthenticator(BEFORE, handler);
    expect(await control.security.reauthenticate("ann", "", {})).toBe(true);
  });
});

describe("our client's authenticators", () => {
  test("keep a user property that is passed back unchanged, and take one answer", async () => {
    const server = await serverForTest();
    const control = await server.connect(ours, "control");
    const reported = nextEvent(control, "error");
    const registration = await control.security.setAuthenticator(
      BEFORE,
      authenticator(({ session, proposed }, callback) => {
        callback.allow({ ...session, ...proposed });
        callback.deny();
      }),
    );
    const session = await server.connect(ours, "ann", { properties: { Desk: "7" } });
    expect((await reported)[0].code).toBe("ILLEGAL_STATE");
    await session.security.changePrincipal("ann", "");
    await registration.close();
    expect(await userPropertiesOf(session, control)).toEqual({ Desk: "7" });
  });

  test.for(clients)("in their older form, decide for $name", async (client) => {
    const server = await serverForTest({ serverName: "one" });
    const control = await server.connect(ours, "control");
    const events = [];
    let deregister;
    await control.security.setAuthenticationHandler(BEFORE, [0, 3], {
      onActive(close) {
        deregister = close;
      },
      onAuthenticate(principal, credentials, details, callback) {
        events.push([principal, credentials, details]);
        if (principal === "ann") callback.allow({ roles: ["VIEWER", "CLIENT"], properties: { Desk: "7" } });
        else if (principal === "bob") callback.allow();
        else callback[principal === "admin" ? "deny" : "abstain"]();
      },
      onClose: () => events.push("close"),
    });
    const admin = await server.connect(ours, "client");
    expect(await idOf(server.connect(client, "admin"))).toBe(REFUSED);
    const [ann, bob] = [await server.connect(client, "ann"), await server.connect(client, "bob")];
    expect(events[2]).toEqual([
      "ann",
      "password",
      { available: [0, 3], summary: { principal: "ann", clientType: 0, transportType: 0 }, server: "one" },
    ]);
    await deregister();
    expect(events.slice(4)).toEqual(["close"]);

    await admin.security.changePrincipal("admin", "password");
    await admin.security.updateSecurityStore("set 'VIEWER' permissions [VIEW_SERVER]");
    expect(await ann.security.getGlobalPermissions()).toEqual(["VIEW_SERVER"]);
    expect(await bob.security.getGlobalPermissions()).toEqual([]);
    expect(await bob.security.getPathPermissions("a")).toContain("READ_TOPIC");
    expect(await userPropertiesOf(ann, control)).toEqual({ Desk: "7" });
  });

  test("in their older form, are closed if refused, and the session is told", async () => {
    const session = await (await serverForTest()).connect(ours, "client");
    const events = [];
    const reported = nextEvent(session, "error");
    const added = session.security.setAuthenticationHandler(BEFORE, [], {
      onAuthenticate() {},
      onActive: () => events.push("active"),
      onError: ({ id }) => events.push(id),
      onClose: () => events.push("close"),
    });
    expect((await reported)[0]).toBe(await failureOf(added));
    expect(events).toEqual([103, "close"]);
  });
});
