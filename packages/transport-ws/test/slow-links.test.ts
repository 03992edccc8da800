import { encodeRequest, encodeResponse } from "@effuse/protocol";
import { needs, Outgoing } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { describe, expect, test } from "vitest";
import { timedNetwork } from "./timed-network.js";

const SLOW = 30_000;
const topicNumber = (id, conflation = "conflate", priority = "default"): any => ({
  id,
  path: `t${id}`,
  priority,
  conflation,
  compressionLevel: 0,
});
const valueFor = (topic, bytes) => Outgoing.forTopic("value", topic, Buffer.alloc(bytes, topic.id));

/** A network with a feed. Each call of `feed` publishes one value, and so 100 of them make a second's. */
async function withFeed({ valueBytes = 10_000, topics = 300, priority = "default", ...options }: any) {
  const network = await timedNetwork(options);
  const { channel, host, session } = network;
  const routes = Array.from({ length: topics }, (_, id) => topicNumber(id, "conflate", priority));
  const got = { bytes: 0, values: [] };
  let published = 0;
  channel.onTopicMessage = (id, _isDelta, { length }) => {
    got.bytes += length;
    got.values.push(id);
  };
  channel.serve(services.unsubscribed, () => {});
  host.gate.handle(services.removeTopics, needs.nothing, () => 0);
  host.gate.handle(services.applyJsonPatch, needs.nothing, () => -1);
  const feed = () => session.link.send(valueFor(routes[published++ % topics], valueBytes));
  /** How long a small request takes. */
  const ask = (each = feed) => {
    let answered = false;
    channel.call(services.removeTopics, { selector: "a" }, () => (answered = true), Boolean);
    return network.pass(600_000, each, () => answered);
  };
  const upload = (bytes, done = () => {}) => {
    const request = { path: "a", patch: "x".repeat(bytes), constraint: { kind: "none" } };
    channel.call(services.applyJsonPatch, request, done, Boolean);
  };
  return Object.assign(network, { routes, got, feed, ask, upload });
}

describe.for([
  { pingPeriodMs: 30_000, stock: false },
  { pingPeriodMs: 30_000, stock: true },
  { pingPeriodMs: 500, stock: false },
  { pingPeriodMs: 500, stock: true },
])("with pings every $pingPeriodMs ms (stock: $stock)", ({ pingPeriodMs, stock }) => {
  const setting = { stock, limits: { pingPeriodMs }, valueBytes: pingPeriodMs < 1000 ? 4000 : 10_000 };

  test.for(["default", "high"])(
    "a slow link under a feed of %s priority stays up, is kept full, and gets answers in seconds",
    async (priority) => {
      const network = await withFeed({ ...setting, down: SLOW, latencyMs: 50, priority });
      network.pass(1000, network.feed);
      const waits = Array.from({ length: 6 }, () => network.pass(20_000, network.feed) && network.ask());
      expect(Math.max(...waits)).toBeLessThan(3000);
      expect(network.events).toEqual(["connected"]);
      expect(network.longestWithoutPing()).toBeLessThan(2 * pingPeriodMs);
      expect(network.got.bytes / network.clock.now()).toBeGreaterThan((0.9 * SLOW) / 1000);
      expect(network.session.link.congested).toBe(false);
    },
  );

  test("a link that dies under a feed is noticed within two periods", async () => {
    const network = await withFeed({ ...setting, down: SLOW, resumeWithinMs: 0 });
    network.pass(3 * pingPeriodMs + 120, network.feed);
    network.rates.down = network.rates.up = 0;
    const took = network.pass(1e6, network.feed, () => !!network.serverClosedWith);
    expect([network.serverClosedWith, took <= 2 * pingPeriodMs]).toEqual(["CLIENT_UNRESPONSIVE", true]);
  });

  test("a long message up a slow link holds up neither pings nor a feed", async () => {
    const network = await withFeed({ ...setting, up: SLOW });
    let done = false;
    network.upload(2_500_000, () => (done = true));
    const took = network.pass(1e6, network.feed, () => done);
    expect([took < 90_000, network.events]).toEqual([true, ["connected"]]);
    expect(network.got.values.length).toBeGreaterThan(took / 10 - 5);
    expect(network.longestWithoutPing()).toBeLessThan(2 * pingPeriodMs);
  });

  test("a link that is slow both ways stays up, if an upload fills it before it has been measured", async () => {
    const network = await withFeed({ ...setting, down: SLOW, up: SLOW });
    let done = false;
    network.upload(2_500_000, () => (done = true));
    network.pass(300_000, network.feed, () => done);
    expect([done, network.events]).toEqual([true, ["connected"]]);
    if (stock) expect(network.longestWithoutPing()).toBeLessThan(2 * pingPeriodMs);
  });

  test("a link that is slow both ways, and full both ways, stays up", async () => {
    const network = await withFeed({ ...setting, down: SLOW, up: SLOW });
    network.pass(5000, network.feed);
    network.upload(2_500_000);
    network.pass(90_000, network.feed);
    expect([network.ask() < 5000, network.events]).toEqual([true, ["connected"]]);
    expect(network.longestWithoutPing()).toBeLessThan(2 * pingPeriodMs);
  });
});

