import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { datatypes } from "@effuse/datatypes";
import { SingleNode } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { expect, test } from "vitest";
import { createRouter, settle } from "./setup.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

test.for(["request", "requestToSession", "requestToFilter", "messageToSession", "messageToFilter"])(
  "the server does not keep the bytes of a %s while it waits for the answer",
  async (name) => {
    const { connect } = createRouter();
    const [sender, silent] = [connect(), connect({ silent: "yes" })];
    await silent.messages.addRequestHandler("p", () => {});
    silent.channel.receive = () => {};

    const arrived = [];
    const received = sender.session.received.bind(sender.session);
    sender.session.received = (message) => {
      arrived.push(new WeakRef(message.buffer));
      received(message);
    };
    const data = new Uint8Array(100_000);
    sender.channel.request(services[name], {
      path: "p",
      sessionId: silent.session.id,
      filter: "silent is 'yes'",
      listener: 1,
      value: { type: "binary", data },
      content: { encoding: 0, data },
      options: { priority: "default", headers: [] },
      unused: 0,
    });
    await settle();
    collectGarbage();
    expect(sender.session.pendingRequests).toBe(1);
    expect(arrived.map((bytes) => bytes.deref()?.byteLength)).toEqual([undefined]);
  },
);

test("a message to a filter is not overtaken while other nodes are asked who matches", async () => {
  class SlowCluster extends SingleNode {
    operation(name, run) {
      const { at, everywhere } = super.operation(name, run);
      return { at, everywhere: (request) => settle().then(() => everywhere(request)) } as any;
    }
  }
  const { connect } = createRouter({ cluster: new SlowCluster() });
  const [sender, recipient] = [connect(), connect()];
  const got = [];
  recipient.messages.listen("p", ({ content }) => got.push(String(content)));
  await Promise.all([
    sender.messages.send("p", "first", "all"),
    sender.messages.send("p", "second", recipient.session.id),
  ]);
  expect(got).toEqual(["first", "second"]);
});

test("a recipient cannot swell the report on a message to a filter", async () => {
  const { connect } = createRouter();
  const [sender, recipient] = [connect(), connect({ loud: "yes" })];
  recipient.channel.serve(services.message, () => {
    throw new Error("x".repeat(100_000));
  });
  const { errors } = await sender.messages.send("p", "hello", "loud is 'yes'");
  expect(errors.map(({ message }) => message)).toEqual([`${recipient.session.id}: ${"x".repeat(256)}`]);
});

test("lists, and the property keys that a handler keeps, are bounded", async () => {
  const { messages } = createRouter().connect();
  await messages.send("p", "hello", { headers: Array(65_536).fill("") });
  await expect(messages.send("p", "hello", { headers: Array(65_537).fill("") })).rejects.toThrow(
    "at most 65536 items",
  );
  await expect(messages.addRequestHandler("p", () => 1, ["k".repeat(70_000)])).rejects.toThrow(
    "maxSelectorBytes is 65536",
  );
});

test("options left undefined do not shift the data types", async () => {
  const { messages } = createRouter().connect();
  await messages.addRequestHandler("p", (request) => typeof request);
  expect(await messages.sendRequest("p", 1.5, datatypes.double(), datatypes.string(), undefined)).toBe(
    "number",
  );
});

test("handlers with their keys, and unanswered requests, count against the account", async () => {
  const { connect, clock } = createRouter({ limits: { maxSessionBytes: 50_000 } });
  const [sender, owner] = [connect(), connect()];
  await expect(owner.messages.addRequestHandler("p", () => 1, ["k".repeat(20_000)])).rejects.toThrow(
    "maxSessionBytes is 50000",
  );
  await owner.messages.addRequestHandler("p", { onRequest() {} });
  const idle = sender.session.account.held;
  const calls = Array.from({ length: 30 }, () => sender.messages.sendRequest("p", 1).catch((error) => error));
  expect((await calls[29]).message).toContain("maxSessionBytes is 50000");
  clock.advance(60_000);
  expect([(await calls[0]).code, sender.session.account.held]).toEqual(["REQUEST_TIME_OUT", idle]);
});

test("a rejection keeps the first mebibyte of its text", async () => {
  const { messages } = createRouter().connect();
  await messages.addRequestHandler("p", { onRequest: (length, _, { reject }) => reject("x".repeat(length)) });
  const lengthFor = (length) => messages.sendRequest("p", length).catch(({ message }) => message.length);
  expect([await lengthFor(2 ** 20), await lengthFor(2 ** 22)]).toEqual([2 ** 20, 2 ** 20]);
});
