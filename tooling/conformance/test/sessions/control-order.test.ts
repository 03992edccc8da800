import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";

const CLIENTS = "$Principal is 'client'";
// Enough that matching it takes more than one turn.
const SLOW_CLIENTS = `${Array(6000).fill("a is ''").join("or ")} or ${CLIENTS}`;
const quiet = { onResponse() {}, onResponseError() {}, onError() {}, onClose() {} };

async function setUp(client) {
  const server = await serverForTest();
  const caller = await server.connect(client, "admin");
  // In a cluster, one is on each node.
  const targets = [await server.connect(client, "client"), await server.connect(client, "client")];
  const got = targets.map((target) => {
    const requests = [];
    target.messages.setRequestStream("p", {
      ...quiet,
      onRequest: (_path, request, responder) => responder.respond(`${requests.push(request.slice(0, 6))}`),
    });
    return requests;
  });
  return { server, caller, targets, got, ids: targets.map(({ sessionId }) => String(sessionId)) };
}

describe.for(clients)("calls of $name that are not awaited keep their order:", (client) => {
  // The stock client writes a request to a filter only after the calls that follow it in the same turn.
  const onceSent = () => client.isStock && new Promise((resolve) => setImmediate(resolve));

  test("requests to filters, and then its close", async () => {
    const { caller, got } = await setUp(client);
    const ignore = (call) => Promise.resolve(call).catch(() => {});
    // The large one is sent to each recipient in a turn of its own.
    ignore(caller.messages.sendRequestToFilter(SLOW_CLIENTS, "p", "first".padEnd(5_000_000), quiet));
    ignore(caller.messages.sendRequestToFilter(CLIENTS, "p", "second", quiet));
    ignore(caller.messages.sendRequestToFilter(SLOW_CLIENTS, "p", "third", quiet));
    await onceSent();
    caller.close();
    await expect.poll(() => got, { timeout: 10_000 }).toEqual(Array(2).fill(["first ", "second", "third"]));
  });

  test("a request to a filter, and then the closing of its recipients", async () => {
    const { caller, targets, got, ids } = await setUp(client);
    const closed = targets.map((target) => nextEvent(target, "close"));
    const asked = caller.messages.sendRequestToFilter(SLOW_CLIENTS, "p", "bye", quiet);
    await onceSent();
    await Promise.all([asked, ...ids.map((id) => caller.clients.close(id)), ...closed]);
    expect(got).toEqual([["bye"], ["bye"]]);
  });

  test("changes by filter and by id, and then a reading", async () => {
    const { caller, ids } = await setUp(client);
    const { clients: control } = caller;
    const results = await Promise.all([
      control.setSessionPropertiesByFilter(SLOW_CLIENTS, { A: "1", B: "1" }),
      control.setSessionProperties(ids[0], { B: "2" }),
      control.changeRoles("B is '2'", [], ["X"]),
      ...ids.map((id) => control.getSessionProperties(id, ["*U", "$Roles"])),
    ]);
    expect(results.slice(-2)).toEqual([
      { A: "1", B: "2", $Roles: '"CLIENT","X"' },
      { A: "1", B: "1", $Roles: '"CLIENT"' },
    ]);
  });

  test("a lock, and then asking who has it; an unlock, and then the lock again", async () => {
    const { caller } = await setUp(client);
    const [lock, holder] = await Promise.all([caller.lock("L"), caller.clients.getSessionLock("L")]);
    expect(String(holder.sessionId)).toBe(String(caller.sessionId));
    const [, again] = await Promise.all([lock.unlock(), caller.lock("L")]);
    expect([lock.isOwned(), again.isOwned()]).toEqual([false, true]);
    expect(again.getSequence().toNumber()).toBeGreaterThan(lock.getSequence().toNumber());
  });
});

test("a session that closes itself does nothing that it asked for afterwards", async () => {
  const { server, caller, ids } = await setUp(ours);
  const closed = caller.clients.close(caller.sessionId);
  await failureOf(caller.clients.setSessionProperties(ids[0], { Late: "yes" }));
  expect(await closed).toBe(1);
  const { clients: control } = await server.connect(ours, "admin");
  expect(await control.getSessionProperties(ids[0], ["*U"])).toEqual({});
});

test("one-way messages to a filter and to a session arrive, in order, although their sender closes at once", async () => {
  const { caller, targets, ids } = await setUp(ours);
  const got = targets.map((target) => {
    const messages = [];
    target.messages.listen("p", ({ content }) => messages.push(String(content)));
    return messages;
  });
  caller.messages.send("p", "all", SLOW_CLIENTS).catch(() => {});
  for (const id of ids) caller.messages.send("p", "one", id).catch(() => {});
  caller.close();
  await expect.poll(() => got).toEqual(Array(2).fill(["all", "one"]));
});
