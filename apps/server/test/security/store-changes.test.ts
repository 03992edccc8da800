import * as services from "@effuse/protocol/services";
import { expect, test } from "vitest";
import { Shared } from "./support.js";

const GRANT = 'set "TRADER" path "orders" permissions [READ_TOPIC]';

async function scene(options = {}) {
  const shared = new Shared();
  const node = await shared.node({ dev: true, ...options }).start();
  const changeAs = (roles: string) => {
    const { channel } = node.as(roles);
    return (request) =>
      channel.request(services.changeStore, {
        store: "security",
        action: "apply",
        script: "",
        dryRun: false,
        ...request,
      });
  };
  const warnings = () => node.lines.filter(({ losses }) => losses);
  return { shared, node, changeAs, change: changeAs('"ADMINISTRATOR"'), warnings };
}

test("a dry run gives the whole effect, fails as the change would, and stores and logs nothing", async () => {
  const { shared, node, change } = await scene({ maxSecurityStoreBytes: 2000 });
  const before = new Map(shared.records);
  const effect = await change({ script: `${GRANT} set roles for named sessions []`, dryRun: true });
  expect(effect.changes).toContainEqual({ role: "TRADER", path: "orders", gained: ["READ_TOPIC"], lost: [] });
  expect(effect.losses.map(({ role }) => role)).toContain("ADMINISTRATOR");
  expect(effect.notes).toEqual(['named sessions start with [], not ["CLIENT"]']);

  const script = `remove principal "client" set password "admin" "password" assign roles "operator" []
    add principal "ann" "password" ["A"] locked by "admin" deny anonymous connections
    trust client proposed property "Desk" if value in ["7"]`;
  expect((await change({ store: "authentication", script, dryRun: true })).notes).toEqual([
    'principal "client" is removed',
    "anonymous connections: deny []",
    'principal "admin" has its password replaced',
    'principal "operator" has [], not ["OPERATOR"]',
    'principal "ann" is added, with ["A"]',
    'principal "ann" is locked by "admin"',
    'the proposed property "Desk" is trusted if it is in ["7"]',
  ]);
  const { reports } = await change({ script: `isolate path "${"a".repeat(2000)}"`, dryRun: true });
  expect(reports[0].message).toContain("maxSecurityStoreBytes");
  expect([shared.records, node.lines]).toEqual([before, []]);
});

test("a session that may not read the store is told that there are losses, and not whose", async () => {
  const { change, changeAs, warnings } = await scene();
  await change({ script: 'set "WRITER" permissions [MODIFY_SECURITY]' });
  const effect = await changeAs('"WRITER"')({ script: GRANT });
  expect(effect).toMatchObject({
    losses: [],
    changes: [],
    notes: [expect.stringContaining("log says which")],
  });
  expect(warnings()).toHaveLength(1);
});

test("a change with very many losses is answered and logged in bounded size, while others are served", async () => {
  const { node, change, warnings } = await scene();
  const long = "r".repeat(1000);
  const lines = (commandAt) => Array.from({ length: 2000 }, (_, index) => commandAt(index)).join("\n");
  await change({ script: lines((index) => `set "${long}${index}" includes ["CLIENT"]`) });
  const effect = await change({ script: lines((index) => `isolate path "${long}/${index}"`) });
  expect(effect).toMatchObject({ losses: { length: 500 }, complete: false });
  expect(warnings()).toMatchObject([{ losses: { length: 20 }, more: true }]);
  expect(JSON.stringify(warnings()).length).toBeLessThan(12_000);

  // This one compares 2,000 roles at each of 2,000 paths, and finds nothing.
  await change({ script: lines((index) => `set "CLIENT" path "${long}/${index}" permissions [READ_TOPIC]`) });
  let turns = 0;
  let isDone = false;
  const rehearsal = change({ action: "keepAnswers", dryRun: true }).finally(() => {
    isDone = true;
  });
  const { channel } = node.as('"CLIENT"');
  for (; !isDone; turns++) {
    await channel.request(services.getGlobalPermissions, undefined);
    await new Promise(setImmediate);
  }
  expect(await rehearsal).toMatchObject({ changes: [], complete: false });
  expect(turns).toBeGreaterThan(5);
}, 60_000);

test("a restore is bound by locks, and refuses what would stop the next start", async () => {
  const { shared, change } = await scene();
  const restore = (script: string) => change({ store: "authentication", action: "restore", script });
  const original = shared.text("authentication");
  await change({ store: "authentication", script: 'add principal "ann" "password" [] locked by "boss"' });
  expect((await restore(original)).reports[0].message).toBe('principal "ann" is locked by principal "boss"');
  expect((await restore(shared.text("authentication"))).reports).toEqual([]);
  await expect(restore(" ")).rejects.toThrow("nothing to restore");
  await expect(change({ store: "authentication", action: "keepAnswers" })).rejects.toThrow(
    "of the security store",
  );

  const strict = await scene({ dev: false, adminPassword: "secret" });
  const { reports } = await strict.change({ store: "authentication", action: "restore", script: original });
  expect(reports[0].message).toContain("--dev password");
});

test("a restore says who cannot sign in, and which roles it unlocks", async () => {
  const { shared, node, change } = await scene();
  const script = 'add principal "admin" encrypted "PBKDF:x" ["ADMINISTRATOR"]';
  for (const dryRun of [true, false]) {
    const { notes } = await change({ store: "authentication", action: "restore", script, dryRun });
    expect(notes.filter((note) => note.includes("password"))).toEqual([
      expect.stringContaining('"admin" cannot sign in until it is given a password'),
    ]);
  }
  expect(node.lines.at(-1)).toMatchObject({ count: 1, principals: ["admin"] });

  const roles = shared.text("security");
  await change({ script: 'set role "CLIENT" locked by principal "tester"' });
  expect((await change({ action: "restore", script: roles })).notes).toEqual(['role "CLIENT" is unlocked']);
});
