import { describe, expect, test } from "vitest";
import { clients, nextEvent, ours, serverForTest } from "../support/clients.js";
import { publisher, watchAll } from "./watching.js";

const filler = Array.from({ length: 280 }, (_, index) => index).join();
const numbered = (count) => Array.from({ length: count }, (_, index) => `t/${index}`);

function count(client, session) {
  const counts = { subscribe: 0, value: 0, unsubscribe: 0 };
  const stream = session.addFallbackStream(client.api.datatypes.string());
  for (const event of Object.keys(counts)) stream.on(event, () => counts[event]++);
  return counts;
}

describe.for(clients)("$name", (client) => {
  /** A reader with a small queue, which has selected everything. */
  async function start() {
    const server = await serverForTest({ maxQueueBytes: 65_536 });
    const writer = await publisher(server, ours);
    const reader = await server.connect(client);
    await reader.select("*.*");
    return { server, writer, reader };
  }

  test("a snapshot of 30,000 topics of 1 kB reaches a reading client", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, ours);
    const paths = numbered(30_000);
    while (paths.length > 0)
      await Promise.all(paths.splice(0, 1000).map((path) => writer.put(path, "STRING", filler)));
    const reader = await server.connect(client);
    const counts = count(client, reader);
    await reader.select("?t/");
    await expect.poll(() => counts).toEqual({ subscribe: 30_000, value: 30_000, unsubscribe: 0 });
  });

  test("adds, permission changes and removals far beyond the queue wait for a stalled reader", async () => {
    const { server, writer, reader } = await start();
    const counts = count(client, reader);
    const grant = (permissions) =>
      writer.session.security.updateSecurityStore(
        `set "CLIENT" path "t" permissions [${permissions}] set "ADMINISTRATOR" path "t" permissions [MODIFY_TOPIC]`,
      );
    const size = 3000;
    const changes = [
      [() => Promise.all(numbered(size).map((path) => writer.put(path, "STRING", filler))), 1, 0],
      [() => grant(""), 1, 1],
      [() => grant("READ_TOPIC"), 2, 1],
      [() => writer.session.topics.remove("?t/"), 2, 2],
    ] as const;
    for (const [change, subscribed, unsubscribed] of changes) {
      const release = server.hold(reader);
      await change();
      release();
      await expect
        .poll(() => counts)
        .toEqual({
          subscribe: subscribed * size,
          value: subscribed * size,
          unsubscribe: unsubscribed * size,
        });
    }
  });

  /** Publishes many times the queue's size, mostly as deltas, while the reader is stalled. */
  async function flood(CONFLATION) {
    const { server, writer, reader } = await start();
    const seen = watchAll(client, reader);
    await writer.put("a", "STRING", `${filler} 0`, { CONFLATION });
    await expect.poll(() => seen.values().length).toBe(1);
    const closed = nextEvent(reader, "close");
    const release = server.hold(reader);
    await Promise.all(numbered(3000).map((_, index) => writer.set("a", "STRING", `${filler} ${index + 1}`)));
    release();
    return { writer, reader, seen, closed };
  }

  test.for(["conflate", "always"])(
    "with CONFLATION %s, a stalled reader skips to values that are whole",
    async (policy) => {
      const { seen } = await flood(policy);
      await expect.poll(() => seen.latest.a).toBe(`${filler} 3000`);
      const numbers = seen.values().map((value) => Number(value.replace(filler, "")));
      expect(numbers).toEqual([...new Set(numbers.filter(Number.isInteger))].sort((a, b) => a - b));
      expect(numbers.length).toBeLessThan(policy === "always" ? 3 : 1500);
    },
  );

  test("with CONFLATION unsubscribe, it is told of BACK_PRESSURE and may select again", async () => {
    const { seen, reader } = await flood("unsubscribe");
    await expect.poll(() => seen.events.slice(2)).toEqual([["unsubscribe", "a", "BACK_PRESSURE"]]);
    await reader.select("a");
    await expect.poll(() => seen.latest.a).toBe(`${filler} 3000`);
  });

  test("with CONFLATION off, its session ends rather than miss an update", async () => {
    const { seen, closed } = await flood("off");
    expect((await closed)[0].id).toBe(client.api.CloseReasonEnum.CLOSED_BY_SERVER.id);
    expect(seen.values()).toHaveLength(1);
  });

  test("PRIORITY orders a backlog, and TIDY_ON_UNSUBSCRIBE drops from it", async () => {
    const { server, writer, reader } = await start();
    const seen = watchAll(client, reader);
    const topics = {
      low: { PRIORITY: "low" },
      tidy: { TIDY_ON_UNSUBSCRIBE: "true" },
      untidy: {},
      high: { PRIORITY: "high" },
    };
    for (const [path, properties] of Object.entries(topics)) await writer.add(path, "STRING", properties);
    await expect.poll(() => seen.events.length).toBe(4);
    const release = server.hold(reader);
    for (const path of Object.keys(topics)) await writer.set(path, "STRING", path);
    await writer.session.topics.remove("tidy", "untidy");
    release();
    await expect.poll(seen.values).toEqual(["high", "untidy", "low"]);
  });

  test("deltas find their base across a lost connection, a new subscription and a topic added again", async () => {
    const { server, writer } = await start();
    const reader = await server.connect(client, "", {
      reconnect: { timeout: 60_000, strategy: (reconnect) => setTimeout(reconnect, 10) },
    });
    const seen = watchAll(client, reader);
    await reader.select("a");
    const disturbances = [
      () => {},
      () => server.cut(reader),
      () => Promise.all([reader.unsubscribe("a"), reader.select("a")]),
      () => writer.session.topics.remove("a"),
    ];
    for (const [round, disturb] of disturbances.entries()) {
      await disturb();
      for (const step of [1, 2]) await writer.put("a", "STRING", `${round}${filler}${step}`);
      await expect.poll(() => seen.latest.a).toBe(`${round}${filler}2`);
    }
    expect(seen.values().filter((value) => value.slice(1, -1) !== filler)).toEqual([]);
  });
});
