import { describe, expect, test } from "vitest";
import { counter, publish } from "../classic/support.js";
import { clients, failureOf, nextEvent, ours, serverForTest } from "../support/clients.js";

const ACCESS_DENIED = 103;
const GLOBAL = ["REGISTER_HANDLER", "VIEW_SESSION", "AUTHENTICATE"];
const AT_PATHS = ["ACQUIRE_LOCK", "READ_TOPIC"];
const roleFor = (permission) => `HAS_${permission}`;

/** Each permission comes from a role of its own. The owner has them all, and `lacks-X` has all but one. */
async function setUp(client) {
  const server = await serverForTest();
  const admin = await server.connect(ours, "admin");
  const all = [...GLOBAL, ...AT_PATHS];
  await admin.security.updateSecurityStore(
    [
      'set "CLIENT" default path permissions [SELECT_TOPIC SEND_TO_MESSAGE_HANDLER]',
      'set "OPERATOR" default path permissions [READ_TOPIC]',
      ...GLOBAL.map((name) => `set "${roleFor(name)}" permissions [${name}]`),
      ...AT_PATHS.map((name) => `set "${roleFor(name)}" default path permissions [${name}]`),
    ].join("\n"),
  );
  const principal = (name, held) => `add principal "${name}" "password" ${JSON.stringify(held.map(roleFor))}`;
  const without = (lost) => all.filter((name) => name !== lost);
  await admin.security.updateAuthenticationStore(
    [principal("owner", all), ...all.map((lost) => principal(`lacks-${lost}`, without(lost)))].join("\n"),
  );
  // In a cluster, the owner is on one node, and the administrator on the other.
  const owner = await server.connect(client, "owner");
  const [heard, ends] = [[], []];
  const ending = { onError: (...given) => ends.push(given.at(-1).id), onClose: () => ends.push("closed") };
  let serial = 0;
  const mark = () => admin.clients.setSessionProperties(admin.sessionId, { Mark: `${++serial}` });
  return { api: client.api, server, admin, owner, heard, ends, ending, mark, next: () => `p/${++serial}` };
}

const requestHandler = (keys) => ({
  add: ({ owner, heard, ending }) =>
    owner.messages.addRequestHandler(
      "p",
      {
        ...ending,
        onRequest: (_request, _context, responder) => responder.respond(`${heard.push("request")}`),
      },
      keys,
    ),
  provoke: ({ admin }) => admin.messages.sendRequest("p", "x").catch(({ code }) => code),
  afterwards: "UNHANDLED_MESSAGE",
  // It does not pass the error on.
  stockEnds: ["closed"],
});

const messageHandler = (keys) => ({
  add: ({ owner, heard, ending }) =>
    owner.messages.addHandler("p", { ...ending, onMessage: () => heard.push("message") }, keys),
  provoke: ({ admin }) => admin.messages.send("p", "x").catch(() => {}),
  oursOnly: true,
});