describe("one long value on a slow link", () => {
  test.for([30_000, 500])(
    "arrives, with answers between its parts, at a period of %i ms",
    async (pingPeriodMs) => {
      const network = await withFeed({ down: SLOW, valueBytes: 2_500_000, limits: { pingPeriodMs } });
      network.feed();
      network.pass(10_000);
      expect([network.ask(() => {}) < 3000, network.got.bytes]).toEqual([true, 0]);
      network.pass(80_000);
      expect([network.got.bytes, network.events]).toEqual([2_500_000, ["connected"]]);
    },
  );

  test("and the answers that passed it each arrive once, wherever the connection is cut", async () => {
    for (let cutAfter = 0; cutAfter < 2500; cutAfter += 100) {
      const network = await withFeed({ down: SLOW, valueBytes: 600_000 });
      const asked = [];
      network.channel.serve(services.removeTopics, ({ selector }) => asked.push(selector));
      network.feed();
      network.pass(6000);
      network.session.notify(services.removeTopics, { selector: "once" });
      network.pass(cutAfter);
      network.connections[0].cut();
      network.pass(30_000);
      expect([asked, network.got.bytes, network.link.state]).toEqual([["once"], 600_000, "connected"]);
    }
  });

  test("follows a fresh ping, for a client that counts only pings", async () => {
    const network = await withFeed({ down: SLOW, valueBytes: 1_500_000, stock: true });
    network.pass(29_000);
    network.feed();
    network.pass(60_000);
    expect([network.got.bytes, network.longestWithoutPing() < 60_000]).toEqual([1_500_000, true]);
  });

  test("that such a client gives up on is sent again under a period that allows for it", async () => {
    const network = await withFeed({ down: SLOW, valueBytes: 3_000_000, stock: true });
    network.feed();
    network.pass(200_000);
    expect([network.got.bytes, network.events]).toEqual([
      3_000_000,
      ["connected", "IDLE_CONNECTION", "reconnected"],
    ]);
    expect(network.advertised.map((periodMs) => Math.round(periodMs / 10_000))).toEqual([3, 10]);
  });

  test.for([
    ["to the client", (network) => network.feed()],
    ["from the client", (network) => network.upload(1_000_000)],
  ])(
    "%s ends the session, saying why, if no connection lasts long enough",
    async ([direction, send]: any) => {
      const network = await withFeed({ down: SLOW, up: SLOW, valueBytes: 1_000_000 });
      send(network);
      while (!network.closedWith && network.connections.length < 20) {
        network.pass(2000);
        network.connections.at(-1).cut();
      }
      expect(network.closedWith).toEqual({
        code: "LOST_MESSAGES",
        detail: `8 connections in a row were lost before one message ${direction} got through`,
      });
    },
  );
});

