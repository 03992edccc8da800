import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ManualClock } from "@effuse/server";
import { expect, test } from "vitest";
import { ours, serverForTest } from "../support/clients.js";
import { publisher } from "../topics/watching.js";
import { scratchFolder, topicsOn } from "./support.js";

// The fixture is the data.mdb of a real server. Never make it again: a new format gets a new fixture beside it.
test("a store in format 1 opens with everything that was put in it", async () => {
  const dataDir = scratchFolder();
  const fixture = readFileSync(new URL("fixtures/format-1.mdb.gz", import.meta.url));
  writeFileSync(join(dataDir, "data.mdb"), gunzipSync(fixture));
  writeFileSync(join(dataDir, "FORMAT"), "Effuse store, format 1\n");
  const clock = new ManualClock(Date.parse("2030-12-31T23:59:59Z"));
  const server = await serverForTest({ dataDir, clock });

  expect(Object.fromEntries(await topicsOn(server))).toEqual({
    json: { a: [1, null] },
    "text/é 😀": "héllo",
    int64: 9007199254740993n,
    double: 1.5,
    binary: [0, 255],
    records: [["a", "b"]],
    empty: null,
    unretained: null,
    series: expect.anything(),
    expiring: "x",
    fired: null,
    swept: "added again",
  });

  const { session, read } = await publisher(server, ours);
  const [json] = (await session.fetchRequest().withProperties().fetch("json")).results();
  expect(json.specification().properties).toEqual({ VALIDATE_VALUES: "true" });

  const query = session.timeseries.rangeQuery().as(ours.api.datatypes.string());
  expect((await query.selectFrom("series")).events).toMatchObject([
    { value: "C", sequence: 4, author: "admin", originalEvent: { sequence: 2, timestamp: 3000 } },
    { value: "d", sequence: 3, timestamp: 4000 },
  ]);
  expect(await session.timeseries.append("series", "e")).toMatchObject({ sequence: 5 });

  const ann = await server.connect(ours, "ann", { credentials: "sesame" });
  expect(await ann.security.getGlobalPermissions()).toEqual(["VIEW_SERVER"]);

  // One removal policy is still to fire. The other, on "fired", has removed "swept" once already.
  clock.advance(2000);
  await expect.poll(() => read("expiring")).toBeNull();
  expect(await read("swept")).toBe("added again");
});
