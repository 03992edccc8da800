// Each package here comes from its own tarball, and so has its own copy of those below it.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as classic from "@effuse/classic-compat";
import * as client from "@effuse/client";
import * as clientClassic from "@effuse/client/classic";
import { datatypes } from "@effuse/datatypes";
import * as errors from "@effuse/errors";
import { Delivery, needs, SingleNode } from "@effuse/host";
import { Messages } from "@effuse/messaging";
import { addMessageRouter } from "@effuse/messaging/server";
import { connectInMemory, Host } from "@effuse/protocol/server";
import { SchemaBuilder } from "@effuse/record-schema";
import { parseSelector } from "@effuse/selectors";
import { startServer } from "@effuse/server";
import * as topics from "@effuse/topics";
import { addTopics } from "@effuse/topics/server";
import { CloseReasonEnum } from "@effuse/transport-ws";
import * as wire from "@effuse/wire";

assert.notEqual(client.EffuseError, errors.EffuseError, "there should be two copies");
assert.throws(() => parseSelector("?("), client.IllegalArgumentError);
await assert.rejects(startServer({ port: -1 }), errors.EffuseError);

const server = await startServer({ dev: true, port: 0 });
const session = await client.connect({ host: server.url, principal: "control", credentials: "password" });

const schema = new SchemaBuilder().record("Order").decimal("price", 2).build();
const specification = new topics.TopicSpecification(topics.TopicType.RECORD_V2, { SCHEMA: schema.asJSON() });
assert.ok(specification instanceof client.TopicSpecification);
const orders = client.datatypes.recordv2().withSchema(schema);
await session.topicUpdate.set("order", orders, schema.fromObject({ Order: { price: "1.5" } }).asValue(), {
  specification,
  constraint: client.updateConstraints().noTopic().and(topics.updateConstraints().noTopic()),
});
const found = await session.fetchRequest().withValues(datatypes.any()).fetch(parseSelector("?ord.*"));
const order = found.results()[0].value();
assert.ok(order instanceof datatypes.recordv2().RecordV2);
assert.equal(order.asModel(schema).get("Order.price"), "1.50");

await session.messages.addRequestHandler(
  "echo",
  (request) => {
    if (request === "no") throw new errors.RejectedRequestError("refused");
    return request;
  },
  [],
  datatypes.any(),
);
const echoed = await session.messages.sendRequest("echo", datatypes.json().from({ a: 1 }));
assert.ok(echoed instanceof datatypes.json().JSON);
assert.deepEqual(echoed.get(), { a: 1 });
await assert.rejects(session.messages.sendRequest("echo", "no"), errors.RejectedRequestError);
const unsubscribed = new Promise((resolve) =>
  session.addStream("order", orders).on("unsubscribe", (_path, _specification, reason) => resolve(reason)),
);
await session.select("order");
await session.topics.remove("order");
assert.equal(await unsubscribed, topics.UnsubscribeReason.REMOVED);
const closed = new Promise((resolve) => session.on("close", resolve));
await session.closeSession();
assert.equal(await closed, CloseReasonEnum.CLOSED_BY_CLIENT);
await server.close();

const message = new classic.DeltaMessage("a");
message.putFields("b", "c");
assert.ok(new clientClassic.DeltaMessage("a").setBodyFromMessage(message).equals(message));
const tools = /(Builder|Reader|Decoder|Handler|AliasMap)$/;
for (const [name, type] of Object.entries(classic))
  if (/^[A-Z]/.test(name) && typeof type === "function" && !tools.test(name))
    assert.ok(Object.create(type.prototype) instanceof clientClassic[name], name);
assert.ok(!(message instanceof clientClassic.TopicLoadMessage));

// Server halves on another package's host.
const host = new Host();
addTopics(host);
addMessageRouter(host);
const notify = wire.service(2000, wire.text);
let notified = false;
function* notices() {
  yield;
  notified = true;
}
host.gate.handle(notify, needs.global("REGISTER_HANDLER"), () => new Delivery(notices()));
await host.start();
assert.ok(host.cluster instanceof SingleNode);
const { channel } = connectInMemory(host);
const updates = new topics.TopicUpdate(channel);
const asJson = { specification: topics.TopicType.JSON };
await Promise.all(Array.from({ length: 3 }, (_, n) => updates.set(`n/${n}`, datatypes.json(), n, asJson)));
const subscriber = new topics.Topics(channel);
let values = 0;
subscriber.addStream("?n/", datatypes.json()).on("value", () => values++);
await subscriber.select("?n/");
assert.equal(values, 3);

// A patch this long is postponed.
await updates.set("list", datatypes.json(), [], asJson);
await updates.applyJsonPatch("list", Array(5000).fill({ op: "add", path: "/-", value: "x".repeat(100) }));
const messages = new Messages(channel);
messages.listen("a", () => {});
assert.equal((await messages.send("a", "b", {}, "all")).sent, 1);
await channel.request(notify, "");
assert.ok(notified);
channel.close();

const requiredWire = createRequire(import.meta.url)("@effuse/wire");
const texts = wire.list(wire.text);
const encodedElsewhere = requiredWire.preEncoded(1, [wire.encode(wire.text, "a").slice()]);
assert.deepEqual(wire.decode(texts, wire.encode(texts, encodedElsewhere)), ["a"]);
console.log("passed between packages");
