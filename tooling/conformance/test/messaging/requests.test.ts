import { describe, expect, test, vi } from "vitest";
import { clients, failureOf, ours, pairs, serverForTest } from "../support/clients.js";

const handler = (onRequest) => ({ onRequest, onError() {}, onClose() {} });
const answering = (response) => handler((_request, _context, responder) => responder.respond(response));

describe.for(pairs)("$name, as sender and recipient", ({ first, second }) => {
  async function twoSessions(options = {}) {
    const server = await serverForTest(options);
    const sender = await server.connect(first, "control");
    const recipient = await server.connect(second, "admin");
    recipient.on("error", () => {});
    return { server, sender, recipient };
  }

  test("a request of each type reaches its handler, and the response comes back", async () => {
    const { sender, recipient } = await twoSessions();
    const record = first.api.datatypes.recordv2().valueBuilder().addRecord(["a", "b"]).build();
    const cases = [
      ["string", "héllo", (value) => value, "héllo"],
      ["double", 1.5, (value) => value, 1.5],
      ["int64", "9007199254740993", String, "9007199254740993"],
      ["json", { a: [1, null] }, (value) => value.get(), { a: [1, null] }],
      ["binary", Buffer.of(1, 2), (value) => [...value.asArray()], [1, 2]],
      ["record_v2", record, (value) => value.asRecords(), [["a", "b"]]],
    ] as const;
    await recipient.messages.addRequestHandler(
      "echo",
      handler((request, { path }, responder) =>
        responder.respond(request, second.api.datatypes.get(path.slice(5))),
      ),
    );
    for (const [name, request, read, expected] of cases) {
      const type = first.api.datatypes.get(name);
      expect(read(await sender.messages.sendRequest(`echo/${name}`, request, type, type))).toEqual(expected);
    }
  });

  test("the most specific branch wins, by whole segments, until its handler is closed", async () => {
    const { sender, recipient } = await twoSessions();
    await recipient.messages.addRequestHandler("a", answering("a"));
    const nested = await recipient.messages.addRequestHandler("a/b", answering("a/b"));
    const ask = (path) => sender.messages.sendRequest(path, "x");
    expect(await Promise.all(["a", "a/b", "/a/b/c", "a/bc"].map(ask))).toEqual(["a", "a/b", "a/b", "a"]);
    expect(await failureOf(ask("ab"))).toMatchObject({ id: 109 });
    expect(await failureOf(recipient.messages.addRequestHandler("a/", answering("again")))).toMatchObject({
      id: 201,
    });
    await nested.close();
    expect(await ask("a/b")).toBe("a");
  });

  test("sessions that hold one branch share its requests", async () => {
    const { server, sender, recipient } = await twoSessions();
    await recipient.messages.addRequestHandler("work", answering("one"));
    await (await server.connect(second, "admin")).messages.addRequestHandler("work", answering("two"));
    const answers = await Promise.all([1, 2, 3, 4].map(() => sender.messages.sendRequest("work", "x")));
    expect(answers.sort()).toEqual(["one", "one", "two", "two"]);
  });

  test.for([
    [["$Principal", "Tier", "Absent"], { $Principal: "control", Tier: "gold" }],
    [["*U"], { Tier: "gold" }],
    [
      ["*F"],
      expect.objectContaining({ $Principal: "control", $ClientIP: "127.0.0.1", $Transport: "WEBSOCKET" }),
    ],
  ])("a handler that asks for %j gets the sender's", async ([keys, expected]) => {
    const { sender, recipient } = await twoSessions();
    await recipient.clients.setSessionProperties(String(sender.sessionId), { Tier: "gold" });
    const onRequest = vi.fn((_request, _context, responder) => responder.respond("ok"));
    await recipient.messages.addRequestHandler("p", handler(onRequest), keys);
    await sender.messages.sendRequest("p/q", "x");
    const [, { sessionId, path, properties }] = onRequest.mock.calls[0];
    expect([String(sessionId), path, properties]).toEqual([String(sender.sessionId), "p/q", expected]);
  });

  test("a rejection, a throw, silence and a closed recipient each fail the request in their own way", async () => {
    const { sender, recipient } = await twoSessions();
    const { messages } = recipient;
    await messages.addRequestHandler(
      "reject",
      handler((_request, _context, responder) => responder.reject("no, thanks")),
    );
    await messages.addRequestHandler(
      "throw",
      handler(() => JSON.parse("{")),
    );
    await messages.addRequestHandler(
      "leave",
      handler(() => recipient.close()),
    );
    const ask = (path) => failureOf(sender.messages.sendRequest(path, "x"));
    expect(await ask("reject")).toMatchObject({ id: 9003, reason: "no, thanks" });
    expect(await ask("throw")).toMatchObject({ id: 105 });
    expect(await ask("leave")).toMatchObject({ id: 107 });

    const hasty = await twoSessions({ requestTimeoutMs: 50 });
    await hasty.recipient.messages.addRequestHandler(
      "silent",
      handler(() => {}),
    );
    expect(await failureOf(hasty.sender.messages.sendRequest("silent", "x"))).toMatchObject({ id: 102 });
  });

  test("a request to a session goes to its stream, and repeated answers from the stock client do no harm", async () => {
    const { sender, recipient } = await twoSessions();
    const { datatypes } = second.api;
    const ask = (path, request) => sender.messages.sendRequest(path, request, String(recipient.sessionId));
    const stream = handler((path, request, responder) => responder.respond(`${path} ${request}`));
    expect(
      recipient.messages.setRequestStream("s", stream, datatypes.string(), datatypes.string()),
    ).toBeUndefined();
    recipient.messages.setRequestStream(
      "no",
      handler((_path, _request, responder) => responder.reject("never")),
    );

    expect(await failureOf(ask("s/below", "x"))).toMatchObject({ id: 109 });
    expect(await failureOf(ask("no", "x"))).toMatchObject({ id: 9003, reason: "never" });
    expect(await ask("s", "x")).toBe("s x");
    recipient.messages.setRequestStream("typed", stream, datatypes.string(), datatypes.string());
    expect(await failureOf(ask("typed", { not: "text" }))).toMatchObject({ id: 108 });
    expect(recipient.messages.removeRequestStream("s")).toBe(stream);
    expect(await failureOf(ask("s", "x"))).toMatchObject({ id: 109 });
    expect(
      await failureOf(sender.messages.sendRequest("s", "x", "0000000000000001-0000000000000001")),
    ).toMatchObject({ id: 107 });
  });

  test("a request to a filter gives one outcome for each session matched", async () => {
    const { server, sender, recipient } = await twoSessions();
    const streamless = await server.connect(second, "admin");
    recipient.messages.setRequestStream("poll", answering("yes"));
    const outcomes = {};
    const callback = {
      onResponse: (id, response) => (outcomes[id] = response),
      onResponseError: (id, error) => (outcomes[id] = error.id),
    };
    const send = (filter) => sender.messages.sendRequestToFilter(filter, "poll", "x", callback);
    expect(await send("$Principal is 'admin'")).toBe(2);
    await expect.poll(() => outcomes).toEqual({ [recipient.sessionId]: "yes", [streamless.sessionId]: 109 });
    expect(await send("$Principal is 'nobody'")).toBe(0);
    expect((await failureOf(send("$Principal is")))[0]).toMatchObject({ line: 1, column: 14 });
  });
});

