import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, ours, serverForTest } from "../support/clients.js";
import { slowProxyTo } from "../support/slow-proxy.js";

const { datatypes, topics } = ours.api;
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

describe.for(clients)("$name", (client) => {
  async function onSlowLink(rates, options = {}) {
    const server = await serverForTest({ pingPeriodMs: 1000 });
    const publisher = await server.connect(ours, "admin");
    const session = await server.connect(client, "admin", {
      port: await slowProxyTo(server, rates),
      ...options,
    });
    const [losses, seen] = [[], []];
    for (const event of ["disconnect", "close"]) session.on(event, (reason) => losses.push(reason.id));
    session.addFallbackStream(client.api.datatypes.binary()).on("value", (path) => seen.push(path));
    const put = (path, bytes, properties = {}) =>
      publisher.topicUpdate.set(path, datatypes.binary(), randomBytes(bytes), {
        specification: new topics.TopicSpecification(topics.TopicType.BINARY, properties),
      });
    return { session, losses, seen, put };
  }

  test("swamped on 30 kB/s, stays connected, is answered, subscribes, and gets away from the feed", async () => {
    const { session, losses, seen, put } = await onSlowLink({ down: 30_000 });
    await put("settings", 5000, { PRIORITY: "low" });
    await Promise.all(upTo(100).map((index) => put(`feed/${index}`, 1)));
    await session.select("?feed/");
    let feeding = true;
    const publish = () => Promise.all(upTo(100).map((index) => put(`feed/${index}`, 3000)));
    for (const _ of upTo(10)) await publish();
    const fed = (async () => {
      while (feeding) await Promise.all([publish(), sleep(500)]);
    })();
    onTestFinished(() => {
      feeding = false;
      return fed;
    });

    await session.pingServer();
    await session.select("settings");
    expect(seen).toContain("settings");
    await session.unsubscribe("?feed/");
    const before = seen.length;
    await session.pingServer();
    // A thousand values were waiting before the first of these calls.
    expect([losses, seen.length, before < 400]).toEqual([[], before, true]);
  });

  test("can leave a snapshot that would take minutes", async () => {
    const { session, losses, seen, put } = await onSlowLink({ down: 30_000 });
    await Promise.all(upTo(1000).map((index) => put(`many/${index}`, 3000)));
    await put("one", 10);
    const selected = session.select("?many/");
    await expect.poll(() => seen.length).toBeGreaterThan(0);
    await Promise.all([session.select("one"), session.pingServer()]);
    await Promise.all([session.unsubscribe("?many/"), selected]);
    expect([losses, seen.includes("one"), seen.length < 150]).toEqual([[], true, true]);
  });

  test("on a fast link, has a ping answered behind the values of a select that it did not await", async () => {
    const { session, seen, put } = await onSlowLink({});
    await Promise.all(upTo(600).map((index) => put(`many/${index}`, 3000)));
    const selected = session.select("?many/");
    await session.pingServer();
    expect(seen).toHaveLength(600);
    await selected;
  });

  test("gets a value that takes four ping periods", async () => {
    const { session, losses, seen, put } = await onSlowLink({ down: 100_000 });
    await put("large", 400_000);
    await session.select("large");
    // The stock client hears no ping within a message. It resumes, and is then told a period that allows for it.
    const idle = client.api.CloseReasonEnum.IDLE_CONNECTION.id;
    expect([seen, losses]).toEqual([["large"], client.isStock ? [idle] : []]);
  });

  test("sends a value that takes four ping periods, and hears a feed meanwhile", async () => {
    const { session, losses, seen, put } = await onSlowLink({ up: 100_000 }, { reconnect: false });
    await put("large", 1);
    await session.select("?feed/");
    const sent = session.topicUpdate.set("large", client.api.datatypes.binary(), randomBytes(400_000));
    for (const _ of upTo(50)) await put("feed/a", 20_000);
    await sent;
    expect([seen.length, losses]).toEqual([50, []]);
  });
});
