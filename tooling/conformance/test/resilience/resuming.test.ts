import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest, stock } from "../support/clients.js";
import { proxyTo } from "../support/proxy.js";

const promptly = { strategy: (reconnect) => setTimeout(reconnect, 5) };
// Long and mostly unchanged, so that updates travel as deltas.
const FILLER = randomBytes(300).toString("hex");
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** A session behind a proxy, and a publisher that counts on a topic which is never conflated. */
async function behindProxy(client, { server: serverOptions = {}, prefix = "", ...options }: any = {}) {
  const server = await serverForTest(serverOptions);
  const publisher = await server.connect(ours, "admin");
  const proxy = await proxyTo(server, prefix);
  const session = await server.connect(client, "control", {
    port: proxy.port,
    reconnect: promptly,
    ...options,
  });
  const { TopicSpecification, TopicType } = ours.api.topics;
  await publisher.topics.add("count", new TopicSpecification(TopicType.JSON, { CONFLATION: "off" }));
  const seen = [];
  let published = 0;
  return {
    server,
    proxy,
    session,
    publisher,
    seen,
    async subscribe() {
      session.addStream("count", client.api.datatypes.json()).on("value", (_path, _specification, value) => {
        seen.push(value.get().filler === FILLER ? value.get().count : "corrupt");
      });
      await session.select("count");
    },
    publish: (times) =>
      Promise.all(
        upTo(times).map(() =>
          publisher.topicUpdate.set("count", ours.api.datatypes.json(), {
            count: published++,
            filler: FILLER,
          }),
        ),
      ),
    async cutAndResume(cut = () => proxy.pipe.cut()) {
      const resumed = nextEvent(session, "reconnect");
      await cut();
      await resumed;
    },
  };
}

describe.for(clients)("$name", (client) => {
  const reasons = client.api.CloseReasonEnum;

  test("resumes before any message has arrived, and again and again", async () => {
    const { session, seen, subscribe, publish, cutAndResume } = await behindProxy(client);
    const id = String(session.sessionId);
    await cutAndResume();
    await subscribe();
    for (let round = 0; round < 20; round++) await Promise.all([publish(5), cutAndResume()]);
    await expect.poll(() => seen).toEqual(upTo(100));
    expect(String(session.sessionId)).toBe(id);
  });

  test("resumes in the middle of a replay", async () => {
    const { proxy, seen, subscribe, publish } = await behindProxy(client);
    await subscribe();
    proxy.pipe.silent = true;
    await publish(300);
    proxy.budgets = [170, 400, 1500, 1111];
    proxy.pipe.cut();
    await expect.poll(() => seen).toEqual(upTo(300));
    expect(proxy.pipes).toHaveLength(6);
  });

  test("resumes while the server holds the old socket, whose later close changes nothing", async () => {
    const { proxy, session, seen, subscribe, publish, cutAndResume } = await behindProxy(client);
    await subscribe();
    const old = proxy.pipe;
    old.silent = true;
    await publish(3);
    await cutAndResume(() => old.client.destroy());
    old.server.destroy();
    await publish(3);
    await expect.poll(() => seen).toEqual(upTo(6));
    await session.pingServer();
    expect(proxy.pipes).toHaveLength(2);
  });

  test("gets a topic that was added again while it was away, from its new value on", async () => {
    const { server, session, publisher, seen, subscribe, publish } = await behindProxy(client);
    await subscribe();
    await publish(2);
    await expect.poll(() => seen).toEqual(upTo(2));
    const release = server.hold(session);
    await publisher.topics.remove("count");
    await publisher.topics.add("count", ours.api.topics.TopicType.JSON);
    await publish(2);
    server.cut(session);
    release();
    await expect.poll(() => seen).toEqual(upTo(4));
  });

  test("connects and resumes through a reverse proxy under a path prefix", async () => {
    const { server, proxy, session, cutAndResume } = await behindProxy(client, {
      prefix: "/live/feed",
      path: "/live/feed",
    });
    await cutAndResume();
    await session.pingServer();
    expect(await failureOf(server.connect(client, undefined, { port: proxy.port }))).toBe(
      reasons.CONNECTION_ERROR,
    );
  });

  test("notices a silent link, as the server does", async () => {
    const { proxy, session, publisher } = await behindProxy(client, {
      server: { pingPeriodMs: 500 },
      reconnect: false,
    });
    const ends = [];
    await publisher.clients.addSessionEventListener(
      ({ closeReason }) => closeReason === undefined || ends.push(closeReason),
    );
    const closed = nextEvent(session, "close");
    proxy.pipe.silent = true;
    expect((await closed)[0]).toBe(reasons.IDLE_CONNECTION);
    await expect.poll(() => ends).toEqual([ours.api.ClientCloseReason.CLIENT_UNRESPONSIVE]);
  });

  test("calls its strategy after the cut and after each failure, with one event each way", async () => {
    const log = [];
    const strategy = (reconnect) => {
      rig.proxy.refusing = log.push("strategy") < 4;
      setTimeout(reconnect, 5);
    };
    const rig = await behindProxy(client, { reconnect: strategy });
    const { session } = rig;
    session.on("disconnect", (reason) => log.push([reason, session.isConnected(), session.isClosed()]));
    await rig.cutAndResume();
    expect(log.filter((entry) => entry !== "strategy")).toEqual([[reasons.TRANSPORT_ERROR, false, false]]);
    expect([log.length, rig.proxy.dials, session.isConnected()]).toEqual([4, 4, true]);
  });

  test.for([
    ["reconnection is off", false, "TRANSPORT_ERROR"],
    ["its strategy aborts", (_reconnect, abort) => setTimeout(abort), "RECONNECT_ABORTED"],
    ["its time runs out", { timeout: 50, strategy() {} }, "CONNECTION_TIMEOUT"],
  ])("closes without another dial when %s", async ([, reconnect, reason]: any) => {
    const { proxy, session } = await behindProxy(client, { reconnect });
    const closed = nextEvent(session, "close");
    proxy.pipe.cut();
    expect((await closed)[0]).toBe(reasons[reason]);
    await sleep(300);
    expect(proxy.dials).toBe(1);
  });

  test("ends, and is not started afresh, when the server has forgotten it", async () => {
    const { proxy, session, publisher } = await behindProxy(client);
    const closed = nextEvent(session, "close");
    proxy.pipe.silent = true;
    await publisher.clients.close(String(session.sessionId));
    proxy.pipe.cut();
    expect((await closed)[0]).toBe(reasons.HANDSHAKE_REJECTED);
  });
});

