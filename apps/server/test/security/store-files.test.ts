import { lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import * as services from "@effuse/protocol/services";
import { AuthenticationStore } from "@effuse/security-model";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { decodeText, editText } from "../../src/text-file.js";
import { fileWith, Shared } from "./support.js";

// Under --dev this password costs nothing to hash.
const start = (options, shared = new Shared()) => shared.node({ dev: true, ...options }).start();
const FOREIGN = "PBKDF-SHA256-1000:c2FsdA==:aGFzaA==";
const hashesHidden = (text: string) => text.replace(/\$scrypt\$[^"]+/g, "H");
const encoders = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, "utf16le"),
  (text: string) => Buffer.from(text, "utf16le").swap16(),
];

test("taking a file's passwords out changes no other byte, however it was saved", async () => {
  const hasher = {
    hash: async (password: string) => `h${Buffer.from(password).toString("hex")}`,
    verify: async (password: string, hash: string) => hash === (await hasher.hash(password)),
    recognises: (hash: string) => /^h[\da-f]*$/.test(hash),
    disabledHash: "h0",
  };
  const gap = fc.constantFrom(
    " ",
    "\t",
    "\n",
    "\r\n",
    "\r",
    " # 'é😀\r\n",
    '; "x\n\ufeff',
    "\r\n\ufeff\ufeff  ",
  );
  // Each token as it is before and after.
  const tokens = [
    ..."add principal 'ann'".split(" "),
    [`'it\\'s'`, 'encrypted "h69742773"'],
    ..."['A'] add principal 'old' encrypted".split(" "),
    `"${FOREIGN}"`,
    ..."set password 'ann'".split(" "),
    ['"#\\\\"', 'encrypted "h235c"'],
    ...["verify", "password", "'ann'", '"#\\\\"'].map((token) => [token, ""]),
    ..."add principal 'gone'".split(" "),
    ["''", 'encrypted "h"'],
    ..."remove principal 'gone'".split(" "),
  ].map((token) => (typeof token === "string" ? [token, token] : token));
  const gaps = fc.array(gap, { minLength: tokens.length, maxLength: tokens.length });

  await fc.assert(
    fc.asyncProperty(
      gaps,
      fc.constantFrom("", "\ufeff"),
      fc.constantFrom(...encoders),
      async (between, mark, encode) => {
        const [before, after] = [0, 1].map((side) =>
          encode(mark + tokens.map((token, index) => token[side] + between[index]).join("")),
        );
        const text = decodeText(before, "file");
        const store = await AuthenticationStore.load(text, hasher);
        expect(editText(before, text, await store.editsFor(text))).toEqual(after);
        const again = await AuthenticationStore.load(decodeText(after, "file"), hasher);
        expect([String(again), again.loadedClearText]).toEqual([String(store), false]);
      },
    ),
  );
});

test("a start keeps a file's comments, encoding, mode and link, and the next finds it equal to the store", async () => {
  const text = `\ufeff; Desk é\r\nadd  principal 'ann'\t'password' # hers\r\nadd principal 'old' encrypted '${FOREIGN}'`;
  const file = fileWith(Buffer.from(text, "utf16le"), 0o640);
  const authStore = `${file}.link`;
  symlinkSync(file, authStore);
  const shared = new Shared();
  await start({ authStore }, shared);
  expect(hashesHidden(readFileSync(file, "utf16le"))).toBe(text.replace("'password'", 'encrypted "H"'));
  expect([statSync(file).mode & 0o777, lstatSync(authStore).isSymbolicLink()]).toEqual([0o640, true]);
  expect((await start({ authStore }, shared)).lines).toEqual([
    expect.objectContaining({ message: expect.stringContaining("cannot sign in"), principals: ["old"] }),
  ]);
});

test("a principal with a foreign hash keeps its roles, and cannot sign in until it has a password", async () => {
  const text = `; in use\nadd principal "ann" encrypted "${FOREIGN}" ["OPERATOR"]\n`;
  const authStore = fileWith(text);
  const shared = new Shared();
  await start({ authStore }, shared);
  expect(readFileSync(authStore, "utf8")).toBe(text);
  expect(shared.text("authentication")).not.toContain("PBKDF");

  const node = await start({}, shared);
  const { channel } = node.as('"ADMINISTRATOR"');
  const script = await channel.request(services.getAuthenticationScript, undefined);
  await channel.request(services.changeStore, {
    store: "authentication",
    action: "restore",
    script,
    dryRun: false,
  });
  expect(await channel.request(services.getDisabledPrincipals, undefined)).toEqual(["ann"]);
  const guesses = ["", "password", FOREIGN, /\$scrypt[^"]+/.exec(script)[0], null];
  for (const [index, guess] of guesses.entries())
    expect(await node.login("ann", guess, `192.0.2.${index}`)).toBeUndefined();
  expect(node.lines.at(-1)).toMatchObject({ principal: "ann", needsPassword: true });

  await channel.request(services.updateAuthenticationStore, { script: "set password 'ann' 'password'" });
  expect((await node.login("ann", "password")).get("$Roles")).toContain("OPERATOR");
  expect(await channel.request(services.getDisabledPrincipals, undefined)).toEqual([]);
}, 30_000);

test("a reset changes one hash in a file, whoever has locked it, and shows the new password once", async () => {
  const text = ["admin", "ann"]
    .map((name) => `add principal '${name}' encrypted "${FOREIGN}" locked by 'x' # c\r\n`)
    .join("");
  const authStore = fileWith(text);
  const shown = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => shown.mockRestore());
  const node = await start({ authStore, resetPassword: "admin" });
  const [, password] = /^admin password \(shown only now\): (\w{32})$/.exec(shown.mock.calls.join("\n"));
  expect(JSON.stringify(node.lines)).not.toContain(password);
  expect(hashesHidden(readFileSync(authStore, "utf8"))).toBe(text.replace(FOREIGN, "H"));
  expect(await (await start({ authStore })).login("admin", password)).toBeDefined();
}, 30_000);

test("a reset that names nobody stops the start, and stores nothing", async () => {
  const shared = new Shared();
  await expect(start({ resetPassword: "admin" }, shared)).rejects.toThrow("found no principals");
  const authStore = fileWith("add principal 'ann' 'password'");
  await expect(start({ authStore, resetPassword: "admin" }, shared)).rejects.toThrow("has none of that name");
  expect([shared.records.size, readFileSync(authStore, "utf8")]).toEqual([
    0,
    "add principal 'ann' 'password'",
  ]);
});

test("--replace-stores says whom it removes, and who loses what", async () => {
  const shared = new Shared();
  await start({}, shared);
  const securityStore = fileWith(`${shared.text("security")} isolate path "x"`);
  const authStore = fileWith("add principal 'admin' 'password'");
  const { lines } = await start({ securityStore, authStore, replaceStores: true }, shared);
  expect(lines).toMatchObject([
    { losses: expect.arrayContaining([expect.objectContaining({ role: "CLIENT", path: "x" })]) },
    { message: "--replace-stores removed principals", principals: ["client", "control", "operator"] },
    { message: "the file's passwords were replaced by hashes" },
  ]);
});
