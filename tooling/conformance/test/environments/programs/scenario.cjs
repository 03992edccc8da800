// What each runner and runtime must get through. It uses no timer, so it reads the same under fake ones.
const assert = require("node:assert");

const next = (emitter, event) => new Promise((resolve) => emitter.on(event, (...args) => resolve(args)));
const failureOf = (call) => call.then(assert.fail, (failure) => failure);

/** Calls of each kind that needs a turn, a timer, text or bytes. `options` say where the server is. */
async function useClient({ connect, datatypes, topics, TopicType }, options) {
  const session = await connect({ ...options, principal: "admin", credentials: "password" });
  const json = datatypes.json();
  const stream = session.addStream("order", json);
  const first = next(stream, "value");
  await session.select("order");
  const order = { item: "thé ".repeat(50_000), state: "new" };
  await session.topicUpdate.set("order", json, order, { specification: TopicType.JSON });
  assert.strictEqual((await first)[2].get().item, order.item);
  const second = next(stream, "value");
  await session.topicUpdate.applyJsonPatch("order", [{ op: "replace", path: "/state", value: "sent" }]);
  assert.strictEqual((await second)[2].get().state, "sent");
  const closed = next(stream, "close");
  stream.close();
  await closed;

  // A timer of the server's, and one of the client's.
  const removed = next(session.addStream("brief", json), "unsubscribe");
  await session.select("brief");
  const brief = new topics.TopicSpecification(TopicType.JSON, { REMOVAL: "when no updates for 1s" });
  await session.topics.add("brief", brief);
  await session.messages.addRequestHandler("silent", { onRequest() {} });
  const held = await session.lock("door");
  const rival = await connect({ ...options, principal: "admin", credentials: "password" });
  assert.strictEqual((await failureOf(rival.lock("door", { timeout: 20 }))).name, "RequestTimeoutError");
  await held.unlock();
  await removed;

  const refusal = await failureOf(
    connect({ ...options, principal: "admin", credentials: "?", onFailure() {} }),
  );
  assert.strictEqual(refusal.code, "ACCESS_DENIED");
  await rival.closeSession();
  return session;
}

/** The same on an embedded server, and then a cut link. */
async function useServer(client, server) {
  const session = await useClient(client, { host: server.url });
  const resumed = next(session, "reconnect");
  server.cut(session);
  await resumed;
  await session.pingServer();
  assert.strictEqual((await session.topics.remove("order")).removedCount, 1);
  await session.closeSession();
}

async function useServerWithStockClient(diffusion, { port }) {
  const options = { host: "127.0.0.1", port, secure: false, principal: "admin", credentials: "password" };
  const session = await diffusion.connect(options);
  assert.strictEqual((await session.topics.add("a", diffusion.topics.TopicType.STRING)).added, true);
  await session.closeSession();
}

/** Fakes the timers at the moment that `FAKE_AT` names, and uses a server with the options in `SERVER`. */
async function underFakeTimers(fakeTimers, load) {
  const reach = (moment) => moment === process.env.FAKE_AT && fakeTimers();
  reach("before the import");
  const [client, { startServer }] = [await load("@effuse/client"), await load("@effuse/server")];
  reach("before the start");
  const server = await startServer({ dev: true, port: 0, ...JSON.parse(process.env.SERVER ?? "{}") });
  reach("after the start");
  if (process.env.STOCK) await useServerWithStockClient(require("diffusion"), server);
  else await useServer(client, server);
  const metrics = await new Promise((resolve) =>
    require("node:http").get(`http://127.0.0.1:${server.port}/metrics`, resolve),
  );
  assert.strictEqual(metrics.resume().statusCode, 200);
  await server.close();
}

module.exports = { underFakeTimers, useClient, useServer };
