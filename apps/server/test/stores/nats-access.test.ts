import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { nkeys } from "@nats-io/transport-node";
import { describe, expect, test } from "vitest";
import { startServer } from "../../src/index.js";
import { folderForTest, natsForTest, openNode, skipNats } from "./support.js";

/** Everything that a refused start could print. */
const refusalOf = (options) =>
  startServer({ dev: true, port: 0, ...options }).then(
    (server) => server.close(),
    (error) => inspect(error, { depth: 10 }),
  );

test.for([
  "nats://user:s3cret@",
  "nats://user:12/s3cret@127.0.0.1",
  "nats://s3cret:12#34@127.0.0.1",
  "nats://user:s3cret%@127.0.0.1",
  "http://user:s3cret@127.0.0.1",
  [["nats://user:s3cret@127.0.0.1", "nats://a b"]],
])("the malformed URL %s is refused without being quoted", async (nats) => {
  const refusal = await refusalOf({ nats: Array.isArray(nats) ? nats.flat() : nats });
  expect(refusal).toContain("of --nats must be like");
  expect(refusal).not.toContain("s3cret");
});

describe.skipIf(skipNats)("NATS", () => {
  test("takes a password from the URL, which reaches no log or error", async () => {
    const nats = await natsForTest('authorization { user: effuse, password: "s3cret,/@" }');
    const url = (password) => `nats://effuse:${encodeURIComponent(password)}@127.0.0.1:${nats.port}`;
    const node = await openNode({ nats: url("s3cret,/@") });
    const wrong = await refusalOf({ nats: url("s3cret") });
    expect(wrong).toContain(`Cannot connect to NATS at 127.0.0.1:${nats.port}: Authorization Violation`);
    await nats.kill();
    const absent = await refusalOf({ nats: url("s3cret") });
    expect(absent).toContain("connection refused");
    await nats.restart();
    await expect.poll(() => node.log.lines.at(-1)?.message).toBe("reconnected to NATS");
    expect(inspect([wrong, absent, node.log.lines], { depth: 10 })).not.toContain("s3cret");
  });

  test("takes a token from the URL", async () => {
    const nats = await natsForTest("authorization { token: s3cret }");
    expect((await openNode({ nats: `s3cret@127.0.0.1:${nats.port}` })).store.problem).toBeUndefined();
  });

  test("takes an NKey from a file", async () => {
    const user = nkeys.createUser();
    const natsCreds = join(folderForTest(), "user.nk");
    writeFileSync(natsCreds, `${Buffer.from(user.getSeed())}\n`);
    const nats = await natsForTest(`authorization { users: [{ nkey: ${user.getPublicKey()} }] }`);
    expect((await openNode({ nats: nats.url, natsCreds })).store.problem).toBeUndefined();
  });

  test("is reached by TLS, with a certificate each way", async () => {
    const [cert, key] = ["cert.pem", "key.pem"].map((name) => join(folderForTest(), name));
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...request.split(" "), "-out", cert, "-keyout", key], { stdio: "ignore" });
    const nats = await natsForTest(
      `tls { cert_file: "${cert}", key_file: "${key}", ca_file: "${cert}", verify: true }`,
    );
    const client = { nats: `tls://127.0.0.1:${nats.port}`, natsTlsCert: cert, natsTlsKey: key };
    expect((await openNode({ ...client, natsTlsCa: cert })).store.problem).toBeUndefined();
    expect(await refusalOf(client)).toContain("self-signed certificate");
  });

  test("is not spoken to in the clear when TLS was asked for", async () => {
    const nats = await natsForTest();
    expect(await refusalOf({ nats: `tls://127.0.0.1:${nats.port}` })).toContain("Cannot connect to NATS");
  });

  test("is refused without JetStream, or without servers for the replicas", async () => {
    const [plain, single] = [await natsForTest("jetstream: disabled"), await natsForTest()];
    expect(await refusalOf({ nats: plain.url })).toContain("Start nats-server with -js");
    expect(await refusalOf({ nats: single.url, natsReplicas: 3 })).toContain("needs a NATS cluster");
  });
});