describe("a swamped subscriber", () => {
  const receipt = (network, cid) =>
    network.session.link.send(Outgoing.receipt(encodeResponse(services.select, cid, undefined)));
  function waitForReceipt(network, each) {
    let answered = false;
    network.host.gate.handle(services.select, needs.nothing, () => new Promise(() => {}), "independent");
    const cid = network.channel.nextId() + 1;
    network.channel.call(services.select, { selector: ">a", scope: "" }, () => (answered = true), Boolean);
    receipt(network, cid);
    return network.pass(600_000, each, () => answered);
  }

  test.for([
    ["REQUESTED", false],
    ["REMOVED", true],
  ])("that is unsubscribed as %s is sent what was waiting: %s", async ([reason, getsAll]: any) => {
    const network = await withFeed({ down: SLOW });
    for (const route of network.routes) route.conflation = "off";
    network.pass(6000, network.feed);
    for (const route of network.routes) {
      const notice = encodeRequest(services.unsubscribed, 0, { topicId: route.id, reason });
      network.session.link.send(Outgoing.forTopic("unsubscribed", route, notice));
    }
    const took = waitForReceipt(network, () => {});
    expect([network.got.values.length === 600, took < 4000]).toEqual([getsAll, !getsAll]);
  });

  test("gets a new subscription's value, and then its receipt, in seconds", async () => {
    const network = await withFeed({ down: SLOW });
    network.pass(30_000, network.feed);
    network.session.link.send(Outgoing.snapshot(topicNumber(999, "conflate", "low"), Buffer.alloc(20_000)));
    expect([waitForReceipt(network, network.feed) < 5000, network.got.values.includes(999)]).toEqual([
      true,
      true,
    ]);
  });

  test("hears of every topic, although the first are published again before the last have gone", async () => {
    const network = await withFeed({ down: SLOW });
    network.pass(130_000, network.feed);
    expect(new Set(network.got.values).size).toBe(300);
  });
});

describe("a fast link", () => {
  test("carries 20 MB a second over 100 ms within two seconds, and loses none of it meanwhile", async () => {
    const network = await withFeed({ latencyMs: 50, valueBytes: 200_000, topics: 1 });
    network.routes[0].conflation = "off";
    network.pass(2000, network.feed);
    expect([network.session.link.waitingBytes, network.serverClosedWith]).toEqual([0, undefined]);
  });

  test("gets one write for each turn's messages, and at most a few probes a second", async () => {
    const network = await withFeed({ valueBytes: 5000 });
    const [wire] = network.connections;
    network.pass(2000, network.feed);
    wire.writes = wire.probes = 0;
    network.pass(10_000, network.feed);
    // The other few are the pings that let the replay buffer forget.
    expect(wire.writes).toBeLessThan(1010);
    expect(wire.probes).toBeLessThan(25);
  });

  test("that stalls keeps an answer behind earlier updates, and merges none", async () => {
    const network = await withFeed({ topics: 1 });
    network.rates.down = 0;
    network.pass(7000, network.feed);
    network.rates.down = 1e9;
    network.ask(() => {});
    expect(network.got.values).toHaveLength(700);
  });

  test("that was held sends all of a backlog by priority, though it takes many round trips", async () => {
    const network = await withFeed({ topics: 2 });
    network.routes[1].priority = "high";
    network.session.link.hold(true);
    network.pass(1000, network.feed);
    network.session.link.hold(false);
    network.pass(1000);
    expect(network.got.values).toEqual([...Array(50).fill(1), ...Array(50).fill(0)]);
  });

  test("that turns slow stays up, and comes to give answers in seconds", async () => {
    const network = await withFeed({});
    network.pass(5000, network.feed);
    network.rates.down = SLOW;
    network.pass(60_000, network.feed);
    expect([network.ask() < 3000, network.events]).toEqual([true, ["connected"]]);
  });

  test("is written to while the server is not reading its pongs", async () => {
    const network = await withFeed({});
    network.session.link.throttle(true);
    network.pass(3000, network.feed);
    expect(network.got.values).toHaveLength(300);
  });
});

