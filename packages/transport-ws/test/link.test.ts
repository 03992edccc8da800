import { encodeRequest } from "@effuse/protocol";
import { needs, Outgoing } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { describe, expect, test, vi } from "vitest";
import { Network } from "./network.js";
import { CountingTopic, watch } from "./topics.js";

describe("liveness", () => {
  test("an idle link stays up", async () => {
    const network = await Network.connected();
    network.run(60_000);
    expect(network.events).toEqual(["connected"]);
  });

  test("both ends notice a silent link, although they keep sending", async () => {
    const network = await Network.connected({ resumeWithinMs: 0 });
    network.cut(false, false);
    const sendFor = (ms) => {
      network.channel.notify(services.userPing, undefined);
      network.session.notify(services.userPing, undefined);
      network.run(ms);
    };
    sendFor(1999);
    expect([network.serverClosedWith, network.closedWith]).toEqual([undefined, undefined]);
    sendFor(501);
    expect([network.serverClosedWith, network.closedWith.code]).toEqual([
      "CLIENT_UNRESPONSIVE",
      "IDLE_CONNECTION",
    ]);
    expect(network.wires).toHaveLength(1);
  });

  test("a ping is answered in the call that delivers it", async () => {
    const network = await Network.connected();
    network.clock.advance(1000);
    network.endTurn();
    network.moveDown(network.wire);
    expect(network.wire.up).toHaveLength(1);
  });
});

describe("reconnecting", () => {
  const delaysWith = async (random) => {
    const network = await Network.connected({ random });
    return Array.from({ length: 8 }, () => {
      network.cut();
      const [from, dials] = [network.clock.now(), network.wires.length];
      while (network.wires.length === dials) network.clock.advance(10);
      return network.clock.now() - from;
    });
  };

  test("retries back off, and each is jittered", async () => {
    expect(await delaysWith(() => 0)).toEqual([100, 200, 400, 800, 1600, 3200, 5000, 5000]);
    expect(await delaysWith(() => 1)).toEqual([150, 300, 600, 1200, 2400, 4800, 7500, 7500]);
  });

  test("a strategy that calls back twice, or after the close, dials no more", async () => {
    const decisions = [];
    const network = await Network.connected({ strategy: (reconnect) => decisions.push(reconnect) });
    network.cut();
    decisions[0]();
    decisions[0]();
    network.cut();
    network.link.close();
    decisions[1]();
    expect([network.wires.length, network.closedWith.code]).toEqual([2, "CLOSED_BY_CLIENT"]);
  });

  test("a token is good until the client speaks on a later connection, and no longer", async () => {
    const network = await Network.connected();
    network.cut();
    network.run(2000);
    const used = network.wire;
    const late = new (used.constructor as any)(used.query, undefined, 1e9);
    network.moveUp(late);
    expect([[...late.down[0]], network.link.state]).toEqual([[0x23, 29, 117], "connected"]);
  });

  test("a request that the stock client resends twice is counted but carried out once", async () => {
    const network = await Network.connected();
    const handler = vi.fn(() => 0);
    network.host.gate.handle(services.removeTopics, needs.nothing, handler);
    network.cut();
    network.run(1000);
    const link = network.session.link;
    const before = link.receivedCount;
    for (const cid of [11, 13, 13])
      network.wire.up.push(encodeRequest(services.removeTopics, cid, { selector: ">a" }));
    network.settle();
    expect([handler.mock.calls.length, link.receivedCount - before]).toEqual([2, 3]);
  });

  test("a message larger than the replay buffer is replayed", async () => {
    const network = await Network.connected({ limits: { maxReplayBytes: 1000, maxQueueBytes: 1000 } });
    const received = vi.fn();
    network.channel.serve(services.removeTopics, received);
    network.session.notify(services.removeTopics, { selector: "x".repeat(70_000) });
    network.endTurn();
    network.cut();
    network.run(1000);
    expect(received).toHaveBeenCalledExactlyOnceWith({ selector: "x".repeat(70_000) });
  });

  test("neither end keeps what the other has confirmed", async () => {
    const network = await Network.connected();
    network.host.gate.handle(services.applyJsonPatch, needs.nothing, () => -1);
    network.channel.serve(services.removeTopics, () => 0);
    const text = "x".repeat(50_000);
    for (let round = 0; round < 200; round++) {
      network.channel.notify(services.applyJsonPatch, {
        path: "a",
        patch: text,
        constraint: { kind: "none" },
      });
      network.session.notify(services.removeTopics, { selector: text });
      network.settle();
    }
    expect(network.link.unconfirmed.bytes).toBeLessThan(320_000);
    expect(network.session.link.replay.bytes).toBeLessThan(1_200_000);
  });
});

