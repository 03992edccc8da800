import { setImmediate } from "node:timers/promises";
import {
  DeltaMessage,
  MessageEncoding,
  MField,
  MRecord,
  ProtocolBufferTopicData,
  ProtocolBufferTopicDetails,
  RecordTopicData,
} from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { clients, nextEvent, ours, pairs, serverForTest, stock } from "../support/clients.js";
import {
  counter,
  expectUnbroken,
  follow,
  joined,
  publish,
  publishCounter,
  range,
  subscribe,
  topicsSeenBy,
} from "./support.js";

describe.for(pairs)("$name", ({ first, second }) => {
  test("subscribers that join in mid-stream get a load and then every delta", async () => {
    const server = await serverForTest();
    const { data, publisher } = await publishCounter(server, first);
    const sessions = [await server.connect(second, "client"), await server.connect(second)];
    const followers = [];
    // Several share a session, and each joins while deltas are being sent.
    for (let round = 0; followers.length < 6 || followers.some(({ seen }) => seen.length < 10); round++) {
      if (round % 3 === 2 && followers.length < 6) followers.push(follow(sessions[round % 2]));
      data.tick(5);
      await (round % 10 ? setImmediate() : publisher.flush());
    }
    const last = data.tick();
    for (const { seen, reaches } of followers) {
      await reaches(last);
      expectUnbroken(seen, last);
      expect(seen[0]).not.toBe("load 0");
    }
    await expect.poll(() => topicsSeenBy(sessions[0])).toEqual(["count"]);
  });

  test("record and Protocol Buffer data can be followed, with their encodings", async () => {
    const server = await serverForTest();
    const [from, to] = [await server.connect(first, "control"), await server.connect(second)];
    const metadata = new MRecord("quote", [MField.string("name"), MField.decimal("bid")]);
    const proto = "syntax = 'proto3'; message Quote { string name = 1; int32 bid = 2; }";
    const details = ProtocolBufferTopicDetails.newBuilder().source(proto, "Quote").build();
    const kinds = [
      [
        'a "record" \\ topic',
        () => new RecordTopicData(metadata),
        [[["tea", 1]], [["", 2]]],
        '[["","2.00"]]',
      ],
      [
        "proto/(buf)!",
        () => new ProtocolBufferTopicData(details),
        [{ name: "tea", bid: 1 }, { bid: 0 }],
        '{"name":"tea"}',
      ],
    ];
    for (const [path, make, [before, after], expected] of kinds) {
      const [data, copy] = [make(), make()];
      data.setLoadEncoding(MessageEncoding.COMPRESSED);
      data.setDeltaEncoding(MessageEncoding.BASE64);
      data.updateAndPublish(before);
      const subscriber = subscribe(to, path).on("message", (message) => copy.follow(message));
      const loaded = nextEvent(subscriber, "message");
      await publish(from, path, data);
      expect((await loaded)[0].topicName).toBe(path);
      data.updateAndPublish(after);
      await expect.poll(() => copy.asString()).toBe(expected);
    }
  });

  test("when the publisher closes, subscribers get its last deltas and then follow the next", async () => {
    const server = await serverForTest();
    const old = await publishCounter(server, first);
    const { seen, reaches, session } = await joined(server, second);
    old.data.tick(2000);
    await old.publisher.close();
    await reaches("unavailable");
    expect([old.events, old.data.getTopic(), await topicsSeenBy(session)]).toEqual([
      [["close", "closed"]],
      null,
      [],
    ]);

    old.data.tick();
    const next = await publishCounter(server, first, {}, old.data);
    await reaches("load 2001");
    next.session.close();
    await reaches("unavailable");
    expect(seen).toEqual(["load 0", ...range(1, 2000), "unavailable", "load 2001", "unavailable"]);
    await expect.poll(() => next.events).toEqual([["close", "session closed"]]);
  });

  test("a publisher is replaced only on request, and cannot then disturb its successor", async () => {
    const server = await serverForTest();
    const old = await publishCounter(server, first);
    const { seen, reaches } = await joined(server, second);
    await expect(publishCounter(server, second)).rejects.toThrow(/already has a topic/);
    await reaches(old.data.tick());

    const next = await publishCounter(server, second, { replace: true }, counter(100));
    await expect.poll(() => old.events).toEqual([["close", "replaced"]]);
    await reaches("load 100");
    old.data.tick();
    await old.publisher.close();
    old.session.close();
    await nextEvent(old.session, "close");
    await reaches(next.data.tick());
    expect(seen).toEqual(["load 0", 1, "unavailable", "load 100", 101]);
  });

  test("the publisher knows who subscribes, and gets what they send", async () => {
    const server = await serverForTest();
    const { publisher, data } = await publishCounter(server, first);
    const [leaving, closing] = [await joined(server, second), await joined(server, second)];
    expect(publisher.subscribers).toEqual([leaving.id, closing.id]);

    const received = nextEvent(publisher, "message");
    await leaving.subscriber.send(new DeltaMessage("count").setHeaders("U").put("Hello"));
    const [message, sender] = await received;
    expect([message.getHeaders(), message.asString(), sender]).toEqual([["U"], "Hello", leaving.id]);
    await expect(leaving.subscriber.send(new DeltaMessage("other"))).rejects.toThrow(
      /Only a delta for "count"/,
    );

    const sibling = follow(leaving.session);
    await sibling.reaches("load 0");
    await leaving.subscriber.close();
    await sibling.reaches(data.tick());
    await sibling.subscriber.close();
    closing.session.close();
    await expect.poll(() => data.hasSubscribers()).toBe(false);
    expect(leaving.seen).toEqual(["load 0"]);
  });
});

