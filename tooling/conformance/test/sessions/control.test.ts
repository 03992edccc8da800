import { describe, expect, test } from "vitest";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";

const NOBODY = "0000000000000001-0000000000000001";
const CLIENTS = "$Principal is 'client'";

/** The stock client's `getTopicSelections` takes only its own kind of id, which it gives out in events. */
const idObjectOf = (control, id) =>
  new Promise((resolve) =>
    control.addSessionEventListener(
      {
        onSessionEvent: ({ sessionId }) => String(sessionId) === id && resolve(sessionId),
        onClose() {},
        onError() {},
      },
      {},
    ),
  );

describe.for(clients)("$name", (client) => {
  const { SessionState, SessionEventStreamEventType, PropertyKeys } = client.api.clients;

  async function controllerAndTarget(targetOptions = {}) {
    const server = await serverForTest({ serverName: "test" });
    const { clients: control, sessionId } = await server.connect(client, "admin");
    const target = await server.connect(ours, "client", targetOptions);
    return { server, control, target, id: String(target.sessionId), ownId: String(sessionId) };
  }

  test("reads a session's fixed properties", async () => {
    const { control, id } = await controllerAndTarget({
      properties: { Untrusted: "x", $Principal: "admin" },
    });
    expect(await control.getSessionProperties(id, PropertyKeys.ALL_PROPERTIES)).toEqual({
      $SessionId: id,
      $Principal: "client",
      $Roles: '"CLIENT"',
      $ClientType: "JAVASCRIPT_BROWSER",
      $Transport: "WEBSOCKET",
      $ClientIP: "127.0.0.1",
      $Connector: "default",
      $ServerName: "test",
      $Country: "",
      $Language: "",
      $Latitude: "NaN",
      $Longitude: "NaN",
      $StartTime: expect.stringMatching(/^\d{13}$/),
      $Environment: expect.stringMatching(/^NODE_/),
    });
    await failureOf(control.getSessionProperties(NOBODY, ["*F"]));
  });

  test("sets properties, by id and by filter, and is told what they were", async () => {
    const { control, id } = await controllerAndTarget();
    expect(
      await control.setSessionProperties(id, {
        A: "1",
        B: "2",
        $Country: "gb",
        $Principal: "admin",
        "not valid": "x",
      }),
    ).toEqual({ A: null, B: null, $Country: "" });
    expect(
      await control.setSessionProperties(id, { A: "1", B: null, $Latitude: "north", $Country: null }),
    ).toEqual({ B: "2" });
    expect(await control.setSessionPropertiesByFilter("A is '1' and not has B", new Map([["C", "3"]]))).toBe(
      1,
    );
    expect(await control.getSessionProperties(id, ["*U", "$Country", "$Principal"])).toEqual({
      A: "1",
      C: "3",
      $Country: "GB",
      $Principal: "client",
    });
    expect(await failureOf(control.setSessionProperties(NOBODY, { A: "1" }))).toMatchObject({ id: 107 });
    expect(
      (await failureOf(control.setSessionPropertiesByFilter("A is\n  and", { A: "1" })))[0],
    ).toMatchObject({ line: 2, column: 3 });
  });

  test("an escaped value stays a value in a filter", async () => {
    const { control, id } = await controllerAndTarget();
    const value = `x' or all or A is "\\`;
    await control.setSessionProperties(id, { A: value });
    expect(await control.setConflated(`A is '${client.api.escape(value)}'`, true)).toBe(1);
  });

  test("changes roles, which take effect at once", async () => {
    const { control, target, id } = await controllerAndTarget();
    expect(await failureOf(target.clients.getSessionProperties(id))).toMatchObject({ id: 103 });
    expect(await control.changeRoles(id, ["ABSENT"], ["OPERATOR", 'odd "one"'])).toBe(1);
    expect(
      client.api.stringToRoles((await target.clients.getSessionProperties(id, ["$Roles"])).$Roles),
    ).toEqual(new Set(["CLIENT", "OPERATOR", 'odd "one"']));
    expect(await control.changeRoles("hasRoles ['OPERATOR']", ["OPERATOR"], [])).toBe(1);
    expect(await failureOf(target.clients.getSessionProperties(id))).toMatchObject({ id: 103 });
  });

  test("subscribes and unsubscribes others, by id and by filter, and lists their selections", async () => {
    const { server, control, target, id } = await controllerAndTarget();
    const { topics } = await server.connect(ours, "admin");
    for (const path of ["a", "b"]) await topics.add(path, ours.api.topics.TopicType.STRING);
    const heard = [];
    target.addStream("?.*", ours.api.datatypes.string()).on({
      subscribe: (path) => heard.push(`+${path}`),
      unsubscribe: (path, _specification, reason) =>
        heard.push(reason === ours.api.topics.UnsubscribeReason.CONTROL && `-${path}`),
    });
    await expect.poll(async () => (await target.fetchRequest().fetch("?.*")).size()).toBe(2);
    await control.subscribe(id, "a");
    expect(await control.subscribe(CLIENTS, "b", "other")).toBe(1);
    const selections = Object.entries<any>(await control.getTopicSelections(await idObjectOf(control, id)));
    expect(
      selections
        .map(([scope, [{ selector, selectionType }]]) => [scope, selector.expression, selectionType])
        .sort(),
    ).toEqual([
      ["", ">a", 0],
      ["other", ">b", 0],
    ]);
    expect(await control.unsubscribe(CLIENTS, "?.*")).toBe(1);
    await control.unsubscribeAllScopes(id, "?.*");
    await expect.poll(() => heard).toEqual(["+a", "+b", "-a", "-b"]);
    expect((await failureOf(control.subscribe("(", "a")))[0]).toMatchObject({ line: 1, column: 2 });
    expect(await failureOf(control.subscribe(NOBODY, "a"))).toMatchObject({ id: 107 });
  });

  test("closes sessions by id and by filter, and is answered before it closes itself", async () => {
    const { server, control, target, id } = await controllerAndTarget();
    const closed = nextEvent(target, "close");
    expect(await control.close(id)).toBe(1);
    expect(await closed).toEqual([
      ours.api.CloseReasonEnum.CLOSED_BY_SERVER,
      "Another session closed this one",
    ]);
    expect(await failureOf(control.close(id))).toMatchObject({ id: 107 });

    const self = await server.connect(client, "admin");
    const selfClosed = nextEvent(self, "close");
    expect(await self.clients.close("all")).toBe(2);
    expect((await selfClosed)[0]).toBe(client.api.CloseReasonEnum.CLOSED_BY_SERVER);
  });

  test("an event listener follows a session from open to close", async () => {
    const { server, control, target, id } = await controllerAndTarget();
    const events = [];
    let closes = 0;
    const listener = { onSessionEvent: (event) => events.push(event), onClose: () => closes++, onError() {} };
    const parameters = client.api
      .newSessionEventParametersBuilder()
      .filter(CLIENTS)
      .properties("$Principal", "A")
      .build();
    const registration = await control.addSessionEventListener(listener, parameters);
    await control.setSessionProperties(id, { Unwatched: "1" });
    await control.setSessionProperties(id, { A: "1" });
    const reconnected = nextEvent(target, "reconnect");
    server.cut(target);
    await reconnected;
    await target.closeSession();

    const properties = { $Principal: "client", A: "1" };
    await expect
      .poll(() => events)
      .toMatchObject([
        {
          state: SessionState.ACTIVE,
          type: SessionEventStreamEventType.STATE,
          properties: { $Principal: "client" },
        },
        {
          state: SessionState.ACTIVE,
          type: SessionEventStreamEventType.PROPERTIES,
          properties,
          changedProperties: { A: null },
        },
        { state: SessionState.DISCONNECTED, properties },
        { state: SessionState.RECONNECTED, properties },
        { state: SessionState.CLOSED, closeReason: client.api.ClientCloseReason.CLOSED_BY_CLIENT },
      ]);
    expect(events.map((event) => [String(event.sessionId), event.isOpenEvent()])).toEqual(
      [true, false, false, false, false].map((open) => [id, open]),
    );
    if (!client.isStock) expect(events[2].type).toBe(SessionEventStreamEventType.STATE);

    await registration.close();
    await server.connect(ours, "client");
    await control.getSessionProperties(NOBODY, []).catch(() => {});
    expect([events.length, closes]).toEqual([5, 1]);
  });

  test("a listener can leave out earlier sessions, and a bad filter is refused", async () => {
    const { server, control, id } = await controllerAndTarget();
    const after = Number((await control.getSessionProperties(id, ["$StartTime"])).$StartTime);
    const seen = [];
    const listener = {
      onSessionEvent: ({ sessionId }) => seen.push(String(sessionId)),
      onClose() {},
      onError() {},
    };
    await control.addSessionEventListener(
      listener,
      client.api.newSessionEventParametersBuilder().after(after).build(),
    );
    const later = await server.connect(ours, "client");
    await expect.poll(() => seen).toEqual([String(later.sessionId)]);
    await failureOf(
      control.addSessionEventListener(
        listener,
        client.api.newSessionEventParametersBuilder().filter("(").build(),
      ),
    );
  });

  test("the older properties listener hears of every session, with its properties at the end", async () => {
    const { control, target, id, ownId } = await controllerAndTarget();
    const heard = [];
    const note =
      (what) =>
      (session, ...rest) =>
        heard.push([what, String(session), ...rest]);
    await control.setSessionPropertiesListener(["A"], {
      onActive() {},
      onClose() {},
      onError() {},
      onSessionOpen: note("open"),
      onSessionEvent: note("event"),
      onSessionClose: note("close"),
    });
    await control.setSessionProperties(id, { A: "1" });
    await control.close(target.sessionId.toString());
    await expect
      .poll(() => heard.filter(([, session]) => session === id))
      .toEqual([
        ["open", id, {}],
        ["event", id, control.SessionEventType.UPDATED, { A: "1" }, { A: null }],
        ["close", id, { A: "1" }, client.api.ClientCloseReason.CLOSED_BY_CONTROLLER],
      ]);
    expect(heard).toContainEqual(["open", ownId, {}]);
  });

  test("fetches sessions, oldest first, within limits", async () => {
    const { server, control } = await controllerAndTarget();
    await server.connect(ours, "operator");
    const request = control.fetchRequest().withProperties(["$Principal"]);
    const principals = async (query) => (await query.fetch()).results().map((session) => session.$Principal);
    expect(await principals(request)).toEqual(["admin", "client", "operator"]);
    expect(await principals(request.last(2))).toEqual(["client", "operator"]);
    expect(await principals(request.filter(CLIENTS))).toEqual(["client"]);
    expect(await principals(request.to(1))).toEqual([]);
    expect(await principals(request.maximumResultSize(60))).toEqual(["admin"]);
    const result = await request.first(1).fetch();
    expect([result.size(), result.totalSelected(), result.hasMore()]).toEqual([1, 3, true]);
  });
});