describe("a backlog", () => {
  /** Runs `fill` while the client is away, and returns what it sees on coming back. */
  async function backlog(topics, fill, limits = {}) {
    const network = await Network.connected({ limits });
    const { link } = network.session;
    const view = watch(network.channel);
    network.host.events.add("overflowed", (_session, topic) => topic.unsubscribe(link));
    for (const topic of topics) topic.subscribe(link);
    network.settle();
    view.log.length = 0;
    network.cut();
    fill(link);
    network.run(1000);
    expect(view.breaches).toEqual([]);
    return { ...view, network };
  }
  const publish = (topic, times) => (link) => Array.from({ length: times }, () => topic.publish(link));

  test.for([
    ["off", 3, ["1:1", "1:2", "1:3"]],
    ["conflate", 3, ["1:1", "1:2", "1:3"]],
    ["always", 3, ["1:3"]],
    ["conflate", 100, ["1:100"]],
    ["unsubscribe", 100, []],
  ])("%s with %i updates waiting", async ([policy, updates, expected]: any) => {
    const topic = new CountingTopic(1, policy);
    const { log, paths, network } = await backlog([topic], publish(topic, updates), { maxQueueBytes: 2000 });
    expect([log, paths.has(1), network.closedWith]).toEqual([expected, policy !== "unsubscribe", undefined]);
  });

  test.for(["off", "conflate"])(
    "past its limit, a queue that cannot conflate (%s) ends the session",
    async (policy) => {
      const topic = new CountingTopic(1, policy);
      const fill = (link) => publish(topic, 100)(Object.assign(link, { conflating: policy === "off" }));
      const { network } = await backlog([topic], fill, { maxQueueBytes: 2000 });
      expect(network.serverClosedWith).toBe("MESSAGE_QUEUE_LIMIT_REACHED");
      // The client was away at the time, and is told why when it comes back.
      expect(network.closedWith).toEqual({
        code: "HANDSHAKE_REJECTED",
        detail: expect.stringContaining("maxQueueBytes is 2000"),
      });
    },
  );

  test("is ordered by priority", async () => {
    const topics = ["low", "default", "high"].map((priority, id) =>
      Object.assign(new CountingTopic(id, "off"), { priority }),
    );
    const { log } = await backlog(topics, (link) =>
      [...topics, ...topics].map((topic) => topic.publish(link)),
    );
    expect(log).toEqual(["2:1", "2:2", "1:1", "1:2", "0:1", "0:2"]);
  });

  test("a path added again with a higher priority waits for the end of its old topic", async () => {
    const old = Object.assign(new CountingTopic(1, "off", "a"), { priority: "low" });
    const renewed = Object.assign(new CountingTopic(2, "off", "a"), { priority: "high" });
    const { log } = await backlog([old], (link) => [
      old.publish(link),
      old.unsubscribe(link),
      renewed.subscribe(link),
    ]);
    expect(log).toEqual(["1:1", "2:0"]);
  });

  test("merging never shows a value published after the subscription ended", async () => {
    const topic = new CountingTopic(1, "always");
    const { log } = await backlog([topic], (link) => [
      publish(topic, 2)(link),
      topic.unsubscribe(link),
      topic.publish(link),
    ]);
    expect(log).toEqual(["1:1", "1:2"]);
  });
});

test("sessions that are due the same messages share one buffer", async () => {
  const network = await Network.connected();
  const other = new (network.wire.constructor as any)(network.wire.query, undefined, 1e9);
  network.moveUp(other);
  await Promise.resolve();
  const writes = [network.wire, other].map((wire) => vi.spyOn(wire, "write"));
  const topic: any = new CountingTopic(1, "off");
  for (const byte of [1, 2, 3]) {
    const update = Outgoing.forTopic("value", topic, Uint8Array.of(byte));
    for (const { link } of network.host.sessions.values()) link.send(update);
  }
  network.endTurn();
  const [first, second]: any = writes.map(({ mock }) => mock.calls);
  expect([first.length, first[0][0].length]).toEqual([1, 1]);
  expect(second[0][0][0]).toBe(first[0][0][0]);
});
