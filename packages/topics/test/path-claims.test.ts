import { datatypes } from "@effuse/datatypes";
import { SingleNode } from "@effuse/host";
import { ManualClock } from "@effuse/wire";
import { expect, test } from "vitest";
import { TopicType } from "../src/index.js";
import { nextTurn, startHost } from "./setup.js";

const OTHER_SERVER = "0".repeat(16);

/** A server with one write that waits for another server's claim. */
async function start() {
  const clock = new ManualClock();
  const cluster = new SingleNode();
  let hear;
  cluster.directory = (name, changed) => {
    if (name === "path-claims") hear = (stands) => changed(`${OTHER_SERVER}claimed`, stands);
    return SingleNode.prototype.directory(name, changed);
  };
  const { host, server, connect } = await startHost({ clock, cluster });
  const set = (path) =>
    connect().update.set(path, datatypes.string(), "x", { specification: TopicType.STRING });
  hear(true);
  const waiting = set("claimed");
  await set("free");
  await nextTurn();
  expect(server.size).toBe(1);
  return { host, server, clock, hear, waiting };
}

test("a write waits for another server's claim on its path, and not for that server's next", async () => {
  const { hear, waiting } = await start();
  hear(undefined);
  hear(true);
  await waiting;
});

test("a claim that is never withdrawn is heeded for ten seconds, however often it is repeated", async () => {
  const { server, clock, hear, waiting } = await start();
  clock.advance(9999);
  hear(true);
  await nextTurn();
  expect(server.size).toBe(1);
  clock.advance(1);
  await waiting;
});

test("a claim leaves no write waiting in a server that stops", async () => {
  const { host, server, waiting } = await start();
  waiting.catch(() => {});
  await host.stop();
  await expect.poll(() => server.size).toBe(2);
});
