import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { clients, failureOf, ours, serverForTest } from "../support/clients.js";
import { publisher } from "../topics/watching.js";
import { scratchFolder, serve, times, topicsOn, untilReady } from "./support.js";

const serveFrom = (folder, under?) => serve(["--dev", "--data-dir", folder], under);

test.for(clients)("topics and both security stores survive a restart: $name", async (client) => {
  const dataDir = scratchFolder();
  const before = await serverForTest({ dataDir });
  const { session, put, add } = await publisher(before, client);
  await put("kept", "JSON", { a: 1 }, { VALIDATE_VALUES: "true" });
  await put("passing", "STRING", "x", { PERSISTENT: "false" });
  await put("removed", "STRING", "x");
  await add("empty", "INT64");
  await session.topics.remove("removed");
  await session.security.updateSecurityStore('set "READER" permissions [VIEW_SERVER]');
  await session.security.updateAuthenticationStore('add principal "ann" "sesame" ["READER"]');
  await before.close();

  const after = await serverForTest({ dataDir });
  expect(Object.fromEntries(await topicsOn(after))).toEqual({ kept: { a: 1 }, empty: null });
  const found = await (await after.connect(client, "admin")).fetchRequest().withProperties().fetch("kept");
  expect(found.results()[0].specification().properties).toEqual({ VALIDATE_VALUES: "true" });
  const ann = await after.connect(client, "ann", { credentials: "sesame" });
  expect(await ann.security.getGlobalPermissions()).toEqual(["VIEW_SERVER"]);
});

test("killed under load again and again, it loses nothing acknowledged and half applies nothing", {
  timeout: 180_000,
}, async () => {
  const folder = scratchFolder();
  // Write n sets one of 40 topics if it is even, and adds a topic with a value if it is odd.
  const pathOf = (n) => (n % 2 ? `added/${n}` : `set/${n % 80}`);
  const valueFor = (n) => `${n} `.repeat(1 + (n % 7 === 0 ? 1000 : n % 20));
  let [acknowledged, scripts] = [0, 0];

  for (const round of times(16)) {
    const server = await serveFrom(folder);
    const found = await topicsOn(server);
    const stored = [...found.values()].reduce(
      (most, value) => Math.max(most, Number.parseInt(value, 10) + 1),
      0,
    );
    expect(stored).toBeGreaterThanOrEqual(acknowledged);
    expect(found).toEqual(new Map(times(stored).map((n) => [pathOf(n), valueFor(n)])));

    const { session, put } = await publisher(server, ours);
    const names = (await session.security.getSecurityConfiguration()).roles.map(({ name }) => name);
    const [left, right] = ["L", "R"].map(
      (side) => names.filter((name) => name.startsWith(`${side}_`)).length,
    );
    expect(left).toBe(right);
    expect(left).toBeGreaterThanOrEqual(scripts);

    let next = stored;
    const write = async () => {
      for (;;) {
        const n = next++;
        await put(pathOf(n), "STRING", valueFor(n));
        acknowledged = Math.max(acknowledged, n + 1);
        if (n !== stored + 200 + round * 37) continue;
        // Half the time the process that holds LMDB goes first, perhaps in the middle of a transaction.
        if (round % 2 && process.platform === "linux") process.kill(keeperOf(server), "SIGKILL");
        void server.kill();
      }
    };
    const administer = async () => {
      for (let n = left; ; scripts = ++n)
        await session.security.updateSecurityStore(
          `set "L_${n}" permissions [VIEW_SERVER]\nset "R_${n}" permissions [VIEW_SERVER]`,
        );
    };
    await Promise.allSettled([...times(100).map(write), administer(), server.exitCode]);
  }
  expect(acknowledged).toBeGreaterThan(16 * 200);
});

const keeperOf = ({ child: { pid } }) => Number(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"));

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  test("a disk that fills refuses writes, serves reads, loses nothing, and recovers", async () => {
    const folder = scratchFolder();
    const server = await serveFrom(folder, ["prlimit", "--fsize=1000000:unlimited"]);
    const { put, read } = await publisher(server, ours);
    const value = "x".repeat(100_000);
    let stored = 0;
    const failure = await failureOf(
      (async () => {
        for (; stored < 100; stored++) await put(`t/${stored}`, "STRING", value);
      })(),
    );
    expect(failure.message).toContain("nothing was stored: the disk cannot be written to");
    expect(await server.readiness()).toMatch(/^503 .*the disk cannot be written to/s);
    expect([await read("t/0"), await read(`t/${stored}`)]).toEqual([value, null]);

    execFileSync("prlimit", ["--pid", String(server.child.pid), "--fsize=unlimited"]);
    await untilReady(server);
    await put("later", "STRING", value);
    await server.kill();
    const paths = [...(await topicsOn(await serveFrom(folder))).keys()];
    expect(paths.sort()).toEqual(["later", ...times(stored).map((n) => `t/${n}`)].sort());
  });

  test("a folder that cannot be written to is refused", async () => {
    const folder = scratchFolder();
    await (await serveFrom(folder)).kill("SIGTERM");
    chmodSync(join(folder, "data.mdb"), 0o444);
    // Root is held to a file's mode only without this capability.
    const server = await serveFrom(
      folder,
      process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [],
    );
    expect(await server.exitCode).toBe(1);
    expect(server.output()).toContain(`effuse: Cannot keep a store in ${folder}: EACCES`);
  });

  test.skipIf(spawnSync("strace", ["true"]).status !== 0)(
    "a write is answered only after the disk has flushed it",
    async () => {
      const folder = scratchFolder();
      await (await serveFrom(folder)).kill("SIGTERM");
      // Every flush fails, so a write that succeeds did not wait for one.
      const failFlushes = [
        "-D",
        "-f",
        "-o",
        "/dev/null",
        "-e",
        "trace=fdatasync,fsync",
        "-e",
        "inject=fdatasync,fsync:error=EIO",
      ];
      const { put } = await publisher(await serveFrom(folder, ["strace", ...failFlushes]), ours);
      expect((await failureOf(put("a", "STRING", "x"))).message).toContain("the disk cannot be written to");
    },
  );
});

test("the command refuses a folder in use, --dev passwords without --dev, and a damaged store", async () => {
  const folder = scratchFolder();
  async function refusal(...flags) {
    const server = await serve(["--data-dir", folder, ...flags]);
    expect(await server.exitCode).toBe(1);
    return server.output();
  }
  const first = await serveFrom(folder);
  expect(await refusal("--dev")).toContain(`effuse: The store in ${folder} is in use by another server`);
  await (await publisher(first, ours)).fill(times(200).map((n) => `t/${n}`));
  expect(await first.kill("SIGTERM")).toBe(0);
  expect(await refusal()).toContain("effuse: The authentication store holds the well-known --dev password");
  truncateSync(join(folder, "data.mdb"), 12_000);
  expect(await refusal("--dev")).toContain(`effuse: The store in ${folder} is damaged`);
});
