import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { authenticator, BEFORE, slowAuthenticator, succeeds } from "./support.js";

describe.for(clients)("$name", (client) => {
  const add = (session, path) => succeeds(session.topics.add(path, client.api.topics.TopicType.STRING));

  test("calls that are not awaited are judged as the principal of their moment", async () => {
    const session = await (await serverForTest()).connect(client, "client");
    const { security } = session;
    const outcomes = await Promise.all([
      add(session, "a"),
      succeeds(security.changePrincipal("admin", "password")),
      add(session, "b"),
      security.reauthenticate("client", "wrong", {}),
      add(session, "c"),
      security.reauthenticate("client", "password", {}),
      add(session, "d"),
    ]);
    expect(outcomes).toEqual([false, true, true, false, true, true, false]);
  });

  test("a write that follows a change of principal is carried out before the close that follows it", async () => {
    const server = await serverForTest();
    const session = await server.connect(client, "client");
    const admin = await server.connect(ours, "admin");
    const slow = slowAuthenticator();
    await (await server.connect(ours, "control")).security.setAuthenticator(BEFORE, slow);
    const question = slow.nextQuestion();
    void succeeds(session.security.changePrincipal("admin", "password"));
    void add(session, "last");
    // The stock client drops what it has not yet sent when it is closed.
    const callback = await question;
    const closed = nextEvent(session, "close");
    session.close();
    if (client.isStock) await closed;
    callback.abstain();
    await expect.poll(async () => (await admin.fetchRequest().fetch("last")).size()).toBe(1);
  });

  test("what a session's own authenticator calls goes ahead, while its other calls wait for the login", async () => {
    const session = await (await serverForTest()).connect(client, "control");
    const inside = [];
    const handler = authenticator(async (_, callback) => {
      inside.push(await add(session, "first"), await add(session, "second"));
      callback.allow();
    });
    await session.security.setAuthenticator(BEFORE, handler);
    const outcomes = await Promise.all([
      session.security.reauthenticate("ann", "", {}),
      add(session, "after"),
    ]);
    expect([inside, outcomes]).toEqual([
      [true, true],
      [true, false],
    ]);
  });

  test("a session's handlers outlast its own login", async () => {
    const server = await serverForTest();
    const session = await server.connect(client, "control");
    await session.messages.addRequestHandler("echo", {
      onRequest: (request, _context, responder) => responder.respond(request),
      onError() {},
      onClose() {},
    });
    await session.security.changePrincipal("client", "password");
    expect(await (await server.connect(ours)).messages.sendRequest("echo", "hello")).toBe("hello");
  });

  describe("while a login is under way", () => {
    async function underWay(principal) {
      const server = await serverForTest();
      const admin = await server.connect(ours, "admin");
      const session = await server.connect(client, "operator");
      const slow = slowAuthenticator();
      await (await server.connect(ours, "control")).security.setAuthenticator(BEFORE, slow);
      const question = slow.nextQuestion();
      const login = session.security.reauthenticate(principal, "password", {});
      const id = String(session.sessionId);
      const properties = () => admin.clients.getSessionProperties(id, ["$Principal", "$Roles", "$Country"]);
      return { admin, id, slow, login, properties, callback: await question };
    }

    test("a change of the session's roles and properties stands, if the principal stays", async () => {
      const { admin, id, login, properties, callback } = await underWay("operator");
      await admin.clients.changeRoles(id, ["OPERATOR"], ["AUDITOR"]);
      await admin.clients.setSessionProperties(id, { $Country: "FR" });
      callback.abstain();
      expect(await login).toBe(true);
      expect(await properties()).toEqual({
        $Principal: "operator",
        $Roles: '"CLIENT","AUDITOR"',
        $Country: "FR",
      });
    });

    test("a change of the session's roles fails a change of principal", async () => {
      const { admin, id, login, properties, callback } = await underWay("admin");
      await admin.clients.changeRoles(id, ["OPERATOR"], ["AUDITOR"]);
      callback.abstain();
      const failure = await failureOf(login);
      expect(failure.message ?? failure.reason).toContain("roles were changed");
      expect(await properties()).toMatchObject({ $Principal: "operator", $Roles: '"CLIENT","AUDITOR"' });
    });
  });

  test("a revocation takes effect before the calls that follow it", async () => {
    const server = await serverForTest();
    const control = await server.connect(client, "control");
    const { sessionId } = await server.connect(client, "client");
    const [, changed] = await Promise.all([
      control.security.revokeAuthentication(sessionId),
      succeeds(control.clients.changeRoles(String(sessionId), [], ["ADMINISTRATOR"])),
    ]);
    expect(changed).toBe(false);

    const ended = nextEvent(control, "close");
    void succeeds(control.security.revokeAuthentication(control.sessionId));
    void add(control, "too-late");
    await ended;
    expect((await (await server.connect(ours)).fetchRequest().fetch("too-late")).size()).toBe(0);
  });
});

test("a session's own authenticator is heard, though its answer comes behind megabytes of calls that wait", async () => {
  const session = await (await serverForTest()).connect(ours, "control");
  await session.security.setAuthenticator(
    BEFORE,
    authenticator((_, callback) => callback.allow()),
  );
  const login = session.security.reauthenticate("ann", "", {});
  const large = "x".repeat(1_000_000);
  const calls = Array.from({ length: 12 }, () => failureOf(session.messages.sendRequest("nobody", large)));
  expect(await login).toBe(true);
  expect((await Promise.all(calls)).at(-1)).toMatchObject({ code: "UNHANDLED_MESSAGE" });
});
