// Hands what one copy of the client makes to the other copy, in each direction.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const load = async (from) => ({
  ...(await from("@effuse/client")),
  classic: await from("@effuse/client/classic"),
  server: await from("@effuse/server"),
});
const [imported, required] = [await load((name) => import(name)), await load(require)];
assert.notEqual(imported.EffuseError, required.EffuseError, "there should be two copies");

for (const [maker, user] of [
  [required, imported],
  [imported, required],
]) {
  const { datatypes } = maker;
  assert.throws(() => maker.selectors.parse("?("), user.IllegalArgumentError);
  assert.ok(!(new maker.InvalidDataError("") instanceof user.IllegalArgumentError));
  await assert.rejects(maker.server.startServer({ port: -1 }), user.server.ConfigurationError);
  assert.ok(new maker.classic.Record() instanceof user.classic.Record);

  const server = await maker.server.startServer({ dev: true, port: 0 });
  const session = await user.connect({ host: server.url, principal: "control", credentials: "password" });
  await assert.rejects(session.messages.sendRequest("nobody", "?"), maker.UnhandledMessageError);

  const values = [
    ["json", "JSON", "JSON", datatypes.json().from({ a: [1] })],
    ["int64", "Int64", "INT64", new (datatypes.int64().Int64)("9007199254740993")],
    ["binary", "Binary", "BINARY", datatypes.binary().from(Uint8Array.of(1, 2))],
    ["recordv2", "RecordV2", "RECORD_V2", datatypes.recordv2().valueBuilder().addRecord("a", "b").build()],
  ];
  for (const [path, className, topicType, value] of values) {
    const type = user.datatypes[path]();
    assert.ok(value instanceof type[className], className);
    assert.equal(user.datatypes.getByValue(value), type);
    await session.topicUpdate.set(path, type, value, {
      specification: new maker.TopicSpecification(maker.TopicType[topicType]),
      constraint: maker.updateConstraints().noTopic(),
    });
    const found = await session
      .fetchRequest()
      .withValues(datatypes[path]())
      .fetch(maker.selectors.parse(path));
    assert.deepEqual(type.writeValueToArray(found.results()[0].value()), type.writeValueToArray(value));
  }
  await session.closeSession();
  await server.close();
}
console.log("recognised both ways");
