import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, serverForTest } from "../support/clients.js";
import { rawSession } from "../support/raw.js";

describe.for(clients)("$name", (client) => {
  const reasons = client.api.CloseReasonEnum;

  test.for([undefined, "admin"])("connects as %s, pings and closes", async (principal) => {
    const server = await serverForTest();
    const session = await server.connect(client, principal);
    expect([session.isConnected(), session.getPrincipal()]).toEqual([true, principal ?? ""]);
    expect(String(session.sessionId)).toMatch(/^[0-9a-f]{16}-[0-9a-f]{16}$/);
    expect((await session.pingServer()).rtt).toBeGreaterThanOrEqual(0);
    expect(await session.closeSession()).toBe(reasons.CLOSED_BY_CLIENT);
    expect([session.isConnected(), session.isClosed()]).toEqual([false, true]);
    await failureOf(session.pingServer());
  });

  test.for([
    ["admin", "wrong"],
    ["nobody", "password"],
  ])("%s with the password %s is refused, and no secret is logged", async ([principal, credentials]) => {
    const lines = [];
    const record = (...entry) => lines.push(JSON.stringify(entry));
    const server = await serverForTest({ log: { debug: record, info: record, warn: record, error: record } });
    expect(await failureOf(server.connect(client, principal, { credentials }))).toBe(reasons.ACCESS_DENIED);
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.join()).not.toMatch(
      new RegExp(
        `${credentials}|${btoa(`\x01${String.fromCharCode(credentials.length)}${credentials}`).slice(0, 8)}`,
      ),
    );
  });

  test("stays connected on the server's pings alone", async () => {
    const server = await serverForTest({ pingPeriodMs: 400 });
    const session = await server.connect(client, undefined, { reconnect: false });
    await new Promise((resolve) => setTimeout(resolve, 1500));
    expect(session.isConnected()).toBe(true);
  });

  test("is told when the server closes, and cannot connect afterwards", async () => {
    const server = await serverForTest();
    const closed = nextEvent(await server.connect(client), "close");
    await server.close();
    expect((await closed)[0]).toBe(reasons.CLOSED_BY_SERVER);
    expect(await failureOf(server.connect(client))).toBe(reasons.CONNECTION_ERROR);
  });

  test.for([
    ["an unknown type", Uint8Array.of(63), "63 is not a message type"],
    ["no bytes", new Uint8Array(0), "ends too soon"],
    ["a cut-off request", Uint8Array.of(0, 56), "ends too soon"],
    ["text", "hello", "not binary"],
    ["too many bytes", new Uint8Array(5000), "maxMessageBytes is 4096"],
  ])("is not disturbed when another session sends %s", async ([, message, reason]: any) => {
    const server = await serverForTest({ maxMessageBytes: 4096 });
    const bystander = await server.connect(client);
    const raw = await rawSession(server);
    raw.socket.send(message);
    expect(await raw.closed).toContain(reason);
    expect(raw.messages).toEqual([Buffer.of(28)]);
    await bystander.pingServer();
  });
});

test("another protocol version is refused in a way that its client understands", async () => {
  const { handshake } = await rawSession(await serverForTest(), "v=28");
  expect(handshake).toEqual(Buffer.of(0x23, 29, 102));
});

test("with --dev, a page from elsewhere cannot connect", async () => {
  const server = await serverForTest();
  await expect(rawSession(server, "v=29", { origin: "https://other.example" })).rejects.toThrow("403");
  expect((await rawSession(server, "v=29", { origin: "http://localhost:3000" })).handshake[2]).toBe(100);
});
