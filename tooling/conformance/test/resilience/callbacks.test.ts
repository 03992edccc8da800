import { expect, onTestFinished, test, vi } from "vitest";
import { nextEvent, ours, serverForTest } from "../support/clients.js";

const { datatypes, topics } = ours.api;
const throwing = (what) => () => {
  throw new Error(what);
};
const rejecting = (what) => () => Promise.reject(new Error(what));

test.for([
  ["throws", throwing],
  ["rejects", rejecting],
])("a callback that %s is reported, and everything else goes on", async ([, failing]: any) => {
  const server = await serverForTest();
  const session = await server.connect(ours, "admin");
  const reported = [];
  const values = [];
  session.on("error", (error) => reported.push(error.message)).on("disconnect", failing("disconnect"));
  session
    .addStream("t", datatypes.double())
    .on("value", failing("value"))
    .on("value", (_path, _specification, value) => values.push(value));
  session.messages.listen("m", failing("message"));
  await session.messages.addRequestHandler("r", failing("request"));
  await session.clients.addSessionEventListener((event) => event.isOpenEvent() && failing("session event")());
  await session.topics.add("t", topics.TopicType.DOUBLE);
  await session.select("t");

  await session.topicUpdate.set("t", datatypes.double(), 1);
  await session.messages.send("m", "x", session.sessionId);
  await expect(session.messages.sendRequest("r", "x")).rejects.toMatchObject({ code: "CALLBACK_EXCEPTION" });
  server.cut(session);
  await nextEvent(session, "reconnect");
  await session.topicUpdate.set("t", datatypes.double(), 2);
  await expect
    .poll(() => reported.sort())
    .toEqual(["disconnect", "message", "request", "session event", "value", "value"]);
  expect(values).toEqual([1, 2]);
});

test("without an error listener, or if that fails too, the error is logged", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const session = await (await serverForTest()).connect(ours, "admin");
  session.messages.listen("m", throwing("unheard"));
  await session.messages.send("m", "x", session.sessionId);
  session.on("error", rejecting("the listener's own"));
  await session.messages.send("m", "x", session.sessionId);
  expect(logged.mock.calls.map(([, error]) => error.message)).toEqual(["unheard", "the listener's own"]);
});
