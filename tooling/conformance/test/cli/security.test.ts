import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ours } from "../support/clients.js";
import { commandForTest, failure, scratch } from "./support.js";

const GRANT = 'set "TRADER" path "orders" permissions [UPDATE_TOPIC]';
const SLOW = { timeout: 120_000 };

test("apply says who loses what, and the remedy for a version 2 script works", SLOW, async () => {
  const { run, output } = await commandForTest();
  expect(JSON.parse(await output(["security", "apply", "--json"], { input: GRANT }))).toMatchObject({
    updated: "security",
    losses: expect.arrayContaining([
      { role: "ADMINISTRATOR", path: "orders", gained: [], lost: expect.any(Array) },
    ]),
  });
  const input = `language version 2\n${GRANT.replace("orders", "fills")}`;
  expect(await run(["security", "apply"], { input })).toEqual(failure(2, "`effuse security convert`"));
  expect(await run(["security", "apply"], { input: "isolate path “a”" })).toEqual(failure(2, "curly quote"));
  expect(await run(["security", "convert"])).toEqual(failure(2, "--keep-answers or --drop-isolation"));
  await output(["security", "convert", "--keep-answers"]);
  expect(await output(["security", "apply"], { input })).toBe("updated the security store\n");
  expect(await output(["security", "convert", "--drop-isolation"])).toContain("per-role already");
});

test("both stores go through files to another server exactly, whatever their names hold", SLOW, async () => {
  const { folder, file } = scratch();
  const authStore = file(
    "in-use.store",
    'add principal "admin" "password" ["ADMINISTRATOR"] add principal "old" encrypted "?"',
  );
  const [from, to] = [await commandForTest({ authStore, pathRule: "per-role" }), await commandForTest()];
  const { security } = await from.server.connect(ours, "admin");
  const odd = "a\r\n\ufeffb\r\0'\"\\😀";
  await security.updateSecurityStore(
    security.securityScriptBuilder().setPathPermissions(odd, odd, ["READ_TOPIC"]).build(),
  );
  await security.updateAuthenticationStore(
    security.authenticationScriptBuilder().addPrincipal(odd, "password", [odd], "admin").build(),
  );

  for (const flags of [["--auth"], []]) {
    const backup = join(folder, `backup${flags}`);
    await from.output(["security", "export", backup, ...flags]);
    expect(statSync(backup).mode & 0o777).toBe(0o600);
    expect(await to.output(["security", "restore", backup, ...flags])).toContain(
      flags.length > 0 ? 'principal "client" is removed' : "the path rule becomes per-role",
    );
    expect(await to.output(["security", "export", ...flags])).toBe(readFileSync(backup, "utf8"));
  }
  const session = await to.server.connect(ours, odd);
  expect(await session.security.getPathPermissions(odd)).toContain("READ_TOPIC");
  expect(await to.output(["security", "show"])).toContain('# needs a password: "old"');

  const backup = join(folder, "backup");
  expect(await from.run(["security", "export", backup])).toEqual(failure(2, "exists"));
  const cut = readFileSync(backup, "utf8").split("\n").slice(0, 4).join("\n");
  expect(await to.run(["security", "restore"], { input: cut })).toEqual(failure(2, "cut short"));
  expect(await to.run(["security", "restore"], { input: "# roles\n" })).toEqual(failure(2, "no commands"));
});

test(
  "a schema file may have comments, its faults have a place, and lists are rounded too",
  SLOW,
  async () => {
    const { run, output } = await commandForTest();
    const { file } = scratch();
    const schema = (field: string) =>
      `// Fills\r\n{"records": [{"name": "Fill", "max": -1, "fields": [\r\n  {"name": "id"},\r\n  ${field},\r\n]},]}`;
    const good = file("good.json", schema('{"name": "price", "type": "decimal", "scale": 3, "max": 2}'));
    await output(["set", "fills", "--schema", good, '[["007", 1.23456, "2e1"], [1.50, -0.0005]]']);
    expect(JSON.parse(await output(["get", "fills"]))).toEqual({
      Fill: [
        { id: "007", price: ["1.235", "20.000"] },
        { id: "1.50", price: ["-0.001"] },
      ],
    });
    for (const [field, fault] of [
      ['{"name": "price", "type": "float"}', "column 3: Invalid schema at records[0].fields[1]"],
      ['{"name" "price"}', "column 11: this is not JSON"],
    ]) {
      const refused = await run(["set", "other", "--schema", file("bad.json", schema(field)), "[]"]);
      expect(refused).toEqual(failure(2, `bad.json, line 4, ${fault}`));
    }
  },
);
