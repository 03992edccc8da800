import { connect, datatypes, topics } from "@effuse/client";
import { encodeRequest } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { effuseSession } from "../network/dialects.js";
import { startPeer } from "../network/peers.js";
import { range, valueFor } from "../network/workload.js";
import { printTable } from "../report.js";

const UPDATES = 200;
const json = datatypes.json();
const rows = range(50).map((index) => ({
  id: index,
  name: valueFor(index).slice(0, 60),
  price: 100.25,
  quantity: 1000,
  open: true,
}));

/** The document after three more of its fields have changed. */
function change(step: number): object {
  rows[(step * 7) % rows.length].price += 0.37;
  rows[(step * 13 + 5) % rows.length].quantity += 11;
  rows[(step * 17 + 9) % rows.length].price -= 0.11;
  return { rows };
}

await using server = await startPeer("Effuse");
await using publisher = await connect({
  host: `ws://127.0.0.1:${server.port}`,
  principal: "control",
  credentials: "password",
});
const stream = publisher.topicUpdate.newUpdateStreamBuilder().build("stream", json);
const ways = {
  set: (value: object) => publisher.topicUpdate.set("set", json, value),
  stream: (value: object) => stream.set(value),
};

const results = [];
for (const [path, update] of Object.entries(ways)) {
  await publisher.topics.add(path, topics.TopicType.JSON);
  await update({ rows });
  let onDelivery = (): void => {};
  const select = encodeRequest(services.select, 1, { selector: `>${path}`, scope: "" });
  const { tcp } = await effuseSession(server.port, "", [select], () => onDelivery());
  const before = tcp.bytesRead;
  for (let step = 0; step < UPDATES; step++) {
    const delivered = new Promise<void>((resolve) => {
      onDelivery = resolve;
    });
    await Promise.all([update(change(step)), delivered]);
  }
  const [whole, sent] = [json.writeValueToArray({ rows }).length, (tcp.bytesRead - before) / UPDATES];
  results.push([
    path === "set" ? "A plain `set`" : "An update stream",
    whole,
    sent,
    `${((100 * sent) / whole).toFixed(2)}%`,
  ]);
  tcp.destroy();
}
printTable(
  "Bytes to a subscriber for a JSON document in which three fields change",
  ["Updated by", "Whole value", "On the wire", "Share"],
  results,
);
