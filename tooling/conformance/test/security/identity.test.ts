import { inspect } from "node:util";
import { ManualClock } from "@effuse/server";
import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { SteppingClock } from "../support/stepping-clock.js";
import { authenticator, BEFORE, idOf, keptLog, REFUSED } from "./support.js";

describe.for(clients)("$name", (client) => {
  test("a session changes its principal, and a refusal leaves it as it was", async () => {
    const session = await (await serverForTest()).connect(client);
    const { security } = session;
    const identity = async () => [
      security.getPrincipal(),
      (await session.getSessionProperties()).$Principal,
      (await security.getGlobalPermissions()).includes("VIEW_SERVER"),
    ];
    expect(await identity()).toEqual(["", "", false]);
    await security.changePrincipal("operator", "password");
    expect(await identity()).toEqual(["operator", "operator", true]);

    expect((await failureOf(security.changePrincipal("admin", "wrong"))).message).toMatch(
      /authentication fail/i,
    );
    expect(await security.reauthenticate("nobody", "password", {})).toBe(false);
    expect(await identity()).toEqual(["operator", "operator", true]);

    expect(await security.reauthenticate("client", "password", {})).toBe(true);
    expect(await identity()).toEqual(["client", "client", false]);
  });

  test("of two reauthentications, the one sent last decides", async () => {
    const server = await serverForTest();
    const slow = authenticator(({ principal }, callback) =>
      setTimeout(() => callback.abstain(), principal === "admin" ? 50 : 0),
    );
    const session = await server.connect(client);
    await (await server.connect(ours, "control")).security.setAuthenticator(BEFORE, slow);
    await Promise.all(["admin", "client"].map((name) => session.security.changePrincipal(name, "password")));
    expect((await session.getSessionProperties()).$Principal).toBe("client");
    expect(session.security.getPrincipal()).toBe("client");
  });

  test("a resumed session keeps the identity that it changed to", async () => {
    const server = await serverForTest();
    const session = await server.connect(client, "admin", { reconnect: { strategy: (again) => again() } });
    await session.security.changePrincipal("client", "password");
    const resumed = nextEvent(session, "reconnect");
    server.cut(session);
    await resumed;
    expect(await session.security.getGlobalPermissions()).toEqual([]);
  });

  test("a session's own properties are the fixed ones, without its roles", async () => {
    const session = await (await serverForTest()).connect(client, "client");
    const properties = await session.getSessionProperties();
    expect(properties).toMatchObject({ $SessionId: String(session.sessionId), $ClientIP: "127.0.0.1" });
    expect(Object.keys(properties).filter((key) => key === "$Roles" || !key.startsWith("$"))).toEqual([]);
  });

  test("credentials that no connection could carry are refused", async () => {
    const { security } = await (await serverForTest()).connect(client);
    expect((await failureOf(security.reauthenticate("a", "x".repeat(70_000), {}))).reason).toContain("65536");
  });

  test("a session ends at its $ExpiryTime, which reauthenticating can move", async () => {
    const clock = new ManualClock(1000);
    const log = keptLog();
    const expiring = ({ credentials }) => ({ action: "allow", changes: { $ExpiryTime: credentials } });
    const server = await serverForTest({ clock, log, authenticators: { [BEFORE]: expiring } });
    const [brief, renewed] = await Promise.all(
      [1, 2].map(() => server.connect(client, "ann", { credentials: "2000" })),
    );
    expect((await brief.getSessionProperties()).$ExpiryTime).toBe("2000");
    expect(await renewed.security.reauthenticate("ann", "3000", {})).toBe(true);
    expect(await renewed.security.reauthenticate("ann", "1000", {})).toBe(false);
    const closed = [brief, renewed].map((session) => nextEvent(session, "close"));

    clock.advance(999);
    await brief.pingServer();
    clock.advance(1);
    await closed[0];
    await renewed.pingServer();
    clock.advance(1000);
    await closed[1];
    expect(log.lines.filter(({ reason }) => reason === "EXPIRED")).toHaveLength(2);
    expect(await idOf(server.connect(client, "ann", { credentials: "soon" }))).toBe(REFUSED);
  });

  test("$ExpiryTime follows the calendar when the clock is set back or forward", async () => {
    const clock = new SteppingClock(1_000_000);
    const expiring = ({ credentials }) => ({ action: "allow", changes: { $ExpiryTime: credentials } });
    const server = await serverForTest({ clock, authenticators: { [BEFORE]: expiring } });
    const session = await server.connect(client, "ann", { credentials: "1005000" });
    clock.step(-500_000);
    clock.advance(10_000);
    await session.pingServer();
    await session.pingServer();
    const closed = nextEvent(session, "close");
    clock.step(500_000);
    clock.advance(1000);
    expect((await closed)[0]).toBe(client.api.CloseReasonEnum.CLOSED_BY_SERVER);
  });

  test("the log says why a permission was refused, and holds no password", async () => {
    const log = keptLog();
    const careless = ({ principal, credentials }) => {
      if (principal === "crash") throw new TypeError(`cannot check ${credentials}`);
      return { action: "abstain" };
    };
    const server = await serverForTest({ log, authenticators: { [BEFORE]: careless } });
    const admin = await server.connect(client, "admin");
    const control = await server.connect(client, "control");
    const session = await server.connect(client);
    control.on("error", () => {});
    await control.security.setAuthenticator(
      BEFORE,
      authenticator(({ principal, credentials }, callback) => {
        if (principal === "remote") throw new Error(`cannot check ${credentials}`);
        callback.abstain();
      }),
    );
    const failures = [await failureOf(session.security.getSecurityConfiguration())];
    for (const principal of ["admin", "hunter2", "crash", "remote"])
      failures.push(await failureOf(server.connect(client, principal, { credentials: "hunter2" })));
    failures.push(
      await failureOf(admin.security.updateAuthenticationStore("set password 'hunter2' 'admin'")),
    );

    expect(inspect([log.lines, failures], { depth: 9 })).not.toContain("hunter2");
    expect(log.lines.find(({ permission }) => permission).reason).toMatch(/^VIEW_SECURITY is refused: /);
    expect(log.lines.filter(({ message }) => message === "authentication refused")).toMatchObject([
      { principal: "admin", reason: "denied", handler: "system-handler" },
      { reason: "abstained" },
      { reason: "failed", problem: expect.stringMatching(/TypeError at .*identity\.test/) },
      { reason: "failed", problem: expect.stringContaining("CALLBACK_EXCEPTION") },
    ]);
  });

  test("revoking closes a session for good, even the caller's own", async () => {
    const log = keptLog();
    const server = await serverForTest({ log });
    const control = await server.connect(client, "control");
    const target = await server.connect(client, "client");
    const { sessionId } = target;
    const closed = nextEvent(target, "close");
    await control.security.revokeAuthentication(sessionId);
    expect((await closed)[0]).toBe(client.api.CloseReasonEnum.CLOSED_BY_SERVER);
    expect(log.lines).toContainEqual(
      expect.objectContaining({ session: String(sessionId), reason: "REVOKED" }),
    );
    expect(await idOf(control.security.revokeAuthentication(sessionId))).toBe(107);

    const ended = nextEvent(control, "close");
    await control.security.revokeAuthentication(control.sessionId);
    await ended;
  });
});