describe("a proxy", () => {
  test.for(["answered", "swallowed"])(
    "by which ping frames are %s leaves a slow link up, under a feed and during one long value",
    async (pongs) => {
      for (const valueBytes of [10_000, 2_500_000]) {
        const network = await withFeed({ down: SLOW, pongs, valueBytes });
        for (let bytes = 0; bytes < 3_000_000; bytes += valueBytes) network.feed();
        network.pass(180_000);
        expect([network.got.bytes >= 3_000_000, network.events]).toEqual([true, ["connected"]]);
      }
    },
  );

  test.for(["answered", "swallowed"])("by which they are %s does not hide a dead client", async (pongs) => {
    const network = await withFeed({ pongs, valueBytes: 100, resumeWithinMs: 0 });
    network.pass(40_000, network.feed);
    network.rates.down = 0;
    network.pass(80_000, network.feed);
    expect(network.serverClosedWith).toBe("CLIENT_UNRESPONSIVE");
  });

  test("that swallows them, and sends pongs of its own, does not stop a feed", async () => {
    const network = await withFeed({ pongs: "swallowed" });
    network.session.link.ponged(new Uint8Array());
    network.pass(1000, network.feed);
    expect(network.got.values).toHaveLength(100);
  });

  test("that swallows them does not stop the feed of a session that resumes through it", async () => {
    const network = await withFeed({});
    network.path.pongs = "swallowed";
    network.connections[0].cut();
    network.pass(3000, network.feed);
    expect(network.got.values).toHaveLength(300);
  });
});

describe("closing", () => {
  const closeAndWait = (network, each?) => {
    network.link.close();
    return network.pass(1e6, each, () => !!network.closedWith);
  };

  test("waits for one long message up a slow link, also under a feed", async () => {
    for (const fed of [false, true]) {
      const network = await withFeed({ up: SLOW, down: SLOW });
      let done = false;
      network.pass(5000, fed ? network.feed : undefined);
      network.upload(1_000_000, () => (done = true));
      closeAndWait(network, fed ? network.feed : undefined);
      expect([done, network.serverClosedWith]).toEqual([true, "CLOSED_BY_CLIENT"]);
    }
  });

  test("waits for a request that takes many ping periods", async () => {
    const network = await withFeed({ limits: { pingPeriodMs: 500 } });
    const release = network.session.holdRequests();
    let done = false;
    network.upload(1, () => (done = true));
    network.clock.after(20_000, release);
    closeAndWait(network);
    expect([done, network.connections.length]).toEqual([true, 1]);
  });

  test.for([30_000, 500])(
    "waits for calls that are held behind a slow answer, at a period of %i ms",
    async (pingPeriodMs) => {
      const network = await withFeed({ limits: { pingPeriodMs }, resumeWithinMs: 0 });
      const { channel, clock, link, session } = network;
      let [answered, done] = [false, false];
      clock.after(20_000, session.holdRequests());
      network.upload(1, () => {
        answered = true;
        channel.sendReady();
      });
      channel.inOrder({ isReady: () => answered, send() {} });
      network.upload(1, () => (done = true));
      channel.inOrder({ send: link.startClosing() });
      network.pass(1e6, undefined, () => !!network.closedWith);
      expect([done, network.serverClosedWith]).toEqual([true, "CLOSED_BY_CLIENT"]);
    },
  );

  test("does not wait for the rest of a long value", async () => {
    const network = await withFeed({ down: SLOW, valueBytes: 2_500_000 });
    network.feed();
    network.pass(500);
    let done = false;
    network.upload(1, () => (done = true));
    expect([closeAndWait(network) < 4000, done]).toEqual([true, true]);
  });

  test.for(["before", "after"])("resumes to finish, if the connection is lost %s it", async (when) => {
    const network = await withFeed({ up: SLOW });
    let done = false;
    network.upload(10_000, () => (done = true));
    if (when === "before") network.connections[0].cut();
    else network.clock.after(100, () => network.connections[0].cut());
    closeAndWait(network);
    expect([done, network.serverClosedWith, network.closedWith.code]).toEqual([
      true,
      "CLOSED_BY_CLIENT",
      "CLOSED_BY_CLIENT",
    ]);
    expect(network.events).not.toContain("reconnected");
  });

  test("ends in about three seconds on a dead link, and says that calls may be lost", async () => {
    const network = await withFeed({});
    network.rates.down = network.rates.up = 0;
    network.upload(10_000);
    expect(closeAndWait(network)).toBeLessThan(3500);
    expect(network.closedWith.detail).toContain("may not have had the last calls");
  });
});
