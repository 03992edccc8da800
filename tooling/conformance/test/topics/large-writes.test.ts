import { describe, expect, test } from "vitest";
import { clients, serverForTest } from "../support/clients.js";
import { specificationOf } from "./watching.js";

const times = (length) => Array.from({ length }, (_, index) => index);
// Large enough that patching it, or looking inside it, is done in slices.
const book = { log: [], ...Object.fromEntries(times(15_000).map((row) => [`row${row}`, row])) };
const logging = (entry) => [{ op: "add", path: "/log/-", value: entry }];

describe.for(clients)("$name", (client) => {
  const json = client.api.datatypes.json();
  async function withBook() {
    const server = await serverForTest();
    const session = await server.connect(client, "admin");
    await session.topicUpdate.set("book", json, book, { specification: specificationOf(client, "JSON") });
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
});
