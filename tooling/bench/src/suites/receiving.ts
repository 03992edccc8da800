import { connect, datatypes, topics } from "@effuse/client";
import { interleaved, NETWORK_ROUNDS } from "../measure.js";
import type { Receiver } from "../network/loads/receiver.js";
import { startPeer } from "../network/peers.js";
import { launch, startEach } from "../network/processes.js";
import { range, valueFor } from "../network/workload.js";
import { printTable } from "../report.js";

const TOPICS = 100;
const TICKS = 600;
const clients = ["@effuse/client", "diffusion"] as const;
const texts = range(701).map(valueFor);
const work = {
  string: { title: "100-byte strings", valueAt: (index: number) => texts[index % texts.length] },
  json: {
    title: "100-byte JSON, parsed",
    valueAt: (index: number) => ({
      symbol: `SYMBOL-${index % TOPICS}`,
      venue: "A regulated exchange",
      currency: "GBP",
      price: 100 + (index % 977) / 8,
      size: index % 1000,
    }),
  },
};

const rows = [];
for (const type of ["string", "json"] as const) {
  // A server for each, so that each client is measured alone.
  await using rigs = await startEach(clients, async (client) => {
    const server = await startPeer("Effuse");
    const receiver = await launch<Receiver>("loads/receiver");
    const publisher = await connect({
      host: `ws://127.0.0.1:${server.port}`,
      principal: "control",
      credentials: "password",
    });
    await Promise.all(
      range(TOPICS).map((topic) =>
        publisher.topics.add(`t/${topic}`, type === "json" ? topics.TopicType.JSON : topics.TopicType.STRING),
      ),
    );
    await receiver.connect(client, server.port, type);
    let sent = 0;
    return {
      async measure(): Promise<number> {
        const before = await receiver.cpuSeconds();
        for (let tick = 0; tick < TICKS; tick++) {
          await Promise.all(
            range(TOPICS).map((topic) =>
              publisher.topicUpdate.set(
                `t/${topic}`,
                datatypes.get(type as string) ?? datatypes.json(),
                work[type].valueAt(sent++),
              ),
            ),
          );
        }
        await receiver.until(sent);
        return (TICKS * TOPICS) / ((await receiver.cpuSeconds()) - before);
      },
      async [Symbol.asyncDispose]() {
        for (const one of [publisher, receiver, server]) await one[Symbol.asyncDispose]();
      },
    };
  });
  for (const client of clients) await rigs[client].measure();
  const rates = await interleaved(clients, NETWORK_ROUNDS, (client) => rigs[client].measure());
  rows.push([
    work[type].title,
    rates["@effuse/client"],
    rates.diffusion,
    rates["@effuse/client"] / rates.diffusion,
  ]);
}
printTable(
  "Values received per second of the client's CPU, 100 per tick",
  ["Values", "Our client", "Stock client", "Ratio"],
  rows,
);
