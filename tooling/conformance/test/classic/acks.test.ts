import { DeltaMessageAck } from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { nextEvent, pairs, serverForTest } from "../support/clients.js";
import { follow, joined, publishCounter } from "./support.js";

const acked = (ackTimeout = 60_000) => Object.assign(new DeltaMessageAck(""), { ackTimeout });

describe.for(pairs)("$name", ({ first, second }) => {
  test("a delta is acknowledged once automatic and manual subscribers have all answered", async () => {
    const server = await serverForTest();
    const { data, events } = await publishCounter(server, first);
    const [automatic, manual] = [
      await joined(server, second),
      await joined(server, second, { autoAck: false }),
    ];
    const arrivals = [automatic, manual].map(({ subscriber }) => nextEvent(subscriber, "message"));
    const sent = acked();
    data.tick(1, sent);
    const [[answered], [owed]] = await Promise.all(arrivals);
    expect([answered.isAckPending, owed.pendingAckId, owed.isDelta, events]).toEqual([
      false,
      sent.ackId,
      true,
      [],
    ]);

    await manual.subscriber.acknowledge(owed);
    await expect.poll(() => events).toEqual([["acknowledged", []]]);
    await expect(manual.subscriber.acknowledge(owed)).rejects.toThrow(/owes no acknowledgement/);
  });

  test("a message can be acknowledged through a Proxy", async () => {
    const server = await serverForTest();
    const { data, events } = await publishCounter(server, first);
    const { subscriber } = await joined(server, second, { autoAck: false });
    const arrival = nextEvent(subscriber, "message");
    data.tick(1, acked());
    await subscriber.acknowledge(new Proxy((await arrival)[0], {}));
    await expect.poll(() => events).toEqual([["acknowledged", []]]);
  });

  test("on timeout the publisher learns which sessions did not answer", async () => {
    const server = await serverForTest();
    const { data, events } = await publishCounter(server, first);
    const silent = [
      await joined(server, second, { autoAck: false }),
      await joined(server, second, { autoAck: false }),
    ];
    data.tick(1, acked(50));
    // Its load already holds that change, so it owes nothing.
    await joined(server, second, { autoAck: false });
    await expect.poll(() => events).toEqual([["notAcknowledged", silent.map(({ id }) => id)]]);
  });

  test("loads can require acknowledgement, and closing reports only those who still owe one", async () => {
    const server = await serverForTest();
    const { data, events, publisher } = await publishCounter(server, first, {
      acknowledgeLoads: true,
      ackTimeout: 60_000,
    });
    const [good, silent] = [
      follow(await server.connect(second), { autoAck: false }),
      await joined(server, second, { autoAck: false }),
    ];
    const prompt = [];
    await good.reaches("load 0");
    good.subscriber.on("message", (message) => prompt.push(good.subscriber.acknowledge(message)));
    await good.reaches(data.tick(1, acked()));
    await Promise.all(prompt);
    await publisher.close();
    const owing = events
      .filter(([name]) => name === "notAcknowledged")
      .map(([, sessions]) => sessions.join());
    expect(owing.toSorted()).toEqual([good.id, silent.id, silent.id].toSorted());
  });
});
