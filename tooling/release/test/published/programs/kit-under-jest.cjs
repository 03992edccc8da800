// The kit's hooks, our client and the disk store, in the environment that is least like Node's.
const client = require("effuse/client");
const { startTestServer, useTestServer } = require("effuse/server/testing");

jest.useFakeTimers();
const server = useTestServer({ topics: { price: 1 } });

test("a session writes to the test's server", async () => {
  const session = await server.connect(client, "control");
  await session.topicUpdate.set("price", client.datatypes.double(), 2);
  expect(server.get("price")).toBe(2);
});

test("a value is kept on disk", async () => {
  const first = await startTestServer({ dataDir: "kit-data", topics: { order: { size: 5 } } });
  await first.close();
  const second = await startTestServer({ dataDir: "kit-data" });
  const found = second.get("order");
  await second.close();
  expect(found).toEqual({ size: 5 });
});
