import { describe, expect, test } from "vitest";
import { clients, serverForTest } from "../support/clients.js";
import { specificationOf } from "./watching.js";

const times = (length) => Array.from({ length }, (_, index) => index);
// Large enough that patching it, or looking inside it, is done in slices.
const bookOf = (rows) => ({ log: [], ...Object.fromEntries(times(rows).map((row) => [`row${row}`, row])) });
const book = bookOf(15_000);
const logging = (entry) => [{ op: "add", path: "/log/-", value: entry }];

describe.for(clients)("$name", (client) => {
  const json = client.api.datatypes.json();
  async function withBook(value = book) {
    const server = await serverForTest();
    const session = await server.connect(client, "admin");
    await session.topicUpdate.set("book", json, value, { specification: specificationOf(client, "JSON") });
    const read = async () =>
      (await session.fetchRequest().withValues(json).fetch("book")).results()[0].value().get();
    return { server, session, read };
  }

  test("pipelined writes keep their order when a topic turns large among them", async () => {
    const { session, read } = await withBook();
    const { topicUpdate } = session;
    await topicUpdate.set("book", json, { log: [] });
    const afterFirst = client.api.updateConstraints().jsonValue().without("/log/2");
    await Promise.all([
      topicUpdate.applyJsonPatch("book", logging("lost")),
      topicUpdate.set("book", json, book),
      topicUpdate.applyJsonPatch("book", logging(1)),
      topicUpdate.applyJsonPatch("book", logging(2), afterFirst),
      topicUpdate.applyJsonPatch("book", [{ op: "move", from: "/log", path: "" }]),
      topicUpdate.applyJsonPatch("book", [{ op: "add", path: "/-", value: 3 }]),
    ]);
    expect(await read()).toEqual([1, 2, 3]);
  });

  test("sessions that patch one large topic at once lose nothing", async () => {
    const { server, read } = await withBook();
    const writers = await Promise.all(times(3).map(() => server.connect(client, "admin")));
    await Promise.all(
      writers.flatMap(({ topicUpdate }, writer) =>
        times(4).map((n) => topicUpdate.applyJsonPatch("book", logging([writer, n]))),
      ),
    );
    await expect.poll(async () => (await read()).log.length).toBe(12);
    const { log } = await read();
    for (const writer of times(3))
      expect(log.filter(([by]) => by === writer).map(([, n]) => n)).toEqual(times(4));
  });

  test("a long patch is not starved by a session that keeps setting its topic", async () => {
    const value = json.from(bookOf(60_000));
    const { server, session } = await withBook(value);
    // In a cluster, this one is on the other node.
    const other = await server.connect(client, "admin");
    let settled = false;
    const patched = other.topicUpdate.applyJsonPatch("book", logging(1)).then(
      () => "applied",
      (error) => error,
    );
    void patched.then(() => (settled = true));
    while (!settled) await session.topicUpdate.set("book", json, value);
    expect(await patched).toBe("applied");
  });

  /** A session with many patches that wait for the store. Each is too short to be sliced. */
  async function withBacklog() {
    const { server, session, read } = await withBook(bookOf(1000));
    const writer = await server.connect(client, "admin", { reconnect: false });
    await writer.lock("L");
    const patches = times(300).map((n) => writer.topicUpdate.applyJsonPatch("book", logging(n)));
    for (const patch of patches) patch.then(undefined, () => {});
    await patches[0];
    async function expectNoMore() {
      for (const _ of times(5)) await session.topicUpdate.applyJsonPatch("book", logging("next"));
      const { log } = await read();
      expect(log).toEqual([...times(log.length - 5), ...times(5).map(() => "next")]);
    }
    return { server, session, writer, expectNoMore };
  }

  test("a lost session's writes do not come after those of the next holder of its lock", async () => {
    const { server, session, writer, expectNoMore } = await withBacklog();
    server.cut(writer);
    await session.lock("L");
    await expectNoMore();
  });

  test("a session that an administrator has closed writes nothing after that", async () => {
    const { session, writer, expectNoMore } = await withBacklog();
    await session.clients.close(writer.sessionId);
    await expectNoMore();
  });

  test("a lost session's removal policy takes the topics that it was still adding", async () => {
    const { server, session } = await withBook(bookOf(1000));
    const writer = await server.connect(client, "admin", { reconnect: false });
    const policy = { REMOVAL: "when this session closes remove '?own//'" };
    await writer.topics.add("own", specificationOf(client, "JSON", policy));
    const calls = times(100).flatMap((n) => [
      writer.topicUpdate.applyJsonPatch("book", logging(n)),
      writer.topics.add(`own/${n}`, specificationOf(client, "JSON")),
    ]);
    for (const call of calls) call.then(undefined, () => {});
    await calls[1];
    server.cut(writer);
    const left = async () => (await session.fetchRequest().fetch("?own//")).results().length;
    await expect.poll(left).toBe(0);
    for (const n of times(5)) await session.topicUpdate.applyJsonPatch("book", logging(n));
    expect(await left()).toBe(0);
  });
});
