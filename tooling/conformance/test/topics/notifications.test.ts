import { describe, expect, test } from "vitest";
import { clients, failureOf, pairs, serverForTest } from "../support/clients.js";
import { publisher, watchAll } from "./watching.js";

async function listen(session) {
  const { notifications } = session;
  const names = notifications.TopicNotificationType;
  const heard: string[] = [];
  const specifications = {};
  const registration = await notifications.addListener({
    onTopicNotification(path, specification, type) {
      specifications[path] = specification;
      heard.push(`${names[type]} ${path}`);
    },
    onDescendantNotification: (path, type) => heard.push(`below ${names[type]} ${path}`),
    onClose: () => heard.push("close"),
    onError: ({ id }) => heard.push(`error ${id}`),
  });
  return { registration, heard, specifications };
}

function handlerOf(calls: any[]) {
  const handler = {
    deregister: undefined,
    onMissingTopic: (notification) => calls.push(notification),
    onRegister(path, deregister) {
      handler.deregister = deregister;
      calls.push(`register ${path}`);
    },
    onClose: (path) => calls.push(`close ${path}`),
    onError: (path, { id }) => calls.push(`error ${path} ${id}`),
  };
  return handler;
}

describe.for(clients)("$name", (client) => {
  test("a listener hears of selected topics and their immediate descendants", async () => {
    const { session, fill, add } = await publisher(await serverForTest(), client);
    await fill(["a/b", "a/b/c", "a/e/f", "ab"]);
    const { registration, heard, specifications } = await listen(session);
    const after = async (step) => {
      await step;
      return heard.splice(0);
    };
    expect(await after(registration.select("a"))).toEqual(["below SELECTED a/b", "below SELECTED a/e/f"]);
    expect(await after(registration.select("a"))).toEqual([]);
    expect(await after(add("a", "JSON", { PRIORITY: "high" }))).toEqual(["ADDED a"]);
    expect(specifications.a).toMatchObject({ type: 15, properties: { PRIORITY: "high" } });
    expect(await after(fill(["a/g", "a/b/d", "a/b"]))).toEqual(["below ADDED a/g"]);
    expect(await after(registration.select("a/b", "ab"))).toEqual([
      "SELECTED a/b",
      "below SELECTED a/b/c",
      "below SELECTED a/b/d",
      "SELECTED ab",
    ]);
    expect(await after(session.topics.remove("#>a/g////>ab"))).toEqual(["below REMOVED a/g", "REMOVED ab"]);
    expect(await after(registration.deselect("a/b"))).toEqual([
      "DESELECTED a/b",
      "below DESELECTED a/b/c",
      "below DESELECTED a/b/d",
    ]);
    registration.close();
    await expect.poll(() => heard).toEqual(["close"]);
    expect(await after(fill(["a/h"]))).toEqual(["close"]);
  });

  test("a listener follows READ_TOPIC, ends at a refusal, and closes with its session", async () => {
    const server = await serverForTest();
    const { session: admin, fill } = await publisher(server, client);
    const allow = (permissions) =>
      admin.security.updateSecurityStore(`set "CLIENT" path "a/secret" permissions [${permissions}]`);
    await fill(["a/secret", "a/open"]);
    await allow("SELECT_TOPIC");
    const session = await server.connect(client, "client");
    const { registration, heard } = await listen(session);
    await registration.select("?a/");
    await expect.poll(() => heard).toEqual(["SELECTED a/open"]);
    await allow("SELECT_TOPIC READ_TOPIC");
    await expect.poll(() => heard.slice(1)).toEqual(["SELECTED a/secret"]);
    await allow("");
    await expect.poll(() => heard.slice(2)).toEqual(["DESELECTED a/secret"]);

    const refused = await listen(session);
    expect((await failureOf(refused.registration.select("a/secret"))).id).toBe(103);
    await session.close();
    await expect.poll(() => heard.slice(3)).toEqual(["close"]);
    expect(refused.heard).toEqual(["error 103"]);
  });

  test("notifications of more than a session's queue can hold all arrive, in path order", async () => {
    const server = await serverForTest({ maxQueueBytes: 64 * 1024 });
    const { session, add } = await publisher(server, client);
    const paths = Array.from({ length: 1000 }, (_, index) => `t/${String(index).padStart(400, "0")}`);
    await Promise.all(paths.map((path) => add(path, "STRING")));
    const { registration, heard } = await listen(session);
    await registration.select("?t/");
    expect(heard).toEqual(paths.map((path) => `SELECTED ${path}`));
  });

  test("listeners and missing-topic handlers count against maxHandlers", async () => {
    const session = await (await serverForTest({ maxHandlers: 2 })).connect(client, "admin");
    const [first, second, third] = [await listen(session), await listen(session), await listen(session)];
    await session.topics.addMissingTopicHandler("a", handlerOf([]));
    await first.registration.select("a");
    expect((await failureOf(second.registration.select("a"))).reason).toMatch("maxHandlers is 2");
    first.registration.close();
    await third.registration.select("a");
  });

  test("a missing-topic handler is told of its registration, conflicts and end", async () => {
    const session = await (await serverForTest()).connect(client, "admin");
    const calls = [];
    const handler = handlerOf(calls);
    await session.topics.addMissingTopicHandler("/a/", handler);
    expect((await failureOf(session.topics.addMissingTopicHandler("a", handlerOf(calls)))).id).toBe(201);
    await handler.deregister();
    await session.topics.addMissingTopicHandler("a", handler);
    await session.close();
    await expect
      .poll(() => calls)
      .toEqual(["register /a/", "error a 201", "close /a/", "register a", "close a"]);
  });
});

describe.for(pairs)("$name", ({ first, second }) => {
  test("the nearest handler hears of a selection that matches nothing, and can add the topic", async () => {
    const server = await serverForTest();
    const { session, fill } = await publisher(server, first);
    const [far, near] = [[], []];
    await fill(["a/b/there"]);
    await session.topics.addMissingTopicHandler("a", handlerOf(far));
    await session.topics.addMissingTopicHandler("a/b", handlerOf(near));
    const reader = await server.connect(second, "client");
    const seen = watchAll(second, reader);
    await reader.fetchRequest().fetch("a/fetched");
    await reader.select("a/b/there", "?a/b/c/.*", "a/x", "elsewhere");

    await expect.poll(() => [far.length, near.length]).toEqual([2, 2]);
    expect(far[1].path).toBe("a/x");
    const { path, selector, sessionID, sessionProperties, serverNames } = near[1];
    expect([path, String(selector), String(sessionID)]).toEqual([
      "a/b/c",
      "?a/b/c/.*",
      String(reader.sessionId),
    ]);
    expect(sessionProperties.$Principal).toBe("client");
    expect(serverNames).toEqual([sessionProperties.$ServerName]);
    await fill(["a/b/c/d"]);
    await expect.poll(() => seen.paths()).toEqual(["a/b/c/d", "a/b/there"]);
  });
});