/** `needs` says, for each permission, whether the registration survives the session's own login without it. */
const kinds: any[] = [
  { kind: "a request handler", needs: { REGISTER_HANDLER: true }, ...requestHandler([]) },
  {
    kind: "a request handler with keys",
    needs: { REGISTER_HANDLER: true, VIEW_SESSION: false },
    ...requestHandler(["*F"]),
  },
  { kind: "a message handler", needs: { REGISTER_HANDLER: true }, ...messageHandler([]) },
  { kind: "a message handler with keys", needs: { VIEW_SESSION: false }, ...messageHandler(["*U"]) },
  {
    kind: "a missing-topic handler",
    needs: { REGISTER_HANDLER: true },
    add: ({ owner, heard, ending }) =>
      owner.topics.addMissingTopicHandler("p", {
        ...ending,
        onRegister() {},
        onMissingTopic: () => heard.push("missing"),
      }),
    provoke: ({ admin, next }) => admin.select(next()),
  },
  {
    kind: "a session event listener",
    needs: { REGISTER_HANDLER: true, VIEW_SESSION: false },
    add: ({ api, owner, heard, ending }) =>
      owner.clients.addSessionEventListener(
        { ...ending, onSessionEvent: (event) => event.properties?.Mark && heard.push("event") },
        api.newSessionEventParametersBuilder().properties("Mark").build(),
      ),
    provoke: ({ mark }) => mark(),
  },
  {
    kind: "a session properties listener",
    needs: { REGISTER_HANDLER: true, VIEW_SESSION: false },
    add: ({ owner, heard, ending }) =>
      owner.clients.setSessionPropertiesListener(["Mark"], {
        ...ending,
        onActive() {},
        onSessionOpen() {},
        onSessionClose() {},
        onSessionEvent: () => heard.push("event"),
      }),
    provoke: ({ mark }) => mark(),
  },
  {
    kind: "an authenticator",
    needs: { REGISTER_HANDLER: false, AUTHENTICATE: false },
    add: ({ owner, heard, ending }) =>
      owner.security.setAuthenticator("before-system-handler", {
        ...ending,
        authenticate(principal, _credentials, _session, _proposed, callback) {
          if (principal === "client") heard.push("login");
          callback.abstain();
        },
      }),
    provoke: ({ server }) => server.connect(ours, "client").then(() => "let in"),
    afterwards: "let in",
  },
];

const ways = {
  "by roles": ({ admin, owner }, permission) =>
    admin.clients.changeRoles(String(owner.sessionId), [roleFor(permission)], []),
  "by the store": ({ admin }, permission) =>
    admin.security.updateSecurityStore(
      `set "${roleFor(permission)}" ${GLOBAL.includes(permission) ? "" : "default path"} permissions []`,
    ),
  "by its own login": ({ owner }, permission) =>
    owner.security.changePrincipal(`lacks-${permission}`, "password"),
};

/** Whatever the administrator caused before this has reached the owner. */
async function settled({ admin, owner }) {
  owner.messages.setRequestStream("echo", {
    onRequest: (_path, _request, responder) => responder.respond("x"),
    onError() {},
    onClose() {},
  });
  for (let round = 0; round < 3; round++)
    await admin.messages.sendRequest("echo", "x", String(owner.sessionId));
}

