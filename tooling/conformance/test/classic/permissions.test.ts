import { MField, MRecord, PagedRecordTopicData, RecordTopicData } from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";
import { counter, follow, joined, publish, publishCounter, topicsSeenBy } from "./support.js";

/** Sets what ordinary clients may do at "count", leaving publishers all that they need. */
async function allow(server, permissions) {
  const admin = await server.connect(ours, "admin");
  await admin.security.updateSecurityStore(`
    set "TOPIC_CONTROL" path "count" permissions [READ_TOPIC SELECT_TOPIC UPDATE_TOPIC MODIFY_TOPIC]
    set "CLIENT" path "count" permissions [${permissions}]`);
}

describe.for(clients)("$name", (client) => {
  test("deltas stop when READ_TOPIC is lost, and a load comes when it is back", async () => {
    const server = await serverForTest();
    const { data, publisher } = await publishCounter(server, ours);
    const { seen, reaches } = await joined(server, client);
    await allow(server, "SELECT_TOPIC SEND_TO_MESSAGE_HANDLER");
    await reaches("unavailable");
    await expect.poll(() => publisher.subscribers).toEqual([]);
    data.tick(3);
    await allow(server, "READ_TOPIC SELECT_TOPIC SEND_TO_MESSAGE_HANDLER");
    await reaches("load 3");
    expect(seen).toEqual(["load 0", "unavailable", "load 3"]);
  });

  test.for(["record", "paged"])(
    "without READ_TOPIC, one who knows the protocol gets no %s data",
    async (kind) => {
      const server = await serverForTest();
      const metadata = new MRecord("line", [MField.string("text", { default: "secret" })]);
      const data = kind === "paged" ? new PagedRecordTopicData(metadata) : new RecordTopicData(metadata);
      if (kind === "paged") data.add(["secret"]);
      const control = await server.connect(ours, "control");
      await publish(control, "count", data);

      const binary = client.api.datatypes.binary();
      const session = await server.connect(client, "client");
      const heard = [];
      session
        .addStream("?.*//", binary)
        .on("value", (_path, _specification, value) => heard.push(Buffer.from(value.asArray()).toString()));
      await session.select("?count//");
      await expect.poll(() => heard).toHaveLength(1);
      const branch = `count/~${heard[0].split(" ")[1]}`;
      await allow(server, "SELECT_TOPIC SEND_TO_MESSAGE_HANDLER");
      await expect.poll(() => topicsSeenBy(session)).toEqual([]);

      const ask = async (command) =>
        JSON.parse(await session.messages.sendRequest(branch, JSON.stringify({ id: "1", ...command })));
      const { feed, ...rest } = await ask({ op: "join" });
      if (kind === "paged")
        expect(await ask({ op: "open", linesPerPage: 1, page: 1, number: 1 })).toEqual({});
      for (const junk of [{ op: "send" }, { op: "page", page: {} }, { op: "__proto__" }, { id: null }]) {
        expect(Object.keys(await ask(junk))).toEqual(["error"]);
      }
      await session.select(`>${branch}/${feed}`);
      const [written] = (
        await control.fetchRequest().withValues(ours.api.datatypes.binary()).fetch(`>${branch}/${feed}`)
      ).results();
      expect(Buffer.from(written.value().asArray()).toString()).toContain("secret");
      expect([rest, heard.length, await topicsSeenBy(session)]).toEqual([{}, 1, []]);
    },
  );

  test.for(["READ_TOPIC SELECT_TOPIC", "READ_TOPIC SEND_TO_MESSAGE_HANDLER"])(
    "a subscriber with only %s is told that it is denied",
    async (permissions) => {
      const server = await serverForTest();
      await publishCounter(server, ours);
      await allow(server, permissions);
      const session = await server.connect(client, "client");
      await expect.poll(async () => (await session.security.getPathPermissions("count")).length).toBe(2);
      const { seen, subscriber } = follow(session);
      await nextEvent(subscriber, "close");
      expect(seen).toMatchObject([{ id: 103 }]);
    },
  );

  test("a session that may not publish is refused, and replaces nobody", async () => {
    const server = await serverForTest();
    const { data } = await publishCounter(server, ours);
    const { seen, reaches, session } = await joined(server, client);
    const refused = counter();
    expect(await failureOf(publish(session, "count", refused, { replace: true }))).toMatchObject({ id: 103 });
    await reaches(data.tick());
    expect([seen, refused.getTopic()]).toEqual([["load 0", 1], null]);
  });
});
