import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Agent } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { idOf, REFUSED } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "effuse-"));
const tls = { tlsCert: join(folder, "cert.pem"), tlsKey: join(folder, "key.pem") };

beforeAll(() => {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=effuse";
  const rest = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", tls.tlsCert, "-keyout", tls.tlsKey];
  execFileSync("openssl", [...request.split(" "), ...rest], { stdio: "ignore" });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Makes a client in Node name a page's origin, as a browser would. */
function fromPage(origin) {
  const agent: any = new Agent();
  const { addRequest } = agent;
  agent.addRequest = (request, options) => {
    request.setHeader("Origin", origin);
    addRequest.call(agent, request, options);
  };
  return { httpProxyAgent: agent };
}

describe.for(clients)("$name", (client) => {
  test("connects and resumes over TLS, but not in the clear or without trusting the certificate", async () => {
    const server = await serverForTest(tls);
    const session = await server.connect(client, "admin", {
      secure: true,
      tlsOptions: { ca: readFileSync(tls.tlsCert) },
      reconnect: { strategy: (again) => again() },
    });
    const resumed = nextEvent(session, "reconnect");
    server.cut(session);
    await resumed;
    expect(await session.security.getGlobalPermissions()).toContain("MODIFY_SECURITY");
    const { CONNECTION_ERROR, TRANSPORT_ERROR } = client.api.CloseReasonEnum;
    for (const secure of [true, false])
      expect([CONNECTION_ERROR, TRANSPORT_ERROR]).toContain(
        await failureOf(server.connect(client, "admin", { secure })),
      );
  });

  test.for([
    [{}, "http://localhost:3000", true],
    [{}, "https://app.example", false],
    [{ allowOrigin: ["https://app.example"] }, "https://app.example", true],
    [{ allowOrigin: ["*"] }, "https://app.example", true],
    [{ dev: false }, "https://app.example", true],
    [{ dev: false, allowOrigin: ["https://app.example"] }, "https://app.example", true],
    [{ dev: false, allowOrigin: ["https://app.example"] }, "https://app.example.other.example", false],
    [{ dev: false, allowOrigin: ["https://app.example"] }, "http://app.example", false],
    [{ dev: false, allowOrigin: ["https://app.example"] }, "null", false],
  ])("with %j, a page of %s connects: %s", async ([options, origin, allowed]: any) => {
    const authStore = join(folder, "anonymous.store");
    writeFileSync(authStore, "allow anonymous connections");
    const server = await serverForTest({ authStore, ...options });
    const opened = server.connect(client, undefined, fromPage(origin));
    expect(
      await opened.then(
        () => true,
        () => false,
      ),
    ).toBe(allowed);
  });

  test("without --dev, only admin connects", async () => {
    const server = await serverForTest({ dev: false, adminPassword: "open sesame" });
    for (const principal of [undefined, "admin", "control"])
      expect(await idOf(server.connect(client, principal))).toBe(REFUSED);
    const { security } = await server.connect(client, "admin", { credentials: "open sesame" });
    const { principals } = await security.getSystemAuthenticationConfiguration();
    expect(principals.map(({ name }) => name)).toEqual(["admin"]);
  });

  test("the real user gets in after repeated failures", async () => {
    const server = await serverForTest();
    const guesses = [1, 2, 3, 4].map(() => idOf(server.connect(client, "admin", { credentials: "guess" })));
    expect(await Promise.all(guesses)).toEqual([REFUSED, REFUSED, REFUSED, REFUSED]);
    expect((await server.connect(client, "admin")).isConnected()).toBe(true);
  });
});

test("a made-up admin password is printed once, and outlasts a reset", async () => {
  const print = vi.spyOn(console, "log").mockImplementation(() => {});
  // Only a server in memory can be reset.
  const server = await serverForTest({ dev: false, store: "memory" });
  await server.reset();
  const printed = print.mock.calls.flat();
  print.mockRestore();
  expect(printed).toHaveLength(1);
  await server.connect(ours, "admin", { credentials: printed[0].split(": ")[1] });
});
