import { describe, expect, test } from "vitest";
import { clients, ours, serverForTest } from "../support/clients.js";
import { idOf } from "./support.js";

const SECRET =
  "set 'TOPIC_CONTROL' path 'secret' permissions [SELECT_TOPIC READ_TOPIC UPDATE_TOPIC MODIFY_TOPIC]";
const CLIENTS_MAY = (permissions) => `set 'CLIENT' path 'secret' permissions [SELECT_TOPIC ${permissions}]`;

describe.for(clients)("$name", (client) => {
  const string = client.api.datatypes.string();

  /** The topic `secret`, which only TOPIC_CONTROL may read, and a session that has selected it. */
  async function selectSecret(principal, properties = {}) {
    const server = await serverForTest();
    const admin = await server.connect(ours, "admin");
    await admin.security.updateSecurityStore(`${SECRET} ${CLIENTS_MAY("")}`);
    const { TopicSpecification, TopicType } = ours.api.topics;
    const specification = new TopicSpecification(TopicType.STRING, properties);
    const set = (value, path = "secret") =>
      admin.topicUpdate.set(path, ours.api.datatypes.string(), value, { specification });
    await set("one");

    const session = await server.connect(client, principal);
    const events = [];
    session
      .addStream("?.*", string)
      .on("value", (_path, _specification, value) => events.push(value))
      .on("unsubscribe", (_path, _specification, reason) => events.push(reason));
    await session.select("secret");
    await session.pingServer();
    return { server, admin, session, events, set };
  }
  const { AUTHORIZATION } = client.api.topics.UnsubscribeReason;

  const changes = {
    "the security store": [
      ({ admin }) => admin.security.updateSecurityStore(CLIENTS_MAY("READ_TOPIC")),
      ({ admin }) => admin.security.updateSecurityStore(CLIENTS_MAY("")),
    ],
    "its roles": [
      ({ admin, session }) => admin.clients.changeRoles(String(session.sessionId), [], ["TOPIC_CONTROL"]),
      ({ admin, session }) => admin.clients.changeRoles(String(session.sessionId), ["TOPIC_CONTROL"], []),
    ],
    "its principal": [
      ({ session }) => session.security.changePrincipal("control", "password"),
      ({ session }) => session.security.changePrincipal("client", "password"),
    ],
  };

  test.for(Object.keys(changes))("a subscription begins and ends with a change of %s", async (what) => {
    const [gain, lose] = changes[what];
    const scene = await selectSecret("client");
    expect(scene.events).toEqual([]);
    await gain(scene);
    await expect.poll(() => scene.events).toEqual(["one"]);
    await lose(scene);
    await scene.set("unseen");
    await scene.set("two");
    await expect.poll(() => scene.events).toEqual(["one", AUTHORIZATION]);
    await gain(scene);
    await expect.poll(() => scene.events).toEqual(["one", AUTHORIZATION, "two"]);
  });

  test("a topic's OWNER reads, updates and removes it, for as long as it is that principal", async () => {
    const { session, events, set } = await selectSecret("client", { OWNER: '$Principal is "client"' });
    await session.topicUpdate.set("secret", string, "two");
    await expect.poll(() => events).toEqual(["one", "two"]);
    expect(await idOf(session.topicUpdate.set("secret/below", string, "no"))).toBe(103);

    await session.security.changePrincipal("operator", "password");
    expect(await idOf(session.topicUpdate.set("secret", string, "no"))).toBe(103);
    expect((await session.topics.remove("secret")).removedCount).toBe(0);
    await set("three");
    await session.security.changePrincipal("client", "password");
    await expect.poll(() => events).toEqual(["one", "two", AUTHORIZATION, "three"]);
    expect((await session.topics.remove("secret")).removedCount).toBe(1);
  });
});
