import { describe, expect, test } from "vitest";
import { failureOf, pairs, serverForTest } from "../support/clients.js";
import { publisher, watchAll } from "./watching.js";

const grant = (writer, path, permissions) =>
  writer.session.security.updateSecurityStore(
    `set "CLIENT" path "${path}" permissions [${permissions}]
     set "ADMINISTRATOR" path "${path}" permissions [SELECT_TOPIC READ_TOPIC UPDATE_TOPIC MODIFY_TOPIC]`,
  );

describe.for(pairs)("$name", ({ first, second }) => {
  test("subscriptions follow READ_TOPIC as it is lost and regained", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    const reader = await server.connect(second);
    const seen = watchAll(second, reader);
    await reader.select("*.*");
    await writer.fill(["open", "secret/a"]);
    await expect.poll(seen.paths).toEqual(["open", "secret/a"]);

    await grant(writer, "secret", "SELECT_TOPIC");
    await writer.set("secret/a", "STRING", "unseen");
    await writer.fill(["secret/a", "secret/b"]);
    await writer.set("open", "STRING", "after");
    await expect.poll(() => seen.latest).toEqual({ open: "after" });
    expect(seen.events).toContainEqual(["unsubscribe", "secret/a", "AUTHORIZATION"]);
    expect((await reader.fetchRequest().fetch("*.*")).size()).toBe(1);

    await grant(writer, "secret", "READ_TOPIC");
    await expect
      .poll(() => seen.latest)
      .toEqual({ open: "after", "secret/a": "secret/a", "secret/b": "secret/b" });
    expect(seen.values()).not.toContain("unseen");
  });

  test("selecting and fetching need SELECT_TOPIC wherever the selector could match", async () => {
    const server = await serverForTest();
    const writer = await publisher(server, first);
    await grant(writer, "a/secret", "READ_TOPIC");
    const reader = await server.connect(second);
    await expect.poll(() => reader.security.getPathPermissions("a/secret")).toEqual(["READ_TOPIC"]);
    for (const selector of ["a/secret", "?a//", "*a/x.*"]) {
      expect((await failureOf(reader.select(selector))).id).toBe(103);
      expect((await failureOf(reader.fetchRequest().fetch(selector))).cause.id).toBe(103);
      await reader.unsubscribe(selector);
    }
    await reader.select("?a/open//");
  });

  test("an OWNER reads, updates and removes its own topic, and no other", async () => {
    const server = await serverForTest();
    const admin = await publisher(server, first);
    await grant(admin, "users", "SELECT_TOPIC");
    const owner = await publisher(server, second, "client");
    const seen = watchAll(second, owner.session);
    await owner.session.select("?users/");
    await admin.put("users/other", "STRING", "1", { OWNER: '$Principal is "operator"' });
    await admin.put("users/own", "STRING", "1", { OWNER: "$Principal is 'client'" });
    await expect.poll(() => seen.latest).toEqual({ "users/own": "1" });

    await owner.set("users/own", "STRING", "2");
    await owner.session.topicUpdate.createUpdateStream("users/own", second.api.datatypes.string()).set("3");
    expect([await owner.read("users/own"), await owner.read("users/other")]).toEqual(["3", null]);
    expect((await failureOf(owner.set("users/other", "STRING", "2"))).id).toBe(103);
    expect(
      (await failureOf(owner.put("users/new", "STRING", "2", { OWNER: "$Principal is 'client'" }))).id,
    ).toBe(103);

    await owner.session.security.changePrincipal("operator", "password");
    await expect.poll(seen.paths).toEqual(["users/other"]);
    expect((await owner.session.topics.remove("?users/")).removedCount).toBe(1);
    expect(await owner.read("users/other")).toBeNull();
  });

  test("an update stream ends when its session loses UPDATE_TOPIC, and stays ended", async () => {
    const server = await serverForTest();
    const admin = await publisher(server, first);
    await admin.fill(["a"]);
    await grant(admin, "a", "UPDATE_TOPIC");
    const session = await server.connect(second);
    const permissions = () => session.security.getPathPermissions("a");
    await expect.poll(permissions).toEqual(["UPDATE_TOPIC"]);
    const stream = session.topicUpdate.createUpdateStream("a", second.api.datatypes.string());
    await stream.set("1");
    await grant(admin, "a", "");
    await expect.poll(permissions).toEqual([]);
    expect((await failureOf(stream.set("2"))).id).toBe(103);
    await grant(admin, "a", "UPDATE_TOPIC");
    await failureOf(stream.set("3"));
    expect(await admin.read("a")).toBe("1");
  });
});
