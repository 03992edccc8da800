import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runNode } from "../support/programs.js";
import { CLI, commandForTest, failure, scratch } from "./support.js";

test("a refusal to connect says what to do, and never quotes a password", async () => {
  const { server, run } = await commandForTest({ dev: false, adminPassword: "right" });
  const { url } = server;
  expect(await run(["sessions"])).toEqual(failure(4, "refused admin"));
  expect(await run(["sessions"], { EFFUSE_PRINCIPAL: "" })).toEqual(failure(4, "Sign in with --principal"));
  expect(await run(["sessions"], { EFFUSE_PASSWORD: undefined })).toEqual(failure(2, "Set EFFUSE_PASSWORD"));
  for (const flag of ["--password=hunter2", `--url=${url.replace("//", "//admin:hunter2@")}`]) {
    const { code, err } = await run(["sessions", flag]);
    expect([code, err.includes("hunter2")]).toEqual([2, false]);
  }
  expect(await run(["--url", url.replace("ws", "wss"), "sessions"])).toEqual(failure(3, "use ws://"));
  expect((await run(["--url", `${url}/behind/proxy`, "sessions"], { EFFUSE_PASSWORD: "right" })).code).toBe(
    0,
  );
  await server.close();
  expect(await run(["sessions"])).toEqual(failure(3, "ECONNREFUSED"));
});

test("over TLS, the certificate is checked against the CA file", async () => {
  const { folder } = scratch();
  const [tlsCert, tlsKey] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=cli -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-out", tlsCert, "-keyout", tlsKey], { stdio: "ignore" });
  const { server, run, output } = await commandForTest({ tlsCert, tlsKey });
  expect(await output(["set", "a", "1"], { EFFUSE_CA_FILE: tlsCert })).toBe("added a (int64)\n");
  expect(await run(["get", "a"])).toEqual(failure(3, "--ca-file"));
  expect(await run(["get", "a", "--ca-file", tlsKey])).toEqual(failure(2, "holds no PEM certificate"));
  expect(await run(["get", "a", "--url", server.url.replace("wss", "ws")])).toEqual(failure(3, "use wss://"));
});

test("it gives its version and help, and a wrong command exits with 2", async () => {
  const { run, output } = await commandForTest();
  const { version } = JSON.parse(readFileSync(join(CLI, "../../package.json"), "utf8"));
  expect(await output(["--version"])).toBe(`${version}\n`);
  expect(await output(["security", "explain", "--help"])).toMatch(/--for .*EFFUSE_URL.*Examples:/s);
  expect(await run(["wach", "a"])).toEqual(failure(2, "Did you mean watch?"));
  expect(await run(["serve", "--port", "0", "--json"])).toEqual(failure(2, "not a flag of serve"));
});

test.for([
  ["effuse serve", [CLI, "serve", "--dev", "--port", "0"]],
  [
    "startServer",
    [
      "-e",
      'import("@effuse/server").then((s) => s.startServer({ dev: true, port: 0 })).then(() => console.log("listening"))',
    ],
  ],
])("%s loads neither the client nor prom-client", async ([, args]: any) => {
  const { file } = scratch();
  const hooks = file(
    "hooks.mjs",
    `import { writeSync } from "node:fs";
     export const resolve = (name, context, next) => (writeSync(1, \`loads \${name}\\n\`), next(name, context));`,
  );
  const register = `import { register } from "node:module"; register(${JSON.stringify(pathToFileURL(hooks))});`;
  const program = runNode(["--import", pathToFileURL(file("register.mjs", register)).href, ...args]);
  await expect.poll(() => program.stdout).toContain("listening");
  expect(program.stdout).toContain("loads pino");
  expect(program.stdout).not.toMatch(/loads (@effuse\/client|prom-client)/);
});
