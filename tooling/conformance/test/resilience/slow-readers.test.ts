import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { encodeRequest } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, nextEvent, ours, serverForTest } from "../support/clients.js";
import { runNode } from "../support/programs.js";
import { rawSession } from "../support/raw.js";

const { datatypes, topics } = ours.api;
const specification = (type, properties) => new topics.TopicSpecification(topics.TopicType[type], properties);
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

describe.for(clients)("$name", (client) => {
  /** Publishes 100 updates of 1 kB while the reader is held, and returns what it then hears. */
  async function afterBacklog(policy, maxQueueBytes, prepare = async (_control, _reader) => {}) {
    const server = await serverForTest({ maxQueueBytes });
    const reader = await server.connect(client, undefined, { reconnect: false });
    const control = await server.connect(ours, "admin");
    await control.topics.add("t", specification("STRING", { CONFLATION: policy }));
    const heard = [];
    reader.on("close", (reason) => heard.push(reason));
    reader.addStream("t", client.api.datatypes.string()).on({
      value: (_path, _specification, value) => heard.push(Number.parseInt(value, 10)),
      unsubscribe: (_path, _specification, reason) => heard.push(reason),
    });
    await reader.select("t");
    await prepare(control, String(reader.sessionId));
    const release = server.hold(reader);
    for (const index of upTo(100))
      await control.topicUpdate.set(
        "t",
        datatypes.string(),
        `${index} ${randomBytes(750).toString("base64")}`,
      );
    // This queues behind the updates, also where they come from another node.
    control.messages.sendRequest("none", "x", String(reader.sessionId)).catch(() => {});
    await control.clients.getSessionProperties(String(reader.sessionId)).catch(() => {});
    release();
    return heard;
  }

  test.for(["off", "conflate", "unsubscribe"])(
    "with room in its queue, gets every update of a topic set to %s",
    async (policy) => {
      const heard = await afterBacklog(policy, 1_000_000);
      await expect.poll(() => heard).toEqual(upTo(100));
    },
  );

  test.for([
    ["always", 1_000_000, 3],
    ["conflate", 20_000, 25],
  ])(
    "gets few updates of a topic set to %s, in order and ending with the last",
    async ([policy, limit, most]: any) => {
      const heard = await afterBacklog(policy, limit);
      await expect.poll(() => heard.at(-1)).toBe(99);
      expect(heard).toEqual(heard.toSorted((a, b) => a - b));
      expect(heard.length).toBeLessThanOrEqual(most);
    },
  );

  test("is unsubscribed from a topic set to unsubscribe when its queue overflows", async () => {
    const heard = await afterBacklog("unsubscribe", 20_000);
    await expect.poll(() => heard).toEqual([client.api.topics.UnsubscribeReason.BACK_PRESSURE]);
  });

  test.for(["off", "conflate"])(
    "is closed when its queue overflows and nothing may be merged (%s)",
    async (policy) => {
      const heard = await afterBacklog(policy, 20_000, (control, reader) =>
        control.clients.setConflated(reader, policy === "off"),
      );
      await expect.poll(() => heard[0]).toBe(client.api.CloseReasonEnum.CLOSED_BY_SERVER);
    },
  );

  test("gets a backlog in order of topic priority", async () => {
    const server = await serverForTest();
    const reader = await server.connect(client, "admin");
    const control = await server.connect(ours, "admin");
    for (const priority of ["low", "default", "high"])
      await control.topics.add(priority, specification("DOUBLE", { PRIORITY: priority }));
    const heard = [];
    reader
      .addStream("?.*", client.api.datatypes.double())
      .on("value", (path, _specification, value) => heard.push(`${path} ${value}`));
    await reader.select("?.*");
    const release = server.hold(reader);
    for (const value of [1, 2])
      for (const path of ["low", "default", "high"])
        await control.topicUpdate.set(path, datatypes.double(), value);
    await control.clients.getSessionProperties(String(reader.sessionId));
    release();
    await expect.poll(() => heard).toEqual(["high 1", "high 2", "default 1", "default 2", "low 1", "low 2"]);
  });

  test("gets answers far larger in all than its queue, when it asks for them at once", async () => {
    const session = await (await serverForTest({ maxQueueBytes: 2_000_000 })).connect(client, "admin");
    const binary = client.api.datatypes.binary();
    await session.topics.add("large", client.api.topics.TopicType.BINARY);
    await session.topicUpdate.set("large", binary, randomBytes(500_000));
    const results = await Promise.all(
      upTo(60).map(() => session.fetchRequest().withValues(binary).fetch("large")),
    );
    expect(results.map((result) => result.results()[0].value().length())).toEqual(Array(60).fill(500_000));
  });
});

test("our client is told that its queue was the reason", async () => {
  const server = await serverForTest({ maxQueueBytes: 5000 });
  const [reader, control] = [await server.connect(ours), await server.connect(ours, "admin")];
  await control.topics.add("t", specification("BINARY", { CONFLATION: "off" }));
  await reader.select("t");
  const closed = nextEvent(reader, "close");
  server.hold(reader);
  for (const _ of upTo(10)) await control.topicUpdate.set("t", datatypes.binary(), randomBytes(1000));
  expect((await closed)[1]).toBe("The client reads too slowly; maxQueueBytes is 5000");
});

test.for(["conflate", "off"])(
  "with one reader frozen and 400 MB published (%s), the others get it all and the server stays small",
  { timeout: 180_000 },
  async (policy) => {
    const { child } = runNode(["test/resilience/programs/measured-server.mjs"]);
    const [port] = await once(child, "message");
    const peakBytes = async () => (await once(child.send("?") && child, "message"))[0];
    const sessions = await Promise.all(
      [ours, ...clients].map(({ api }) =>
        api.connect({ host: "127.0.0.1", port, principal: "admin", credentials: "password" }),
      ),
    );
    onTestFinished(() => Promise.all(sessions.map((session) => session.closeSession())).then(() => {}));
    const [publisher, ...readers] = sessions;
    await publisher.topics.add("t", specification("BINARY", { CONFLATION: policy }));
    const frozen = await rawSession({ port }, "v=29&r=60000");
    frozen.socket.send(encodeRequest(services.select, 1, { selector: ">t", scope: "" }));
    await expect.poll(() => frozen.messages.length).toBe(2);
    frozen.socket.pause();

    const received = [0, 0];
    let progressed = () => {};
    for (const [index, reader] of readers.entries()) {
      reader
        .addStream("t", clients[index].api.datatypes.binary())
        .on("value", (_path, _specification, value) => {
          received[index] += value.length();
          progressed();
        });
      await reader.select("t");
    }
    const before = await peakBytes();
    for (let sent = 0; sent < 400e6; ) {
      await Promise.all(
        upTo(10).map(() => publisher.topicUpdate.set("t", datatypes.binary(), randomBytes(100_000))),
      );
      sent += 1e6;
      // Keeping pace: the publisher waits for the two readers, and never for the frozen one.
      while (Math.min(...received) < sent) await new Promise<void>((resolve) => (progressed = resolve));
    }
    expect(received).toEqual([400e6, 400e6]);
    expect((await peakBytes()) - before).toBeLessThan(150e6);
    expect((await publisher.clients.fetchRequest().fetch()).size()).toBe(policy === "off" ? 3 : 4);
  },
);