describe.for(clients)("$name", (client) => {
  describe.for(Object.keys(ways))("losing a permission %s", (way) => {
    const revoke = ways[way];
    const isOwnLogin = way === "by its own login";
    const rows = kinds
      .filter(({ oursOnly }) => !(oursOnly && client.isStock))
      .flatMap((kind) =>
        Object.entries(kind.needs).map(([permission, spared]) => ({
          ...kind,
          permission,
          fate: spared && isOwnLogin ? "stays" : "ends",
        })),
      );

    test.for(rows)("$kind without $permission $fate", async (row) => {
      const world = await setUp(client);
      const { heard, ends } = world;
      await row.add(world);
      await row.provoke(world);
      await expect.poll(() => heard).toHaveLength(1);

      await revoke(world, row.permission);
      const outcome = await row.provoke(world);
      if (row.fate === "stays") {
        await expect.poll(() => heard).toHaveLength(2);
        expect(ends).toEqual([]);
        return;
      }
      await settled(world);
      expect(heard).toHaveLength(1);
      expect(ends).toEqual(client.isStock ? (row.stockEnds ?? [ACCESS_DENIED]) : [ACCESS_DENIED, "closed"]);
      if (row.afterwards) expect(outcome).toBe(row.afterwards);
    });

    test(`a wait for a lock ${isOwnLogin ? "goes on" : "fails"}, and a lock that is held stays held`, async () => {
      const world = await setUp(client);
      const { admin, owner } = world;
      const [held, rival] = [await owner.lock("held"), await admin.lock("wanted")];
      const wait = Promise.resolve(owner.lock("wanted")).then(
        () => "granted",
        ({ id }) => id,
      );
      await owner.pingServer();
      await revoke(world, "ACQUIRE_LOCK");
      await rival.unlock();
      expect(await wait).toBe(isOwnLogin ? "granted" : ACCESS_DENIED);
      await settled(world);
      expect(String((await admin.clients.getSessionLock("held")).sessionId)).toBe(String(owner.sessionId));
      if (!isOwnLogin) await admin.lock("wanted");
      expect(await held.unlock()).toBe(true);
    });

    test("a topic notification listener is told that its topics have gone, and then of no more", async () => {
      const world = await setUp(client);
      const { admin, owner, heard, ends, ending } = world;
      const { SELECTED, DESELECTED } = admin.notifications.TopicNotificationType;
      await admin.topics.add("p/old", ours.api.topics.TopicType.STRING);
      await settled(world);
      const registration = await owner.notifications.addListener({
        ...ending,
        onTopicNotification: (path, _specification, type) => heard.push([path, type]),
        onDescendantNotification() {},
      });
      await registration.select("?p/");
      await revoke(world, "READ_TOPIC");
      await admin.topics.add("p/new", ours.api.topics.TopicType.STRING);
      await settled(world);
      expect([heard, ends]).toEqual([
        [
          ["p/old", SELECTED],
          ["p/old", DESELECTED],
        ],
        [],
      ]);
    });

    test("a missing-topic handler without VIEW_SESSION is given only the session's id", async () => {
      const world = await setUp(client);
      const { admin, owner, heard, ending } = world;
      const onMissingTopic = ({ sessionProperties }) => heard.push(sessionProperties);
      await owner.topics.addMissingTopicHandler("p", { ...ending, onRegister() {}, onMissingTopic });
      await admin.select("p/before");
      await expect.poll(() => heard).toMatchObject([{ $Principal: "admin" }]);
      await revoke(world, "VIEW_SESSION");
      await admin.select("p/after");
      await expect.poll(() => heard[1]).toEqual({ $SessionId: String(admin.sessionId) });
    });
  });

  test("a Classic publisher closes, and says why", async () => {
    const server = await serverForTest();
    const [admin, session] = [await server.connect(ours, "admin"), await server.connect(client, "control")];
    const publisher = await publish(session, "count", counter());
    const [failed, closed] = [nextEvent(publisher, "error"), nextEvent(publisher, "close")];
    await admin.clients.changeRoles(
      String(session.sessionId),
      ["CLIENT_CONTROL", "AUTHENTICATION_HANDLER"],
      [],
    );
    expect([await failed, await closed]).toMatchObject([[{ id: ACCESS_DENIED }], ["failed"]]);
  });
});

test("a handler with no onError is reported to the session, and closing it late spares its successor", async () => {
  const world = await setUp(ours);
  const { admin, owner } = world;
  const first = await owner.messages.addRequestHandler("p", () => "first");
  const reported = nextEvent(owner, "error");
  await ways["by roles"](world, "REGISTER_HANDLER");
  expect((await reported)[0]).toMatchObject({
    code: "ACCESS_DENIED",
    message: "This session lacks REGISTER_HANDLER on this server, which its request handler needs",
  });

  await admin.clients.changeRoles(owner.sessionId, [], [roleFor("REGISTER_HANDLER")]);
  expect(await failureOf(admin.messages.sendRequest("p", "x"))).toMatchObject({ code: "UNHANDLED_MESSAGE" });
  await owner.messages.addRequestHandler("p", () => "second");
  await first.close();
  expect(await admin.messages.sendRequest("p", "x")).toBe("second");
});

test("the older authentication handler gets onError and then onClose, once each", async () => {
  const world = await setUp(ours);
  const { owner, ends, ending } = world;
  await owner.security.setAuthenticationHandler("before-system-handler", [], {
    ...ending,
    onAuthenticate() {},
  });
  await ways["by the store"](world, "AUTHENTICATE");
  await settled(world);
  expect(ends).toEqual([ACCESS_DENIED, "closed"]);
});
