import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import * as services from "@effuse/protocol/services";
import { expect, onTestFinished, test, vi } from "vitest";
import { fileWith, Shared } from "./support.js";

const start = (options) => new Shared().node(options).start();
const ANN = "add principal 'ann' 'open sesame' ['BOSS']";
const messages = (node) => node.lines.map(({ message }) => message).join("\n");

test("without --dev there is only admin, whose password may come from the environment", async () => {
  vi.stubEnv("EFFUSE_ADMIN_PASSWORD", "it's \\ secret");
  onTestFinished(() => void vi.unstubAllEnvs());
  const node = await start({});
  const { access } = node.as((await node.login("admin", "it's \\ secret")).get("$Roles")).session;
  expect(access.hasGlobal("MODIFY_SECURITY") && access.hasGlobal("AUTHENTICATE")).toBe(true);
  for (const name of ["", "admin", "control"]) expect(await node.login(name, "password")).toBeUndefined();
});

test("admin gets the administering role of a security store file", async () => {
  const securityStore = fileWith("set 'BOSS' permissions [MODIFY_SECURITY]");
  const node = await start({ securityStore, adminPassword: "secret" });
  expect((await node.login("admin", "secret")).get("$Roles")).toBe('"BOSS"');
});

test("--dev leaves a store that holds something alone", async () => {
  const shared = new Shared();
  await shared.node({ adminPassword: "secret" }).start();
  const before = new Map(shared.records);
  const node = await shared.node({ dev: true }).start();
  expect(shared.records).toEqual(before);
  expect(await node.login("admin", "password")).toBeUndefined();
});

test("a store is refused without --dev until its last well-known password has gone", async () => {
  const shared = new Shared();
  const { channel } = (await shared.node({ dev: true }).start()).as('"ADMINISTRATOR"');
  const change = (script) => channel.request(services.updateAuthenticationStore, { script });
  await change("remove principal 'client' remove principal 'control' set password 'admin' 'secret'");
  await expect(shared.node().start()).rejects.toThrow('--dev password, for "operator".');
  await change("remove principal 'operator'");
  const strict = await shared.node().start();

  await change("add principal 'late' 'password'");
  expect(await strict.login("late", "password")).toBeUndefined();
});

test("files fill empty stores, and replace others only when told to", async () => {
  const shared = new Shared();
  await shared.node({ dev: true }).start();
  const files = { securityStore: fileWith("set roles for named sessions ['NEW']"), authStore: fileWith(ANN) };
  const kept = await shared.node({ ...files, dev: true }).start();
  expect(await kept.login("ann", "open sesame")).toBeUndefined();
  expect(messages(kept).match(/the file is not used/g)).toHaveLength(2);

  const replaced = await shared.node({ ...files, replaceStores: true }).start();
  expect((await replaced.login("ann", "open sesame")).get("$Roles")).toBe('"NEW","BOSS"');
  expect(shared.text("authentication")).not.toContain("admin");
  expect(messages(await shared.node(files).start())).toBe("");
});

test("a faulty file stops the start by name, line and column, and nothing is changed", async () => {
  const shared = new Shared();
  const securityStore = fileWith("isolate path 'a'");
  const authStore = fileWith(`${ANN}\r\n  add principal 'bob' hunter2`);
  await expect(shared.node({ securityStore, authStore }).start()).rejects.toMatchObject({
    name: "ConfigurationError",
    message: `${authStore}, line 2, column 23: expected a password in quotes`,
  });
  expect(shared.records.size).toBe(0);
  await expect(start({ securityStore: `${securityStore}.gone` })).rejects.toThrow(
    "Cannot read the security store file",
  );
  await expect(start({ securityStore, pathRule: "per-role" })).rejects.toThrow('"language version 2"');
});

test.for([
  [" \n", "is empty"],
  ["isolate path “a”", "column 14: expected a path in quotes; there is a curly quote"],
  ["isolate\u00a0path 'a'", "invisible character here, U+00A0"],
  ["\x1b[32misolate path 'a'", "invisible character here, U+001B"],
])("the file %j is refused with its cause", async ([text, cause]) => {
  await expect(start({ securityStore: fileWith(text) })).rejects.toThrow(cause);
});

test("a file's passwords become hashes, behind any link and with its mode kept", async () => {
  const file = fileWith(ANN, 0o640);
  const authStore = `${file}.link`;
  symlinkSync(file, authStore);
  await start({ authStore });
  const rewritten = readFileSync(file, "utf8");
  expect(rewritten).toMatch(/'ann' encrypted "\$scrypt\$ln=14,r=8,p=5\$\S+" \['BOSS'\]/);
  expect(rewritten).not.toContain("sesame");
  expect([statSync(file).mode & 0o777, lstatSync(authStore).isSymbolicLink()]).toEqual([0o640, true]);
  expect(readdirSync(dirname(file))).toHaveLength(2);

  expect(await (await start({ authStore })).login("ann", "open sesame")).toBeDefined();
  expect(readFileSync(file, "utf8")).toBe(rewritten);
});

test("a read-only file is used as it is, with a warning", async () => {
  const authStore = fileWith(ANN, 0o444);
  const node = await start({ authStore });
  expect(readFileSync(authStore, "utf8")).toBe(ANN);
  expect(node.lines).toContainEqual(expect.objectContaining({ file: authStore, problem: "it is read-only" }));
  expect(await node.login("ann", "open sesame")).toBeDefined();
});

test.for([
  [{ authChain: [] }, "needs a handler"],
  [{ authChain: ["a", "a"] }, "twice"],
  [{ authenticators: { other() {} } }, "is not in authChain"],
  [{ authenticators: { "system-handler"() {} } }, "needs another name"],
  [{ authenticators: { "after-system-handler": {} } }, "must be a function"],
  [{ authenticators() {} }, "must be an object"],
  [{ adminPassword: 1234 }, /^\D+$/],
  [{ replaceStores: true }, "needs --security-store or --auth-store"],
])("the options %o are refused", ([options, message]: any) => {
  expect(() => new Shared().node(options)).toThrow(message);
});