describe.for(clients)("$name", (client) => {
  test("needs a permission to add a handler, and to ask a session", async () => {
    const session = await (await serverForTest()).connect(client);
    expect(await failureOf(session.messages.addRequestHandler("a", answering("x")))).toMatchObject({
      id: 103,
    });
    expect(await failureOf(session.messages.sendRequest("a", "x", session.sessionId))).toMatchObject({
      id: 103,
    });
  });

  test("is refused requests past maxPendingRequests and handlers past maxHandlers", async () => {
    const session = await (await serverForTest({ maxPendingRequests: 2, maxHandlers: 1 })).connect(
      client,
      "admin",
    );
    const responders = [];
    await session.messages.addRequestHandler(
      "a",
      handler((_request, _context, responder) => responders.push(responder)),
    );
    expect((await failureOf(session.messages.addRequestHandler("b", answering("x")))).reason).toContain(
      "maxHandlers is 1",
    );
    const waiting = [1, 2].map(() => session.messages.sendRequest("a", "x"));
    expect((await failureOf(session.messages.sendRequest("a", "x"))).reason).toContain(
      "maxPendingRequests is 2",
    );
    await expect.poll(() => responders.length).toBe(2);
    for (const responder of responders) responder.respond("ok");
    expect(await Promise.all(waiting)).toEqual(["ok", "ok"]);
  });

  test("is told that topic views are not supported", async () => {
    const session = await (await serverForTest()).connect(client, "admin");
    expect(await failureOf(session.topicViews.listTopicViews())).toMatchObject({
      id: 104,
      reason: expect.stringContaining("topic views"),
    });
  });

  test("answers a filter request that is read with for await", async () => {
    const server = await serverForTest();
    const sender = await server.connect(ours, "admin");
    for (const answer of ["a", "b"])
      (await server.connect(client, "client")).messages.setRequestStream("poll", answering(answer));
    const responses = [];
    for await (const { response } of sender.messages.sendRequestToFilter(
      "$Principal is 'client'",
      "poll",
      "x",
    ))
      responses.push(response);
    expect(responses.sort()).toEqual(["a", "b"]);
  });
});
