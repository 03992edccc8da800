import { describe, expect, test } from "vitest";
import { skipNats } from "../../../nats-for-tests.js";
import { keptLog } from "../security/support.js";
import { failureOf, ours, serverForTest } from "../support/clients.js";
import { publisher } from "../topics/watching.js";
import { scratchFolder, startNats, topicsOn } from "./support.js";

const places = {
  disk: async () => ({ dataDir: scratchFolder() }),
  NATS: async () => ({ nats: (await startNats()).url }),
};

describe.for(skipNats ? ["disk"] : ["disk", "NATS"])("a store on %s", (name) => {
  test("stays converted after a restart, whatever --path-rule says", async () => {
    const place = await places[name]();
    const first = await serverForTest({ ...place, logLevel: "error" });
    const { security } = await first.connect(ours, "admin");
    await security.updateSecurityStore('set "TRADER" path "orders" permissions [READ_TOPIC]');
    await security.changeStore({ store: "security", action: "keepAnswers" });
    const converted = await security.getSecurityScript();
    expect(converted).toMatch(/^language version 2\n.*isolate path "orders"/s);
    await first.close();

    const log = keptLog();
    const second = await serverForTest({ ...place, pathRule: "nearest", log });
    expect(await (await second.connect(ours, "admin")).security.getSecurityScript()).toBe(converted);
    expect(log.lines).toContainEqual(expect.objectContaining({ level: "warn", pathRule: "per-role" }));
  });

  test("has one password reset, and keeps all else", async () => {
    const place = await places[name]();
    const first = await serverForTest(place);
    await (await publisher(first, ours)).put("kept", "STRING", "x");
    const stores = async ({ security }) => [
      await security.getSecurityScript(),
      (await security.getAuthenticationScript()).replace(/("admin" encrypted )\S+/, "$1"),
    ];
    const before = await stores(await first.connect(ours, "admin"));
    await first.close();
    await (
      await serverForTest({ ...place, resetPassword: "admin", adminPassword: "new", logLevel: "error" })
    ).close();

    const last = await serverForTest(place);
    const connect = () => last.connect(ours, "admin", { credentials: "new" });
    expect(await stores(await connect())).toEqual(before);
    expect((await failureOf(last.connect(ours, "admin"))).code).toBe("ACCESS_DENIED");
    expect(await topicsOn({ connect })).toEqual(new Map([["kept", "x"]]));
  });
});
