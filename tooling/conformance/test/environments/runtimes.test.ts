import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { serverForTest } from "../support/clients.js";
import { slowProxyTo } from "../support/slow-proxy.js";
import { outcomeOf, runtimes } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "effuse-"));
const tls = { tlsCert: join(folder, "cert.pem"), tlsKey: join(folder, "key.pem") };

beforeAll(() => {
  const request =
    "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=effuse -addext subjectAltName=IP:127.0.0.1,DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-out", tls.tlsCert, "-keyout", tls.tlsKey], {
    stdio: "ignore",
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** An HTTP proxy that leads only to a test's server, and keeps what it was asked for. */
async function tunnelTo({ port }) {
  const asked = [];
  const proxy = createServer().on("connect", (request, near) => {
    asked.push(request.url);
    const far = connect(port, "127.0.0.1", () => near.write("HTTP/1.1 200 OK\r\n\r\n"));
    near.on("error", () => far.destroy()).pipe(far);
    far.on("error", () => near.destroy()).pipe(near);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  return { asked, url: `http://127.0.0.1:${(proxy.address() as any).port}` };
}

test.for([
  ["Node 20", "portable"],
  ["Node 22", ""],
  ["Node 24", ""],
  ["Bun", ""],
  ["Bun", "portable"],
])("the client and an embedded server run under %s %s", async ([name, EFFUSE_SOCKETS]) => {
  expect(await outcomeOf([runtimes[name], "embedded.mjs"], { EFFUSE_SOCKETS })).toEqual([0, "done\n"]);
});

describe.for([
  ["Node 24", "fast"],
  ["Node 20", "portable"],
  ["Bun", "portable"],
])("in %s, on the %s path, the client", ([name, EFFUSE_SOCKETS]) => {
  const run = (options, env = {}) =>
    outcomeOf([runtimes[name], "remote.mjs"], { EFFUSE_SOCKETS, CLIENT: JSON.stringify(options), ...env });

  test("trusts a private authority only when told to, and goes through a proxy's agent", async () => {
    const server = await serverForTest({ ...tls, store: "memory" });
    const host = `wss://127.0.0.1:${server.port}`;
    const trusting = { host, tlsOptions: { ca: readFileSync(tls.tlsCert, "utf8") } };
    const tunnel = await tunnelTo(server);
    expect(await Promise.all([run({ host }), run(trusting), run(trusting, { PROXY: tunnel.url })])).toEqual([
      [0, "CONNECTION_ERROR\n"],
      [0, "10 CLOSED_BY_CLIENT\n"],
      [0, "10 CLOSED_BY_CLIENT\n"],
    ]);
    expect(tunnel.asked).toEqual([`127.0.0.1:${server.port}`]);
  });

  test("stays connected while a value takes three ping periods each way", async () => {
    vi.stubEnv("EFFUSE_SOCKETS", EFFUSE_SOCKETS);
    onTestFinished(() => void vi.unstubAllEnvs());
    const server = await serverForTest({ pingPeriodMs: 1000, store: "memory" });
    const host = `ws://127.0.0.1:${await slowProxyTo(server, { up: 100_000, down: 100_000 })}`;
    expect(await run({ host }, { BYTES: "300000" })).toEqual([0, "300000 CLOSED_BY_CLIENT\n"]);
  });
});