describe.for(clients)("$name", (client) => {
  const reconnect = { timeout: 60_000, strategy: (retry) => setTimeout(retry, 20) };

  test("a subscriber that resumes after a cut misses nothing", async () => {
    const server = await serverForTest({ sticky: true });
    const { data, publisher } = await publishCounter(server, ours);
    const { seen, reaches, session } = follow(await server.connect(client, "client", { reconnect }));
    await reaches("load 0");
    data.tick(50);
    await publisher.flush();
    server.cut(session);
    await reaches(data.tick(50));
    expectUnbroken(seen, 100);
  });

  test("a publisher that resumes after a cut loses nothing", async () => {
    const server = await serverForTest({ sticky: true });
    const session = await server.connect(client, "control", { reconnect });
    const data = counter();
    await publish(session, "count", data);
    const { seen, reaches } = await joined(server, ours);
    data.tick(50);
    server.cut(session);
    await nextEvent(session, "disconnect");
    await reaches(data.tick(50));
    expectUnbroken(seen, 100);
  });

  /** Publishes far more than a stalled subscriber's queue holds. */
  async function overflow(options) {
    const server = await serverForTest({ maxQueueBytes: 100_000 });
    const { data, publisher } = await publishCounter(server, ours, options, counter(0, "x".repeat(2000)));
    const follower = await joined(server, client);
    const reasons = [];
    follower.session
      .addStream(">count", client.api.datatypes.binary())
      .on("unsubscribe", (_path, _specification, { id }) => reasons.push(id));
    await follower.reaches(data.tick());
    const release = server.hold(follower.session);
    for (let round = 0; round < 20; round++) {
      data.tick(10);
      await publisher.flush();
    }
    release();
    await expect.poll(() => reasons).toEqual([5]);
    return { ...follower, data };
  }

  test("a subscriber whose queue overflows catches up on every delta", async () => {
    const { seen, reaches, data } = await overflow({});
    await reaches(201);
    await reaches(data.tick());
    expectUnbroken(seen, 202);
  });

  test("one that is further behind than the history gets a new load, never a gap", async () => {
    const { seen, reaches, data } = await overflow({ historyBytes: 10_000 });
    await reaches("load 201");
    await reaches(data.tick());
    expectUnbroken(seen.slice(0, -2), seen.at(-3));
  });

  test("for await gives the messages, and throws if the session is lost", async () => {
    const server = await serverForTest();
    const { data, session: control } = await publishCounter(server, ours);
    const session = await server.connect(client);
    const seen = [];
    const loop = async () => {
      for await (const message of subscribe(session, "count")) {
        if (seen.push(message.nextField()) < 3) data.tick();
        else await control.clients.close(String(session.sessionId));
      }
    };
    await expect(loop()).rejects.toMatchObject({ code: "SESSION_CLOSED" });
    expect(seen).toEqual(["0", "1", "2"]);
    expect(() => subscribe(session, "count")).toThrow(/closed/);
  });
});

test("a delta that is too large is refused, and changes nothing", async () => {
  const server = await serverForTest();
  const { data, publisher } = await publishCounter(
    server,
    ours,
    { maxMessageBytes: 3000 },
    counter(0, "x".repeat(3000)),
  );
  expect(() => data.tick()).toThrow(/maxMessageBytes/);
  await publisher.flush();
  expect(data.asString()).toBe("0");
});

test("a failing load tells the publisher why, and the subscriber only that it failed", async () => {
  const server = await serverForTest();
  const { data, events } = await publishCounter(server, ours);
  data.handler.populateTopicLoad = () => {
    throw new Error("secret");
  };
  const { seen, subscriber } = follow(await server.connect(ours));
  await nextEvent(subscriber, "close");
  expect([events[0][1].message, seen[0].message]).toEqual([
    "secret",
    '"count": The publisher could not make a load',
  ]);
});

test("a failing prepare makes no topic, and a topic that is not Classic is named", async () => {
  const server = await serverForTest();
  const session = await server.connect(ours, "control");
  const data = counter();
  data.handler.prepare = () => {
    throw new Error("not ready");
  };
  await expect(publish(session, "count", data)).rejects.toThrow("not ready");
  expect(await topicsSeenBy(session)).toEqual([]);

  await session.topicUpdate.set("count", ours.api.datatypes.binary(), Uint8Array.of(1), {
    specification: 14,
  });
  const { seen, subscriber } = follow(session);
  await nextEvent(subscriber, "close");
  expect(seen[0].message).toMatch(/not from a Classic publisher/);
});

test("a stock session without its data types is refused, since it would hear nothing", async () => {
  const server = await serverForTest();
  const session = await server.connect(stock);
  expect(() => subscribe(session, "count", { datatypes: undefined })).toThrow(/diffusion.datatypes/);
});