test("our client's requests, in flight at a cut or made while disconnected, apply once and settle", async () => {
  const { proxy, session, publisher } = await behindProxy(ours);
  const handled = [];
  await publisher.messages.addRequestHandler("work", (number) => handled.push(number));
  const ask = (number) => session.messages.sendRequest("work", number);
  proxy.pipe.silent = true;
  const calls = [ask(0), ask(1), ask(2)];
  session.on("disconnect", () =>
    calls.push(
      ask(3),
      session.topicUpdate.set("count", ours.api.datatypes.json(), 7).then(() => "set"),
    ),
  );
  proxy.pipe.cut();
  await nextEvent(session, "reconnect");
  expect(await Promise.all(calls)).toEqual([1, 2, 3, 4, "set"]);
  expect(handled).toEqual(upTo(4));
});

test("our client rejects everything that waits when it gives up", async () => {
  const { proxy, session } = await behindProxy(ours, { reconnect: { timeout: 100, strategy() {} } });
  proxy.pipe.silent = true;
  const calls = [
    session.pingServer(),
    session.select("count"),
    session.messages.addRequestHandler("a", () => 1),
  ];
  session.on("disconnect", () =>
    calls.push(session.fetchRequest().fetch("count"), session.topics.remove("count")),
  );
  const closed = nextEvent(session, "close");
  proxy.pipe.cut();
  await closed;
  expect((await Promise.allSettled(calls)).map((call: any) => call.reason?.code)).toEqual(
    Array(5).fill("SESSION_CLOSED"),
  );
});

test("the requests that the stock client resends twice are carried out once", async () => {
  const { proxy, session, publisher, cutAndResume } = await behindProxy(stock);
  const handled = [];
  await publisher.messages.addRequestHandler("work", (name) => handled.push(name));
  proxy.pipe.silent = true;
  for (const name of ["A", "B", "C"]) session.messages.sendRequest("work", name).catch(() => {});
  await sleep(50);
  await cutAndResume();
  await session.messages.sendRequest("work", "last");
  // It sends A C C. The server cannot supply B.
  expect(handled).toEqual(["A", "C", "last"]);
});

test("through random cuts and stalls on real sockets, our client loses and repeats nothing", async () => {
  const { proxy, session, publisher, seen, subscribe, publish } = await behindProxy(ours);
  const handled = [];
  await publisher.messages.addRequestHandler("work", (number) => handled.push(number) - 1);
  await subscribe();
  const answers = [];
  const publications = [];
  const steps = fc.sample(
    fc.tuple(
      fc.constantFrom("ask", "publish", "publish", "cut", "stall", "ration", "wait", "wait"),
      fc.nat(8),
    ),
    1500,
  );
  for (const [act, amount] of steps) {
    if (act === "ask") answers.push(session.messages.sendRequest("work", answers.length));
    else if (act === "publish") publications.push(publish(1));
    else if (act === "cut") proxy.pipe.cut();
    else if (act === "stall") proxy.pipe.silent = true;
    else if (act === "ration") proxy.pipe.budget = 1 + amount * 37;
    else await sleep(amount);
  }
  proxy.pipe.cut();
  await Promise.all(publications);
  expect(await Promise.all(answers)).toEqual(upTo(answers.length));
  await expect.poll(() => seen).toEqual(upTo(publications.length));
  expect([handled.length, proxy.dials > 30]).toEqual([answers.length, true]);
});
