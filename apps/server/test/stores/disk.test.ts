import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "lmdb";
import { describe, expect, test } from "vitest";
import { startServer } from "../../src/index.js";
import { folderForTest, openNode, times } from "./support.js";

async function filledFolder() {
  const dataDir = folderForTest();
  const node = await openNode({ dataDir });
  await Promise.all(times(500).map((n) => node.set(`key ${n}`, `value ${n} `.repeat(10))));
  await node.store.close();
  return { dataDir, data: join(dataDir, "data.mdb"), contents: node.contents() };
}

function edit(file, change) {
  const bytes = readFileSync(file);
  change(bytes);
  writeFileSync(file, bytes);
}

test("a second server is refused the folder until the first has closed", async () => {
  const dataDir = folderForTest();
  const first = await openNode({ dataDir });
  await expect(openNode({ dataDir })).rejects.toThrow(`${dataDir} is in use by another server`);
  await first.set("a", 1);
  await first.store.close();
  expect((await openNode({ dataDir })).get("a")).toBe(1);
});

test.for(
  Object.entries({
    "cut short": (data) => truncateSync(data, 20_000),
    emptied: (data) => truncateSync(data, 0),
    deleted: (data) => rmSync(data),
    "overwritten with text": (data) => edit(data, (bytes) => bytes.fill("not a database")),
    "zeroed after its first pages": (data) => edit(data, (bytes) => bytes.fill(0, 8192)),
    "changed in one byte of a value": (data) => edit(data, (bytes) => bytes[bytes.indexOf("value 250")]++),
    "short of one entry": async (data) => {
      const database = open({ path: data, keyEncoding: "binary", encoding: "binary" });
      await database.remove([...database.getKeys({ offset: 7, limit: 1 })][0]);
      await database.close();
    },
  }),
)("a store that was %s is refused, and left as it is", async ([, damage]) => {
  const { dataDir, data } = await filledFolder();
  await damage(data);
  for (const _ of times(2))
    await expect(openNode({ dataDir })).rejects.toThrow(`The store in ${dataDir} is damaged`);
});

test("whichever page is overwritten, the store is refused or is whole", async () => {
  const { dataDir: original, data, contents } = await filledFolder();
  let refusals = 0;
  for (let start = 0; start < readFileSync(data).length; start += 3 * 4096) {
    const dataDir = folderForTest();
    cpSync(original, dataDir, { recursive: true });
    edit(join(dataDir, "data.mdb"), (bytes) => bytes.fill(start / 4096 + 0x41, start, start + 4096));
    const node = await openNode({ dataDir }).catch(
      (error) => void expect(error.message).toContain("is damaged"),
    );
    if (node) expect(node.contents()).toEqual(contents);
    else refusals++;
  }
  expect(refusals).toBeGreaterThan(3);
});

test("a newer format is refused", async () => {
  const { dataDir } = await filledFolder();
  writeFileSync(join(dataDir, "FORMAT"), "Effuse store, format 2\n");
  await expect(openNode({ dataDir })).rejects.toThrow("has format 2, from a newer release");
});

test("data.mdb alone is a whole backup", async () => {
  const { data, contents } = await filledFolder();
  const dataDir = folderForTest();
  cpSync(data, join(dataDir, "data.mdb"));
  expect((await openNode({ dataDir })).contents()).toEqual(contents);
});

test("a place that cannot be a folder is refused", async () => {
  const file = join(folderForTest(), "file");
  writeFileSync(file, "");
  await expect(openNode({ dataDir: file })).rejects.toThrow(`Cannot keep a store in ${file}`);
});

test("reset() refuses to erase a store, and options that conflict are refused", async () => {
  const dataDir = folderForTest();
  await using server = await startServer({ dev: true, port: 0, dataDir });
  await expect(server.reset()).rejects.toThrow("reset() is for a server in memory");
  await expect(startServer({ dataDir, nats: "127.0.0.1:1" })).rejects.toThrow("either --data-dir or --nats");
  await expect(startServer({ clusterName: "a" })).rejects.toThrow("--cluster-name needs --nats");
});

describe.skipIf(process.platform !== "linux")("when the LMDB process", () => {
  const children = () =>
    readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim().split(" ");
  async function nodeAndKeeper() {
    const before = children();
    const dataDir = folderForTest();
    const node = await openNode({ dataDir });
    return { node, dataDir, keeper: () => Number(children().find((pid) => !before.includes(pid))) };
  }

  test("cannot write, that batch is undone, other records go on, and the store recovers by itself", async () => {
    const { node, dataDir, keeper } = await nodeAndKeeper();
    for (const n of times(3)) await node.set("series", n, { history: 3 });
    execFileSync("prlimit", ["--pid", String(keeper()), "--fsize=0"]);
    const results = await Promise.allSettled([
      node.set("series", 3, { history: 2 }),
      node.set("passing", 1, { transient: true }),
      node.remove("series"),
    ]);
    const refused = expect.stringContaining("nothing was stored: the disk cannot be written to");
    expect(results.map((result: any) => result.reason?.message)).toEqual([refused, undefined, refused]);
    expect(node.store.problem).toContain("the disk cannot be written to");
    await expect.poll(() => node.store.problem).toBeUndefined();
    await node.set("series", 4, { history: 3 });
    await node.store.close();
    expect((await openNode({ dataDir })).changes().map(String)).toEqual(["series,1", "series,2", "series,4"]);
  });

  test("is killed under load, every commit is told the truth", async () => {
    const { node, dataDir, keeper } = await nodeAndKeeper();
    let stored = 0;
    for (const round of times(6)) {
      await node.set("recovered", round);
      const pid = keeper();
      const commits = times(3000).map(() =>
        node.increment("n").then(
          () => stored++,
          () => {},
        ),
      );
      await new Promise((resolve) => setTimeout(resolve, round));
      process.kill(pid, "SIGKILL");
      await Promise.all(commits);
      await expect.poll(() => keeper() !== pid).toBe(true);
    }
    await node.store.close();
    expect((await openNode({ dataDir })).get("n") ?? 0).toBe(stored);
  });
});
