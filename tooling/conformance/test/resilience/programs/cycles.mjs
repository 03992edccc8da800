// Repeats one kind of work 10,000 times, and prints how much the heap and the listener counts grew.
import { getEventListeners, once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { connect, datatypes, log, topics } from "@effuse/client";
import { startServer } from "@effuse/server";

log("silent");
const server = await startServer({ dev: true, port: 0 });
const rude = createServer((socket) => socket.resetAndDestroy());
await once(rude.listen(0, "127.0.0.1"), "listening");
const session = await connect({ host: server.url, principal: "admin", credentials: "password" });
await session.messages.addRequestHandler("echo", (request) => request);
const { signal } = new AbortController();

const cycle = {
  "failed dials": () =>
    connect({ host: "127.0.0.1", port: rude.address().port }).then(
      () => process.exit(1),
      () => {},
    ),
  async connections() {
    const other = await connect(server.url);
    await other.select("?t/");
    await other.closeSession();
  },
  requests: () => session.messages.sendRequest("echo", "x", { signal, timeout: 60_000 }),
  async streams(index) {
    const path = `t/${index}`;
    const stream = session.addStream(path, datatypes.double()).on("value", () => {});
    const [handler] = await Promise.all([
      session.messages.addRequestHandler(path, () => 1),
      session.select(path),
    ]);
    await session.topicUpdate.set(path, datatypes.double(), index, {
      specification: new topics.TopicSpecification(topics.TopicType.DOUBLE),
    });
    stream.close();
    session.messages.listen(path).close();
    await Promise.all([handler.close(), session.unsubscribe(path), session.topics.remove(path)]);
  },
}[process.argv[2]];

let done = 0;
async function measureAfter(cycles) {
  for (const until = done + cycles; done < until; )
    await Promise.all(Array.from({ length: 20 }, () => cycle(done++)));
  await sleep(100);
  gc();
  return {
    heap: process.memoryUsage().heapUsed,
    listeners: getEventListeners(signal, "abort").length + process.getActiveResourcesInfo().length,
  };
}

const before = await measureAfter(2000);
const after = await measureAfter(10_000);
console.log(
  JSON.stringify({
    bytesPerCycle: (after.heap - before.heap) / 10_000,
    listeners: after.listeners - before.listeners,
  }),
);
rude.close();
await server.close();
