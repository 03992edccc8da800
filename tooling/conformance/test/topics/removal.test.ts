import { ManualClock } from "@effuse/protocol";
import { describe, expect, test } from "vitest";
import { clients, failureOf, serverForTest } from "../support/clients.js";
import { publisher, watchAll } from "./watching.js";

describe.for(clients)("$name", (client) => {
  async function start() {
    const clock = new ManualClock(Date.parse("2035-05-04T11:05:00Z"));
    const server = await serverForTest({ clock });
    const writer = await publisher(server, client);
    const paths = async () =>
      (await writer.session.fetchRequest().fetch("*.*")).results().map((result) => result.path());
    const addWith = (path, policy, by = writer) => by.add(path, "STRING", { REMOVAL: policy });
    return { ...writer, server, clock, paths, addWith };
  }

  test("policies of time and of updates follow the server's clock", async () => {
    const { session, clock, paths, addWith, set } = await start();
    const seen = watchAll(client, session);
    await session.select("*.*");
    await addWith("date", "when time after 'Fri, 4 May 2035 11:05:02 GMT'");
    await addWith("epoch", `when time after ${clock.now() + 4000}`);
    await addWith("idle", "when no updates for 3s");
    clock.advance(2000);
    await expect.poll(paths).toEqual(["epoch", "idle"]);
    await set("idle", "STRING", "x");
    clock.advance(2000);
    await expect.poll(paths).toEqual(["idle"]);
    clock.advance(1000);
    await expect.poll(paths).toEqual([]);
    expect(seen.events.at(-1)).toEqual(["unsubscribe", "idle", "REMOVED"]);
  });

  test("a topic goes when its subscribers have", async () => {
    const { server, clock, paths, addWith } = await start();
    const reader = await server.connect(client, "client");
    await reader.select("watched");
    await addWith("watched", "when subscriptions < 1 for 2s");
    await addWith("ignored", "when subscriptions < 1 for 2s");
    clock.advance(2000);
    await expect.poll(paths).toEqual(["watched"]);
    await reader.unsubscribe("watched");
    await expect
      .poll(() => {
        clock.advance(500);
        return paths();
      })
      .toEqual([]);
  });

  test("topics go with a session, by a selector and with the creator's rights", async () => {
    const { server, session, paths, addWith, fill } = await start();
    await fill(["b/1", "b/kept"]);
    await session.security.updateSecurityStore(
      'set "TOPIC_CONTROL" path "b/kept" permissions [READ_TOPIC SELECT_TOPIC]',
    );
    const creator = await publisher(server, client, "control");
    const user = await server.connect(client, "client");
    await addWith("a", "when this session closes", creator);
    await addWith("policy", "when this session closes remove '?b//'", creator);
    await addWith("user", `when no session has '$Principal is "client"'`);
    await creator.session.close();
    await expect.poll(paths).toEqual(["b/kept", "policy", "user"]);
    await fill(["b/2"]);
    await user.close();
    await expect.poll(paths).toEqual(["b/2", "b/kept", "policy"]);
  });

  test("a policy that does not parse is refused", async () => {
    const { paths, addWith } = await start();
    const { id } = await failureOf(addWith("a", "when no updates for 5"));
    expect(id).toBe(client.api.topics.TopicAddFailReason.INVALID_DETAILS.id);
    expect(await paths()).toEqual([]);
  });
});
